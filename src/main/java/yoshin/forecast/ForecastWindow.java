package yoshin.forecast;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import yoshin.aftershock.Futures;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;
import yoshin.catalog.Timeline;
import yoshin.magnitude.LawFit;
import yoshin.sequence.Mainshocks;
import yoshin.sequence.Sequence;

/**
 * What a forecast is about: its time, what was known then, and what followed.
 *
 * @param fitting the events that parameters are fitted to
 * @param history the events up to the forecast time; one at that very instant is history
 * @param mainshock the origin of models 1-3, which in the paper is the largest event of the fitting
 *     period
 * @param magnitudes the m of each "M ≥ m" that is forecast: every 0.1 from M0
 * @param observed what the catalog holds in the window, even beyond the selection's period
 * @param observedDays how much of the window the catalog covers
 */
public record ForecastWindow(
    Instant at,
    double days,
    Threshold threshold,
    SelectedEvents fitting,
    Catalog history,
    Event mainshock,
    List<Double> magnitudes,
    Catalog observed,
    double observedDays,
    List<Warning> warnings) {

  /** The equal steps of time at whose ends the cumulative count is forecast. */
  public static final int STEPS = Futures.STEPS;

  /** A threshold further below the smallest event would multiply every count by 30 or more. */
  private static final double FARTHEST_BELOW = 1.5;

  /** What a warning about the observed counts is about. */
  static final String OBSERVED = "observed";

  static ForecastWindow of(SelectedEvents given, ForecastSettings settings) {
    Timeline timeline = given.timeline();
    Optional<Sequence> sequence = Sequence.chosenIn(given);
    Instant at =
        requireNonNullElseGet(
            settings.at(), () -> sequence.map(Sequence::knownUntil).orElseGet(given::end));
    // Nothing after the forecast time has a say in a sequence's zone or threshold.
    SelectedEvents chosen =
        sequence
            .filter(one -> !one.knownUntil().equals(at))
            .map(one -> one.asKnownAt(at).events())
            .orElse(given);
    Instant to = chosen.selection().to();
    SelectedEvents selected =
        chosen.asKnownAt(settings.fitTo() == null ? at : settings.fitTo().minusNanos(1000));
    Instant justAfter = at.plusNanos(1000);
    Instant historyEnd = to != null && to.isBefore(justAfter) ? to : justAfter;
    Instant fitTo = settings.fitTo();
    BadInputException.require(
        fitTo == null || !fitTo.isAfter(at),
        "The fitting period cannot end after the forecast time.");
    Instant fitEnd = fitTo != null && fitTo.isBefore(historyEnd) ? fitTo : historyEnd;
    if (selected.measured().countBefore(fitEnd) == 0) {
      throw new BadInputException(
          "No selected event comes before "
              + timeline.brief(fitEnd)
              + " ("
              + timeline.name()
              + "), so there is nothing to forecast from.");
    }
    SelectedEvents fitting = selected.reselect(s -> s.withPeriod(s.from(), fitEnd));
    Threshold threshold = fitting.threshold();
    double smallest = fitting.coverage().events().magnitudes().min().orElse(threshold.magnitude());
    BadInputException.require(
        smallest - threshold.magnitude() <= FARTHEST_BELOW || fitting.measured().size() < 10,
        "The least magnitude, M"
            + Numbers.magnitude(threshold.magnitude())
            + ", lies far below the smallest event, M"
            + Numbers.magnitude(smallest)
            + ", so the catalog says nothing of such events; raise it.");
    SelectedEvents above = selected.reselect(s -> s.withMinMagnitude(threshold.magnitude()));
    Catalog history = above.reselect(s -> s.withPeriod(s.from(), historyEnd)).events();
    Instant end = Days.after(at, settings.days());
    Catalog observed =
        above.reselect(s -> s.withPeriod(historyEnd.isAfter(at) ? historyEnd : at, end)).events();
    double covered = Days.between(at, selected.catalog().lastTime());

    List<Warning> warnings = new ArrayList<>(fitting.magnitudeWarnings());
    if (historyEnd.isBefore(at)) {
      warnings.add(
          Warning.of(
              "The selection ends at "
                  + timeline.brief(historyEnd)
                  + ", before the forecast time, so later events do not trigger."));
    }
    if (covered < settings.days()) {
      warnings.add(
          new Warning(
              OBSERVED,
              covered <= 0
                  ? "The catalog ends before the forecast window starts, so there is nothing observed to compare."
                  : "The catalog ends "
                      + Numbers.days(covered)
                      + " into the forecast window, so the observed counts may be incomplete."));
    }
    Event largest = fitting.largest();
    Event outside = Mainshocks.origin(fitting);
    Event origin = outside.magnitude() > largest.magnitude() ? outside : largest;
    return new ForecastWindow(
        at,
        settings.days(),
        threshold,
        Sequence.chosenIn(fitting).map(one -> one.countingFrom(origin, fitting)).orElse(fitting),
        history,
        origin,
        levels(
            threshold,
            Math.max(
                history.magnitudes().max().orElseThrow() + 1,
                requireNonNullElse(settings.given().get(LawFit.M_UP), 0.0) + 0.1)),
        observed,
        Math.max(0, Math.min(covered, settings.days())),
        List.copyOf(warnings));
  }

  /** Every 0.1 from M0 until the top is reached. */
  static List<Double> levels(Threshold threshold, double top) {
    int steps = (int) Math.ceil((top - threshold.magnitude()) * 10 - 1e-6);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> Magnitudes.add(threshold.magnitude(), i / 10.0))
        .toList();
  }

  /** The same window, had an event of this magnitude just happened. */
  ForecastWindow supposing(double magnitude) {
    CatalogBuilder builder = new CatalogBuilder();
    IntStream.range(0, history.size()).forEach(i -> builder.add(history, i));
    builder.add(Days.micros(at), Double.NaN, Double.NaN, Double.NaN, magnitude);
    return new ForecastWindow(
        at,
        days,
        threshold,
        fitting,
        builder.build(history.name(), timeline()),
        mainshock,
        magnitudes,
        observed,
        observedDays,
        warnings);
  }

  public Timeline timeline() {
    return history.timeline();
  }

  public Instant end() {
    return Days.after(at, days);
  }

  public Instant fitEnd() {
    return requireNonNull(fitting.selection().to());
  }

  /** How many events of this magnitude or more were observed. */
  public int observedCount(double magnitude) {
    return (int) observed.magnitudes().filter(m -> Magnitudes.atLeast(m, magnitude)).count();
  }

  /** The index in {@link #magnitudes} of the one nearest to this. */
  public int levelNear(double magnitude) {
    long steps = Math.round((magnitude - threshold.magnitude()) * 10);
    return (int) Math.max(0, Math.min(magnitudes.size() - 1, steps));
  }
}
