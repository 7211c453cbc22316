package yoshin.analysis.seismicity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.SharedOptions;
import yoshin.analysis.Values;
import yoshin.analysis.spacetime.SpaceTimeOptions;
import yoshin.base.Keys;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Incompleteness;
import yoshin.catalog.SelectedEvents;
import yoshin.cluster.ClusterMethod;
import yoshin.cluster.Reasenberg;
import yoshin.figure.seismicity.RecurrenceFigures;
import yoshin.report.seismicity.RecurrenceReport;
import yoshin.seismicity.Declusterer;
import yoshin.seismicity.Remainder;

/** What each way of declustering does to the rate and to b. */
final class DeclusteringMethods
    extends Described<DeclusteringMethods.Settings, DeclusteringMethods.Result> {
  record Settings(Reasenberg reasenberg, boolean stochastic) {}

  record Result(SelectedEvents selected, List<Remainder> remainders, List<Warning> warnings) {}

  private static final Option STOCHASTIC =
      Option.flag(
          "stochastic",
          "Stochastic (ETAS) too",
          "Adds the families of the kernel space-time model, which takes longer.");

  DeclusteringMethods() {
    super(
        "declustering",
        "Declustering",
        "Compare what each declustering method does to the rate and to b.",
        Option.heading("Methods"),
        STOCHASTIC,
        Option.heading("Reasenberg"),
        SharedOptions.REASENBERG);
  }

  @Override
  public boolean isRegional() {
    return true;
  }

  @Override
  public Settings settings(Values values) {
    return new Settings(
        Reasenberg.parse(values.text(SharedOptions.REASENBERG)), values.flag(STOCHASTIC));
  }

  @Override
  public Result run(
      SelectedEvents selected, Settings settings, Progress progress, Consumer<Result> updates) {
    List<Remainder> remainders =
        new ArrayList<>(
            List.of(Remainder.of("none", "no declustering", selected.located(), selected)));
    for (ClusterMethod method : ClusterMethod.values()) {
      remainders.add(
          Remainder.of(
              Keys.of(method),
              method.label(),
              new Declusterer(method, settings.reasenberg)
                  .apply(
                      selected,
                      progress.step(remainders.size() - 1, ClusterMethod.values().length)),
              selected));
    }
    if (settings.stochastic) {
      remainders.add(
          Remainder.of(
              "stochastic",
              "stochastic (ETAS)",
              SpaceTimeOptions.families(selected, progress).declustered(),
              selected));
    }
    return new Result(
        selected,
        List.copyOf(remainders),
        Stream.concat(
                Incompleteness.ofMagnitudes(selected).stream(),
                selected.locationWarnings().stream())
            .toList());
  }

  @Override
  public List<String> plots() {
    return List.of("kept", "kept-magnitudes");
  }

  @Override
  public Findings present(Result result, Values values) {
    return new Findings(
            result.warnings,
            () ->
                new Json()
                    .putThreshold(result.selected.threshold())
                    .put(
                        "methods",
                        result.remainders.stream()
                            .map(
                                one ->
                                    new Json()
                                        .put("method", one.key())
                                        .put("events", one.events().size())
                                        .put("perYear", one.perYear())
                                        .putB("b", one.b())
                                        .put("dispersion", one.dispersion())
                                        .put("poisson", one.poisson()))
                            .toList()))
        .judgingCompleteness()
        .saying(
            RecurrenceReport.sentence(result.remainders),
            "Keeping each cluster's largest event lowers b by itself, so the lower b is no property of mainshocks.")
        .row(
            0.6,
            Plate.of(
                    "kept",
                    () ->
                        RecurrenceFigures.counts(
                            result.remainders, SeismicityOptions.time(result.selected)))
                .weighing(1.5),
            Plate.of("kept-magnitudes", () -> RecurrenceFigures.magnitudes(result.remainders)))
        .row(0.4, Plate.TABLES)
        .table("Methods", RecurrenceReport.remainders(result.remainders));
  }
}
