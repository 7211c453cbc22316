package yoshin.forecast;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.sequence.Sequence;

/**
 * When to forecast.
 *
 * @param after days after each sequence's first event, or after the mainshock of a chosen one; used
 *     if there is no {@code every}
 * @param first of a regular series; null for one step after the first event
 * @param every the days between forecasts, up to the end of the selection
 */
public record Schedule(List<Double> after, @Nullable Instant first, @Nullable Double every) {
  private static final int MOST_ISSUES = 5000;

  public Schedule {
    after = List.copyOf(after);
    BadInputException.require(
        every != null || !after.isEmpty(), "Give at least one time to forecast at.");
    BadInputException.require(
        after.stream().allMatch(days -> days >= 0 && days < 1e6),
        "Forecasts are issued 0 or more days after the first event.");
    BadInputException.require(
        every == null || (every >= 1e-3 && every < 1e6),
        "Forecasts must be at least 0.001 days apart.");
  }

  List<Instant> times(SelectedEvents sequence) {
    Instant origin =
        Sequence.chosenIn(sequence)
            .map(chosen -> chosen.mainshock().time())
            .orElseGet(() -> sequence.measured().time(0));
    if (every == null) {
      return after.stream().map(days -> Days.after(origin, days)).toList();
    }
    Instant start = requireNonNullElse(first, Days.after(origin, every));
    double span = Days.between(start, sequence.end());
    BadInputException.require(
        span / every < MOST_ISSUES,
        "That would be more than "
            + Numbers.count(MOST_ISSUES)
            + " forecasts; space them further apart.");
    return IntStream.rangeClosed(0, (int) Math.floor(span / every))
        .mapToObj(i -> Days.after(start, i * every))
        .toList();
  }
}
