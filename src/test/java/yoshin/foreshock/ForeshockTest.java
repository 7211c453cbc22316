package yoshin.foreshock;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.cluster.ClusterMethod;
import yoshin.geo.Sphere;
import yoshin.scoring.BinaryScore;
import yoshin.testing.Catalogs;
import yoshin.testing.Reference;
import yoshin.testing.Run;

class ForeshockTest {
  private static final ForeshockSettings PRESET =
      new ForeshockSettings(false, null, ClusterMethod.SLC, ClusterMethod.SLC, null, null);

  private static JsonNode japan(String options) {
    return Run.of(
            "foreshock --json --zone +09:00",
            Reference.catalogFile("japan-1926-2007-m4.5"),
            options)
        .json();
  }

  /** Expected: REFERENCE.md, Clusters and foreshocks. */
  @ParameterizedTest
  @CsvSource({"slc, slc, -22.28", "mbc, slc, -21.13", "mbc, mbc, -64.98"})
  void theCubicLogitScoresAsTheDirectProgramDoes(String train, String test, double deltaAic) {
    JsonNode json =
        japan(
            "--train-to 1976-01-01 --degree 3 --train-clusters "
                + train
                + " --test-clusters "
                + test);
    assertThat(json.at("/test/deltaAic").asDouble()).isCloseTo(deltaAic, within(0.006));
    if (train.equals("slc")) {
      assertThat(json.at("/train/aic").asDouble()).isCloseTo(273.962, within(0.001));
      assertThat(
              Stream.of(
                      "/train/clusters", "/train/foreshocks", "/test/clusters", "/test/foreshocks")
                  .map(path -> json.at(path).asInt()))
          .containsExactly(601, 36, 528, 32);
    }
  }

  /** Expected: REFERENCE.md has −14.7. */
  @Test
  void theCorrectedPresetBeatsTheBaseRate() {
    assertThat(japan("--model preset").at("/test/deltaAic").asDouble())
        .isCloseTo(-14.7, within(0.5));
  }

  /** Expected: the paper's Tables 4 to 6. */
  @ParameterizedTest
  @CsvSource({
    "6, 406, 23, 267, 21, 76, -45.21",
    "10, 215, 21, 282, 18, 129, -3.66",
    "10, 228, 11, 219, 28, 179, -12.02"
  })
  void thePapersContingencyTablesGiveItsAics(int a, int b, int c, int d, int e, int f, double aic) {
    assertThat(
            BinaryScore.tableAic(
                List.of(
                    new BinaryScore.Bin(0, 0, a, b, 0),
                    new BinaryScore.Bin(0, 0, c, d, 0),
                    new BinaryScore.Bin(0, 0, e, f, 0))))
        .isCloseTo(aic, within(0.006));
  }

  /** Expected: eq. A.1 by hand, 1 / (1 + 19 × 9 / 99). */
  @Test
  void theCalculatorMultipliesOdds() {
    assertThat(
            Run.of("precursors --json --base 1 --each 5,10").json().get("probability").asDouble())
        .isCloseTo(99.0 / 270, within(1e-12));
    assertThat(Run.of("precursors --each 100").refusal()).contains("below 100%");
  }

  private static List<ForeshockStudy.Step> allSteps(Catalog events) {
    ForeshockStudy study = ForeshockStudy.of(Catalogs.all(events), PRESET, Progress.NONE);
    return study.links().clusters().stream()
        .flatMap(cluster -> study.trace(cluster).stream())
        .toList();
  }

  @Property(seed = "1", tries = 8)
  void noProbabilityChangesWhenLaterEventsAreRemoved(@ForAll long seed) {
    Catalog events = Catalogs.uniform(1500, 200, seed);
    assertThat(allSteps(events))
        .containsAll(allSteps(events.slice(0, 900)))
        .anyMatch(step -> step.known() > 3);
  }

  /**
   * Each cluster is two equal events and then a third, and the first two are an hour apart only in
   * foreshocks.
   */
  private static SelectedEvents separated(int clusters) {
    return Catalogs.all(
        Catalogs.of(
            IntStream.range(0, clusters)
                .mapToObj(
                    k ->
                        (100 * k)
                            + " 4 35 135;"
                            + (100 * k + (k % 2 == 0 ? 0.04 : 9))
                            + " "
                            + (3.9 - k % 7 / 10.0)
                            + " "
                            + (35 + k % 5 / 100.0)
                            + " 135;"
                            + (100 * k + 18)
                            + (k % 2 == 0 ? " 6" : " 3")
                            + " 35 135")
                .collect(joining(";"))));
  }

  @ParameterizedTest
  @CsvSource({"6, A fit needs 10", "60, perfectly separated"})
  void aFitThatCannotBeMadeOffersThePreset(int clusters, String cause) {
    ForeshockSettings fitted =
        new ForeshockSettings(true, null, ClusterMethod.SLC, ClusterMethod.SLC, null, null);
    assertThatThrownBy(() -> ForeshockStudy.of(separated(clusters), fitted, Progress.NONE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause)
        .hasMessageContaining("preset");
  }

  @Test
  void thePresetWarnsOfAnUnlikeCatalog() {
    assertThat(
            Catalogs.texts(
                ForeshockStudy.of(
                        Catalogs.all(Catalogs.of("0 2 34 -118; 1 3 34 -118")),
                        PRESET,
                        Progress.NONE)
                    .warnings()))
        .contains("M ≥ 2", "outside Japan");
  }

  /** Expected: the laws that the foreshocks are drawn from, p = 1 and q = 1.5. */
  @Test
  void stackingRecoversTheLawsInTimeAndDistance() {
    Random random = new Random(1);
    StackedClusters stack =
        StackedClusters.of(
            ClusterMethod.MBC.apply(
                Catalogs.of(
                    IntStream.rangeClosed(1, 1500)
                        .mapToObj(
                            k ->
                                (200 * k)
                                    + " 5 0 0;"
                                    + (200 * k - 0.1 * (Math.pow(301, random.nextDouble()) - 1))
                                    + " 4 "
                                    + Math.pow(1 + random.nextDouble() * (Math.sqrt(35) - 1), 2)
                                        / Sphere.KM_PER_DEGREE
                                    + " 0")
                        .collect(joining(";"))),
                Progress.NONE),
            Progress.NONE);
    assertThat(stack.q().value()).isCloseTo(1.5, within(3 * stack.q().error()));
    assertThat(stack.time().parameters().p()).isCloseTo(1, within(0.15));
  }
}
