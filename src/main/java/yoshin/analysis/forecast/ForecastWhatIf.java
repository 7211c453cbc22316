package yoshin.analysis.forecast;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Values;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.ForecastStudyFigures;
import yoshin.forecast.Forecast;
import yoshin.forecast.ForecastSettings;
import yoshin.forecast.ForecastWindow;
import yoshin.forecast.WhatIf;
import yoshin.report.ForecastReport;
import yoshin.report.ForecastStudyReport;

/** "What if an M6 happened now?" */
final class ForecastWhatIf extends Described<ForecastWhatIf.Settings, ForecastWhatIf.Result> {
  /** The paper's forecasts are null where there is an obstacle. */
  record Result(double magnitude, Forecast model7, @Nullable WhatIf paper, String obstacle) {}

  /** The magnitude is null if it is to suit the catalog. */
  record Settings(ForecastSettings forecast, @Nullable Double magnitude) {}

  private static final double USUAL_MAGNITUDE = 6;

  private static final Option MAGNITUDE =
      Option.number(
          "magnitude", "M", "6, or what suits the catalog", "The magnitude of the supposed event.");

  ForecastWhatIf() {
    super(
        "what-if",
        "What if",
        "Show what an earthquake now would change, by model 7 and, in a steadily active region, by the paper's method.",
        ForecastOptions.andSimulation(
            Option.heading("Suppose"),
            MAGNITUDE,
            ForecastOptions.AT,
            ForecastOptions.DAYS,
            Option.heading("Parameters, in place of fitted"),
            ForecastOptions.SET,
            ForecastOptions.GIVEN));
  }

  @Override
  public Settings settings(Values values) {
    return new Settings(ForecastOptions.settings(values), values.optionalNumber(MAGNITUDE));
  }

  @Override
  public Result run(
      SelectedEvents selected, Settings settings, Progress progress, Consumer<Result> updates) {
    ForecastSettings forecast = ForecastOptions.withSet(settings.forecast);
    double magnitude = settings.magnitude != null ? settings.magnitude : suiting(selected);
    Forecast model7 = WhatIf.byModel7(selected, forecast, magnitude, progress.step(0, 2));
    Optional<String> obstacle = WhatIf.obstacle(selected, forecast);
    return new Result(
        magnitude,
        model7,
        obstacle.isPresent() ? null : WhatIf.of(selected, forecast, magnitude, progress.step(1, 2)),
        obstacle.orElse(""));
  }

  /** An M6 among tiny events would set off millions that the catalog says nothing of. */
  private static double suiting(SelectedEvents selected) {
    double least = selected.threshold().magnitude();
    return least > USUAL_MAGNITUDE
        ? Math.min(10, Math.ceil(least + 1))
        : least >= 0
            ? USUAL_MAGNITUDE
            : Math.min(USUAL_MAGNITUDE, Math.ceil(selected.largest().magnitude() + 0.5));
  }

  @Override
  public List<String> plots() {
    return List.of("what-if");
  }

  @Override
  public Findings present(Result result, Values values) {
    Forecast model7 = result.model7;
    WhatIf paper = result.paper;
    ForecastWindow window = (paper == null ? model7 : paper.asItIs()).window();
    int levels = Math.min(window.magnitudes().size(), model7.window().magnitudes().size());
    Map<String, List<Double>> curves = new LinkedHashMap<>();
    curves.put("Model 7, after it", model7.counts().chances());
    if (paper != null) {
      curves.put(
          "After an M" + Numbers.magnitude(paper.magnitude()),
          paper.afterward().counts().chances());
      curves.put("ETAS as it is", paper.asItIs().counts().chances());
      curves.put("Poisson, from the long-term count", paper.poisson());
    }
    curves.replaceAll((name, chances) -> chances.subList(0, levels));
    Findings findings =
        new Findings(paper == null ? List.of() : paper.warnings(), () -> json(result))
            .judgingCompleteness()
            .saying(
                (ForecastStudyReport.sentence(result.magnitude, model7, paper)
                        + " "
                        + result.obstacle)
                    .strip(),
                ForecastReport.caveat(model7, null))
            .row(
                0.6,
                Plate.of(
                    "what-if",
                    () ->
                        ForecastStudyFigures.chances(
                            "In " + Numbers.days(window.days()),
                            window.magnitudes().subList(0, levels),
                            curves)))
            .row(0.4, Plate.TABLES)
            .table("Chances", ForecastStudyReport.chances(model7, paper));
    return paper == null
        ? findings
        : findings.table("Parameters", ForecastReport.parameters(paper.afterward()));
  }

  private static Json json(Result result) {
    WhatIf paper = result.paper;
    return new Json()
        .put("magnitude", result.magnitude)
        .put(
            "mainshock",
            Json.event(result.model7.sequence().mainshock(), result.model7.window().timeline()))
        .put("model7", Forecasts.jsonOfModels(result.model7))
        .put("applicable", paper != null)
        .put("reason", paper == null ? result.obstacle : null)
        .put("farAboveFitted", paper != null && paper.isFarAboveFitted())
        .put("asItIs", paper == null ? null : Forecasts.jsonOfModels(paper.asItIs()))
        .put("afterward", paper == null ? null : Forecasts.jsonOfModels(paper.afterward()))
        .put("poisson", paper == null ? List.of() : paper.poisson());
  }
}
