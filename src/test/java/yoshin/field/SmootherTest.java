package yoshin.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import yoshin.base.Progress;

class SmootherTest {
  private static final double NOISE = 0.3;
  private static final Envelope SQUARE = new Envelope(0, 4, 0, 4);

  /** Normal measurements of one field. */
  private record Measured(List<Site> sites, double[] seen) implements FieldLikelihood {
    @Override
    public double evaluate(double[] values, double[] gradient) {
      double sum = 0;
      for (int i = 0; i < seen.length; i++) {
        double miss = (seen[i] - sites.get(i).value(values, 0)) / NOISE;
        sum -= miss * miss / 2;
        sites.get(i).spread(miss / NOISE, gradient, 0);
      }
      return sum;
    }

    @Override
    public void inform(double[] values, Information information) {
      sites.forEach(site -> information.add(site, 0, 0, 1 / (NOISE * NOISE)));
    }
  }

  private final Random random = new Random(1);
  private final double[] x = random.doubles(1200, 0, 4).toArray();
  private final double[] y = random.doubles(1200, 0, 4).toArray();
  private final Mesh mesh = Mesh.over(x, y, SQUARE);

  private Measured measure(DoubleBinaryOperator truth) {
    return new Measured(
        IntStream.range(0, x.length).mapToObj(i -> mesh.locate(x[i], y[i])).toList(),
        IntStream.range(0, x.length)
            .mapToDouble(i -> truth.applyAsDouble(x[i], y[i]) + NOISE * random.nextGaussian())
            .toArray());
  }

  /**
   * Expected: the field that was measured, to well under the noise and within the stated
   * deviations.
   */
  @Test
  void aKnownFieldIsRecovered() {
    DoubleBinaryOperator truth = (a, b) -> Math.sin(1.5 * a) * Math.cos(b);
    Smoother smoother = new Smoother(mesh, 1, measure(truth), Progress.NONE);
    Smoothed fit = smoother.search(new double[mesh.size()], new double[] {100}, abic -> {});
    double[] deviations = smoother.deviations(fit);
    double[] misses =
        IntStream.range(0, 1100)
            .mapToDouble(i -> Math.abs(fit.values()[i] - truth.applyAsDouble(mesh.x(i), mesh.y(i))))
            .toArray();
    assertThat(Arrays.stream(misses).average().orElseThrow()).isLessThan(NOISE / 3);
    assertThat(IntStream.range(0, 1100).filter(i -> misses[i] < 2 * deviations[i]).count())
        .isGreaterThan(1040);
    for (double factor : new double[] {0.5, 2}) {
      assertThat(smoother.fit(fit.values(), new double[] {factor * fit.weights()[0]}).abic())
          .isGreaterThan(fit.abic() - 0.1);
    }
  }

  /** Expected: the flat model's AIC, plus 2 for the weight. */
  @Test
  void aStiffFieldsAbicIsTheFlatModelsAic() {
    Measured measured = measure((a, b) -> 1);
    double[] flat = new double[mesh.size()];
    Arrays.fill(flat, Arrays.stream(measured.seen).average().orElseThrow());
    assertThat(new Smoother(mesh, 1, measured, Progress.NONE).fit(flat, new double[] {1e7}).abic())
        .isCloseTo(-2 * measured.evaluate(flat, new double[flat.length]) + 4, within(0.05));
  }

  /** Expected: for φ = 3x − y, interpolation is exact and ∫|∇φ|² is 10 times the area. */
  @Property(seed = "1", tries = 10)
  void theMeshHoldsALinearFieldExactlyEvenOnCollinearPlaces(
      @ForAll long seed, @ForAll boolean collinear) {
    Random own = new Random(seed);
    double[] across = own.ints(60, 0, 40).mapToDouble(k -> k / 10.0).toArray();
    Mesh small = Mesh.over(across, collinear ? across : own.doubles(60, 0, 4).toArray(), SQUARE);
    double[] field =
        IntStream.range(0, small.size()).mapToDouble(i -> 3 * small.x(i) - small.y(i)).toArray();
    assertThat(small.locate(1.234, 3.21).value(field, 0)).isCloseTo(3 * 1.234 - 3.21, within(1e-9));
    assertThat(
            small.springs().stream()
                .mapToDouble(
                    spring -> spring.weight() * Math.pow(field[spring.a()] - field[spring.b()], 2))
                .sum())
        .isCloseTo(10 * 4.32 * 4.32, within(1e-6));
  }
}
