package yoshin.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import yoshin.base.Progress;

class NumericsTest {
  /** Expected: Simpson's rule. */
  @Property(seed = "1")
  void expMomentsMatchQuadrature(
      @ForAll @DoubleRange(min = -6, max = 6) double z, @ForAll @IntRange(max = 3) int order) {
    double expected =
        new SimpsonIntegrator(1e-12, 1e-14, 3, 30)
            .integrate(1_000_000, v -> Math.pow(v, order) * Math.exp(z * v), 0, 1);
    assertThat(ExpMoments.upTo(3, z)[order]).isCloseTo(expected, withinPercentage(1e-8));
  }

  /** Expected: Commons Math's Poisson distribution. */
  @Property(seed = "2")
  void poissonRangesAreExact(@ForAll @DoubleRange(min = 0.01, max = 300) double mean) {
    PoissonDistribution poisson = new PoissonDistribution(mean);
    CountRange range = CountRange.poisson(mean);
    assertThat(new long[] {range.low(), range.median(), range.high()})
        .containsExactly(
            poisson.inverseCumulativeProbability(0.025),
            poisson.inverseCumulativeProbability(0.5),
            poisson.inverseCumulativeProbability(0.975));
  }

  /** Expected: a Poisson count's mean and variance are equal. */
  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.9, 7, 39, 500})
  void poissonDrawsHaveTheRightMoments(double mean) {
    UniformRandomProvider random = Randomness.stream(1, 0);
    int[] draws =
        IntStream.generate(() -> Randomness.poisson(random, mean)).limit(200_000).toArray();
    assertThat(Arrays.stream(draws).average().orElseThrow())
        .isCloseTo(mean, within(4 * Math.sqrt(mean / draws.length)));
    assertThat(
            Arrays.stream(draws).mapToDouble(n -> (n - mean) * (n - mean)).average().orElseThrow())
        .isCloseTo(mean, withinPercentage(6));
  }

  /** Expected: the sorted counts. */
  @Property(seed = "3")
  void aTallyGivesOrderStatistics(
      @ForAll @Size(min = 1, max = 60) List<@IntRange(max = 3000) Integer> counts) {
    CountTally tally = new CountTally();
    counts.forEach(tally::add);
    List<Integer> sorted = counts.stream().sorted().toList();
    assertThat(tally.range().median()).isEqualTo(sorted.get((sorted.size() - 1) / 2).longValue());
    assertThat(tally.quantile(1)).isEqualTo(sorted.get(sorted.size() - 1));
  }

  /** Expected: the library's stable sort. */
  @Property(seed = "4")
  void indexSortIsStable(@ForAll List<@IntRange(max = 9) Integer> keys) {
    assertThat(IndexSort.order(keys.size(), (a, b) -> keys.get(a) - keys.get(b)))
        .containsExactly(
            IntStream.range(0, keys.size())
                .boxed()
                .sorted(Comparator.comparing(keys::get))
                .mapToInt(i -> i)
                .toArray());
  }

  /** Expected: Rosenbrock's valley peaks at (1, 1), and at (0.5, 0.25) when x ≤ 0.5. */
  @ParameterizedTest
  @CsvSource({"5,1", "0.5,0.5"})
  void newtonFollowsACurvedRidgeToItsTopOrToABound(double limit, double x) {
    ToDoubleFunction<double[]> valley =
        v -> -100 * Math.pow(v[1] - v[0] * v[0], 2) - Math.pow(1 - v[0], 2);
    BoundedNewton.Maximum top =
        new BoundedNewton(new double[] {-5, -5}, new double[] {limit, 5})
            .maximize(
                v -> Curvature.measure(valley, v, 1e-5), new double[] {-1.2, 1}, Progress.NONE);
    assertThat(top.converged()).isTrue();
    assertThat(top.point()).containsExactly(new double[] {x, x * x}, within(1e-3));
  }
}
