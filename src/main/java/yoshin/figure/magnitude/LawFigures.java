package yoshin.figure.magnitude;

import java.awt.Color;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import yoshin.base.Internal;
import yoshin.catalog.MagnitudeBins;
import yoshin.catalog.Magnitudes;
import yoshin.figure.MagnitudeFigures;
import yoshin.figure.chart.Axis;
import yoshin.figure.chart.Chart;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Fonts;
import yoshin.figure.chart.Marks;
import yoshin.figure.chart.Palette;
import yoshin.figure.chart.Pen;
import yoshin.figure.chart.Symbol;
import yoshin.magnitude.LawFit;
import yoshin.magnitude.LawKind;
import yoshin.magnitude.MagnitudeAnalysis;

/** Which frequency-magnitude law fits best, and where each one misses. */
@Internal
public final class LawFigures {
  private static final Color CHANCE = Palette.GRID;

  private LawFigures() {}

  /** A bar for each law, as long as its AIC is above the lowest. */
  public static Figure aic(MagnitudeAnalysis analysis) {
    List<LawFit> fits = analysis.fits().stream().filter(fit -> Double.isFinite(fit.aic())).toList();
    double widest =
        Math.max(
            2 * MagnitudeAnalysis.TIE, fits.stream().mapToDouble(analysis::aicGap).max().orElse(0));
    List<LawFit> tied = analysis.tied();
    Chart chart =
        new Chart(
                tied.size() == 1 ? "AIC prefers " + tied.get(0).kind().label() : "AIC gives a tie",
                Axis.linear("ΔAIC (shorter is better)", -0.05 * widest, 1.08 * widest),
                new Axis("", fits.size() - 0.5, -0.9, false, (min, max, room) -> List.of()))
            .add(Marks.span(0, MagnitudeAnalysis.TIE, "tie", CHANCE));
    for (int row = 0; row < fits.size(); row++) {
      LawFit fit = fits.get(row);
      double at = row;
      double gap = analysis.aicGap(fit);
      Color colour = MagnitudeFigures.pen(fit.kind()).colour();
      chart
          .line("", new double[] {0, gap}, new double[] {at, at}, Pen.solid(colour, 3))
          .points(
              "",
              new double[] {gap},
              new double[] {at},
              new Symbol(Symbol.Form.CIRCLE, colour, true, 7))
          .add(
              (graphics, area) -> {
                graphics.setColor(Palette.INK);
                Fonts.write(graphics, fit.kind().title(), area.x(0) + 3, area.y(at) - 12, 0);
              });
    }
    return chart.withNaturalSize(260, 400);
  }

  /** Each bin's count against each law's, in standard deviations. */
  public static Figure residuals(MagnitudeAnalysis analysis, Set<LawKind> shown) {
    MagnitudeBins bins = analysis.bins();
    double least = analysis.threshold().magnitude();
    int[] fitted =
        IntStream.range(0, bins.size())
            .filter(bin -> Magnitudes.atLeast(bins.magnitude(bin), least))
            .toArray();
    double[] magnitudes = Arrays.stream(fitted).mapToDouble(bins::magnitude).toArray();
    Map<LawKind, double[]> misses = new EnumMap<>(LawKind.class);
    for (LawFit fit : analysis.fits()) {
      if (shown.contains(fit.kind()) && fit.converged()) {
        misses.put(
            fit.kind(),
            Arrays.stream(fitted).mapToDouble(bin -> analysis.residual(fit, bin)).toArray());
      }
    }
    double reach =
        1.1
            * Math.max(
                3,
                misses.values().stream()
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .max()
                    .orElse(0));
    double[] ends = {least - 0.15, magnitudes[magnitudes.length - 1] + 0.15};
    Chart chart =
        new Chart(
                "Observed less fitted",
                Axis.linear("Magnitude", ends[0], ends[1]),
                Axis.linear("Standard deviations", -reach, reach))
            .band("Within chance", ends, new double[] {-2, -2}, new double[] {2, 2}, CHANCE)
            .add(Marks.horizontal(0, Pen.solid(Palette.MUTED, 0.8)));
    misses.forEach(
        (law, values) ->
            chart.line("", magnitudes, values, MagnitudeFigures.pen(law).withWidth(1.2)));
    return chart.withNaturalSize(360, 400);
  }
}
