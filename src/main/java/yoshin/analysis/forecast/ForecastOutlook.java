package yoshin.analysis.forecast;

import static yoshin.analysis.forecast.ForecastOptions.AT;
import static yoshin.analysis.forecast.ForecastOptions.BACKGROUND;
import static yoshin.analysis.forecast.ForecastOptions.SWARM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Preset;
import yoshin.analysis.Values;
import yoshin.base.Progress;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.ForecastStudyFigures;
import yoshin.forecast.Forecast;
import yoshin.forecast.ForecastModel;
import yoshin.forecast.ForecastSettings;
import yoshin.report.ForecastReport;
import yoshin.report.ForecastStudyReport;

/** One model's chances and ranges for the next day, week and month. */
final class ForecastOutlook extends Described<List<ForecastSettings>, List<Forecast>> {
  private static final Option MODEL =
      Option.choice(
              "model",
              "Model",
              Arrays.stream(ForecastModel.values())
                  .map(
                      model ->
                          Option.Choice.of(
                              String.valueOf(model.number()),
                              model.number() + " " + model.description()))
                  .toList(),
              "The model to forecast with.")
          .withFallback("7")
          .with(Option.Trait.UNSHARED);
  private static final Option LENGTHS =
      Option.text("lengths", "Days", "", "The lengths of the periods, in days.")
          .withFallback("1,7,30");

  ForecastOutlook() {
    super(
        "outlook",
        "Outlook",
        "Tabulate the chances and ranges for the next day, week and month.",
        ForecastOptions.andSimulation(
            Option.heading("Outlook"),
            ForecastOptions.EVENT.with(Option.Trait.HIDDEN),
            AT,
            LENGTHS,
            MODEL,
            SWARM,
            BACKGROUND));
  }

  @Override
  public List<Preset> presets() {
    return ForecastOptions.TIMES;
  }

  @Override
  public List<ForecastSettings> settings(Values values) {
    ForecastSettings settings =
        ForecastOptions.settings(values)
            .withModels(List.of(ForecastModel.numbered(Integer.parseInt(values.choice(MODEL)))));
    return values.numbers(LENGTHS).stream()
        .sorted()
        .map(days -> settings.withWindow(settings.at(), days))
        .toList();
  }

  @Override
  public List<Forecast> run(
      SelectedEvents selected,
      List<ForecastSettings> all,
      Progress progress,
      Consumer<List<Forecast>> updates) {
    List<Forecast> forecasts =
        new ArrayList<>(List.of(Forecast.of(selected, all.get(0), progress.step(0, all.size()))));
    for (int i = 1; i < all.size(); i++) {
      forecasts.add(
          forecasts.get(0).lasting(all.get(i).days(), selected, progress.step(i, all.size())));
    }
    return List.copyOf(forecasts);
  }

  @Override
  public List<String> plots() {
    return List.of("outlook");
  }

  @Override
  public Findings present(List<Forecast> forecasts, Values values) {
    Map<String, List<Double>> curves = new LinkedHashMap<>();
    forecasts.forEach(
        one ->
            curves.put(
                "Next " + ForecastStudyReport.period(one.window().days()), one.counts().chances()));
    Forecast quoted = forecasts.get(forecasts.size() / 2);
    return new Findings(
            // The longest has every doubt of the others.
            forecasts.get(forecasts.size() - 1).warningsOfModels(),
            () ->
                new Json()
                    .put("model", quoted.ready().get(0).model().number())
                    .put(
                        "mainshock",
                        Json.event(quoted.sequence().mainshock(), quoted.window().timeline()))
                    .put("periods", forecasts.stream().map(Forecasts::jsonOfModels).toList()))
        .judgingCompleteness()
        .saying(ForecastReport.sentence(quoted, null, null), ForecastReport.caveat(quoted, null))
        .row(
            1,
            Plate.TABLES.weighing(1.15),
            Plate.of(
                "outlook",
                () -> ForecastStudyFigures.chances("", quoted.window().magnitudes(), curves)))
        .table("Outlook", ForecastStudyReport.outlook(forecasts));
  }
}
