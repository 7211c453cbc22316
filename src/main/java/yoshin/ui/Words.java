package yoshin.ui;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import yoshin.base.Texts;

/** The window's language. Texts are written in English, and looked up by that. */
final class Words {
  static final String ENGLISH = "en";
  static final String JAPANESE = "ja";

  private static final Pattern SLOT = Pattern.compile("\\{(\\d)}");

  private static volatile Map<String, String> dictionary = Map.of();

  private static volatile List<Map.Entry<Pattern, String>> templates = List.of();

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
    // The longest first, so that the most particular one matches.
    templates =
        dictionary.entrySet().stream()
            .filter(entry -> entry.getKey().contains("{}"))
            .sorted(Comparator.comparingInt(entry -> -entry.getKey().length()))
            .map(
                entry ->
                    Map.entry(
                        Pattern.compile(Pattern.quote(entry.getKey()).replace("{}", "\\E(.+?)\\Q")),
                        entry.getValue()))
            .toList();
  }

  static String language() {
    return dictionary.isEmpty() ? ENGLISH : JAPANESE;
  }

  /** Goes sentence by sentence, and leaves in English what it has no entry for. */
  static String of(String english) {
    if (dictionary.isEmpty() || dictionary.containsKey(english)) {
      return dictionary.getOrDefault(english, english);
    }
    String[] sentences = english.split("(?<=\\.) (?=[A-Z])", -1);
    if (sentences.length > 1) {
      return Arrays.stream(sentences).map(Words::of).collect(joining(" "));
    }
    for (Map.Entry<Pattern, String> template : templates) {
      Matcher parts = template.getKey().matcher(english);
      if (parts.matches()) {
        return SLOT.matcher(template.getValue())
            .replaceAll(
                slot -> Matcher.quoteReplacement(of(parts.group(Integer.parseInt(slot.group(1))))));
      }
    }
    return english;
  }
}
