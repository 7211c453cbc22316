package yoshin.seismicity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Days;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.catalog.Timeline;
import yoshin.cluster.Clustering;
import yoshin.cluster.Reasenberg;
import yoshin.geo.GeoPoint;
import yoshin.report.seismicity.HealthReport;
import yoshin.spacetime.KnownFields;
import yoshin.testing.Catalogs;
import yoshin.testing.Reference;
import yoshin.testing.Run;

class SeismicityTest {
  private static final RateChanges.Settings PLAIN =
      new RateChanges.Settings(Declusterer.NONE, null, null, null);
  private static final Neighbourhoods.Settings NODES =
      new Neighbourhoods.Settings(null, 0.25, 100, null);

  /**
   * What is done to each simulated event, as day, latitude, longitude and magnitude; false loses
   * it.
   */
  private interface Fault {
    boolean apply(double[] event, Random random);
  }

  /** Ten years of a Poisson process on 2° by 2°, with b = 1 from M2 on, recorded from M3. */
  private static SelectedEvents steady(int recorded, long seed, Fault fault) {
    Random random = new Random(seed);
    CatalogBuilder builder = new CatalogBuilder();
    for (int i = 0; i < 10 * recorded; i++) {
      double[] event = {
        3652.5 * random.nextDouble(),
        2 * random.nextDouble(),
        2 * random.nextDouble(),
        1.95 - Math.log10(1 - random.nextDouble())
      };
      if (fault.apply(event, random) && event[3] >= 2.95) {
        builder.add(
            Days.micros(Catalogs.day(event[0])),
            event[1],
            event[2],
            20 * random.nextDouble(),
            Magnitudes.round(event[3], 0.1));
      }
    }
    return Selection.ALL
        .withMinMagnitude(3.0)
        .withPeriod(Catalogs.day(0), Catalogs.day(3652.5))
        .applyTo(builder.build("steady", Timeline.UTC));
  }

  private static SelectedEvents steady(int recorded, long seed) {
    return steady(recorded, seed, (event, random) -> true);
  }

  /** Expected: METHODS.md, by hand. */
  @Test
  void zAndBetaAreThoseWorkedByHand() {
    JsonNode window =
        Run.of(
                "rate-change --json --decluster none --from 2001-01-01 --to 2006-12-25 --split 2004-12-27",
                Reference.catalogFile("socal-1981-2025-m3"))
            .json()
            .get("shown");
    assertThat(List.of(window.get("outside").asInt(), window.get("inside").asInt()))
        .containsExactly(672, 348);
    assertThat(
            Stream.of("z", "twoPeriodBeta", "beta")
                .mapToDouble(key -> window.get(key).asDouble())
                .toArray())
        .containsExactly(new double[] {-0.2197, 0.6547, 0.5314}, within(1e-4));
  }

  /**
   * Expected: METHODS.md, for the rule on a sphere: one more than the Fortran's 6,071 and 5,961.
   */
  @Test
  void reasenbergKeepsWhatHisProgramDoes() {
    Catalog events = Reference.catalog("socal-1981-2025-m3");
    Clustering usual = Reasenberg.DEFAULT.apply(events, Progress.NONE);
    assertThat(usual.clusters()).hasSize(6072);
    assertThat(
            usual.clusters().stream()
                .map(one -> one.members().length)
                .sorted(Comparator.reverseOrder())
                .limit(4))
        .containsExactly(1159, 461, 353, 196);
    assertThat(Reasenberg.parse("1,10,0.95,0.5,3,10").apply(events, Progress.NONE).clusters())
        .hasSize(5962);
  }

  /**
   * Expected: 5% of 200 searches, within the binomial law's 99% range; and far more if each window
   * were judged alone.
   */
  @Test
  void aSteadyRateIsCalledChangedOnceInTwentySearches() {
    List<RateChanges> all =
        IntStream.range(0, 200)
            .mapToObj(seed -> RateChanges.of(steady(500, seed), PLAIN, Progress.NONE))
            .toList();
    assertThat(
            all.stream()
                .filter(
                    one ->
                        Math.min(one.probability(one.quietest()), one.probability(one.busiest()))
                            <= 0.05)
                .count())
        .isBetween(3L, 19L);
    assertThat(
            all.stream()
                .filter(one -> Math.max(one.busiest().beta(), -one.quietest().beta()) > 1.96)
                .count())
        .isGreaterThan(100);
    assertThat(
            all.stream()
                .map(one -> RateChangeMap.of(one, NODES, Progress.NONE))
                .filter(
                    map ->
                        map.whole().windows().stream()
                            .anyMatch(
                                window ->
                                    map.at(window).stream()
                                        .anyMatch(
                                            node ->
                                                Math.abs(node.beta()) > 2.5
                                                    && map.betas().isBeyondChance(node.beta()))))
                .count())
        .isBetween(2L, 19L);
  }

