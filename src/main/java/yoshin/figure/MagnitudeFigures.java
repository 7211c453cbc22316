package yoshin.figure;

import java.util.Arrays;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.MagnitudeBins;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;
import yoshin.figure.chart.Axis;
import yoshin.figure.chart.Chart;
import yoshin.figure.chart.Dots;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Marks;
import yoshin.figure.chart.Palette;
import yoshin.figure.chart.Pen;
import yoshin.figure.chart.Symbol;
import yoshin.magnitude.LawFit;
import yoshin.magnitude.LawKind;
import yoshin.magnitude.MagnitudeAnalysis;
import yoshin.numerics.Line;
import yoshin.numerics.OrthogonalLine;
import yoshin.sequence.HeadlineB;

/** Frequency-magnitude plots. */
public final class MagnitudeFigures {
  private static final Symbol CUMULATIVE = new Symbol(Symbol.Form.CIRCLE, Palette.INK, true, 4);
  private static final Symbol BINNED = new Symbol(Symbol.Form.SQUARE, Palette.MUTED, false, 4.5);
  private static final Pen THRESHOLD = new Pen(Palette.VERMILION, 1.1f, Pen.Dash.SHORT);

  private MagnitudeFigures() {}

  /** One fixed colour and dash for each law. */
  public static Pen pen(LawKind law) {
    return switch (law) {
      case GUTENBERG_RICHTER -> Pen.of(Palette.BLUE, Pen.Dash.SOLID);
      case TRUNCATED -> Pen.of(Palette.PURPLE, Pen.Dash.LONG);
      case UTSU -> Pen.of(Palette.GREEN, Pen.Dash.DASH_DOT);
      case TWO_SECTION -> Pen.of(Palette.ORANGE, Pen.Dash.SHORT);
    };
  }

  /** The selection's counts, with those below its least magnitude, and the G-R line if it fits. */
  public static Figure counts(SelectedEvents selected) {
    Catalog unlimited = selected.reselect(selection -> selection.withMinMagnitude(null)).events();
    if (unlimited.largest().isEmpty()) {
      return frame("", MagnitudeBins.rounded(unlimited), 0)
          .add(Marks.remark("No selected event has a magnitude."));
    }
    Threshold threshold = selected.threshold();
    MagnitudeBins bins = MagnitudeBins.alignedTo(unlimited, threshold.magnitude());
    Chart chart =
        withCounts(frame("", bins, threshold.magnitude()), bins)
            .add(Marks.vertical(threshold.magnitude(), threshold.describe(), THRESHOLD));
    HeadlineB.of(selected)
        .ifPresent(
            b -> {
              double[] ends = {b.minMagnitude(), bins.magnitude(bins.size() - 1) + 0.3};
              double count =
                  unlimited.magnitudes().filter(m -> Magnitudes.atLeast(m, ends[0])).count();
              chart.line(
                  "b = "
                      + b.text()
                      + (b.minMagnitude() > threshold.magnitude()
                          ? " at M ≥ " + Numbers.magnitude(b.minMagnitude())
                          : ""),
                  ends,
                  new double[] {count, count * Math.pow(10, -b.b() * (ends[1] - ends[0]))},
                  pen(LawKind.GUTENBERG_RICHTER));
            });
    return chart.withLeftSpace(CatalogFigures.TIME_CHART_LEFT);
  }

  /**
   * The counts with the chosen laws: heavy lines for cumulative counts, light for those per bin.
   */
  public static Figure fits(MagnitudeAnalysis analysis, Set<LawKind> shown) {
    return fits("", analysis, shown);
  }

  /** The same, with a heading before the title. */
  public static Figure fits(String heading, MagnitudeAnalysis analysis, Set<LawKind> shown) {
    Threshold threshold = analysis.threshold();
    MagnitudeBins bins = analysis.bins();
    Chart chart =
        frame(
            heading
                + Numbers.count(analysis.count(), "event")
                + " of "
                + threshold.describe()
                + ", η = "
                + Numbers.fixed(analysis.eta(), 2),
            bins,
            threshold.magnitude());
    double[] excess =
        Line.grid(0, bins.magnitude(bins.size() - 1) + 0.5 - threshold.magnitude(), 300);
    double[] magnitudes = Arrays.stream(excess).map(x -> threshold.magnitude() + x).toArray();
    for (LawFit fit : analysis.fits()) {
      if (shown.contains(fit.kind()) && fit.converged()) {
        DoubleUnaryOperator above = x -> analysis.count() * fit.law().survival(x);
        chart.line(
            fit.kind().title(),
            magnitudes,
            Arrays.stream(excess).map(above).toArray(),
            pen(fit.kind()));
        double[] perBin =
            Arrays.stream(excess)
                .map(x -> above.applyAsDouble(x) - above.applyAsDouble(x + bins.width()))
                .toArray();
        chart.line("", magnitudes, perBin, pen(fit.kind()).withWidth(0.9));
      }
    }
    return withCounts(chart, bins)
        .add(Marks.vertical(threshold.magnitude(), threshold.describe(), THRESHOLD))
        .withNaturalSize(460, 400);
  }

  private static Chart frame(String title, MagnitudeBins bins, double threshold) {
    boolean empty = bins.size() == 0;
    return new Chart(
        title,
        Axis.linear(
            "Magnitude",
            empty ? 0 : Math.min(threshold, bins.magnitude(0)) - 0.25,
            empty ? 8 : bins.magnitude(bins.size() - 1) + 0.45),
        Axis.log("Number of events", 0.6, Math.max(10, Math.pow(bins.cumulative(0), 1.12) * 1.6)));
  }

  private static Chart withCounts(Chart chart, MagnitudeBins bins) {
    int[] occupied = IntStream.range(0, bins.size()).filter(bin -> bins.count(bin) > 0).toArray();
    double[] magnitudes = Arrays.stream(occupied).mapToDouble(bins::magnitude).toArray();
    return chart
        .points(
            "Per " + Numbers.exact(bins.width()) + " bin",
            magnitudes,
            Arrays.stream(occupied).mapToDouble(bins::count).toArray(),
            BINNED)
        .points(
            "Cumulative",
            magnitudes,
            Arrays.stream(occupied).mapToDouble(bins::cumulative).toArray(),
            CUMULATIVE);
  }

  /** One magnitude against another, with the line through them. */
  @Internal
  public static Figure scales(
      String across, double[] x, String up, double[] y, OrthogonalLine line) {
    double[] ends = {
      Math.min(StatUtils.min(x), StatUtils.min(y)) - 0.2,
      Math.max(StatUtils.max(x), StatUtils.max(y)) + 0.2
    };
    double[] fitted = {StatUtils.min(x), StatUtils.max(x)};
    return new Chart("", Axis.linear(across, ends[0], ends[1]), Axis.linear(up, ends[0], ends[1]))
        .line("1:1", ends, ends, Pen.of(Palette.MUTED, Pen.Dash.SHORT))
        .add(Dots.plain(x, y, x.length > 2000 ? 1.3 : 2.4, Palette.translucent(Palette.BLUE, 0.55)))
        .line(
            "Fitted",
            fitted,
            Arrays.stream(fitted).map(value -> line.slope() * value + line.intercept()).toArray(),
            Pen.solid(Palette.VERMILION, 1.6))
        .withNaturalSize(420, 420);
  }
}
