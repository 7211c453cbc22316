package yoshin.analysis;

import static yoshin.analysis.ForecastOptions.AT;
import static yoshin.analysis.ForecastOptions.DAYS;
import static yoshin.analysis.ForecastOptions.FIT_TO;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Timeline;
import yoshin.figure.ForecastFigures;
import yoshin.forecast.Forecast;
import yoshin.forecast.ForecastModel;
import yoshin.forecast.ForecastSettings;
import yoshin.forecast.ForecastWindow;
import yoshin.forecast.ModelForecast;
import yoshin.report.ForecastReport;

/** The forecasts of the chosen models, side by side and against what happened. */
final class Forecasts implements Analysis<ForecastSettings, Forecast> {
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

  @Override
  public String command() {
    return "forecast";
  }

  @Override
  public String title() {
    return "Models";
  }

  @Override
  public String description() {
    return "Forecast the coming events by Omori (models 1-3) and ETAS (4-6), each with the G-R, truncated G-R and Utsu laws.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.heading("Forecast"),
        AT,
        DAYS,
        Option.heading("Fitting period"),
        ForecastOptions.START,
        FIT_TO,
        Option.heading("Models"),
        ForecastOptions.MODELS,
        ForecastOptions.SWARM,
        ForecastOptions.BACKGROUND,
        MagnitudeLaws.UTSU,
        Option.heading("Parameters, in place of fitted"),
        ForecastOptions.GIVEN,
        Option.heading("Simulation"),
        ForecastOptions.TRIALS,
        ForecastOptions.SEED,
        ForecastOptions.CAP,
        QUOTED_MODEL,
        QUOTED_MAGNITUDE);
  }

  @Override
  public List<Preset> presets() {
    return DoubleStream.of(0.25, 1, 3, 7).mapToObj(Forecasts::afterMainshock).toList();
  }

  private static Preset afterMainshock(double days) {
    return new Preset(
        "day-" + Numbers.exact(days),
        (days < 1 ? Math.round(days * 24) + " hours" : Numbers.days(days)) + " after the mainshock",
        selected -> {
          Instant at =
              Days.after(selected.mainshock().time(), days).truncatedTo(ChronoUnit.MINUTES);
          return Change.setting(AT, selected.timeline().iso(at)).and(FIT_TO, "");
        });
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
    return Forecast.of(selected, settings, progress, updates);
  }

  @Override
  public String unfinished(Forecast partial) {
    return ForecastReport.unfinished(partial);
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
    return new Findings(forecast.warnings(), () -> json(forecast))
        .saying(
            ForecastReport.sentence(forecast, quoted, values.optionalNumber(QUOTED_MAGNITUDE)),
            ForecastReport.CAVEAT)
        .row(
            0.48,
            Plate.of("probability", figures::probability),
            Plate.of("expected-number", figures::expectedNumber))
        .row(0.52, Plate.of("fan", figures::fan).with(pickWindow), Plate.TABLES)
        .table("Parameters", ForecastReport.parameters(forecast))
        .table("Numbers", ForecastReport.numbers(forecast))
        .tabbed();
  }

  private static Json json(Forecast forecast) {
    ForecastWindow window = forecast.window();
    return new Json()
        .put("at", Json.time(window.timeline(), window.at()))
        .put("days", window.days())
        .put("fitTo", Json.time(window.timeline(), window.fitEnd().truncatedTo(ChronoUnit.MILLIS)))
        .putThreshold(window.threshold())
        .put("seed", forecast.settings().trials().seed())
        .put("models", forecast.models().stream().map(model -> json(model, window)).toList());
  }

  private static Json json(ModelForecast model, ForecastWindow window) {
    List<Json> magnitudes = Json.counts(window.magnitudes(), model.counts());
    for (int level = 0; level < magnitudes.size(); level++) {
      magnitudes.get(level).put("observed", window.observedCount(window.magnitudes().get(level)));
    }
    return new Json()
        .put("model", model.model().number())
        .put("description", model.model().description())
        .put("applicable", model.obstacle() == null)
        .put("reason", model.obstacle())
        .put("parameters", Json.values(model.estimates()))
        .put("standardErrors", Json.errors(model.estimates()))
        .put("branchingRatio", model.branchingRatio())
        .put("trials", model.counts().trials())
        .put("cappedTrials", model.counts().cappedTrials())
        .put("magnitudes", magnitudes);
  }
}
