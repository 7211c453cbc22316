package yoshin.magnitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Days;
import yoshin.catalog.Limits;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Selection;
import yoshin.catalog.Threshold;
import yoshin.catalog.Timeline;
import yoshin.geo.Box;
import yoshin.geo.GeoPoint;
import yoshin.testing.Catalogs;

class MagnitudeToolsTest {
  /** b is 0.8 in the first half, which lies west and shallow, and 1.3 in the second. */
  private static final Catalog TWO_HALVES = twoHalves();

  private static Catalog twoHalves() {
    Random random = new Random(5);
    CatalogBuilder builder = new CatalogBuilder();
    for (int i = 0; i < 8000; i++) {
      boolean first = i < 4000;
      builder.add(
          Days.micros(Catalogs.day(i * Days.PER_YEAR / 8000)),
          -0.5 + random.nextDouble(),
          (first ? 0 : 1) + random.nextDouble(),
          (first ? 0 : 20) + 20 * random.nextDouble(),
          Magnitudes.round(1.95 - Math.log10(1 - random.nextDouble()) / (first ? 0.8 : 1.3), 0.1));
    }
    return builder.build("halves", Timeline.UTC);
  }

  /** Expected: Hirose and Maeda (2017), §3, after Utsu. */
  @ParameterizedTest
  @CsvSource({"100,1.70", "200,1.78"})
  void theFivePercentPointsOfEta(int n, double point) {
    assertThat(EtaRange.of(n, 1, 0.1).low()).isCloseTo(point, within(0.012));
  }

  /** Expected: 5% of samples drawn here lie beyond each end. */
  @ParameterizedTest
  @ValueSource(ints = {37, 1500})
  void etasRangeHoldsNineSamplesInTen(int n) {
    Random random = new Random(n);
    double[] etas =
        DoubleStream.generate(
                () ->
                    new MagnitudeSample(
                            random
                                .doubles(n)
                                .map(u -> Magnitudes.round(-0.05 - Math.log10(1 - u), 0.1)),
                            new Threshold(0, 0.1))
                        .eta())
            .limit(3000)
            .toArray();
    EtaRange range = EtaRange.of(n, 1, 0.1);
    assertThat(Arrays.stream(etas).filter(eta -> eta < range.low()).count()).isBetween(110L, 190L);
    assertThat(Arrays.stream(etas).filter(eta -> eta > range.high()).count()).isBetween(110L, 190L);
  }

  /** Expected: the b-values that the halves were drawn with. */
  @ParameterizedTest
  @EnumSource(names = {"TIME", "DEPTH"})
  void aTrendFollowsAStepInB(MagnitudeTrend.Against against) {
    List<MagnitudeTrend.Point> points =
        MagnitudeTrend.of(
                Catalogs.all(TWO_HALVES),
                new MagnitudeTrend.Settings(against, 1000, CompletenessMethod.MAX_CURVATURE),
                Progress.NONE)
            .points();
    MagnitudeTrend.Point last = points.get(points.size() - 1);
    assertThat(points.get(0).binned().b())
        .isCloseTo(0.8, within(3 * points.get(0).binned().error()));
    assertThat(last.positive().b()).isCloseTo(1.3, within(3 * last.positive().error()));
    assertThat(last.completeness()).isEqualTo(new Completeness(2.2, 2.2, 2.2));
  }

  /** Expected: twice the gain in log L of two exponential laws over one, less 2. */
  @Test
  void utsusTestIsTheAicOfTwoLawsAgainstOne() {
    double pooled = 500 / (200 / 0.8 + 300 / 1.1);
    assertThat(BValueComparison.deltaAic(200, 0.8, 300, 1.1))
        .isCloseTo(
            2 * (200 * Math.log(0.8) + 300 * Math.log(1.1) - 500 * Math.log(pooled)) - 2,
            within(1e-9));
    assertThat(
            BValueComparison.of(
                    Selection.ALL.withDepths(new Limits(null, 20.0)).applyTo(TWO_HALVES), null)
                .differs())
        .isTrue();
    assertThat(
            BValueComparison.of(
                    Selection.ALL.withDepths(new Limits(null, 10.0)).applyTo(TWO_HALVES),
                    Selection.ALL.withDepths(new Limits(10.0, 20.0)))
                .differs())
        .isFalse();
  }

  /** Expected: the drawn b-values, and 4,000 events a year on a square degree of 12,364 km². */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMapRecoversBAndTheRate(boolean nearest) {
    NodeValues map =
        NodeValues.of(
            Catalogs.all(TWO_HALVES),
            new NodeValues.Settings(
                Box.parse("0,0,0.5,1.5"),
                0.5,
                50.0,
                nearest ? 2000 : null,
                50,
                CompletenessMethod.MAX_CURVATURE,
                false),
            Progress.NONE);
    assertThat(map.nodes().get(0).b().b()).isCloseTo(0.8, within(0.06));
    assertThat(map.nodes().get(2).b().b()).isCloseTo(1.3, within(0.09));
    assertThat(map.nodes())
        .allSatisfy(node -> assertThat(node.rate()).isCloseTo(4000 / 12.364, withinPercentage(6)));
    assertThat(map.nodes().get(1).count() == 2000).isEqualTo(nearest);
  }

  @Test
  void aRectangleOnASectionSelectsItsEvents() {
    CrossSection section =
        CrossSection.of(
            Catalogs.all(TWO_HALVES),
            new CrossSection.Settings(GeoPoint.parseAll("0,0 0,2"), 20.0));
    Catalog picked =
        section
            .select(Selection.ALL, new Limits(50.0, 150.0), new Limits(10.0, 30.0))
            .applyTo(TWO_HALVES)
            .events();
    long inside =
        IntStream.range(0, section.events().size())
            .filter(
                i ->
                    Math.abs(section.along()[i] - 100) <= 50
                        && Math.abs(section.events().depth(i) - 20) <= 10)
            .count();
    assertThat((long) picked.size()).isGreaterThan(500).isCloseTo(inside, within(2L));
  }
}
