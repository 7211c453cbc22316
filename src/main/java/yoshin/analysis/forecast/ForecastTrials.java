package yoshin.analysis.forecast;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import yoshin.analysis.Change;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Gesture;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.SharedOptions;
import yoshin.analysis.Values;
import yoshin.base.Progress;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.ForecastStudyFigures;
import yoshin.forecast.ForecastModel;
import yoshin.forecast.ForecastSettings;
import yoshin.forecast.SimulatedTrials;
import yoshin.forecast.SimulatorComparison;
import yoshin.forecast.Trials;
import yoshin.report.ForecastStudyReport;

/** Single trials, and the exact simulator against the paper's. */
final class ForecastTrials extends Described<ForecastSettings, SimulatorComparison> {
  private static final Option TRIAL =
      Option.whole("trial", "Number", 1, "The trial to show.").forDisplay();
  private static final Option SIMULATOR =
      Option.choice(
              "simulator",
              "By",
              List.of(
                  Option.Choice.of("fixed-step", "fixed steps"),
                  Option.Choice.of("exact", "the exact simulator")),
              "Whose trial is shown.")
          .forDisplay();
  private static final Option COUNT =
      Option.whole("trials", "Trials", 1000, "The trials of each simulator.")
          .with(Option.Trait.UNSHARED);

  ForecastTrials() {
    super(
        "trials",
        "Trials",
        "Show single trials of model 5 with their intensities, and compare the exact simulator with the fixed-step one.",
        Option.heading("Trial shown"),
        TRIAL,
        SIMULATOR,
        Option.heading("Forecast"),
        ForecastOptions.AT,
        ForecastOptions.DAYS,
        ForecastOptions.SWARM,
        ForecastOptions.BACKGROUND,
        Option.heading("Simulation"),
        COUNT,
        SharedOptions.SEED);
  }

  @Override
  public ForecastSettings settings(Values values) {
    ForecastSettings settings = ForecastOptions.settings(values);
    return settings.withTrials(
        new Trials(values.count(COUNT), settings.trials().seed(), Trials.DEFAULT.cap()));
  }

  @Override
  public SimulatorComparison run(
      SelectedEvents selected,
      ForecastSettings settings,
      Progress progress,
      Consumer<SimulatorComparison> updates) {
    return SimulatorComparison.of(selected, settings, progress);
  }

  @Override
  public List<String> plots() {
    return List.of("trial");
  }

  @Override
  public Findings present(SimulatorComparison comparison, Values values) {
    SimulatedTrials trials =
        values.choice(SIMULATOR).equals("exact")
            ? requireNonNull(comparison.exact().trials().get(ForecastModel.ETAS_TRUNCATED))
            : comparison.steppedTrials();
    int index = Math.floorMod(values.count(TRIAL) - 1L, trials.count());
    List<Double> magnitudes = comparison.exact().window().magnitudes();
    return new Findings(
            comparison.warnings(),
            () ->
                new Json()
                    .put(
                        "mainshock",
                        Json.event(
                            comparison.exact().sequence().mainshock(),
                            comparison.exact().window().timeline()))
                    .put("exact", Json.counts(magnitudes, comparison.exact().counts()))
                    .put("fixedStep", Json.counts(magnitudes, comparison.stepped())))
        .judgingCompleteness()
        .row(
            0.7,
            Plate.of("trial", () -> ForecastStudyFigures.trial(comparison, trials.catalog(index)))
                .with(
                    new Gesture.Click((x, y) -> Change.setting(TRIAL, String.valueOf(index + 2)))))
        .row(0.3, Plate.TABLES)
        .table("Simulators", ForecastStudyReport.simulators(comparison));
  }
}
