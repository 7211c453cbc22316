package yoshin.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A file to be read, with its first lines at hand for recognising the format. */
final class Input {
  /** Opens the bytes from their start, as often as asked. */
  interface Bytes {
    InputStream open() throws IOException;
  }

  private static final int HEAD_BYTES = 1 << 16;

  private final String name;
  private final Bytes bytes;
  private final List<String> head;

  Input(String name, Bytes bytes) throws IOException {
    this.name = name;
    this.bytes = bytes;
    try (InputStream stream = bytes.open()) {
      head =
          new String(stream.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8)
              .replace("\uFEFF", "")
              .lines()
              .toList();
    }
  }

  String name() {
    return name;
  }

  List<String> head() {
    return head;
  }

  Reader reader() throws IOException {
    return new InputStreamReader(bytes.open(), StandardCharsets.UTF_8);
  }
}
