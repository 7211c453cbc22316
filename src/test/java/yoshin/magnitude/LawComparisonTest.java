package yoshin.magnitude;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import yoshin.catalog.Magnitudes;
import yoshin.testing.Catalogs;

/** The samples are drawn from known laws with b = 1. */
class LawComparisonTest {
  private static MagnitudeAnalysis drawn(long seed, double span) {
    double[] magnitudes =
        new Random(seed)
            .doubles(1000)
            .map(u -> Magnitudes.round(1.95 - Math.log10(1 - u * (1 - Math.pow(10, -span))), 0.1))
            .toArray();
    return MagnitudeAnalysis.unjudged(Catalogs.all(Catalogs.daily(magnitudes)));
  }

  @Test
  void aTrueLawIsRarelyRuledOutAndItsResidualsAreMostlyWithinTwo() {
    List<MagnitudeAnalysis> all =
        IntStream.range(0, 100).mapToObj(seed -> drawn(seed, 20)).toList();
    // Truncation at the largest event always gains, so the uncounted AIC prefers it nearly always.
    assertThat(all.stream().filter(one -> one.best().kind() != LawKind.GUTENBERG_RICHTER).count())
        .isGreaterThan(90);
    assertThat(all.stream().filter(one -> one.tied().contains(one.fits().get(0))).count())
        .isGreaterThan(60);
    double[] residuals =
        all.stream()
            .flatMapToDouble(
                one ->
                    IntStream.range(0, one.bins().size())
                        .mapToDouble(bin -> one.residual(one.fits().get(0), bin)))
            .toArray();
    assertThat(
            Arrays.stream(residuals).filter(residual -> Math.abs(residual) < 2).count()
                / (double) residuals.length)
        .isBetween(0.93, 0.98);
  }

  @Test
  void aRealUpperLimitRulesOutGutenbergRichter() {
    assertThat(drawn(1, 1.5).tied())
        .extracting(LawFit::kind)
        .doesNotContain(LawKind.GUTENBERG_RICHTER);
  }
}
