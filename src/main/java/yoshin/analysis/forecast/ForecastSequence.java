package yoshin.analysis.forecast;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import yoshin.advisory.AdvisorySettings;
import yoshin.analysis.Analysis;
import yoshin.analysis.Option;
import yoshin.analysis.Values;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.catalog.SelectedEvents;
import yoshin.forecast.Trials;
import yoshin.sequence.Scope;
import yoshin.sequence.Sequence;

/**
 * A forecast's own options can name its event, its time and its zone. Where a sequence is chosen,
 * they change that sequence, so that there is still only one.
 */
@Internal
public final class ForecastSequence {
  private static final List<Option> OPTIONS =
      List.of(ForecastOptions.EVENT, ForecastOptions.AT, Advisories.HOURS, Advisories.RADIUS);

  private ForecastSequence() {}

  /** The names of those options that are set. */
  public static List<String> given(Analysis<?, ?> analysis, Values values) {
    return analysis.options().contains(ForecastOptions.AT)
        ? analysis.options().stream()
            .filter(option -> OPTIONS.stream().anyMatch(own -> own.name().equals(option.name())))
            .filter(option -> !values.text(option).isEmpty())
            .map(Option::name)
            .toList()
        : List.of();
  }

  /** Blank texts for all of those options, by name. */
  public static Map<String, String> blanks() {
    return OPTIONS.stream().collect(Collectors.toMap(Option::name, option -> ""));
  }

  /**
   * The events that an analysis is to work on. They are the given ones unless a sequence is chosen.
   */
  public static SelectedEvents eventsFor(
      Analysis<?, ?> analysis, SelectedEvents selected, Values values) {
    List<String> given = given(analysis, values);
    if (given.isEmpty() || Sequence.chosenIn(selected).isEmpty()) {
      return selected;
    }
    Instant at = values.time(ForecastOptions.AT);
    Instant to = Scope.of(selected).selection().to();
    BadInputException.require(
        at == null || to == null || !at.isAfter(to),
        "The forecast time lies after the time until which the sequence is known; give only one of the two.");
    return new AdvisorySettings(
            given.contains(ForecastOptions.EVENT.name())
                ? values.time(ForecastOptions.EVENT)
                : null,
            at,
            given.contains(Advisories.HOURS.name())
                ? values.optionalNumber(Advisories.HOURS)
                : null,
            given.contains(Advisories.RADIUS.name())
                ? values.optionalNumber(Advisories.RADIUS)
                : null,
            false,
            "",
            Trials.DEFAULT)
        .sequenceIn(selected)
        .events();
  }
}
