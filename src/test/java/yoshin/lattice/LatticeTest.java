package yoshin.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.catalog.Threshold;
import yoshin.catalog.Timeline;
import yoshin.magnitude.BValue;
import yoshin.seismicity.Health;
import yoshin.testing.Catalogs;

/** Magnitudes are drawn from G-R, so the true b is known, and η is 2 less a small-sample bias. */
class LatticeTest {
  private static final int EVENTS = 20_000;

  private static SelectedEvents sample(double b, long seed, ToDoubleFunction<double[]> written) {
    Random random = new Random(seed);
    CatalogBuilder builder = new CatalogBuilder();
    for (int i = 0; builder.size() < EVENTS; i++) {
      double truth = 1.4 - Math.log10(1 - random.nextDouble()) / b;
      double magnitude = written.applyAsDouble(new double[] {truth, random.nextDouble()});
      if (Magnitudes.atLeast(magnitude, 2)) {
        builder.add(i * 3_600_000_000L, 35, 135, 10, magnitude);
      }
    }
    return Selection.ALL.applyTo(builder.build("drawn", Timeline.UTC));
  }

  private static void assertRecovers(SelectedEvents selected, double b) {
    BValue found =
        BValue.binned(selected.measured().magnitudes(), selected.threshold()).orElseThrow();
    // Four standard errors, and the 2.5% by which a step that does not matter may move b.
    assertThat(found.b()).isCloseTo(b, within(4 * found.error() + 0.025 * b));
    double[] x = selected.measured().magnitudes().map(selected.threshold()::excess).toArray();
    double mean = Arrays.stream(x).average().orElseThrow();
    // Utsu's η of a geometric law at the bins' centres, in closed form.
    double q = Math.pow(10, -b * selected.threshold().binWidth());
    assertThat(Arrays.stream(x).map(one -> one * one).average().orElseThrow() / mean / mean)
        .isCloseTo(1 + 4 * q / (1 + q) / (1 + q), within(0.1));
  }

  @Property(tries = 40, seed = "1")
  void aLatticeOfAnyStepAndOffsetIsFound(
      @ForAll @IntRange(min = 5, max = 50) int hundredths,
      @ForAll @IntRange(min = 0, max = 49) int offset,
      @ForAll @DoubleRange(min = 0.8, max = 1.3) double b) {
    Lattice lattice = new Lattice(hundredths / 100.0, offset / 100.0);
    SelectedEvents selected = sample(b, hundredths, drawn -> lattice.round(drawn[0]));
    assertThat(selected.catalog().lattice()).isEqualTo(lattice);
    assertRecovers(selected, b);
  }

  @Property(tries = 40, seed = "2")
  void aLinearConversionStretchesTheStep(
      @ForAll @DoubleRange(min = 0.6, max = 1.5) double slope,
      @ForAll @IntRange(min = 0, max = 99) int shift) {
    SelectedEvents selected =
        sample(
            1,
            shift,
            drawn ->
                Magnitudes.round(
                    slope * (Magnitudes.round(drawn[0], 0.1) - 2) + 2 + shift / 300.0, 0.01));
    assertThat(selected.catalog().binWidth()).isCloseTo(slope / 10, within(0.001));
    assertRecovers(selected, 1 / slope);
    // A threshold typed as the file writes it keeps its own step.
    Catalog written = selected.catalog().asWritten();
    double third = written.magnitudes().distinct().sorted().skip(2).findFirst().orElseThrow();
    assertThat(Selection.ALL.withMinMagnitude(third).applyTo(written).measured().size())
        .isEqualTo(written.magnitudes().filter(m -> m >= third).count());
  }

  @Property(tries = 60, seed = "3")
  void ofMixedStepsTheCoarsestThatMattersIsUsed(
      @ForAll @IntRange(min = 0, max = 4) int pair,
      @ForAll @DoubleRange(min = 0, max = 1) double coarseShare) {
    double[] steps =
        new double[][] {{0.01, 0.1}, {0.1, 0.2}, {0.1, 0.5}, {0, 0.1}, {0.01, 0.25}}[pair];
    assertRecovers(
        sample(1, pair, drawn -> Magnitudes.round(drawn[0], steps[drawn[1] < coarseShare ? 1 : 0])),
        1);
  }

  @Test
  void smallSamplesInTenthsOrHundredthsGetNoOtherStep() {
    Random random = new Random(4);
    for (int trial = 0; trial < 2000; trial++) {
      double step = trial % 2 == 0 ? 0.1 : 0.01;
      boolean incomplete = trial % 3 == 0;
      DoubleStream drawn =
          random
              .doubles(20 + random.nextInt(300))
              .map(
                  u ->
                      Magnitudes.round(
                          1.95 - Math.log10(1 - u) + (incomplete ? 0.2 * random.nextGaussian() : 0),
                          step));
      assertThat(LatticeSearch.of(drawn)).isEqualTo(Lattice.of(step));
    }
  }

  @Property(tries = 200, seed = "7")
  void aThinFirstStepDoesNotHideTheStep(
      @ForAll @IntRange(min = 1, max = 5) int tenths,
      @ForAll @DoubleRange(min = 0, max = 1) double thinned,
      @ForAll long seed) {
    Lattice lattice = Lattice.of(tenths / 10.0);
    assertThat(
            LatticeSearch.of(
                new Random(seed)
                    .doubles(3000)
                    .map(u -> lattice.round(2.4 + thinned * lattice.step() - Math.log10(1 - u)))))
        .isEqualTo(lattice);
  }

  @Test
  void aThresholdBetweenTwoStepsIsMovedUp() {
    SelectedEvents selected =
        Selection.ALL
            .withMinMagnitude(2.3)
            .applyTo(sample(1, 5, drawn -> Magnitudes.round(drawn[0], 0.5)).catalog().asWritten());
    assertThat(selected.threshold().edge()).isEqualTo(2.25);
    assertThat(Catalogs.texts(selected.warnings())).contains("moved up to M2.5");
  }

  @Test
  void aLaterChangeOfStepDoesNotReachAnEarlierTime() {
    int[] count = {0};
    SelectedEvents all =
        sample(1, 6, drawn -> Magnitudes.round(drawn[0], count[0]++ < 20_000 ? 0.1 : 0.5));
    assertThat(all.threshold().binWidth()).isEqualTo(0.5);
    SelectedEvents early = all.asKnownAt(all.catalog().time(1000));
    assertThat(early.threshold()).isEqualTo(new Threshold(2, 0.1));
    assertThat(Health.of(all, Progress.NONE).steps())
        .extracting(Health.Steps::step)
        .containsExactly(0.1, 0.5);
  }
}
