package yoshin.magnitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import yoshin.numerics.Randomness;

/** The contract of every magnitude law. Expected values are numerical integrals of its density. */
class MagnitudeLawTest {
  static Stream<MagnitudeLaw> laws() {
    return Stream.of(
        new GutenbergRichter(2.3),
        new TruncatedLaw(1.3, 3.85),
        new TruncatedLaw(0, 2),
        new TruncatedLaw(-1, 2),
        new UtsuLaw(0.9, 4),
        new UtsuLaw(0, 2),
        new UtsuLaw(-0.7, 2.5),
        new TwoSectionLaw(1.5, 3, 1),
        new TwoSectionLaw(-0.5, 2, 0.5));
  }

  private static double integral(DoubleUnaryOperator function, double from) {
    double step = 1e-4;
    return DoubleStream.iterate(from + step / 2, x -> x < 25, x -> x + step).map(function).sum()
        * step;
  }

  @ParameterizedTest
  @MethodSource("laws")
  void survivalIsTheIntegralOfTheDensityAndStartsAtOne(MagnitudeLaw law) {
    assertThat(law.survival(0)).isCloseTo(1, within(1e-12));
    for (double x : new double[] {0, 0.3, 1.7}) {
      assertThat(law.survival(x)).isCloseTo(integral(law::density, x), within(1e-6));
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void theQuantileInvertsIt(MagnitudeLaw law) {
    for (double share : new double[] {0, 0.01, 0.5, 0.9, 0.9999}) {
      assertThat(law.survival(law.quantile(share))).isCloseTo(1 - share, within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void samplesFollowIt(MagnitudeLaw law) {
    UniformRandomProvider random = Randomness.stream(7, 0);
    double[] sorted =
        DoubleStream.generate(() -> law.sample(random)).limit(20_000).sorted().toArray();
    double distance =
        IntStream.range(0, sorted.length)
            .mapToDouble(i -> Math.abs(1 - law.survival(sorted[i]) - (i + 0.5) / sorted.length))
            .max()
            .orElseThrow();
    // Kolmogorov's 0.1% point.
    assertThat(distance * Math.sqrt(sorted.length)).isLessThan(1.95);
  }

  @ParameterizedTest
  @MethodSource("laws")
  void meanExpIsItsIntegral(MagnitudeLaw law) {
    assertThat(law.meanExp(1.1))
        .isCloseTo(integral(x -> Math.exp(1.1 * x) * law.density(x), 0), withinPercentage(1e-3));
  }
}
