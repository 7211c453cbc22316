package yoshin.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
import yoshin.forecast.ForecastWindow;
import yoshin.forecast.Posterior;
import yoshin.forecast.SimulatorComparison;
import yoshin.numerics.Line;
import yoshin.numerics.Parameter;

/** Figures that look into forecasts: their record, their posterior, their single trials. */
public final class ForecastStudyFigures {
  private static final int HISTOGRAM_BINS = 24;

  private ForecastStudyFigures() {}

  public static Figure posterior(Posterior posterior) {
    return Panels.grid(
        3,
        posterior.parameters().stream().map(parameter -> histogram(posterior, parameter)).toList());
  }

  private static Figure histogram(Posterior posterior, Parameter parameter) {
    double[] values = posterior.sorted(parameter);
    double[] prior = posterior.priors().get(posterior.parameters().indexOf(parameter));
    double low = Math.min(prior[0], values[values.length / 200]);
    double high = Math.max(prior[1], values[values.length - 1 - values.length / 200]);
    Axis axis =
        parameter.key().matches("alpha|p|b")
            ? Axis.linear(parameter.label(), low, high)
            : Axis.log(parameter.label(), low, high);
    Axis bins =
        axis.withRange(
            values[values.length / 200], values[values.length - 1 - values.length / 200]);
    double[] edges = Arrays.stream(Line.grid(0, 1, HISTOGRAM_BINS)).map(bins::valueAt).toArray();
    double[] shares = new double[HISTOGRAM_BINS];
    Arrays.stream(values)
        .map(bins::share)
        .filter(share -> share >= 0 && share < 1)
        .forEach(share -> shares[(int) (share * HISTOGRAM_BINS)] += 100.0 / values.length);
    return new Chart(
            "",
            axis.withRange(axis.valueAt(-0.06), axis.valueAt(1.06)),
            Axis.count("Draws (%)", Arrays.stream(shares).max().orElseThrow() * 1.15))
        .add(Marks.span(prior[0], prior[1], "95% of the prior", SequenceFigures.HISTORY))
        .add(Marks.bars(edges, shares, Palette.BLUE));
  }

  /** Chances against magnitude, one named curve for each list of them. */
  public static Figure chances(
      String title, List<Double> magnitudes, Map<String, List<Double>> curves) {
    List<Pen> pens =
        List.of(
            Pen.of(Palette.VERMILION, Pen.Dash.SOLID),
            Pen.of(Palette.BLUE, Pen.Dash.LONG),
            Pen.of(Palette.GREEN, Pen.Dash.SHORT),
            Pen.of(Palette.PURPLE, Pen.Dash.DASH_DOT));
    double[] x = magnitudes.stream().mapToDouble(Double::doubleValue).toArray();
    Chart chart =
        new Chart(
            title,
            Axis.linear("Magnitude (this or larger)", x[0] - 0.1, x[x.length - 1]),
            Axis.log("Chance of one or more (%)", 0.01, 130));
    int index = 0;
    for (Map.Entry<String, List<Double>> curve : curves.entrySet()) {
      chart.line(
          curve.getKey(),
          x,
          curve.getValue().stream().mapToDouble(chance -> 100 * chance).toArray(),
          pens.get(index++ % pens.size()));
    }
    return chart;
  }

  /** One trial with the three intensities of Ishigaki's Fig. 1, above its M-T plot. */
  public static Figure trial(SimulatorComparison comparison, Catalog trial) {
    ForecastWindow window = comparison.exact().window();
    Catalog history = window.history();
    double from =
        Math.min(-1e-3, Math.max(-window.days(), Days.between(window.at(), history.time(0))));
    SimulatorComparison.Intensity past = comparison.intensity(List.of(history), from, 0);
    SimulatorComparison.Intensity given = comparison.intensity(List.of(history), 0, window.days());
    SimulatorComparison.Intensity whole =
        comparison.intensity(List.of(history, trial), 0, window.days());
    DoubleSummaryStatistics range =
        Stream.of(past, given, whole)
            .flatMapToDouble(curve -> Arrays.stream(curve.rates()))
            .filter(rate -> rate > 0)
            .summaryStatistics();
    Axis time =
        Axis.linear("Days from the forecast time", from - 0.02 * window.days(), window.days());
    Pen observed = Pen.solid(Palette.INK, 1);
    Pen smooth = Pen.of(Palette.ORANGE, Pen.Dash.LONG);
    Pen simulated = Pen.solid(Palette.BLUE, 1);
    Chart upper =
        new Chart(
                trial.name().replace("trial", "Trial")
                    + ": "
                    + Numbers.count(trial.size(), "event"),
                time.withLabel(""),
                Axis.log("Intensity (events a day)", range.getMin() / 1.5, range.getMax() * 1.5))
            .line("", past.days(), past.rates(), observed)
            .line("", whole.days(), whole.rates(), simulated)
            .line("", given.days(), given.rates(), smooth)
            .withLeftSpace(CatalogFigures.TIME_CHART_LEFT);
    Chart lower =
        new Chart(
            "",
            time,
            Axis.linear(
                "Magnitude",
                window.threshold().magnitude() - 0.3,
                history.magnitudes().max().orElseThrow() + 0.4));
    lower
        .add(
            Marks.stems(
                history.daysSince(window.at()),
                history.magnitudes().toArray(),
                observed.withWidth(0.7)))
        .add(
            Marks.stems(
                trial.daysSince(window.at()),
                trial.magnitudes().toArray(),
                simulated.withWidth(0.7)));
    return Panels.stack(
        upper,
        0.6,
        lower
            .legend("1: observed", observed)
            .legend("2: from the observed events alone", smooth)
            .legend("3: with the simulated ones", simulated)
            .withLeftSpace(CatalogFigures.TIME_CHART_LEFT));
  }
}
