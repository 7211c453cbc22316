package yoshin.analysis.sequence;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Values;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Timeline;
import yoshin.figure.DiagnosticFigures;
import yoshin.numerics.Estimate;
import yoshin.rate.Allowance;
import yoshin.rate.SecondarySequences;
import yoshin.report.DiagnosticReport;
import yoshin.report.SequenceReport;

/** Omori's law with secondary sequences. */
final class RateSecondary extends Described<RateSecondary.Settings, SecondarySequences> {
  record Settings(@Nullable Instant start, Allowance detection) {}

  RateSecondary() {
    super(
        "secondary",
        "Secondary",
        "Fit Omori's law with the secondary sequences that AIC supports.",
        Option.heading("Target period"),
        RateFits.START,
        Option.heading("Missed events"),
        RateFits.DETECTION);
  }

  @Override
  public Settings settings(Values values) {
    return new Settings(
        values.time(RateFits.START), values.choice(RateFits.DETECTION, Allowance.class));
  }

  @Override
  public SecondarySequences run(
      SelectedEvents selected,
      Settings settings,
      Progress progress,
      Consumer<SecondarySequences> updates) {
    return SecondarySequences.of(selected, settings.start, settings.detection, progress);
  }

  @Override
  public List<String> plots() {
    return List.of("secondary");
  }

  @Override
  public Findings present(SecondarySequences fit, Values values) {
    Timeline timeline = fit.period().events().timeline();
    List<Estimate> shape = fit.estimates().subList(0, 2);
    return new Findings(
            Stream.concat(
                    fit.period().warnings().stream(),
                    Stream.of(fit.caveat()).filter(text -> !text.isEmpty()).map(Warning::of))
                .toList(),
            () ->
                new Json()
                    .put("n", fit.period().targets())
                    .put("parameters", Json.values(shape))
                    .put("standardErrors", Json.errors(shape))
                    .put("aic", fit.aics().get(fit.aics().size() - 1))
                    .put(
                        "sources",
                        IntStream.range(0, fit.sources().size())
                            .mapToObj(
                                j ->
                                    Json.event(fit.sources().get(j), timeline)
                                        .put("K", fit.estimates().get(j + 2).value())
                                        .put("aic", fit.aics().get(j)))
                            .toList()))
        .judgingCompleteness()
        .saying((SequenceReport.sentence(fit.period()) + " " + fit.caveat()).strip(), "")
        .row(0.74, Plate.of("secondary", () -> DiagnosticFigures.secondary(fit)))
        .row(0.26, Plate.TABLES)
        .table("Sources", DiagnosticReport.sources(fit));
  }
}
