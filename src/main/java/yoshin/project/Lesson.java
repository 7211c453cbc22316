package yoshin.project;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import yoshin.analysis.Analyses;
import yoshin.analysis.Analysis;
import yoshin.base.Texts;

/** A guided lesson on a sample catalog. */
public record Lesson(String title, String sample, List<Step> steps) {
  /**
   * One step: what is shown, and what is said of it.
   *
   * @param options by name, for the analysis
   */
  public record Step(
      String text, String selection, Analysis<?, ?> analysis, Map<String, String> options) {
    /**
     * The options as their tab keeps them; any that the step leaves out go back to how they start.
     */
    public Map<String, String> kept() {
      Map<String, String> kept = new HashMap<>();
      analysis
          .options()
          .forEach(
              option ->
                  kept.put(
                      analysis.keyOf(option),
                      options.getOrDefault(option.name(), option.initial())));
      return kept;
    }
  }

  /** All of them, in "en" or "ja". */
  public static List<Lesson> all(String language) {
    List<Lesson> lessons = new ArrayList<>();
    Texts.of("lessons")
        .values()
        .forEach(
            parts -> {
              String text = requireNonNull(parts.get(language));
              if (parts.containsKey("sample")) {
                lessons.add(
                    new Lesson(text, requireNonNull(parts.get("sample")), new ArrayList<>()));
              } else {
                String[] show = requireNonNull(parts.get("show")).split(" ", -1);
                Map<String, String> options =
                    Arrays.stream(show)
                        .skip(1)
                        .map(pair -> pair.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
                lessons
                    .get(lessons.size() - 1)
                    .steps
                    .add(
                        new Step(
                            text,
                            parts.getOrDefault("select", ""),
                            Analyses.named(show[0]),
                            options));
              }
            });
    return lessons;
  }
}
