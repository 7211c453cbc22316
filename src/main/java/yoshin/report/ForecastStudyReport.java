package yoshin.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import yoshin.base.Numbers;
import yoshin.forecast.Backtest;
import yoshin.forecast.Counts;
import yoshin.forecast.Forecast;
import yoshin.forecast.ForecastWindow;
import yoshin.forecast.Posterior;
import yoshin.forecast.SimulatorComparison;
import yoshin.forecast.WhatIf;
import yoshin.numerics.CountRange;
import yoshin.numerics.Parameter;

/** The tables that sum up several forecasts. */
public final class ForecastStudyReport {
  private static final int MOST_COLUMNS = 30;

  private ForecastStudyReport() {}

  public static Table scores(Backtest backtest) {
    double best =
        backtest.summaries().stream()
            .mapToDouble(Backtest.Summary::intervalScore)
            .min()
            .orElseThrow();
    List<Table.Row> rows = new ArrayList<>();
    for (Backtest.Summary one : backtest.summaries()) {
      IntFunction<String> share = count -> Numbers.fixed(100.0 * count / one.forecasts(), 0) + "%";
      Stream<Table.Cell> plain =
          Stream.of(
                  String.valueOf(one.model().number()),
                  Numbers.count(one.forecasts()),
                  share.apply(one.covered()),
                  Numbers.fixed(one.intervalScore(), 2),
                  share.apply(one.numberPasses()),
                  share.apply(one.magnitudePasses()),
                  Numbers.fixed(one.numberGain(), 3))
              .map(Table.Cell::of);
      rows.add(
          new Table.Row(
              Stream.concat(
                      plain,
                      Stream.of(
                          new Table.Cell(
                              Numbers.fixed(one.gain(), 3), "gain" + one.model().number())))
                  .toList(),
              one.intervalScore() == best));
    }
    return new Table(
        "Gains are in nats an event over model 1",
        List.of(
            "Model",
            "Forecasts",
            "In 95% range",
            "Interval score",
            "N-test passed",
            "M-test passed",
            "Gain, number",
            "Gain, all"),
        rows);
  }

  /** Expected, probable and observed at each forecast time, laid out as Ishigaki's Table 3. */
  public static Table rolling(Backtest backtest) {
    List<Backtest.Issue> issues = backtest.issues();
    List<Backtest.Issue> shown = issues.subList(0, Math.min(MOST_COLUMNS, issues.size()));
    ForecastWindow first = issues.get(0).forecast().window();
    List<Double> magnitudes = wholeMagnitudes(first, first.mainshock().magnitude() + 0.5);
    List<Table.Row> rows = new ArrayList<>();
    for (Backtest.Summary summary : backtest.summaries()) {
      for (boolean chance : new boolean[] {false, true}) {
        for (double magnitude : magnitudes) {
          ToDoubleFunction<Backtest.Issue> value =
              issue ->
                  issue
                      .forecast()
                      .model(summary.model())
                      .filter(model -> !model.counts().isEmpty())
                      .map(
                          model ->
                              model
                                  .counts()
                                  .byMagnitude()
                                  .get(issue.forecast().window().levelNear(magnitude)))
                      .map(range -> chance ? 100 * range.probability() : range.mean())
                      .orElse(Double.NaN);
          rows.add(
              row(
                  "Model " + summary.model().number() + (chance ? " chance (%)" : " expected"),
                  magnitude,
                  issues,
                  shown,
                  value,
                  chance ? 0 : 1,
                  !chance));
        }
      }
    }
    magnitudes.forEach(
        magnitude ->
            rows.add(
                row(
                    "Observed",
                    magnitude,
                    issues,
                    shown,
                    issue -> issue.forecast().window().observedCount(magnitude),
                    0,
                    true)));
    Function<Backtest.Issue, String> date =
        issue ->
            first
                .timeline()
                .brief(issue.forecast().window().at())
                .replaceFirst("^\\d{4}-| 00:00$", "")
                .replace(" 00:00", "");
    return new Table(
        Numbers.days(first.days())
            + " from each time"
            + (shown.size() < issues.size()
                ? " (the first " + shown.size() + " of " + issues.size() + ")"
                : ""),
        Stream.of(Stream.of("", "M ≥"), shown.stream().map(date), Stream.of("Mean", "Sum"))
            .flatMap(Function.identity())
            .toList(),
        rows);
  }

  private static Table.Row row(
      String name,
      double magnitude,
      List<Backtest.Issue> all,
      List<Backtest.Issue> shown,
      ToDoubleFunction<Backtest.Issue> value,
      int decimals,
      boolean summed) {
    DoubleSummaryStatistics totals =
        all.stream().mapToDouble(value).filter(Double::isFinite).summaryStatistics();
    List<String> cells = new ArrayList<>(List.of(name, Numbers.magnitude(magnitude)));
    shown.forEach(issue -> cells.add(Numbers.fixed(value.applyAsDouble(issue), decimals)));
    cells.add(Numbers.fixed(totals.getAverage(), 1));
    cells.add(summed ? Numbers.fixed(totals.getSum(), decimals) : "");
    return Table.Row.of(cells);
  }

  /** M0, and the whole magnitudes above it up to a limit. */
  private static List<Double> wholeMagnitudes(ForecastWindow window, double top) {
    return window.magnitudes().stream()
        .filter(m -> m == window.threshold().magnitude() || (m % 1 == 0 && m <= top))
        .toList();
  }

