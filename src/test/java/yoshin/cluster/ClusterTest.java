package yoshin.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Days;
import yoshin.catalog.Timeline;
import yoshin.geo.Sphere;
import yoshin.testing.Catalogs;
import yoshin.testing.Reference;
import yoshin.testing.Run;

class ClusterTest {
  /** Dense events astride 180°, at depths that sometimes keep them apart. */
  private static Catalog scattered(long seed) {
    Random random = new Random(seed);
    CatalogBuilder builder = new CatalogBuilder();
    for (int i = 0; i < 250; i++) {
      builder.add(
          Days.micros(Catalogs.day(400 * random.nextDouble())),
          60 + 1.5 * random.nextDouble(),
          Sphere.wrap(179 + 2 * random.nextDouble()),
          150 * random.nextDouble(),
          3 + random.nextInt(30) / 10.0);
    }
    return builder.build("scattered", Timeline.UTC);
  }

  private static double days(Catalog events, int earlier, int later) {
    return Days.between(events.time(earlier), events.time(later));
  }

  /** Expected: the definition, applied to every pair. */
  @Property(seed = "1", tries = 15)
  void singleLinkIsTheClosureOfItsLinks(@ForAll long seed) {
    Catalog events = scattered(seed);
    int[] sets = IntStream.range(0, events.size()).toArray();
    for (int i = 0; i < sets.length; i++) {
      for (int j = 0; j < i; j++) {
        if (Math.hypot(events.distanceKm(i, j) / Sphere.KM_PER_DEGREE, 0.01 * days(events, j, i))
                <= 0.3
            && Math.abs(events.depth(i) - events.depth(j)) <= 70) {
          sets[Forest.root(sets, i)] = Forest.root(sets, j);
        }
      }
    }
    assertThat(ClusterMethod.SLC.apply(events, Progress.NONE).numbers())
        .isEqualTo(Clustering.of(events, i -> Forest.root(sets, i)).numbers());
  }

  /** Expected: the definition, applied to every pair. */
  @Property(seed = "1", tries = 10)
  void eachParentHasTheLeastEta(@ForAll long seed) {
    Catalog events = scattered(seed);
    int[] parents =
        NearestNeighbours.of(events, NearestNeighbours.Settings.DEFAULT, Progress.NONE).parents();
    IntStream.range(1, events.size())
        .forEach(
            i ->
                assertThat(parents[i])
                    .isEqualTo(
                        IntStream.range(0, i)
                            .boxed()
                            .min(
                                Comparator.comparingDouble(
                                    j ->
                                        days(events, j, i)
                                            * Math.pow(events.distanceKm(i, j), 1.6)
                                            * Math.pow(10, -events.magnitude(j))))
                            .orElseThrow()));
  }

  /** Expected: the definitions of Ogata and Utsu's §3. */
  @ParameterizedTest
  @CsvSource({
    "5, ISOLATED",
    "5 4, MAINSHOCK_AFTERSHOCK",
    "5 5, MAINSHOCK_AFTERSHOCK",
    "4.6 5, SWARM",
    "4.1 4.6 3, FORESHOCK",
    "4 4.7 5, SWARM"
  })
  void aClustersTypeFollowsFromItsMagnitudes(String magnitudes, ClusterType type) {
    Catalog events =
        Catalogs.daily(
            Arrays.stream(magnitudes.split(" ", -1)).mapToDouble(Double::parseDouble).toArray());
    assertThat(ClusterMethod.SLC.apply(events, Progress.NONE).clusters())
        .extracting(Cluster::type)
        .containsExactly(type);
  }

  /**
   * Expected: the windows' formulas at M6, by hand: 53.2 km and 499 days; 70.2 and 531; 44.7 and
   * 93.7.
   */
  @ParameterizedTest
  @CsvSource({"GARDNER_KNOPOFF, 53.2, 499", "GRUENTHAL, 70.2, 531", "UHRHAMMER, 44.7, 93.7"})
  void aWindowEndsWhereItsFormulaSays(ClusterMethod method, double km, double days) {
    for (double[] shares : new double[][] {{0.99, 0.99, 1}, {1.01, 0.99, 2}, {0.99, 1.01, 2}}) {
      Catalog events =
          Catalogs.of(
              "0 6 0 0; "
                  + shares[1] * days
                  + " 3 "
                  + shares[0] * km / Sphere.KM_PER_DEGREE
                  + " 0");
      assertThat(method.apply(events, Progress.NONE).clusters()).hasSize((int) shares[2]);
    }
  }

  /** Expected: midway, by symmetry. */
  @Test
  void twoEqualGroupsAreSplitBetweenThem() {
    Random random = new Random(1);
    assertThat(
            TwoNormals.crossing(
                IntStream.range(0, 4000)
                    .mapToDouble(i -> (i % 2 == 0 ? -7 : -3) + random.nextGaussian())
                    .toArray()))
        .isCloseTo(-5, within(0.15));
  }

  /** Expected: REFERENCE.md, Clusters. */
  @ParameterizedTest
  @CsvSource({
    "slc, 8367, 7052 758 303 254",
    "mbc, 6143, 4410 1170 285 278",
    "gardner-knopoff, 4200,"
  })
  void japansClustersMatchTheDirectProgram(String method, int clusters, String types) {
    JsonNode json =
        Run.of("clusters --json --method", method, Reference.catalogFile("japan-1926-2007-m4.5"))
            .json();
    assertThat(json.get("clusters").asInt()).isEqualTo(clusters);
    if (types != null) {
      assertThat(json.get("types")).map(JsonNode::asText).containsExactly(types.split(" ", -1));
    }
  }
}
