package yoshin.base;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Records as JSON files, in which every key must be present and known. */
@Internal
public final class StrictJson {
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(
              DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES);

  private StrictJson() {}

  /** Anything but such a record throws a {@link JsonProcessingException}. */
  public static <T> T read(InputStream stream, Class<T> kind) throws IOException {
    T value = JSON.readValue(stream, kind);
    if (value == null) {
      throw new com.fasterxml.jackson.core.JsonParseException("null");
    }
    return value;
  }

  /** Reads a file that the program comes with. */
  public static <T> T resource(String name, Class<T> kind) {
    try (InputStream stream =
        requireNonNull(StrictJson.class.getResourceAsStream("/yoshin/" + name))) {
      return read(stream, kind);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void save(Object value, InputFiles.Kind kind, Path file) {
    AtomicFile.write(
        file,
        kind,
        out ->
            out.write(
                (JSON.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n")
                    .getBytes(StandardCharsets.UTF_8)));
  }
}