  /**
   * Chances and ranges over several lengths of time, in the manner of the USGS's aftershock
   * forecasts.
   */
  public static Table outlook(List<Forecast> forecasts) {
    ForecastWindow first = forecasts.get(0).window();
    double mainshock = first.mainshock().magnitude();
    List<Double> magnitudes =
        Stream.concat(
                wholeMagnitudes(first, mainshock - 0.05).stream(),
                Stream.of(first.magnitudes().get(first.levelNear(mainshock))))
            .distinct()
            .toList();
    List<Table.Row> rows = new ArrayList<>();
    for (Forecast forecast : forecasts) {
      Counts counts = forecast.ready().get(0).counts();
      for (double magnitude : magnitudes) {
        CountRange range = counts.byMagnitude().get(first.levelNear(magnitude));
        double chance = range.probability();
        rows.add(
            Table.Row.of(
                magnitude == magnitudes.get(0) ? period(forecast.window().days()) : "",
                Numbers.magnitude(magnitude),
                Numbers.percent(chance),
                chance > 0 && chance < 0.5
                    ? "1 in "
                        + Numbers.count(
                            Math.round(
                                new BigDecimal(1 / chance).round(new MathContext(2)).doubleValue()))
                    : "",
                Numbers.count(range.median()),
                Numbers.count(range.low())
                    + "–"
                    + ForecastReport.high(range, counts, forecast.settings().trials())));
      }
    }
    return new Table(
        "From " + first.timeline().brief(first.at()) + " " + first.timeline().name(),
        List.of("Next", "M ≥", "Chance", "Odds", "Likely number", "95% range"),
        rows);
  }

  public static String period(double days) {
    return days == 1
        ? "day"
        : days == 7 ? "week" : days == 30 ? "month" : days == 365 ? "year" : Numbers.days(days);
  }

  public static String sentence(WhatIf whatIf) {
    ForecastWindow window = whatIf.asItIs().window();
    int level = window.levelNear(whatIf.magnitude() - 1);
    Function<Forecast, String> chance =
        forecast ->
            Numbers.percent(
                forecast.ready().get(0).counts().byMagnitude().get(level).probability());
    return "If an M"
        + Numbers.magnitude(whatIf.magnitude())
        + " happened at "
        + window.timeline().brief(window.at())
        + ", the chance of an M ≥ "
        + Numbers.magnitude(window.magnitudes().get(level))
        + " in the next "
        + Numbers.days(window.days())
        + " would be "
        + chance.apply(whatIf.afterward())
        + ". Without it the chance is "
        + chance.apply(whatIf.asItIs())
        + ", and the long-term count alone gives "
        + Numbers.percent(whatIf.poisson().get(level))
        + ".";
  }

  public static Table chances(WhatIf whatIf) {
    ForecastWindow window = whatIf.asItIs().window();
    List<Table.Row> rows = new ArrayList<>();
    for (int level = 0; level < window.magnitudes().size(); level += 5) {
      CountRange after = whatIf.afterward().ready().get(0).counts().byMagnitude().get(level);
      rows.add(
          Table.Row.of(
              Numbers.magnitude(window.magnitudes().get(level)),
              Numbers.percent(whatIf.poisson().get(level)),
              Numbers.percent(
                  whatIf.asItIs().ready().get(0).counts().byMagnitude().get(level).probability()),
              Numbers.percent(after.probability()),
              after.low() + "–" + Numbers.count(after.high())));
    }
    return new Table(
        "Chance in " + Numbers.days(window.days()),
        List.of(
            "M ≥",
            "Poisson",
            "ETAS as it is",
            "After the M" + Numbers.magnitude(whatIf.magnitude()),
            "95% range then"),
        rows);
  }

  public static Table simulators(SimulatorComparison comparison) {
    ForecastWindow window = comparison.exact().window();
    List<Table.Row> rows = new ArrayList<>();
    for (double magnitude : wholeMagnitudes(window, window.mainshock().magnitude())) {
      Function<Counts, Stream<String>> cells =
          counts -> {
            CountRange range = counts.byMagnitude().get(window.levelNear(magnitude));
            return Stream.of(
                Numbers.percent(range.probability()),
                Numbers.significant(range.mean(), 3),
                Numbers.count(range.median()));
          };
      rows.add(
          Table.Row.of(
              Stream.of(
                      Stream.of(Numbers.magnitude(magnitude)),
                      cells.apply(comparison.exact().ready().get(0).counts()),
                      cells.apply(comparison.stepped()))
                  .flatMap(Function.identity())
                  .toList()));
    }
    return new Table(
        Numbers.count(comparison.stepped().trials(), "trial") + " each",
        List.of("M ≥", "Exact: chance", "mean", "median", "Fixed step: chance", "mean", "median"),
        rows);
  }

  public static Table posterior(Posterior posterior) {
    List<Table.Row> rows = new ArrayList<>();
    for (Parameter parameter : posterior.parameters()) {
      double[] values = posterior.sorted(parameter);
      rows.add(
          Table.Row.of(
              parameter.label(),
              Numbers.significant(values[values.length / 2], 3),
              Numbers.significant(values[values.length / 40], 3),
              Numbers.significant(values[values.length - 1 - values.length / 40], 3)));
    }
    return new Table(
        "Model 7's posterior from " + Numbers.count(posterior.fitted(), "event"),
        List.of("", "Median", "2.5%", "97.5%"),
        rows);
  }
}
