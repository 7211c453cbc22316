package yoshin.bench;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yoshin.aftershock.Case;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.io.SequenceTable;
import yoshin.spacetime.ForecastChecks;
import yoshin.spacetime.sequence.Footprint;
import yoshin.testing.Reference;

/** The figures of docs/validation.md for space-time forecasts. */
final class SpaceTimeValidation {
  private SpaceTimeValidation() {}

  static void run() {
    for (String catalog :
        List.of("japan-inland-1990-2016-m2.4", "world/japan-jma-2023-2024-m2.5")) {
      print(catalog, ForecastChecks.afterMainshocks(catalog, "--trials 2000"));
      print(
          "  by the model alone",
          ForecastChecks.afterMainshocks(catalog, "--trials 2000 --model-alone"));
    }
    for (boolean after : new boolean[] {false, true}) {
      print(
          after ? "Simulated, after an M5" : "Simulated",
          IntStream.range(1000, 1300)
              .mapToObj(seed -> ForecastChecks.simulated(seed, after, 1000))
              .toList());
    }
    footprints();
  }

  private static void print(String what, List<ForecastChecks.Outcome> outcomes) {
    Stopwatch.note(
        what,
        outcomes.stream().filter(ForecastChecks.Outcome::isHeld).count()
            + " of "
            + outcomes.size()
            + " held; observed over median "
            + Numbers.fixed(ForecastChecks.bias(outcomes), 2)
            + "; places rejected "
            + outcomes.stream().filter(one -> one.spatial() < 0.05).count()
            + "; magnitudes "
            + outcomes.stream().filter(one -> one.magnitude() < 0.05).count());
  }

  /**
   * For each forecast with an event in the next week: the shares of them in the two areas, and the
   * gain over the mainshock's bump.
   */
  private static void footprints() {
    List<double[]> results =
        SequenceTable.read(Reference.file("catalogs/world/sequences.tsv"), "report", Progress.NONE)
            .parallelStream()
            .flatMap(
                row -> {
                  SelectedEvents events =
                      Case.of(
                              row.name(),
                              row.region(),
                              row.catalog(),
                              row.mainshock(),
                              row.radiusKm(),
                              row.threshold())
                          .events();
                  Instant start = row.mainshock().time();
                  return Stream.of(1 / 24.0, 0.25, 1.0, 7.0)
                      .flatMap(
                          day -> {
                            Catalog next =
                                between(
                                    events.events(),
                                    Days.after(start, day),
                                    Days.after(start, day + 7));
                            Footprint footprint =
                                new Footprint(
                                    row.mainshock(),
                                    between(
                                        events.coverage().events(),
                                        start.plusSeconds(1),
                                        Days.after(start, day)));
                            Footprint plain = new Footprint(row.mainshock(), next.slice(0, 0));
                            double[] levels = {
                              footprint.densityHolding(0.5), footprint.densityHolding(0.9)
                            };
                            double[] means = new double[3];
                            for (int i = 0; i < next.size(); i++) {
                              double density =
                                  footprint.density(next.latitude(i), next.longitude(i));
                              means[0] += density >= levels[0] ? 1.0 / next.size() : 0;
                              means[1] += density >= levels[1] ? 1.0 / next.size() : 0;
                              means[2] +=
                                  Math.log(
                                          density
                                              / plain.density(next.latitude(i), next.longitude(i)))
                                      / next.size();
                            }
                            return Stream.of(means).filter(unused -> !next.isEmpty());
                          });
                })
            .toList();
    Stopwatch.note(
        results.size() + " footprints: in the 50% area, in the 90%, nats gained",
        IntStream.range(0, 3)
            .mapToObj(
                k ->
                    Numbers.fixed(
                        results.stream().mapToDouble(one -> one[k]).average().orElseThrow(), 3))
            .collect(joining(", ")));
  }

  private static Catalog between(Catalog events, Instant after, Instant upTo) {
    return events.slice(events.countUpTo(after), events.countUpTo(upTo));
  }
}