  /** Expected: the place and the time that were silenced. */
  @Test
  void aPlantedQuiescenceIsFoundWhereItIs() {
    SelectedEvents events =
        steady(
            4000,
            1,
            (event, random) -> event[0] < 2000 || event[0] > 2700 || event[1] > 1 || event[2] > 1);
    RateChanges changes =
        RateChanges.of(
            events, new RateChanges.Settings(Declusterer.NONE, null, 700.0, null), Progress.NONE);
    assertThat(changes.quietest().from() * changes.steps().days()).isCloseTo(2000, within(200.0));
    RateChangeMap map = RateChangeMap.of(changes, NODES, Progress.NONE);
    List<Contrast> nodes = map.at(changes.endingNear(Catalogs.day(2700)));
    assertThat(
            IntStream.range(0, nodes.size())
                .filter(k -> map.betas().isBeyondChance(nodes.get(k).beta()))
                .mapToObj(k -> map.places().grid().point(map.places().nodes()[k])))
        .hasSizeGreaterThan(6)
        .allMatch(node -> node.latitude() <= 1 && node.longitude() <= 1);
    EtasResiduals residuals = EtasResiduals.of(events, changes, Progress.NONE);
    assertThat(residuals.scores()[changes.quietest().from()]).isNegative();
  }

  /**
   * Expected: the simulation's b of 1 and its 2 events a year of M ≥ 5, each within 1.96 errors 95%
   * of the time.
   */
  @Test
  void weichertsRangesHoldTheTruthWhenAnEraIsIncomplete() {
    Recurrence.Settings settings =
        new Recurrence.Settings(
            Declusterer.NONE,
            new Eras(List.of(Catalogs.day(0), Catalogs.day(2800)), List.of(4.0, 3.0)),
            null);
    List<Recurrence> fits =
        IntStream.range(0, 200)
            .mapToObj(
                seed ->
                    Recurrence.of(
                        steady(
                            2000,
                            seed,
                            (event, random) ->
                                event[0] > 2800 || event[3] > 3.95 || random.nextDouble() < 0.2),
                        settings,
                        Progress.NONE))
            .toList();
    assertThat(fits.stream().mapToDouble(fit -> fit.b().b()).average().orElseThrow())
        .isCloseTo(1, within(0.01));
    assertThat(
            fits.stream().filter(fit -> Math.abs(fit.b().b() - 1) < 1.96 * fit.b().error()).count())
        .isBetween(181L, 197L);
    assertThat(
            fits.stream()
                .map(fit -> fit.levels().get(20))
                .filter(
                    level -> level.magnitude() == 5 && level.limit(-1) < 2 && level.limit(1) > 2)
                .count())
        .isBetween(181L, 197L);
  }

  /** Expected: the same truth, with eras that are found from the catalog. */
  @Test
  void theErasAreFoundWhereANetworkGrew() {
    Recurrence fit =
        Recurrence.of(
            steady(
                20_000,
                1,
                (event, random) ->
                    event[0] > 2400 || event[3] + 0.15 * random.nextGaussian() > 3.7),
            new Recurrence.Settings(Declusterer.NONE, null, null),
            Progress.NONE);
    assertThat(fit.eras().at(Catalogs.day(1000))).isBetween(3.8, 4.4);
    assertThat(fit.eras().at(Catalogs.day(3000))).isLessThan(3.3);
    assertThat(fit.b().b()).isCloseTo(1, within(0.04));
  }

  /** Expected: 10^19.6 N m for each M7, and two of them are 0.2007 larger than one. */
  @Test
  void momentsAdd() {
    Moments moments = Moments.of(Catalogs.all(Catalogs.of("0 7; 1 7")));
    assertThat(Math.log10(moments.totals()[0])).isCloseTo(19.6, within(1e-9));
    assertThat(moments.magnitude()).isCloseTo(7.2007, within(1e-4));
  }

  private static OmoriMap decay(double west, double east, long seed) {
    Random random = new Random(seed);
    CatalogBuilder builder = new CatalogBuilder();
    builder.add(0, 0, 0, 10, 7);
    for (int i = 0; i < 1000; i++) {
      double longitude = 0.6 * random.nextDouble() - 0.3;
      double power = 1 - (longitude < 0 ? west : east);
      double day =
          Math.pow(
                  Math.pow(0.01, power)
                      + random.nextDouble() * (Math.pow(100.01, power) - Math.pow(0.01, power)),
                  1 / power)
              - 0.01;
      builder.add(
          Days.micros(Catalogs.day(day)),
          0.1 * random.nextDouble(),
          longitude,
          10,
          3 - Math.log10(1 - 0.999 * random.nextDouble()));
    }
    return OmoriMap.of(
        Catalogs.all(builder.build("decay", Timeline.UTC)),
        0.0,
        new Neighbourhoods.Settings(null, 0.05, 100, null),
        Progress.NONE);
  }

