package yoshin.alarm;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;
import yoshin.magnitude.EtaRange;
import yoshin.magnitude.MagnitudeAnalysis;
import yoshin.magnitude.MagnitudeLaw;
import yoshin.sequence.Mainshocks;
import yoshin.sequence.Scope;

/**
 * η against time, before and after a mainshock (Hirose and Maeda 2017, Figs. 3 and 11, Table 1).
 *
 * @param accumulating from the start, and afresh from the mainshock, which is in neither part
 * @param moving over the last N events on the same side of the mainshock
 */
public record EtaSeries(
    Settings settings,
    SelectedEvents selected,
    Event mainshock,
    List<Curve> accumulating,
    List<Curve> moving,
    List<Period> periods,
    List<Warning> warnings) {
  private static final double EARLY_DAYS = 7;

  /**
   * The choices of a series.
   *
   * @param split the mainshock is the largest event within a day of this; null for the largest of
   *     all
   * @param window the events in the moving window, and the fewest for an accumulating value
   */
  public record Settings(@Nullable Instant split, int window) {
    public Settings {
      BadInputException.require(window >= 10, "The window needs at least 10 events.");
    }
  }

  /** Values at the times of events, in days since 1970, with G-R's 5% and 95% points at each. */
  public record Curve(
      boolean afterMainshock, double[] days, double[] eta, double[] low, double[] high) {}

  /** The distribution of one period, without and with the mainshock; null where too few events. */
  public record Period(
      String name, @Nullable MagnitudeAnalysis without, @Nullable MagnitudeAnalysis with) {}

  public static EtaSeries of(SelectedEvents chosen, Settings settings) {
    Threshold threshold = chosen.threshold();
    // Before a chosen sequence there is its zone's whole past.
    Instant start = Scope.of(chosen).selection().from();
    SelectedEvents selected =
        chosen.reselect(
            selection ->
                selection
                    .withMinMagnitude(threshold.magnitude())
                    .withPeriod(start, selection.to()));
    Catalog events = selected.measured();
    Event mainshock = Mainshocks.around(selected, events, settings.split);
    Instant at = mainshock.time();
    List<Curve> accumulating = new ArrayList<>();
    List<Curve> moving = new ArrayList<>();
    for (boolean after : new boolean[] {false, true}) {
      Catalog side =
          after
              ? events.slice(events.countUpTo(at), events.size())
              : events.slice(0, events.countBefore(at));
      if (side.size() >= settings.window) {
        accumulating.add(curve(side, threshold, settings.window, false, after));
        moving.add(curve(side, threshold, settings.window, true, after));
      }
    }
    if (accumulating.isEmpty()) {
      throw new BadInputException(
          "η needs "
              + Numbers.count(settings.window, "event")
              + " of "
              + threshold.describe()
              + " before or after the "
              + mainshock.describe(events.timeline())
              + ", and neither side has them.");
    }
    Instant next = at.plusNanos(1000);
    Instant from = selected.selection().from();
    Instant to = selected.selection().to();
    Instant early =
        to != null && to.isBefore(Days.after(at, EARLY_DAYS)) ? to : Days.after(at, EARLY_DAYS);
    List<Period> periods =
        List.of(
            new Period("Before", analyse(selected, from, at), analyse(selected, from, next)),
            new Period(
                "7 days after", analyse(selected, next, early), analyse(selected, at, early)),
            new Period("All after", analyse(selected, next, to), analyse(selected, at, to)));
    List<Warning> warnings = new ArrayList<>(selected.magnitudeWarnings());
    warnings.add(
        Warning.of(
            "Missed small events lower η, and a meandering distribution can give 2 without following G-R: look at the fits."));
    return new EtaSeries(
        settings,
        selected,
        mainshock,
        List.copyOf(accumulating),
        List.copyOf(moving),
        periods,
        List.copyOf(warnings));
  }

  private static @Nullable MagnitudeAnalysis analyse(
      SelectedEvents selected, @Nullable Instant from, @Nullable Instant to) {
    try {
      return MagnitudeAnalysis.unjudged(
          selected.reselect(selection -> selection.withPeriod(from, to)));
    } catch (BadInputException tooFew) {
      return null;
    }
  }

  private static Curve curve(
      Catalog events, Threshold threshold, int window, boolean slides, boolean after) {
    double[] x = events.magnitudes().map(threshold::excess).toArray();
    double b = x.length / (MagnitudeLaw.LN_10 * Arrays.stream(x).sum());
    int size = x.length - window + 1;
    Curve curve =
        new Curve(
            after,
            Arrays.copyOfRange(events.daysSince(Instant.EPOCH), window - 1, x.length),
            new double[size],
            new double[size],
            new double[size]);
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < x.length; i++) {
      double leaving = slides && i >= window ? x[i - window] : 0;
      sum += x[i] - leaving;
      squares += x[i] * x[i] - leaving * leaving;
      if (i >= window - 1) {
        int n = slides ? window : i + 1;
        EtaRange range = EtaRange.of(n, b, threshold.binWidth());
        curve.eta[i - window + 1] = n * squares / (sum * sum);
        curve.low[i - window + 1] = range.low();
        curve.high[i - window + 1] = range.high();
      }
    }
    return curve;
  }
}
