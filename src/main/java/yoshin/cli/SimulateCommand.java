package yoshin.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Plate;
import yoshin.base.Progress;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Threshold;
import yoshin.catalog.Timeline;
import yoshin.figure.ForecastFigures;
import yoshin.forecast.Counts;
import yoshin.forecast.GivenParameters;
import yoshin.forecast.Simulation;
import yoshin.forecast.SimulationSettings;
import yoshin.forecast.Trials;
import yoshin.geo.GeoPoint;
import yoshin.io.OutputFormat;
import yoshin.io.StackedCatalogs;
import yoshin.magnitude.LawKind;
import yoshin.report.ForecastReport;

@Command(description = "Simulate ETAS sequences from given parameters.")
final class SimulateCommand extends PrintingCommand {
  /** The magnitude laws that can be simulated, as they are typed. */
  enum Law {
    GR,
    TRUNCATED,
    UTSU
  }

  @Option(
      names = "--parameters",
      order = 1,
      required = true,
      paramLabel = "NAME=VALUE,...",
      description = "k, c, alpha, p and b; optionally mu and mUp.")
  private String parameters = "";

  @Option(
      names = "--min-mag",
      order = 2,
      required = true,
      paramLabel = "M",
      description = "Least magnitude, M0.")
  private double minMagnitude;

  @Option(
      names = "--bin",
      order = 3,
      paramLabel = "WIDTH",
      description = "Magnitude step. Default: 0.1.")
  private double binWidth = 0.1;

  @Option(
      names = "--mainshock",
      order = 4,
      paramLabel = "M",
      description = "An event of this magnitude starts each trial.")
  private @Nullable Double mainshock;

  @Option(
      names = "--days",
      order = 5,
      paramLabel = "D",
      description = "Length of a trial. Default: 30.")
  private double days = 30;

  @Option(
      names = "--law",
      order = 6,
      paramLabel = "gr|truncated|utsu",
      description = "Default: truncated if mUp is given, else gr.")
  private @Nullable Law law;

  @Option(
      names = "--at",
      order = 7,
      paramLabel = "T",
      description = "Time at which the trials start. Default: ${DEFAULT-VALUE}.")
  private String at = "2001-01-01T00:00Z";

  @Option(
      names = "--epicentre",
      order = 8,
      paramLabel = "LAT,LON",
      description = "Give the events places around this one.")
  private @Nullable String epicentre;

  @Option(
      names = "--output",
      order = 9,
      paramLabel = "FILE",
      description = "Save the first trial as a catalog.")
  private @Nullable Path output;

  @Option(
      names = "--catalogs",
      order = 10,
      paramLabel = "FILE",
      description = "Save every trial, empty ones included, in CSEP's layout.")
  private @Nullable Path catalogs;

  @Option(
      names = "--trials",
      order = 50,
      paramLabel = "N",
      description = "Simulated trials. Default: ${DEFAULT-VALUE}.")
  private int trials = Trials.DEFAULT.count();

  @Option(
      names = "--seed",
      order = 51,
      paramLabel = "N",
      description = "One seed always gives one result. Default: ${DEFAULT-VALUE}.")
  private long seed = Trials.DEFAULT.seed();

  @Option(
      names = "--cap",
      order = 52,
      paramLabel = "N",
      description = "An exploding trial is stopped at this many events. Default: ${DEFAULT-VALUE}.")
  private int cap = Trials.DEFAULT.cap();

  @Override
  Findings compute(Progress progress) {
    Optional<OutputFormat> format = Optional.ofNullable(output).map(OutputFormat::of);
    Simulation simulation = Simulation.of(settings(), progress);
    format.ifPresent(
        chosen ->
            inputWarnings.addAll(
                chosen.save(
                    simulation.firstTrial(),
                    simulation.settings().label(),
                    requireNonNull(output))));
    if (catalogs != null) {
      StackedCatalogs.save(trials, simulation.trials()::catalog, catalogs, progress);
    }
    Counts counts = simulation.counts();
    return new Findings(
            simulation.warnings(),
            () ->
                new Json()
                    .put("days", days)
                    .put("seed", seed)
                    .put("branchingRatio", simulation.branchingRatio())
                    .put("trials", counts.trials())
                    .put("cappedTrials", counts.cappedTrials())
                    .put("magnitudes", Json.counts(simulation.magnitudes(), counts)))
        .table("Numbers", ForecastReport.numbers(simulation))
        .row(1, Plate.of("simulation", () -> ForecastFigures.simulation(simulation)));
  }

  private SimulationSettings settings() {
    Magnitudes.checkBinWidth(binWidth);
    return new SimulationSettings(
        GivenParameters.parse(parameters),
        law == null
            ? null
            : law == Law.GR ? LawKind.GUTENBERG_RICHTER : LawKind.valueOf(law.name()),
        new Threshold(minMagnitude, binWidth),
        Timeline.UTC.parse(at),
        days,
        mainshock == null ? List.of() : List.of(SimulationSettings.Seed.mainshock(mainshock)),
        epicentre == null
            ? null
            : new SimulationSettings.Source(GeoPoint.parse(epicentre), 10, 45, 0),
        new Trials(trials, seed, cap));
  }
}
