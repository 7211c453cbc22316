package yoshin.base;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Reads the program's longer texts: under each "[key]" line, lines of the form "part: text". */
public final class Texts {
  private static final Map<String, Map<String, Map<String, String>>> LOADED =
      new ConcurrentHashMap<>();

  private Texts() {}

  public static Optional<String> entry(String file, String key, String part) {
    return Optional.ofNullable(of(file).getOrDefault(key, Map.of()).get(part));
  }

  /** In the file's order. A "\n" in a text is a line break. */
  public static Map<String, Map<String, String>> of(String file) {
    return LOADED.computeIfAbsent(
        file,
        name -> {
          Map<String, Map<String, String>> entries = new LinkedHashMap<>();
          Map<String, String> parts = new HashMap<>();
          for (String line : lines(name)) {
            if (line.startsWith("[")) {
              parts =
                  entries.computeIfAbsent(
                      line.substring(1, line.length() - 1), key -> new HashMap<>());
            } else {
              parts.put(
                  line.substring(0, line.indexOf(':')),
                  line.substring(line.indexOf(':') + 1).strip().replace("\\n", "\n"));
            }
          }
          return entries;
        });
  }

  /** Without blank lines and comments. */
  public static List<String> lines(String file) {
    try (InputStream stream =
        requireNonNull(Texts.class.getResourceAsStream("/yoshin/texts/" + file + ".txt"))) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
