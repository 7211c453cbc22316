package yoshin.magnitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import yoshin.catalog.Catalog;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Selection;
import yoshin.numerics.Estimate;
import yoshin.numerics.Parameter;
import yoshin.numerics.Randomness;
import yoshin.testing.Catalogs;

class MagnitudeAnalysisTest {
  private static final double LN_10 = Math.log(10);

  private static MagnitudeAnalysis analyse(Catalog catalog) {
    return MagnitudeAnalysis.of(
        Selection.ALL.withMinMagnitude(3.0).applyTo(catalog), MagnitudeSettings.DEFAULT);
  }

  private static Catalog drawn(MagnitudeLaw law, int count, double bin, long seed) {
    UniformRandomProvider random = Randomness.stream(seed, 0);
    return Catalogs.daily(
        DoubleStream.generate(() -> Magnitudes.round(3 - bin / 2 + law.sample(random), bin))
            .limit(count)
            .toArray());
  }

  private static void assertRecovers(LawFit fit, Parameter parameter, double truth) {
    Estimate estimate = fit.estimate(parameter).orElseThrow();
    assertThat(estimate.value()).isCloseTo(truth, within(3 * estimate.error()));
    assertThat(estimate.error()).isLessThan(0.1);
  }

  /** Expected: x = 0.05, 0.05, 0.15, 0.55, 1.15 by hand. */
  @Test
  void bAndEtaAreTheirClosedForms() {
    MagnitudeAnalysis analysis = analyse(Catalogs.daily(3.0, 3.0, 3.1, 3.5, 4.1, 2.9, Double.NaN));
    double mean = (0.05 + 0.05 + 0.15 + 0.55 + 1.15) / 5;
    assertThat(analysis.fits().get(0).value(LawFit.B)).isCloseTo(1 / (LN_10 * mean), within(1e-12));
    assertThat(analysis.eta())
        .isCloseTo((0.0025 * 2 + 0.0225 + 0.3025 + 1.3225) / 5 / (mean * mean), within(1e-12));
    assertThat(analysis.binnedB().b())
        .isCloseTo(Math.log10(1 + 0.1 / (mean - 0.05)) / 0.1, within(1e-12));
  }

  @Test
  void bPositiveCountsARiseOfOneBinButNotATie() {
    assertThat(BValue.positive(new double[] {2.2, 2.3, 2.3, 2.0, 2.5}, 0.1).orElseThrow().count())
        .isEqualTo(2);
  }

  /** Expected: the parameters that the events were drawn with. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1})
  void utsusLawIsRecoveredAndChosen(double bin) {
    MagnitudeAnalysis analysis = analyse(drawn(new UtsuLaw(0.5 * LN_10, 2.5), 5000, bin, 1));
    assertThat(analysis.best().kind()).isEqualTo(LawKind.UTSU);
    assertRecovers(analysis.best(), LawFit.B, 0.5);
    assertRecovers(analysis.best(), LawFit.M_UP, 5.5 - bin / 2);
    assertThat(analysis.eta()).isLessThan(1.8);
  }

  /** Expected: the parameters that the events were drawn with. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1})
  void twoSectionsAreRecoveredAndChosen(double bin) {
    LawFit best =
        analyse(drawn(new TwoSectionLaw(0.5 * LN_10, 1.5 * LN_10, 1), 8000, bin, 2)).best();
    assertThat(best.kind()).isEqualTo(LawKind.TWO_SECTION);
    assertRecovers(best, LawFit.B1, 0.5);
    assertRecovers(best, LawFit.B2, 1.5);
    assertThat(best.value(LawFit.CORNER)).isCloseTo(4 - bin / 2, within(0.06));
  }

  /** Expected: log L gains about 1 for each extra parameter when G-R is true. */
  @Test
  void roundingAloneDoesNotMakeTwoSectionsWin() {
    MagnitudeAnalysis analysis = analyse(drawn(new GutenbergRichter(LN_10), 20_000, 0.1, 3));
    assertThat(
            analysis.fit(LawKind.TWO_SECTION).orElseThrow().logLikelihood()
                - analysis.fits().get(0).logLikelihood())
        .isBetween(0.0, 6.0);
  }

  @Test
  void aConcaveDistributionHasNoFiniteMup() {
    MagnitudeAnalysis analysis = analyse(drawn(new TwoSectionLaw(3.5, 1.2, 0.5), 500, 0.1, 4));
    LawFit utsu = analysis.fit(LawKind.UTSU).orElseThrow();
    assertThat(utsu.converged()).isFalse();
    assertThat(utsu.value(LawFit.M_UP)).isInfinite();
    assertThat(utsu.law()).isEqualTo(analysis.fits().get(0).law());
    assertThat(Catalogs.texts(analysis.warnings())).contains("no finite Mup");
  }

  @Property(seed = "1", tries = 25)
  void shiftingAllMagnitudesChangesNoSlope(
      @ForAll long seed, @ForAll @IntRange(min = -40, max = 10) int tenths) {
    Catalog catalog = Catalogs.poisson(80, seed);
    Catalog shifted = Catalogs.daily(catalog.magnitudes().map(m -> m + tenths / 10.0).toArray());
    List<LawFit> fits =
        MagnitudeAnalysis.of(Catalogs.all(catalog), MagnitudeSettings.DEFAULT).fits();
    List<LawFit> shiftedFits =
        MagnitudeAnalysis.of(Catalogs.all(shifted), MagnitudeSettings.DEFAULT).fits();
    for (int i = 0; i < fits.size(); i++) {
      assertThat(shiftedFits.get(i).logLikelihood())
          .isCloseTo(fits.get(i).logLikelihood(), within(1e-6));
      // Every other law has G-R as a limit.
      assertThat(fits.get(i).logLikelihood()).isGreaterThan(fits.get(0).logLikelihood() - 1e-6);
    }
  }

  /** Expected: a test at 10% rejects about a tenth of true samples. */
  @Test
  void theGoodnessOfFitTestHasItsStatedSize() {
    long rejected =
        IntStream.range(0, 1000)
            .filter(
                seed ->
                    !GoodnessOfFit.accepts(
                        BinnedCounts.of(Catalogs.poisson(300, seed * 7919L)).counts(), 0))
            .count();
    assertThat(rejected).isBetween(65L, 135L);
  }

  @Test
  void equalMagnitudesAreRefusedInASentence() {
    assertThatThrownBy(() -> analyse(Catalogs.daily(3, 3, 3, 3, 3, 3)))
        .hasMessageStartingWith("All 6 events are M3.0");
  }
}
