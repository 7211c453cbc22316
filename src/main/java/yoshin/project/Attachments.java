package yoshin.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import yoshin.analysis.Analyses;
import yoshin.analysis.Option;
import yoshin.base.FileErrors;

/** The files that options name, such as parameter sets, carried inside a project. */
final class Attachments {
  private static final long LARGEST = 200_000_000;

  private Attachments() {}

  private static boolean namesFile(String key) {
    return Analyses.all().stream()
        .anyMatch(
            analysis ->
                analysis.options().stream()
                    .anyMatch(
                        option ->
                            option.is(Option.Trait.BROWSE) && analysis.keyOf(option).equals(key)));
  }

  /** The content of each such file, by the text that names it. */
  static Map<String, byte[]> gather(Map<String, Map<String, String>> options) {
    Map<String, byte[]> files = new TreeMap<>();
    options
        .values()
        .forEach(
            texts ->
                texts.forEach(
                    (key, text) -> {
                      java.io.File file = new java.io.File(text);
                      if (namesFile(key) && file.isFile() && file.length() <= LARGEST) {
                        try {
                          files.put(text, Files.readAllBytes(file.toPath()));
                        } catch (IOException e) {
                          throw FileErrors.reading(file.toPath(), e);
                        }
                      }
                    }));
    return files;
  }

  /** The options, pointing at copies of the files that last until the program ends. */
  static Map<String, Map<String, String>> unpack(
      Map<String, Map<String, String>> options, Map<String, byte[]> files) throws IOException {
    Map<String, String> copies = new HashMap<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path folder = Files.createTempDirectory("yoshin");
      // Only the last part of the name is trusted, so that a copy stays in its folder.
      Path copy =
          folder.resolve(
              "saved-"
                  + file.getKey()
                      .replaceAll("(?s).*[/\\\\](saved-)?", "")
                      .replaceAll("[^\\w.-]", "_"));
      folder.toFile().deleteOnExit();
      Files.write(copy, file.getValue()).toFile().deleteOnExit();
      copies.put(file.getKey(), copy.toString());
    }
    Map<String, Map<String, String>> pointed = new TreeMap<>();
    options.forEach(
        (tab, texts) -> {
          Map<String, String> own = new TreeMap<>(texts);
          own.replaceAll((key, text) -> namesFile(key) ? copies.getOrDefault(text, text) : text);
          pointed.put(tab, own);
        });
    return pointed;
  }
}
