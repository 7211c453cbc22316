package yoshin.analysis;

import java.util.List;
import java.util.function.Consumer;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.ForecastStudyFigures;
import yoshin.forecast.Backtest;
import yoshin.report.ForecastStudyReport;

/** Forecasts at regular times through a sequence or swarm, each fitted anew. */
final class ForecastRolling extends Described<ForecastBacktest.Settings, ForecastRolling.Result> {
  record Result(Backtest backtest, Catalog events) {}

  private static final Option FIRST =
      Option.time("first", "First", "one step in", "The time of the first forecast.");
  private static final Option EVERY =
      Option.number(
          "every", "Every", 7, "The days between forecasts, up to the end of the selection.");
  private static final Option MODELS = ForecastOptions.models("5,6");

  ForecastRolling() {
    super(
        "rolling",
        "Rolling",
        "Forecast at regular times through a sequence or swarm, and tabulate expected, probable and observed.",
        Option.heading("Forecasts"),
        FIRST,
        EVERY,
        ForecastOptions.DAYS,
        Option.heading("Models"),
        MODELS,
        ForecastOptions.SWARM,
        ForecastOptions.BACKGROUND,
        Option.heading("Simulation"),
        ForecastOptions.TRIALS,
        ForecastOptions.SEED,
        ForecastOptions.CAP);
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public ForecastBacktest.Settings settings(Values values) {
    return new ForecastBacktest.Settings(
        ForecastOptions.settings(values, MODELS),
        new Backtest.Schedule(List.of(), values.time(FIRST), values.number(EVERY)));
  }

  @Override
  public Result run(
      SelectedEvents selected,
      ForecastBacktest.Settings settings,
      Progress progress,
      Consumer<Result> updates) {
    return new Result(
        Backtest.of(selected, settings.forecast(), settings.schedule(), progress),
        selected.measured());
  }

  @Override
  public Findings present(Result result, Values values) {
    Backtest backtest = result.backtest;
    return new Findings(backtest.warnings(), () -> ForecastBacktest.json(backtest))
        .row(0.5, Plate.of("rolling", () -> ForecastStudyFigures.rolling(backtest, result.events)))
        .row(0.5, Plate.TABLES)
        .table("Forecasts", ForecastStudyReport.rolling(backtest))
        .table("Scores", ForecastStudyReport.scores(backtest));
  }
}
