package yoshin.analysis;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import yoshin.base.Progress;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.ForecastStudyFigures;
import yoshin.forecast.Backtest;
import yoshin.forecast.ForecastSettings;
import yoshin.forecast.ForecastWindow;
import yoshin.report.ForecastStudyReport;
import yoshin.scoring.CountScore;

/** Forecasts at many times over many sequences, scored. */
final class ForecastBacktest extends Described<ForecastBacktest.Settings, Backtest> {
  record Settings(ForecastSettings forecast, Backtest.Schedule schedule) {}

  private static final Option AFTER =
      Option.text(
              "after",
              "After",
              "",
              "The days after each sequence's first event at which to forecast. Each file is a sequence.")
          .withFallback("0.25,1,3,7");
  private static final Option MODELS = ForecastOptions.models("1,5,7");

  ForecastBacktest() {
    super(
        "backtest",
        "Backtest",
        "Score models over many forecast times and sequences, each fitted only to the data before it.",
        Option.heading("Forecasts"),
        AFTER,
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
  public Settings settings(Values values) {
    return new Settings(
        ForecastOptions.settings(values, MODELS),
        new Backtest.Schedule(values.numbers(AFTER), null, null));
  }

  @Override
  public Backtest run(
      SelectedEvents selected, Settings settings, Progress progress, Consumer<Backtest> updates) {
    return Backtest.of(selected, settings.forecast, settings.schedule, progress);
  }

  @Override
  public Findings present(Backtest backtest, Values values) {
    return new Findings(backtest.warnings(), () -> json(backtest))
        .row(0.62, Plate.of("calibration", () -> ForecastStudyFigures.calibration(backtest)))
        .row(0.38, Plate.TABLES)
        .table("Scores", ForecastStudyReport.scores(backtest));
  }

  static Json json(Backtest backtest) {
    return new Json()
        .put("days", backtest.settings().days())
        .put(
            "models",
            backtest.summaries().stream()
                .map(
                    one ->
                        new Json()
                            .put("model", one.model().number())
                            .put("forecasts", one.forecasts())
                            .put("coverage", (double) one.covered() / one.forecasts())
                            .put("intervalScore", one.intervalScore())
                            .put("numberTestPasses", one.numberPasses())
                            .put("magnitudeTestPasses", one.magnitudePasses())
                            .put("numberGain", one.numberGain())
                            .put("informationGain", one.gain())
                            .put("impossible", one.impossible()))
                .toList())
        .put("forecasts", backtest.issues().stream().map(ForecastBacktest::json).toList());
  }

  private static Json json(Backtest.Issue issue) {
    ForecastWindow window = issue.forecast().window();
    return new Json()
        .put("sequence", issue.sequence())
        .putTime(window.timeline(), window.at())
        .put("observed", issue.observed())
        .put(
            "models",
            issue.forecast().ready().stream()
                .map(
                    model -> {
                      CountScore score = requireNonNull(issue.scores().get(model.model()));
                      return Json.counts(window.magnitudes(), model.counts())
                          .get(0)
                          .put("model", model.model().number())
                          .put("intervalScore", score.intervalScore())
                          .put("delta1", score.atLeast())
                          .put("delta2", score.atMost())
                          .put("magnitudeQuantile", score.magnitudeQuantile());
                    })
                .toList());
  }
}
