package yoshin.forecast;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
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

  /** Forecasts times events, since each forecast is fitted anew. */
  private static final int MOST_WORK = 20_000_000;

  private static final int USUAL_WORK = 600_000;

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

  /** The same, unless a regular series would hold no forecast or take minutes. */
  @Internal
  public Schedule suiting(SelectedEvents selected) {
    double span = Days.between(requireNonNullElse(first, origin(selected)), selected.end());
    int events = selected.measured().size();
    if (every == null || span < 0.01) {
      return this;
    }
    if (span / every >= MOST_ISSUES || span / every * events > MOST_WORK) {
      return new Schedule(
          after, first, Math.ceil(span / (1 + Math.max(4, Math.min(100, USUAL_WORK / events)))));
    }
    return span < every && first == null
        ? new Schedule(after, null, Math.ceil(span / 5 * 1000) / 1000)
        : this;
  }

  private static Instant origin(SelectedEvents sequence) {
    return Sequence.chosenIn(sequence)
        .map(chosen -> chosen.mainshock().time())
        .orElseGet(() -> sequence.measured().time(0));
  }

  List<Instant> times(SelectedEvents sequence) {
    Instant origin = origin(sequence);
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
