package yoshin.cli;

import java.util.EnumSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import yoshin.base.Progress;
import yoshin.figure.MagnitudeFigures;
import yoshin.magnitude.BValue;
import yoshin.magnitude.CompletenessMethod;
import yoshin.magnitude.LawKind;
import yoshin.magnitude.MagnitudeAnalysis;
import yoshin.magnitude.MagnitudeSettings;
import yoshin.magnitude.UtsuFitter;
import yoshin.report.MagnitudeReport;
import yoshin.report.Table;

@Command(
    name = "magnitudes",
    description = "Fit the frequency-magnitude laws, and give b, η and completeness.")
final class MagnitudesCommand extends CatalogCommand {
  @Option(
      names = "--m-up",
      order = 1,
      paramLabel = "M",
      description = "Upper limit of the truncated law. Default: the largest event.")
  private @Nullable Double mUp;

  @Option(
      names = "--utsu",
      order = 2,
      paramLabel = "likelihood|moments",
      description = "How to estimate Utsu's law. Default: likelihood.")
  private UtsuFitter.Method utsuMethod = MagnitudeSettings.DEFAULT.utsuMethod();

  @Option(names = "--without-mainshock", order = 3, description = "Leave out the largest event.")
  private boolean withoutMainshock;

  @Override
  Outcome analyse(Input input, Progress progress) {
    MagnitudeAnalysis analysis =
        MagnitudeAnalysis.of(
            input.selected(), new MagnitudeSettings(mUp, utsuMethod, withoutMainshock));
    return new Outcome(
        () -> json(analysis),
        () ->
            Stream.of(
                    MagnitudeReport.summary(analysis),
                    MagnitudeReport.completeness(analysis),
                    MagnitudeReport.fits(analysis))
                .map(Table::text)
                .toList(),
        () -> MagnitudeFigures.fits(analysis, EnumSet.allOf(LawKind.class)),
        analysis.warnings());
  }

  private static Json json(MagnitudeAnalysis analysis) {
    Json completeness = new Json();
    for (CompletenessMethod method : CompletenessMethod.values()) {
      completeness.put(method.key(), analysis.completeness().get(method));
    }
    Json fits = new Json();
    for (LawKind kind : LawKind.values()) {
      fits.put(
          kind.key(),
          analysis
              .fit(kind)
              .map(fit -> Json.values(fit.estimates()).putFit(fit))
              .orElse(new Json().put("converged", false)));
    }
    Json json =
        new Json()
            .put("n", analysis.count())
            .put("minMagnitude", analysis.threshold().magnitude())
            .put("bin", analysis.threshold().binWidth())
            .put("eta", analysis.eta());
    putB(json, "bBinned", analysis.binnedB());
    putB(json, "bPositive", analysis.positiveB());
    return json.put("mc", completeness).put("fits", fits).put("best", analysis.best().kind().key());
  }

  private static void putB(Json json, String key, @Nullable BValue b) {
    json.put(key, b == null ? null : b.b()).put(key + "Error", b == null ? null : b.error());
  }
}
