package yoshin.analysis.forecast;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import yoshin.analysis.Findings;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Values;
import yoshin.catalog.Timeline;
import yoshin.figure.BacktestFigures;
import yoshin.forecast.Backtest;
import yoshin.forecast.Schedule;
import yoshin.report.BacktestReport;

/** Forecasts at regular times through a sequence or swarm, each fitted anew. */
final class ForecastRolling extends Backtesting {
  private static final Option FIRST =
      Option.time("first", "First", "one step in", "The time of the first forecast.");
  private static final Option EVERY =
      Option.number(
          "every",
          "Every",
          "7, or what suits the catalog",
          "The days between forecasts, up to the end of the selection.");

  ForecastRolling() {
    super(
        "rolling",
        "Rolling",
        "Forecast at regular times through a sequence or swarm, and tabulate expected, probable and observed.",
        ForecastOptions.models("5,6"),
        FIRST,
        EVERY);
  }

  @Override
  Schedule schedule(Values values) {
    return new Schedule(
        List.of(), values.time(FIRST), requireNonNullElse(values.optionalNumber(EVERY), 7.0));
  }

  @Override
  boolean isSpaced(Values values) {
    return values.optionalNumber(EVERY) != null;
  }

  @Override
  public List<String> plots() {
    return List.of("rolling");
  }

  @Override
  public Findings present(Result result, Values values) {
    Backtest backtest = result.backtest();
    Timeline timeline = result.events().timeline();
    return findings(result)
        .row(0.5, Plate.of("rolling", () -> BacktestFigures.rolling(backtest, result.events())))
        .row(0.5, Plate.TABLES)
        .table("Forecasts", BacktestReport.rolling(backtest, timeline))
        .table("Scores", BacktestReport.scores(backtest))
        .table("One by one", BacktestReport.each(backtest, timeline));
  }
}
