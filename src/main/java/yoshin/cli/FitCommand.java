package yoshin.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.catalog.Timeline;
import yoshin.figure.SequenceFigures;
import yoshin.forecast.GivenParameters;
import yoshin.numerics.Estimate;
import yoshin.numerics.Parameter;
import yoshin.rate.Background;
import yoshin.rate.RateFit;
import yoshin.rate.RateModel;
import yoshin.rate.RateSettings;
import yoshin.rate.SequenceAnalysis;
import yoshin.rate.TargetPeriod;
import yoshin.report.SequenceReport;

@Command(name = "fit", description = "Fit Omori's law or ETAS by maximum likelihood.")
final class FitCommand extends CatalogCommand {
  @Option(names = "--model", order = 1, paramLabel = "omori|etas", description = "Default: etas.")
  private RateModel model = RateModel.ETAS;

  @Option(
      names = "--start",
      order = 2,
      paramLabel = "T",
      description =
          "Start of the target period; events up to it only trigger. Default: the first event, or for Omori the mainshock.")
  private @Nullable String start;

  @Option(
      names = "--background",
      order = 3,
      paramLabel = "free|zero",
      description = "Whether μ is fitted. Default: free for ETAS, zero for Omori.")
  private @Nullable Background background;

  @Option(
      names = "--parameters",
      order = 4,
      paramLabel = "NAME=VALUE,...",
      description = "Hold some of mu, K or k, c, alpha, p.")
  private String held = "";

  @Override
  Outcome analyse(Input input, Progress progress) {
    Map<Parameter, Double> values = GivenParameters.parse(held).values();
    for (Parameter parameter : values.keySet()) {
      BadInputException.require(
          model.parameters().contains(parameter),
          model.label() + " has no parameter " + parameter.key() + ".");
    }
    RateFit fit =
        RateFit.of(
            input.selected(),
            new RateSettings(model, input.times().parse("--start", start), background, values),
            progress);
    SequenceAnalysis analysis = SequenceAnalysis.of(fit);
    return new Outcome(
        () -> json(fit),
        () -> List.of(SequenceReport.fits(analysis).text()),
        () -> SequenceFigures.fits(analysis),
        fit.warnings());
  }

  private static Json json(RateFit fit) {
    TargetPeriod period = fit.period();
    Timeline timeline = period.events().timeline();
    return new Json()
        .put("model", fit.model().name().toLowerCase(Locale.ROOT))
        .put("n", period.targets())
        .put("minMagnitude", period.threshold().magnitude())
        .put("bin", period.threshold().binWidth())
        .put("start", Json.time(timeline, period.start()))
        .put("end", Json.time(timeline, period.end()))
        .put("days", period.days())
        .put("parameters", Json.values(fit.estimates()))
        .put(
            "onBound",
            fit.estimates().stream()
                .filter(e -> e.status() == Estimate.Status.ON_BOUND)
                .map(e -> e.parameter().key())
                .toList())
        .putFit(fit);
  }
}
