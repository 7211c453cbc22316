package yoshin.analysis.foreshocks;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Values;
import yoshin.base.Progress;
import yoshin.catalog.SelectedEvents;
import yoshin.cluster.ClusterMethod;
import yoshin.cluster.Clustering;
import yoshin.figure.StackFigures;
import yoshin.figure.chart.Axis;
import yoshin.figure.foreshock.ShareFigures;
import yoshin.foreshock.DistanceLaw;
import yoshin.foreshock.Pair;
import yoshin.foreshock.PairCube;
import yoshin.foreshock.StackedClusters;
import yoshin.numerics.Estimate;
import yoshin.report.ClusterReport;

/** Clusters stacked on their mainshocks. */
final class ClusterStacks extends Described<ClusterMethod, ClusterStacks.Result> {
  record Result(Clustering clustering, StackedClusters stack, DistanceLaw law) {}

  private static final List<Integer> FIRST_EVENTS = List.of(3, 5, 7, 9);
  private static final List<String> FACES = List.of("tau-rho", "tau-gamma", "rho-gamma");
  private static final Option SHOW =
      Option.choice(
              "show",
              "Show",
              List.of(
                  Option.Choice.of("stacks", "the stacks"),
                  Option.Choice.of("shares", "the share of foreshocks"),
                  Option.Choice.of("cube", "pairs in the unit cube")),
              "What the figure shows.")
          .with(Option.Trait.DISPLAY, Option.Trait.UNSHARED);
  private static final Option METHOD =
      Option.choice("method", "By", Clusters.METHODS, "How events are grouped.")
          .withFallback("mbc")
          .with(Option.Trait.UNSHARED);

  ClusterStacks() {
    super(
        "stacked",
        "Stacked",
        "Stack the events before mainshocks in time and distance, and compare the pairs in each type of cluster.",
        Option.heading("Clusters"),
        METHOD,
        SHOW);
  }

  @Override
  public boolean isRegional() {
    return true;
  }

  @Override
  public ClusterMethod settings(Values values) {
    return values.choice(METHOD, ClusterMethod.class);
  }

  @Override
  public Result run(
      SelectedEvents selected, ClusterMethod method, Progress progress, Consumer<Result> updates) {
    Clustering clustering = method.apply(selected.located(), progress);
    StackedClusters stack = StackedClusters.of(clustering, progress);
    return new Result(clustering, stack, stack.distanceLaw());
  }

  @Override
  public List<String> plots() {
    return Stream.concat(
            Stream.of(
                "before",
                "distance",
                "transformed",
                "pair-times",
                "pair-distances",
                "pair-magnitudes",
                "share-before",
                "share-distance",
                "share-pair-times",
                "share-pair-distances",
                "share-pair-magnitudes"),
            FACES.stream().flatMap(face -> FIRST_EVENTS.stream().map(n -> face + "-" + n)))
        .toList();
  }

  @Override
  public Findings present(Result result, Values values) {
    StackedClusters stack = result.stack;
    DistanceLaw law = result.law;
    List<Estimate> estimates = stack.estimates();
    Findings findings =
        new Findings(
            stack.time().warnings().stream()
                .filter(warning -> warning.about().matches("p|c|aic|logLikelihood"))
                .toList(),
            () ->
                new Json()
                    .put("events", stack.allPreceding().count())
                    .put("parameters", Json.values(estimates))
                    .put("standardErrors", Json.errors(estimates))
                    .put(
                        "distanceLaw",
                        new Json()
                            .put("mu", law.mu())
                            .put("K", law.k())
                            .put("q", law.q())
                            .put("aicGap", law.aicGap())));
    findings.table("Fits", ClusterReport.fits(stack));
    return switch (values.choice(SHOW)) {
      case "shares" -> shares(findings, stack);
      case "cube" -> cube(findings, result.clustering);
      default -> stacks(findings.saying(ClusterReport.sentence(law), ""), stack);
    };
  }

  private static Findings shares(Findings findings, StackedClusters stack) {
    Axis days = Axis.log("Days", 0.003, StackedClusters.DAYS);
    return findings
        .saying(
            "",
            "The dashed line is the mean share. Events of one cluster are not independent, so the error bars are too short.")
        .row(
            0.5,
            Plate.of(
                "share-before",
                () ->
                    ShareFigures.share(
                        "Before the mainshock", stack.preceding(), days, Pair::days)),
            Plate.of(
                "share-distance",
                () ->
                    ShareFigures.share(
                        "From the mainshock",
                        stack.preceding(),
                        Axis.linear("Distance (km)", 0, 40),
                        Pair::km)))
        .row(
            0.5,
            Plate.of(
                "share-pair-times",
                () ->
                    ShareFigures.share(
                        "Pairs in a cluster",
                        stack.pairs(),
                        days.withLabel("Days apart"),
                        Pair::days)),
            Plate.of(
                "share-pair-distances",
                () ->
                    ShareFigures.share(
                        "Pairs in a cluster",
                        stack.pairs(),
                        Axis.linear("Distance (km)", 0, 40),
                        Pair::km)),
            Plate.of(
                "share-pair-magnitudes",
                () ->
                    ShareFigures.share(
                        "Pairs in a cluster",
                        stack.pairs(),
                        Axis.linear("Later less earlier M", -1.55, 1.65),
                        Pair::rise)));
  }

  private static Findings cube(Findings findings, Clustering clustering) {
    List<PairCube> cubes = FIRST_EVENTS.stream().map(n -> PairCube.of(clustering, n)).toList();
    for (int face = 0; face < FACES.size(); face++) {
      String name = FACES.get(face);
      int across = face / 2;
      int up = Math.min(2, face + 1);
      findings.row(
          1,
          cubes.stream()
              .map(
                  cube ->
                      Plate.of(
                          name + "-" + cube.events(), () -> ShareFigures.face(cube, across, up)))
              .toArray(Plate[]::new));
    }
    return findings.saying(
        "",
        "Each dot is a pair among a cluster's first n events, red for foreshocks. The lines show their share at every 5%, and the bold one is 5%.");
  }

  private static Findings stacks(Findings findings, StackedClusters stack) {
    return findings
        .row(
            0.43,
            Plate.of("before", () -> StackFigures.time(stack)),
            Plate.of("distance", () -> StackFigures.distance(stack)),
            Plate.of("transformed", () -> StackFigures.transformed(stack)))
        .row(
            0.43,
            Plate.of(
                "pair-times",
                () ->
                    StackFigures.differences(stack, Axis.linear("Days apart", 0, 60), Pair::days)),
            Plate.of(
                "pair-distances",
                () ->
                    StackFigures.differences(
                        stack, Axis.linear("Distance (km)", 0, 100), Pair::km)),
            Plate.of(
                "pair-magnitudes",
                () ->
                    StackFigures.differences(
                        stack, Axis.linear("Later less earlier M", -3, 3), Pair::rise)))
        .row(0.14, Plate.TABLES);
  }
}
