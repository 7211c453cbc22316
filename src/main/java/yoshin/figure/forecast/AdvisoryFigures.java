package yoshin.figure.forecast;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yoshin.advisory.Advisory;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Days;
import yoshin.figure.CatalogFigures;
import yoshin.figure.chart.Axis;
import yoshin.figure.chart.Chart;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Marks;
import yoshin.figure.chart.Palette;
import yoshin.figure.chart.Pen;
import yoshin.numerics.CountRange;
import yoshin.numerics.Line;
import yoshin.sequence.Sequence;

/** The fan of an advisory. */
@Internal
public final class AdvisoryFigures {

  private static final Pen AFTERWARD = new Pen(Palette.INK, 1.1f, Pen.Dash.SHORT);

  private AdvisoryFigures() {}

  /** The count so far, and its range through the headline period. */
  public static Figure fan(Advisory advisory) {
    Sequence sequence = advisory.sequence();
    double days = advisory.course().days();
    double at = Days.sinceEpoch(sequence.knownUntil());
    double[] past = sequence.aftershocks(advisory.counted()).daysSince(Instant.EPOCH);
    // A long past would squeeze the forecast, but a quiet one alone would show nothing.
    boolean busy = Arrays.stream(past).filter(day -> day > at - 2 * days).count() >= 10;
    double first = at - Math.min(sequence.age(), (busy ? 2 : 10) * days);
    int before = (int) Arrays.stream(past).filter(day -> day < first).count();
    double known = Math.min(at + days, Days.sinceEpoch(sequence.catalog().lastTime()));
    double[] later =
        sequence
            .between(
                advisory.counted(), sequence.knownUntil(), Days.after(sequence.knownUntil(), days))
            .daysSince(Instant.EPOCH);
    List<CountRange> ranges =
        Stream.concat(
                Stream.of(CountRange.poisson(0)), advisory.course().counts().byTime().stream())
            .toList();
    Function<ToLongFunction<CountRange>, double[]> curve =
        part ->
            ranges.stream()
                .mapToDouble(range -> past.length + (double) part.applyAsLong(range))
                .toArray();
    double[] times = Line.grid(at, at + days, ranges.size() - 1);
    double span =
        past.length
            - before
            + Math.max(1.0, (double) Math.max(later.length, ranges.get(ranges.size() - 1).high()));
    Chart chart =
        new Chart(
                "Number of M ≥ " + Numbers.magnitude(advisory.counted()) + " since the mainshock",
                Axis.time(sequence.timeline(), first - 0.02 * days, at + days),
                Axis.count("Number of events", 1)
                    .withRange(Math.max(0, before - 0.05 * span), before + 1.1 * span))
            .band(
                "95% range",
                times,
                curve.apply(CountRange::low),
                curve.apply(CountRange::high),
                Palette.translucent(Palette.INDIGO, 0.14))
            .band(
                "50%",
                times,
                curve.apply(CountRange::lowerQuartile),
                curve.apply(CountRange::upperQuartile),
                Palette.translucent(Palette.INDIGO, 0.28))
            .line("Median", times, curve.apply(CountRange::median), Pen.solid(Palette.INDIGO, 1.8))
            .add(Marks.vertical(at, "forecast", Pen.solid(Palette.MUTED, 0.8)));
    CatalogFigures.addCount(
        chart, "Observed", Arrays.copyOfRange(past, before, past.length), first, at, before);
    if (known > at) {
      double[] steps =
          DoubleStream.concat(
                  DoubleStream.concat(DoubleStream.of(at), Arrays.stream(later)),
                  DoubleStream.of(known))
              .toArray();
      chart.steps(
          "Observed afterward",
          steps,
          IntStream.range(0, steps.length)
              .mapToDouble(i -> past.length + Math.min(i, later.length))
              .toArray(),
          AFTERWARD);
    }
    return chart;
  }
}
