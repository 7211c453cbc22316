package yoshin.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Days;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Timeline;
import yoshin.testing.Catalogs;

/** The search by a tree against a plain loop over every pair. */
class ReasenbergTest {
  private static int[] byEveryPair(Catalog events) {
    int size = events.size();
    int[] cluster = IntStream.range(0, size).toArray();
    int[] largest = cluster.clone();
    int[] started = new int[size];
    IntToDoubleFunction crack = i -> 0.011 * Math.pow(10, 0.4 * events.magnitude(i));
    double[] days = events.daysSince(events.time(0));
    for (int i = 0, count = 0; i < size; i++) {
      int main = largest[cluster[i]];
      double wait =
          -Math.log(0.05)
              * (days[i] - days[main])
              / Math.pow(10, (0.5 * events.magnitude(main) - 2.5) * 2 / 3);
      double ahead = started[cluster[i]] == 0 ? 1 : Math.max(1, Math.min(10, wait));
      for (int j = i + 1; j < size && days[j] <= days[i] + ahead; j++) {
        int own = cluster[i];
        int other = cluster[j];
        double down = events.depth(i) - events.depth(j);
        double reach =
            10 * crack.applyAsDouble(i)
                + (started[own] == 0 ? 0 : crack.applyAsDouble(largest[own]));
        if (own != other
            && Math.hypot(events.distanceKm(i, j), Double.isNaN(down) ? 0 : down)
                <= Math.min(30, reach)) {
          boolean yields =
              started[other] > 0 && (started[own] == 0 || started[other] < started[own]);
          int kept = yields ? other : own;
          int gone = yields ? own : other;
          Arrays.setAll(cluster, k -> cluster[k] == gone ? kept : cluster[k]);
          largest[kept] =
              events.magnitude(largest[gone]) > events.magnitude(largest[kept])
                  ? largest[gone]
                  : largest[kept];
          started[kept] = started[kept] == 0 ? ++count : started[kept];
        }
      }
    }
    return cluster;
  }

  @Property(tries = 40, seed = "1")
  void theClustersAreThoseOfEveryPair(
      @ForAll long seed, @ForAll @IntRange(min = 0, max = 30) int spread) {
    Random random = new Random(seed);
    CatalogBuilder builder = new CatalogBuilder();
    for (int i = 0; i < 900; i++) {
      builder.add(
          Days.micros(Catalogs.day(100 * Math.pow(random.nextDouble(), 3))),
          35 + spread / 500.0 * random.nextGaussian(),
          180 + spread / 500.0 * random.nextGaussian(),
          i % 50 == 0 && seed % 2 == 0 ? Double.NaN : 3 * random.nextDouble(),
          Magnitudes.round(2 - Math.log10(1 - random.nextDouble()), 0.1));
    }
    Catalog events = builder.build("drawn", Timeline.UTC);
    int[] expected = byEveryPair(events);
    Function<Clustering, List<String>> members =
        found -> found.clusters().stream().map(one -> Arrays.toString(one.members())).toList();
    assertThat(members.apply(Reasenberg.DEFAULT.apply(events, Progress.NONE)))
        .isEqualTo(members.apply(Clustering.of(events, i -> expected[i])));
  }
}
