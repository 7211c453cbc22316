package yoshin.aftershock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** Model 7's magnitudes. */
class SizeLawTest {
  private static final Priors.MagnitudePrior PRIOR = Priors.named("").magnitudes();

  /** Expected: G-R's 10^(−b x), which the taper from M8.5 changes by under 10⁻⁵. */
  @Test
  void withOneSlopeItIsGutenbergAndRichters() {
    SizeLaw law = SizeLaw.of(2.95, Math.log(10));

    assertThat(law.count(2.95)).isCloseTo(1, within(1e-12));
    assertThat(law.count(4.95)).isCloseTo(0.01, within(1e-5));
    assertThat(law.count(1.95)).isCloseTo(10, within(1e-4));
    assertThat(law.count(SizeLaw.LARGEST)).isZero();
  }

  @Property(tries = 60, seed = "1")
  void itFallsAndItsInverseInverts(
      @ForAll @DoubleRange(min = 4, max = 9.2) double mainshock,
      @ForAll @DoubleRange(min = 1.2, max = 3.5) double beta,
      @ForAll @DoubleRange(min = -4, max = 0.6) double above) {
    SizeLaw law =
        new SizeLaw(mainshock - 3, 0.9 * beta, beta, mainshock, PRIOR, SizeLaw.LARGEST, 0.6);
    double magnitude = mainshock + above;

    assertThat(law.count(magnitude + 0.1)).isPositive().isLessThan(law.count(magnitude));
    assertThat(law.magnitude(law.count(magnitude))).isCloseTo(magnitude, within(1e-6));
  }

  /** Expected: with no events, the prior's log-normal quantiles, within the grid's step. */
  @Test
  void withNoEventsTheSlopeIsThePriors() {
    Slopes slopes = new Slopes(PRIOR, 7, beta -> 0);

    assertThat(slopes.quantile(0.5)).isCloseTo(PRIOR.usualBeta(7), withinPercentage(0.5));
    assertThat(slopes.quantile(0.8413))
        .isCloseTo(PRIOR.usualBeta(7) * Math.exp(PRIOR.spread()), withinPercentage(0.5));
  }

  @Test
  void magnitudesAreGroupedByTheirBinAndTheirOwnMc() {
    assertThat(Slopes.groups(new double[] {3.2, 3.2, 3.2}, new double[] {3, 3, 3.1}, 0.1))
        .extracting(
            group -> Math.round(100 * group.from()),
            group -> Math.round(100 * group.low()),
            Slopes.Group::count)
        .containsExactly(
            org.assertj.core.api.Assertions.tuple(295L, 315L, 2),
            org.assertj.core.api.Assertions.tuple(305L, 315L, 1));
  }
}
