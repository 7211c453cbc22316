package yoshin.analysis.forecast;

import static yoshin.analysis.forecast.ForecastOptions.AT;
import static yoshin.analysis.forecast.ForecastOptions.DAYS;
import static yoshin.analysis.forecast.ForecastOptions.FIT_TO;

import java.nio.charset.StandardCharsets;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import yoshin.analysis.Change;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Gesture;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Preset;
import yoshin.analysis.SharedOptions;
import yoshin.analysis.Values;
import yoshin.base.AtomicFile;
import yoshin.base.InputFiles;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Timeline;
import yoshin.figure.ForecastFigures;
import yoshin.figure.ForecastStudyFigures;
import yoshin.forecast.Forecast;
import yoshin.forecast.ForecastModel;
import yoshin.forecast.ForecastSettings;
import yoshin.forecast.ForecastWindow;
import yoshin.forecast.ModelForecast;
import yoshin.forecast.ParameterSet;
import yoshin.forecast.Posterior;
import yoshin.io.StackedCatalogs;
import yoshin.report.ForecastReport;
import yoshin.report.ForecastStudyReport;

/** The forecasts of the chosen models, side by side and against what happened. */
final class Forecasts extends Described<ForecastSettings, Forecast> {
  private static final Option QUOTED_MODEL =
      Option.choice(
              "quote-model",
              "",
              Stream.concat(
                      Stream.of(Option.Choice.of("soundest", "Soundest")),
                      Arrays.stream(ForecastModel.values())
                          .map(
                              model ->
                                  Option.Choice.of(
                                      String.valueOf(model.number()), "Model " + model.number())))
                  .toList(),
              "The model of the sentence, whose median and range the figures show.")
          .with(Option.Trait.DISPLAY, Option.Trait.HEADLINE);
  private static final Option QUOTED_MAGNITUDE =
      Option.number("quote-mag", "M ≥", "auto", "The magnitude whose chance the sentence gives.")
          .with(Option.Trait.DISPLAY, Option.Trait.HEADLINE);

  private static final Option POSTERIOR =
      Option.flag(
              "posterior",
              "Show model 7's posterior",
              "Shows the distributions of model 7's parameters.")
          .forDisplay();
  private static final Option SAVE_SET =
      Option.output(
          "save-parameters",
          "Save the parameters…",
          "Saves model 5's parameters as a set, named after the file.",
          ".parameters");
  private static final Option CATALOGS =
      Option.output(
          "catalogs",
          "Save the trials…",
          "Saves the quoted model's simulated catalogs, empty ones included.",
          ".csv");

  Forecasts() {
    super(
        "forecast",
        "Models",
        "Forecast the coming events by Omori (models 1-3) and ETAS (4-6), each with the G-R, truncated G-R and Utsu laws, and by the calibrated model 7.",
        Option.heading("Forecast"),
        ForecastOptions.EVENT.with(Option.Trait.HIDDEN),
        AT,
        DAYS,
        Option.heading("Fitting period"),
        ForecastOptions.START,
        FIT_TO,
        Option.heading("Models"),
        ForecastOptions.MODELS,
        ForecastOptions.SWARM,
        ForecastOptions.BACKGROUND,
        SharedOptions.UTSU,
        Option.heading("Parameters, in place of fitted"),
        ForecastOptions.SET,
        ForecastOptions.GIVEN,
        Option.heading("Simulation"),
        SharedOptions.TRIALS,
        SharedOptions.SEED,
        SharedOptions.CAP,
        ForecastOptions.PRIORS,
        POSTERIOR,
        QUOTED_MODEL,
        QUOTED_MAGNITUDE,
        SAVE_SET,
        CATALOGS);
  }

  @Override
  public List<Preset> presets() {
    Stream<Preset> sets =
        ParameterSet.BUILT_IN.stream()
            .map(
                set ->
                    new Preset(
                        set.name(),
                        "Ishigaki's parameters: " + set.name(),
                        selected ->
                            Change.setting(ForecastOptions.SET, set.name())
                                .and(ForecastOptions.MODELS, "5")));
    return Stream.concat(ForecastOptions.TIMES.stream(), sets).toList();
  }

  @Override
  public ForecastSettings settings(Values values) {
    return ForecastOptions.settings(values);
  }

  @Override
  public Forecast run(
      SelectedEvents selected,
      ForecastSettings settings,
      Progress progress,
      Consumer<Forecast> updates) {
    return Forecast.of(selected, ForecastOptions.withSet(settings), progress, updates);
  }

