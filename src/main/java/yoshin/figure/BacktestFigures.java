package yoshin.figure;

import java.awt.Color;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.apache.commons.math3.stat.StatUtils;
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
import yoshin.numerics.CountRange;

/** The figures of a backtest. */
public final class BacktestFigures {
  private static final Pen REFERENCE = new Pen(Palette.MUTED, 0.9f, Pen.Dash.SHORT);

  private BacktestFigures() {}

  /** Each forecast's median and range against the count that came. */
  public static Figure calibration(Backtest backtest) {
    List<Backtest.Summary> summaries = backtest.summaries();
    return Panels.grid(
        Math.min(3, summaries.size()),
        summaries.stream().map(summary -> calibration(backtest, summary)).toList());
  }

  private static Figure calibration(Backtest backtest, Backtest.Summary summary) {
    List<Backtest.Issue> issues =
        backtest.issues().stream().filter(issue -> issue.of(summary.model()).isPresent()).toList();
    Function<ToLongFunction<CountRange>, double[]> part =
        value ->
            issues.stream()
                .mapToDouble(issue -> 1.0 + value.applyAsLong(total(issue, summary.model())))
                .toArray();
    double[] observed = issues.stream().mapToDouble(issue -> 1.0 + issue.events()).toArray();
    double most = 3 * Math.max(Arrays.stream(observed).max().orElseThrow(), 5);
    double top =
        Math.max(most, Math.min(30 * most, 1.3 * StatUtils.max(part.apply(CountRange::high))));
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
            Axis.log("1 + forecast: median, 95% range", 0.8, top))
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

  private static CountRange total(Backtest.Issue issue, ForecastModel model) {
    return issue.of(model).orElseThrow().byMagnitude().get(0);
  }

  /** The expected and observed counts of successive forecasts, above the M-T plot. */
  public static Figure rolling(Backtest backtest, Catalog events) {
    List<Backtest.Issue> all = backtest.issues();
    Instant end = Days.after(all.get(all.size() - 1).at(), backtest.days());
    Axis time =
        SequenceFigures.timeAxis(
            events, events.time(0), Collections.max(List.of(end, events.lastTime())));
    double most =
        all.stream()
            .flatMapToDouble(
                issue ->
                    issue.outcomes().stream()
                        .mapToDouble(
                            one -> Math.max(issue.events(), one.byMagnitude().get(0).high())))
            .max()
            .orElse(1);
    Chart chart =
        new Chart(
            "Events of "
                + backtest.threshold().describe()
                + " in "
                + Numbers.days(backtest.days())
                + ": mean and 95% range",
            time.withLabel(""),
            Axis.log("1 + number", 0.8, 1.5 * (1 + most)));
    Chart lower = CatalogFigures.magnitudeTime(events, time, 0);
    List<Backtest.Summary> models = backtest.summaries();
    for (int m = 0; m < models.size(); m++) {
      ForecastModel model = models.get(m).model();
      List<Backtest.Issue> issues =
          all.stream().filter(issue -> issue.of(model).isPresent()).toList();
      double shift = backtest.days() * (m + 0.5) / models.size();
      double[] days =
          issues.stream().mapToDouble(issue -> Days.sinceEpoch(issue.at()) + shift).toArray();
      Function<ToDoubleFunction<CountRange>, double[]> part =
          value ->
              issues.stream()
                  .mapToDouble(issue -> 1 + value.applyAsDouble(total(issue, model)))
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
            .mapToDouble(issue -> Days.sinceEpoch(issue.at()) + backtest.days() / 2)
            .toArray(),
        all.stream().mapToDouble(issue -> 1.0 + issue.events()).toArray(),
        seen);
    return Panels.stack(
        chart.withLeftSpace(CatalogFigures.TIME_CHART_LEFT), 0.6, lower.legend("Observed", seen));
  }
}
