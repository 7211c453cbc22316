package yoshin.analysis.foreshocks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.SharedOptions;
import yoshin.analysis.Values;
import yoshin.analysis.spacetime.SpaceTimeOptions;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.cluster.Cluster;
import yoshin.cluster.ClusterMethod;
import yoshin.cluster.ClusterType;
import yoshin.cluster.Clustering;
import yoshin.cluster.NearestNeighbours;
import yoshin.cluster.Reasenberg;
import yoshin.figure.ClusterFigures;
import yoshin.figure.map.MapView;
import yoshin.report.ClusterReport;

/** The clusters of a catalog, by any method. */
final class Clusters extends Described<Clusters.Settings, Clusters.Result> {
  /** The method is null for stochastic declustering. */
  record Settings(
      @Nullable ClusterMethod method,
      NearestNeighbours.Settings neighbours,
      Reasenberg reasenberg) {}

  record Result(
      SelectedEvents selected, Clustering clustering, @Nullable NearestNeighbours neighbours) {}

  static final List<Option.Choice> METHODS =
      Option.Choice.of(ClusterMethod.class, ClusterMethod::label);
  private static final Option.Choice STOCHASTIC =
      Option.Choice.of("stochastic", "stochastic (ETAS)");
  private static final Option METHOD =
      Option.choice(
          "method",
          "By",
          Stream.concat(METHODS.stream(), Stream.of(STOCHASTIC)).toList(),
          "How events are grouped.");
  private static final Option B =
      Option.number(
          "b",
          "b",
          NearestNeighbours.Settings.DEFAULT.b(),
          "The b-value in the nearest neighbour's η.");
  private static final Option DIMENSION =
      Option.number(
              "dimension",
              "d",
              NearestNeighbours.Settings.DEFAULT.dimension(),
              "The fractal dimension of the epicentres.")
          .inline();
  private static final Option THRESHOLD =
      Option.number(
          "log-eta", "log η below", "fitted", "Neighbours nearer than this log10 η are joined.");
  private static final Option DECLUSTERED =
      Option.output("declustered", "Open declustered", "The mainshocks, as a catalog.", ".csv");
  private static final Option CLUSTER =
      Option.output(
          "cluster-output", "Open the cluster", "The chosen cluster, as a catalog.", ".csv");

  Clusters() {
    super(
        "clusters",
        "Clusters",
        "Group events into clusters, type them, and decluster the catalog.",
        Option.heading("Clusters"),
        METHOD,
        ClusterChoice.EVENT,
        Option.heading("Nearest neighbour"),
        B,
        DIMENSION,
        THRESHOLD,
        Option.heading("Reasenberg"),
        SharedOptions.REASENBERG,
        DECLUSTERED,
        CLUSTER);
  }

  @Override
  public boolean isRegional() {
    return true;
  }

  @Override
  public Settings settings(Values values) {
    return new Settings(
        values.choice(METHOD).equals(STOCHASTIC.key())
            ? null
            : values.choice(METHOD, ClusterMethod.class),
        new NearestNeighbours.Settings(
            values.number(B), values.number(DIMENSION), values.optionalNumber(THRESHOLD)),
        Reasenberg.parse(values.text(SharedOptions.REASENBERG)));
  }

  @Override
  public Result run(
      SelectedEvents selected, Settings settings, Progress progress, Consumer<Result> updates) {
    if (settings.method == null) {
      return new Result(selected, SpaceTimeOptions.families(selected, progress), null);
    }
    if (settings.method == ClusterMethod.REASENBERG) {
      return new Result(selected, settings.reasenberg.apply(selected.located(), progress), null);
    }
    if (settings.method != ClusterMethod.NEAREST_NEIGHBOUR) {
      return new Result(selected, settings.method.apply(selected.located(), progress), null);
    }
    NearestNeighbours neighbours =
        NearestNeighbours.of(selected.located(), settings.neighbours, progress);
    return new Result(selected, neighbours.clustering(), neighbours);
  }

  @Override
  public List<String> plots() {
    return List.of("clusters-map", "clusters-time", "neighbours");
  }

  @Override
  public Findings present(Result result, Values values) {
    Clustering clustering = result.clustering;
    Cluster chosen = ClusterChoice.of(clustering, values, clustering::largest);
    NearestNeighbours neighbours = result.neighbours;
    Plate map = ClusterChoice.map(clustering, chosen, MapView.around(result.selected));
    List<Warning> warnings = new ArrayList<>(result.selected.locationWarnings());
    warnings.addAll(ClusterChoice.warnings(clustering.events(), values));
    int[] largest = clustering.largest().members();
    if (largest.length > clustering.events().size() / 3
        && Days.between(
                clustering.events().time(largest[0]),
                clustering.events().time(largest[largest.length - 1]))
            > 5 * Days.PER_YEAR) {
      warnings.add(
          Warning.of(
              "One cluster spans years and holds over a third of the events: dense small events chain sequences together, so raise the least magnitude."));
    }
    return new Findings(warnings, () -> json(result))
        .saying(
            ClusterReport.sentence(clustering, chosen),
            "Types are given in hindsight, by magnitude alone: a foreshock here may be an aftershock of an event outside the cluster.")
        .column(
            0.5,
            neighbours == null
                ? new Plate[] {map}
                : new Plate[] {
                  map, Plate.of("neighbours", () -> ClusterFigures.neighbours(neighbours))
                })
        .column(0.5, ClusterChoice.magnitudeTime(clustering, chosen), Plate.TABLES)
        .tabbed()
        .table("Types", ClusterReport.types(clustering))
        .table("By size", ClusterReport.sizes(clustering))
        .table("List", ClusterReport.largest(clustering))
        .catalog(DECLUSTERED, clustering::declustered)
        .catalog(CLUSTER, () -> clustering.catalogOf(chosen));
  }

  private static Json json(Result result) {
    Clustering clustering = result.clustering;
    return new Json()
        .put("events", clustering.events().size())
        .put("clusters", clustering.clusters().size())
        .put(
            "types",
            new Json()
                .put("isolated", clustering.count(ClusterType.ISOLATED))
                .put("mainshockAftershock", clustering.count(ClusterType.MAINSHOCK_AFTERSHOCK))
                .put("swarm", clustering.count(ClusterType.SWARM))
                .put("foreshock", clustering.count(ClusterType.FORESHOCK)))
        .put("logEta", result.neighbours == null ? null : result.neighbours.threshold())
        .put(
            "list",
            clustering.clusters().stream()
                .filter(one -> one.members().length > 1)
                .map(
                    one ->
                        Json.event(
                                clustering.events().event(one.mainshock()),
                                clustering.events().timeline())
                            .put("events", one.members().length)
                            .put("preceding", one.preceding())
                            .put("type", Option.Choice.keyOf(one.type())))
                .toList());
  }
}
