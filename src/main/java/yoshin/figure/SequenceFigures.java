package yoshin.figure;

import java.awt.Color;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.figure.chart.Axis;
import yoshin.figure.chart.Chart;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Marks;
import yoshin.figure.chart.Palette;
import yoshin.figure.chart.Panels;
import yoshin.figure.chart.Pen;
import yoshin.numerics.Line;
import yoshin.rate.RateFit;
import yoshin.rate.RateModel;
import yoshin.rate.SequenceAnalysis;
import yoshin.rate.TargetPeriod;

/** Fitted rate models over the events that they were fitted to. */
public final class SequenceFigures {
  static final Color HISTORY = Palette.translucent(Palette.MUTED, 0.1);

  private static final int CURVE_POINTS = 400;

  private SequenceFigures() {}

  /** One fixed colour and dash for each rate model. */
  public static Pen pen(RateModel model) {
    return model == RateModel.OMORI
        ? Pen.of(Palette.ORANGE, Pen.Dash.LONG)
        : Pen.of(Palette.BLUE, Pen.Dash.SOLID);
  }

  /** The observed and the fitted cumulative counts, above the M-T plot. */
  public static Figure fits(SequenceAnalysis analysis) {
    TargetPeriod period = analysis.widestPeriod();
    Catalog events = period.events();
    double first = Math.min(Days.sinceEpoch(events.time(0)), Days.sinceEpoch(period.start()));
    double last = Days.sinceEpoch(period.end());
    double margin = (last - first) * 0.02;
    Axis time = Axis.time(events.timeline(), first - margin, last + margin);
    Chart counts =
        new Chart(
            "Events of " + period.threshold().describe() + ", observed and fitted",
            time.withLabel(""),
            Axis.count("Cumulative number", events.size() * 1.03));
    counts.add(Marks.span(first, Days.sinceEpoch(period.start()), "history only", HISTORY));
    CatalogFigures.addCount(counts, "", events.daysSince(Instant.EPOCH), first, last, 0);
    Chart magnitudes =
        CatalogFigures.magnitudeTime(events, time, 0).legend("Observed", CatalogFigures.OBSERVED);
    for (RateFit fit : analysis.fits()) {
      double start = Days.sinceEpoch(fit.period().start());
      double[] days = curveDays(fit.period());
      counts.line(
          "",
          Arrays.stream(days).map(day -> start + day).toArray(),
          Arrays.stream(fit.expectedCounts(days))
              .map(count -> fit.period().firstTarget() + count)
              .toArray(),
          pen(fit.model()));
      magnitudes.legend(
          fit.model().label() + " (AIC " + Numbers.fixed(fit.aic(), 1).replace('-', '−') + ")",
          pen(fit.model()));
    }
    return Panels.stack(counts.withLeftSpace(CatalogFigures.TIME_CHART_LEFT), 0.66, magnitudes);
  }

  /** Even steps, and the times of as many events, which lie where the curve is steep. */
  static double[] curveDays(TargetPeriod period) {
    double[] times = period.events().daysSince(period.start());
    int stride = period.targets() / CURVE_POINTS + 1;
    return DoubleStream.concat(
            Arrays.stream(Line.grid(0, period.days(), CURVE_POINTS)),
            IntStream.iterate(period.firstTarget(), i -> i < times.length, i -> i + stride)
                .mapToDouble(i -> times[i]))
        .sorted()
        .toArray();
  }
}
