package yoshin.ui;

import java.util.Map;
import java.util.stream.Collectors;
import yoshin.base.Texts;

/** The window's language. Texts are written in English, and looked up by that. */
final class Words {
  static final String ENGLISH = "en";
  static final String JAPANESE = "ja";

  private static volatile Map<String, String> dictionary = Map.of();

  private Words() {}

  /** It reads a file, so it is not for the UI thread. */
  static void use(String language) {
    Texts.of("methods");
    Texts.of("lessons");
    dictionary =
        language.equals(JAPANESE)
            ? Texts.lines("window-ja").stream()
                .map(line -> line.split(" = ", 2))
                .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]))
            : Map.of();
  }

  static String language() {
    return dictionary.isEmpty() ? ENGLISH : JAPANESE;
  }

  static String of(String english) {
    return dictionary.getOrDefault(english, english);
  }
}
