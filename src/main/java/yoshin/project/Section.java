package yoshin.project;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Analyses;
import yoshin.analysis.Analysis;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Values;
import yoshin.analysis.forecast.ForecastSequence;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.SelectedEvents;
import yoshin.sequence.Sequence;

/**
 * One analysis run on a project's catalog.
 *
 * @param findings null if it was refused
 * @param refusal the sentence that says why; else empty
 */
public record Section(
    Analysis<?, ?> analysis,
    Map<String, String> texts,
    @Nullable Findings findings,
    String refusal) {
  /** Runs a catalog's analyses. One that is refused does not stop the rest. */
  public static List<Section> of(Work work, Progress progress) {
    SelectedEvents selected = work.scope().applyTo(work.read().catalog());
    List<Section> sections = new ArrayList<>();
    for (String command : work.analyses()) {
      Analysis<?, ?> analysis = Analyses.named(command);
      Map<String, String> texts = work.texts(analysis);
      Values values = Values.inWindow(texts, selected.timeline());
      try {
        sections.add(
            new Section(
                analysis,
                texts,
                analysis.findings(
                    analysis.isRegional()
                        ? Sequence.surroundingsOf(selected)
                        : ForecastSequence.eventsFor(analysis, selected, values),
                    values,
                    progress.step(sections.size(), work.analyses().size())),
                ""));
      } catch (BadInputException e) {
        sections.add(new Section(analysis, texts, null, BadInputException.explain(e)));
      }
    }
    return sections;
  }

  /** Every option that has a value, defaults and seeds included. */
  String settings() {
    return analysis.options().stream()
        .filter(option -> !texts.getOrDefault(option.name(), "").isEmpty())
        .map(option -> option.name() + " " + texts.get(option.name()))
        .collect(joining("; "));
  }

  public Json json() {
    if (findings == null) {
      return new Json().put("analysis", analysis.command()).put("refusal", refusal);
    }
    return findings.json(List.of()).put("analysis", analysis.command());
  }

  /** Why it was refused, or else its own, each under its command's name. */
  public List<Warning> warnings() {
    return findings == null
        ? List.of(Warning.of(analysis.command() + " was left out: " + refusal))
        : findings.warningTexts(List.of()).stream()
            .map(text -> Warning.of(analysis.command() + ": " + text))
            .toList();
  }
}
