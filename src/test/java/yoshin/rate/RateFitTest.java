package yoshin.rate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.forecast.GivenParameters;
import yoshin.numerics.Estimate;
import yoshin.testing.Catalogs;

class RateFitTest {
  private static final String TRUTH = "mu=0.5,k=0.02,c=0.01,alpha=1.4,p=1.15,b=1,mUp=7";

  private static RateFit etas(Catalog catalog, RateSettings settings) {
    return RateFit.of(Catalogs.all(catalog), settings, Progress.NONE);
  }

  /** Expected: the parameters that the catalog was simulated with. */
  @Test
  void etasRecoversItsOwnParameters() {
    RateFit fit = etas(Catalogs.etas(TRUTH, null, 5000, 1), RateSettings.of(RateModel.ETAS));
    assertThat(fit.converged()).isTrue();
    for (Estimate estimate : fit.estimates()) {
      assertThat(estimate.value())
          .as(estimate.parameter().key())
          .isCloseTo(
              GivenParameters.parse(TRUTH).get(estimate.parameter()), within(3 * estimate.error()));
    }
  }

  @Property(seed = "1", tries = 25)
  void noFitIsWorseThanTheTruth(@ForAll long seed) {
    RateFit fit = etas(Catalogs.etas(TRUTH, 6.0, 50, seed), RateSettings.of(RateModel.ETAS));
    assertThat(fit.logLikelihood())
        .isGreaterThan(
            PairSum.logLikelihood(fit.period(), new RateParameters(0.5, 0.02, 0.01, 1.4, 1.15)));
  }

  @Test
  void holdingAParameterAtItsEstimateChangesOnlyTheAic() {
    Catalog catalog = Catalogs.etas(TRUTH, 7.0, 200, 2);
    RateFit free = etas(catalog, RateSettings.of(RateModel.ETAS));
    for (Estimate estimate : free.estimates()) {
      RateFit held =
          etas(
              catalog,
              RateSettings.of(RateModel.ETAS).holding(estimate.parameter(), estimate.value()));
      assertThat(held.aic()).as(estimate.parameter().key()).isCloseTo(free.aic() - 2, within(1e-5));
    }
  }

  /** Expected: a steady rate's log L is n ln(n / T) − n, and ETAS contains it. */
  @Property(seed = "2", tries = 20)
  void aPoissonCatalogGetsFiniteNumbers(
      @ForAll long seed, @ForAll @IntRange(min = 8, max = 200) int events) {
    RateFit fit = etas(Catalogs.poisson(events, seed), RateSettings.of(RateModel.ETAS));
    int n = fit.period().targets();
    assertThat(fit.logLikelihood()).isGreaterThan(n * Math.log(n / fit.period().days()) - n - 1e-4);
    assertThat(fit.estimates()).allMatch(e -> Double.isFinite(e.value()));
  }

  @Test
  void aSteadyRateIsNamedAsSuch() {
    assertThat(
            Catalogs.texts(
                etas(Catalogs.poisson(300, 1), RateSettings.of(RateModel.ETAS)).warnings()))
        .contains("A steady rate fits");
  }

  @Test
  void aBackgroundThatIsBestAtZeroSitsOnItsBound() {
    Catalog fading =
        Catalogs.of(
            "0 6; 0.01 3; 0.02 3.2; 0.04 3; 0.05 3.4; 0.1 3; 0.2 3.1; 0.3 3; 0.7 3.3; 1.5 3; 4 3");
    SelectedEvents selected = Selection.ALL.withPeriod(null, Catalogs.day(1000)).applyTo(fading);
    RateFit free =
        RateFit.of(
            selected,
            new RateSettings(RateModel.OMORI, null, Background.FREE, Map.of()),
            Progress.NONE);
    assertThat(free.estimate(RateParameters.MU)).contains(Estimate.onBound(RateParameters.MU, 0));
    assertThat(free.converged()).isTrue();
    assertThat(free.logLikelihood())
        .isCloseTo(
            RateFit.of(selected, RateSettings.of(RateModel.OMORI), Progress.NONE).logLikelihood(),
            within(1e-7));
    assertThat(Catalogs.texts(free.warnings())).contains("takes that time as quiet");
  }

  @Test
  void modelsFittedToDifferentEventsAreNotRanked() {
    Catalog foreshock =
        Catalogs.of(
            "-1 3; 0 6; 0.01 3; 0.02 3.2; 0.04 3; 0.05 3.4; 0.1 3; 0.2 3.1; 0.3 3; 0.7 3.3; 1.5 3; 4 3");
    assertThat(
            SequenceAnalysis.of(Catalogs.all(foreshock), SequenceSettings.DEFAULT, Progress.NONE)
                .best())
        .isEmpty();
    SequenceSettings fromMainshock =
        new SequenceSettings(List.of(RateModel.values()), Catalogs.day(0), null, null, Map.of());
    assertThat(SequenceAnalysis.of(Catalogs.all(foreshock), fromMainshock, Progress.NONE).best())
        .isPresent();
  }
}