  @Override
  public String unfinished(Forecast partial) {
    return ForecastReport.unfinished(partial);
  }

  @Override
  public List<String> plots() {
    return List.of("posterior", "probability", "expected-number", "fan");
  }

  @Override
  public Findings present(Forecast forecast, Values values) {
    String key = values.choice(QUOTED_MODEL);
    ForecastModel quoted =
        key.equals("soundest") ? null : ForecastModel.numbered(Integer.parseInt(key));
    ForecastFigures figures = new ForecastFigures(forecast, quoted);
    Timeline timeline = forecast.window().timeline();
    Gesture pickWindow =
        new Gesture.PickPeriod(
            (from, to) ->
                Change.setting(AT, timeline.iso(from))
                    .and(DAYS, Numbers.trimmed(Math.max(1e-4, Days.between(from, to)), 4))
                    .and(FIT_TO, ""));
    Findings findings =
        new Findings(forecast.warnings(), () -> json(forecast, true))
            .judgingCompleteness()
            .saying(
                ForecastReport.sentence(forecast, quoted, values.optionalNumber(QUOTED_MAGNITUDE)),
                ForecastReport.caveat(forecast, quoted))
            .table("Parameters", ForecastReport.parameters(forecast))
            .table("Numbers", ForecastReport.numbers(forecast))
            .tabbed();
    Posterior posterior = forecast.posterior();
    if (posterior != null) {
      findings.table("Posterior", ForecastStudyReport.posterior(posterior));
    }
    if (posterior != null && values.flag(POSTERIOR)) {
      findings.row(0.55, Plate.of("posterior", () -> ForecastStudyFigures.posterior(posterior)));
    } else {
      findings.row(
          0.48,
          Plate.of("probability", figures::probability),
          Plate.of("expected-number", figures::expectedNumber));
    }
    forecast
        .model(ForecastModel.ETAS_TRUNCATED)
        .filter(model -> !model.estimates().isEmpty())
        .ifPresent(
            model ->
                findings.output(
                    SAVE_SET,
                    (file, progress) -> {
                      String text =
                          ParameterSet.of(
                                  String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""),
                                  model,
                                  forecast.window().threshold())
                              .text();
                      AtomicFile.write(
                          file,
                          InputFiles.Kind.PARAMETERS,
                          out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
                      return List.of();
                    }));
    forecast
        .leading(quoted)
        .map(model -> forecast.trials().get(model.model()))
        .ifPresent(
            trials ->
                findings.output(
                    CATALOGS,
                    (file, progress) -> {
                      StackedCatalogs.save(trials.count(), trials::catalog, file, progress);
                      return List.of(
                          Warning.of(
                              "These trials have no epicentres or depths, so pyCSEP can test only their numbers and magnitudes."));
                    }));
    return findings.row(
        0.52, Plate.of("fan", figures::fan).with(pickWindow), Plate.TABLES.weighing(1.55));
  }

  static Json jsonOfModels(Forecast forecast) {
    return json(forecast, false);
  }

  private static Json json(Forecast forecast, boolean withObserved) {
    ForecastWindow window = forecast.window();
    return new Json()
        .put("at", Json.time(window.timeline(), window.at()))
        .put("days", window.days())
        .put("mainshock", Json.event(forecast.sequence().mainshock(), window.timeline()))
        .put("omoriOrigin", Json.event(window.mainshock(), window.timeline()))
        .put("fitTo", Json.time(window.timeline(), window.fitEnd().truncatedTo(ChronoUnit.MILLIS)))
        .putThreshold(window.threshold())
        .put("seed", forecast.settings().trials().seed())
        .put(
            "models",
            forecast.models().stream().map(model -> json(model, window, withObserved)).toList());
  }

  private static Json json(ModelForecast model, ForecastWindow window, boolean withObserved) {
    List<Json> magnitudes = Json.counts(window.magnitudes(), model.counts());
    for (int level = 0; withObserved && level < magnitudes.size(); level++) {
      magnitudes.get(level).put("observed", window.observedCount(window.magnitudes().get(level)));
    }
    return new Json()
        .put("model", model.model().number())
        .put("description", model.model().description())
        .put("applicable", model.obstacle() == null)
        .put("reason", model.obstacle())
        .put("flaw", model.flaw().orElse(null))
        .put("parameters", Json.values(model.estimates()))
        .put("standardErrors", Json.errors(model.estimates()))
        .put("branchingRatio", model.branchingRatio())
        .put("trials", model.counts().trials())
        .put("cappedTrials", model.counts().cappedTrials())
        .put("magnitudes", magnitudes);
  }
}
