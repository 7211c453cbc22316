package yoshin.cli;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import yoshin.base.Progress;
import yoshin.figure.ForecastFigures;
import yoshin.forecast.Counts;
import yoshin.forecast.Forecast;
import yoshin.forecast.ForecastModel;
import yoshin.forecast.ForecastSettings;
import yoshin.forecast.ForecastWindow;
import yoshin.forecast.GivenParameters;
import yoshin.forecast.ModelForecast;
import yoshin.magnitude.UtsuFitter;
import yoshin.numerics.CountRange;
import yoshin.rate.Background;
import yoshin.report.ForecastReport;

@Command(
    name = "forecast",
    description =
        "Forecast the coming events by Omori (models 1-3) and ETAS (4-6), each with the G-R, truncated G-R and Utsu laws.")
final class ForecastCommand extends CatalogCommand {
  private static final ForecastSettings DEFAULT = ForecastSettings.DEFAULT;

  @Option(
      names = "--at",
      order = 1,
      paramLabel = "T",
      description = "Forecast time. Default: --to, or else the last event.")
  private @Nullable String at;

  @Option(
      names = "--days",
      order = 2,
      paramLabel = "D",
      description = "Length of the forecast. Default: 3.")
  private double days = DEFAULT.days();

  @Option(
      names = "--start",
      order = 3,
      paramLabel = "T",
      description = "Start of the fit's target period. Default: the first event.")
  private @Nullable String start;

  @Option(
      names = "--fit-to",
      order = 4,
      paramLabel = "T",
      description = "End of the fitting period. Default: --at.")
  private @Nullable String fitTo;

  @Option(
      names = "--models",
      order = 5,
      paramLabel = "N",
      split = ",",
      description = "Model numbers. Default: 1,2,3,4,5,6.")
  private List<Integer> models = new ArrayList<>();

  @Option(
      names = "--swarm",
      order = 6,
      description = "There is no mainshock: all events count, and models 1-3 do not apply.")
  private boolean swarm;

  @Option(
      names = "--background",
      order = 7,
      paramLabel = "free|zero",
      arity = "0..1",
      fallbackValue = "free",
      description = "Whether μ is fitted. Default: zero.")
  private Background background = DEFAULT.background();

  @Option(
      names = "--parameters",
      order = 8,
      paramLabel = "NAME=VALUE,...",
      description = "Give any of mu, K, k, c, alpha, p, b, mUp; the rest are fitted.")
  private String given = "";

  @Option(
      names = "--utsu",
      order = 9,
      paramLabel = "likelihood|moments",
      description = "How to estimate Utsu's law. Default: likelihood.")
  private UtsuFitter.Method utsuMethod = DEFAULT.utsuMethod();

  @Option(
      names = "--quote-model",
      order = 10,
      paramLabel = "N",
      description = "The model of the sentence and of the figure's range. Default: 5 if it runs.")
  private @Nullable Integer quotedModel;

  @Option(
      names = "--quote-mag",
      order = 11,
      paramLabel = "M",
      description = "The magnitude whose chance the sentence gives.")
  private @Nullable Double quotedMagnitude;

  @Mixin private TrialOptions trials = new TrialOptions();

  @Override
  Outcome analyse(Input input, Progress progress) {
    OptionTimes times = input.times();
    ForecastModel quoted = quotedModel == null ? null : ForecastModel.numbered(quotedModel);
    ForecastSettings settings =
        new ForecastSettings(
            times.parse("--at", at),
            days,
            times.parse("--start", start),
            times.parse("--fit-to", fitTo),
            models.isEmpty()
                ? DEFAULT.models()
                : models.stream().map(ForecastModel::numbered).toList(),
            trials.trials(),
            swarm,
            background,
            utsuMethod,
            GivenParameters.parse(given));
    Forecast forecast = Forecast.of(input.selected(), settings, progress);
    String sentence = ForecastReport.sentence(forecast, quoted, quotedMagnitude);
    return new Outcome(
        () -> json(forecast).put("sentence", sentence).put("caveat", ForecastReport.CAVEAT),
        () ->
            List.of(
                sentence + "\n" + ForecastReport.CAVEAT,
                ForecastReport.parameters(forecast).text(),
                ForecastReport.numbers(forecast).text()),
        () -> new ForecastFigures(forecast, quoted).overview(),
        forecast.warnings());
  }

  private static Json json(Forecast forecast) {
    ForecastWindow window = forecast.window();
    return new Json()
        .put("at", Json.time(window.timeline(), window.at()))
        .put("days", window.days())
        .put("fitTo", Json.time(window.timeline(), window.fitEnd().truncatedTo(ChronoUnit.MILLIS)))
        .put("minMagnitude", window.threshold().magnitude())
        .put("bin", window.threshold().binWidth())
        .put("seed", forecast.settings().trials().seed())
        .put("models", forecast.models().stream().map(model -> json(model, window)).toList());
  }

  private static Json json(ModelForecast model, ForecastWindow window) {
    List<Json> magnitudes = byMagnitude(window.magnitudes(), model.counts());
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

  static List<Json> byMagnitude(List<Double> magnitudes, Counts counts) {
    List<Json> rows = new ArrayList<>();
    for (CountRange range : counts.byMagnitude()) {
      rows.add(
          new Json()
              .put("magnitude", magnitudes.get(rows.size()))
              .put("expected", range.mean())
              .put("probability", range.probability())
              .put("median", range.median())
              .put("low", range.low())
              .put("high", range.high()));
    }
    return rows;
  }
}
