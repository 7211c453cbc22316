package yoshin.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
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
import yoshin.figure.chart.Symbol;
import yoshin.forecast.Backtest;
import yoshin.forecast.ForecastModel;
import yoshin.forecast.ForecastWindow;
import yoshin.forecast.Posterior;
import yoshin.forecast.SimulatorComparison;
import yoshin.numerics.CountRange;
import yoshin.numerics.Line;
import yoshin.numerics.Parameter;

/** Figures that look into forecasts: their record, their posterior, their single trials. */
public final class ForecastStudyFigures {
  private static final Pen REFERENCE = new Pen(Palette.MUTED, 0.9f, Pen.Dash.SHORT);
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

  /** Each forecast's median and range against the count that came. */
  public static Figure calibration(Backtest backtest) {
    return Panels.grid(
        Math.min(3, backtest.summaries().size()),
        backtest.summaries().stream().map(summary -> calibration(backtest, summary)).toList());
  }

  private static Figure calibration(Backtest backtest, Backtest.Summary summary) {
    List<Backtest.Issue> issues =
        backtest.issues().stream()
            .filter(issue -> issue.scores().containsKey(summary.model()))
            .toList();
    Function<ToLongFunction<CountRange>, double[]> part =
        value ->
            issues.stream()
                .mapToDouble(issue -> 1.0 + value.applyAsLong(total(issue, summary.model(), 0)))
                .toArray();
    double[] observed = issues.stream().mapToDouble(issue -> 1.0 + issue.observed()).toArray();
    double most = 3 * Math.max(Arrays.stream(observed).max().orElseThrow(), 5);
    Color colour = ForecastFigures.pen(summary.model()).colour();
    return new Chart(
            "Model "
                + summary.model().number()
                + ": "
                + summary.covered()
                + " of "
                + summary.forecasts()
                + " in range",
            Axis.log("1 + observed", 0.8, most),
            Axis.log("1 + forecast: median, 95% range", 0.8, most))
        .add(
            Marks.ranges(
                observed,
                part.apply(CountRange::low),
                part.apply(CountRange::high),
                Pen.solid(Palette.translucent(colour, 0.55), 0.9)))
        .points(
            "",
            observed,
            part.apply(CountRange::median),
            new Symbol(Symbol.Form.CIRCLE, colour, true, 3))
        .line("", new double[] {0.8, most}, new double[] {0.8, most}, REFERENCE);
  }

  private static CountRange total(Backtest.Issue issue, ForecastModel model, int level) {
    return issue.forecast().model(model).orElseThrow().counts().byMagnitude().get(level);
  }

  /** The expected and observed counts of successive forecasts, above the M-T plot. */
  public static Figure rolling(Backtest backtest, Catalog events) {
    List<Backtest.Issue> all = backtest.issues();
    ForecastWindow last = all.get(all.size() - 1).forecast().window();
    Axis time =
        SequenceFigures.timeAxis(
            events, events.time(0), Collections.max(List.of(last.end(), events.lastTime())));
    double most =
        all.stream()
            .flatMapToDouble(
                issue ->
                    issue.scores().keySet().stream()
                        .mapToDouble(
                            model -> Math.max(issue.observed(), total(issue, model, 0).high())))
            .max()
            .orElse(1);
    Chart chart =
        new Chart(
            "Events of "
                + last.threshold().describe()
                + " in "
                + Numbers.days(last.days())
                + ": mean and 95% range",
            time.withLabel(""),
            Axis.log("1 + number", 0.8, 1.5 * (1 + most)));
    Chart lower = CatalogFigures.magnitudeTime(events, time, 0);
    List<Backtest.Summary> models = backtest.summaries();
    for (int m = 0; m < models.size(); m++) {
      ForecastModel model = models.get(m).model();
      List<Backtest.Issue> issues =
          all.stream().filter(issue -> issue.scores().containsKey(model)).toList();
      double shift = last.days() * (m + 0.5) / models.size();
      double[] days =
          issues.stream()
              .mapToDouble(issue -> Days.sinceEpoch(issue.forecast().window().at()) + shift)
              .toArray();
      Function<ToDoubleFunction<CountRange>, double[]> part =
          value ->
              issues.stream()
                  .mapToDouble(issue -> 1 + value.applyAsDouble(total(issue, model, 0)))
                  .toArray();
      Pen pen = ForecastFigures.pen(model);
      chart
          .add(
              Marks.ranges(
                  days,
                  part.apply(range -> (double) range.low()),
                  part.apply(range -> (double) range.high()),
                  Pen.solid(Palette.translucent(pen.colour(), 0.45), 2.5)))
          .line("", days, part.apply(CountRange::mean), pen);
      lower.legend("Model " + model.number(), pen);
    }
    Symbol seen = Symbol.filled(Symbol.Form.DIAMOND, Palette.INK);
    chart.points(
        "",
        all.stream()
            .mapToDouble(issue -> Days.sinceEpoch(issue.forecast().window().at()) + last.days() / 2)
            .toArray(),
        all.stream().mapToDouble(issue -> 1.0 + issue.observed()).toArray(),
        seen);
    return Panels.stack(
        chart.withLeftSpace(CatalogFigures.TIME_CHART_LEFT), 0.6, lower.legend("Observed", seen));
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