  /** Expected: a swarm with a rate that grew a hundredfold has no steady rate and no decay. */
  @Test
  void aGrowingSwarmGetsNoReturnPeriodOrDecayUndoubted() {
    Path swarm = Reference.catalogFile("world/campi-flegrei-m0.5");
    assertThat(Run.of("recurrence --json", swarm).json().get("sentence").asText())
        .containsAnyOf("means little", "no one rate holds");
    assertThat(Run.of("p-map", swarm).refusal()).contains("do not decay");
  }

  /**
   * Expected: the simulated p on each side; and with one p, 95% of nodes within 1.96 errors and 5%
   * of maps called uneven.
   */
  @Test
  void theMapOfPRecoversTwoDecaysAndInventsNone() {
    OmoriMap two = decay(0.9, 1.3, 1);
    IntToDoubleFunction p = two.places().onGrid(k -> two.decays().get(k).p());
    assertThat(p.applyAsDouble(two.places().grid().nearest(0.05, -0.2)))
        .isCloseTo(0.9, within(0.12));
    assertThat(p.applyAsDouble(two.places().grid().nearest(0.05, 0.2)))
        .isCloseTo(1.3, within(0.15));
    assertThat(two.probability()).isLessThan(0.01);
    List<OmoriMap> even = IntStream.range(0, 100).mapToObj(seed -> decay(1.1, 1.1, seed)).toList();
    assertThat(even.stream().filter(map -> map.probability() <= 0.05).count())
        .isLessThanOrEqualTo(11);
    assertThat(
            even.stream()
                .flatMap(map -> map.decays().stream())
                .mapToInt(one -> Math.abs(one.p() - 1.1) < 1.96 * one.error() ? 1 : 0)
                .average()
                .orElseThrow())
        .isBetween(0.9, 0.97);
  }

  /** Expected: each fault as it was planted. */
  @Test
  void healthFindsAQuarryAGapAndAShift() {
    Health health =
        Health.of(
            steady(
                1500,
                1,
                (event, random) -> {
                  if (random.nextDouble() < 0.03) {
                    System.arraycopy(
                        new double[] {Math.floor(event[0]) + 0.55, 1, 1}, 0, event, 0, 3);
                  }
                  event[3] += event[0] > 2400 ? 0.3 : 0;
                  return event[0] < 1000 || event[0] > 1150;
                }),
            Progress.NONE);
    assertThat(health.quarries().sites())
        .singleElement()
        .matches(site -> site.place().distanceKm(new GeoPoint(1, 1)) < 2);
    assertThat(health.gaps()).singleElement().matches(gap -> Math.abs(gap.days() - 150) < 15);
    assertThat(health.scale().shifts())
        .anyMatch(
            shift ->
                Math.abs(Days.sinceEpoch(shift.time()) - 2400) < 150
                    && Math.abs(shift.size() - 0.3) < 0.12);
  }

  /**
   * Expected: at most 5% of catalogs with a false quarry, and fewer with another fault, though they
   * cluster.
   */
  @Test
  void healthSeldomFaultsASoundCatalog() {
    assertThat(
            IntStream.range(0, 40)
                .mapToObj(
                    seed ->
                        Health.of(
                            Catalogs.all(KnownFields.simulate(2500, true, 1.15, seed)),
                            Progress.NONE))
                .filter(
                    health ->
                        !HealthReport.sentence(
                                new Health(
                                    health.selected(),
                                    health.sound(),
                                    health.quarries(),
                                    health.gaps(),
                                    health.scale(),
                                    List.of(),
                                    health.magnitudes(),
                                    health.steps()))
                            .contains("no fault"))
                .count())
        .isLessThanOrEqualTo(4);
  }

  /**
   * Expected: ComCat types 50 events near 35.8°N, 117.5°W as quarry blasts, and SOURCES.md says
   * that 1992 and 2019 are missing.
   */
  @Test
  void healthFindsWhatIsKnownOfRealCatalogs() {
    JsonNode quarry =
        Run.of("health --json", Reference.catalogFile("ridgecrest-comcat"))
            .json()
            .at("/quarries/0");
    assertThat(
            new GeoPoint(quarry.get("latitude").asDouble(), quarry.get("longitude").asDouble())
                .distanceKm(new GeoPoint(35.8, -117.52)))
        .isLessThan(5);
    assertThat(
            Run.of("health --json", Reference.catalogFile("socal-1981-2025-m3"))
                .json()
                .get("gaps")
                .findValuesAsText("to"))
        .map(time -> time.substring(0, 4))
        .containsExactly("1993", "2020");
  }

  /** Expected: a Poisson process has a dispersion of 1, so 5% are rejected. */
  @Test
  void thePoissonTestHoldsItsLevel() {
    assertThat(
            IntStream.range(0, 200)
                .mapToObj(seed -> steady(600, seed))
                .filter(events -> Remainder.of("", "", events.events(), events).poisson() < 0.05)
                .count())
        .isBetween(3L, 19L);
  }
}
