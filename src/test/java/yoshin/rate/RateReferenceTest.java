package yoshin.rate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yoshin.base.Progress;
import yoshin.catalog.SelectedEvents;
import yoshin.numerics.Estimate;
import yoshin.testing.Reference;

/** Expected values: the independent programs of docs/validation.md, to the digits they give. */
class RateReferenceTest {
  private static RateFit fit(
      SelectedEvents events, RateModel model, String start, Background background) {
    return RateFit.of(
        events, new RateSettings(model, Reference.jst(start), background, Map.of()), Progress.NONE);
  }

  private static void assertFit(RateFit fit, double logLikelihood, double... values) {
    assertThat(fit.converged()).isTrue();
    assertThat(fit.logLikelihood()).isCloseTo(logLikelihood, within(6e-4));
    for (int i = 0; i < values.length; i++) {
      Estimate estimate = fit.estimates().get(i);
      assertThat(estimate.value())
          .as(estimate.parameter().key())
          .isCloseTo(values[i], within(2e-4 * values[i]));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "kobe-1995, 2.5, 1995-01-17 05:46, 1995-01-18, 63.949, 0.13080, 1.6620, 1408.086",
    "chuetsu-2004, 3.0, 2004-10-23 17:56, 2004-10-25, 44.330, 0.081351, 1.5512, 1272.739",
    "fukuoka-2005, 2.8, 2005-03-20 10:53, 2005-04-01, 48.050, 0.042023, 1.1696, 1134.604"
  })
  void omori(
      String name,
      double least,
      String from,
      String to,
      double k,
      double c,
      double p,
      double logLikelihood) {
    assertFit(
        fit(Reference.select(name, least, from, to), RateModel.OMORI, null, null),
        logLikelihood,
        0,
        k,
        c,
        p);
  }

  @Test
  void etasOnChuetsu() {
    assertFit(
        fit(Reference.chuetsu(), RateModel.ETAS, null, Background.ZERO),
        1278.060,
        0,
        3.5896e-3,
        0.032035,
        2.0609,
        1.4308);
  }

  @Test
  void etasOnKobeHasAlphaOnItsBound() {
    RateFit fit =
        fit(
            Reference.select("kobe-1995", 2.5, "1995-01-17 05:46", "1995-01-18"),
            RateModel.ETAS,
            null,
            Background.ZERO);
    assertFit(fit, 1408.086);
    assertThat(fit.estimate(RateParameters.ALPHA))
        .contains(Estimate.onBound(RateParameters.ALPHA, 10));
  }

  @Test
  void etasOnFukuokaWithAlphaHeld() {
    RateSettings settings =
        new RateSettings(
            RateModel.ETAS, null, Background.ZERO, Map.of(RateParameters.ALPHA, Math.log(10)));
    assertFit(
        RateFit.of(
            Reference.select("fukuoka-2005", 2.8, "2005-03-20 10:53", "2005-04-01"),
            settings,
            Progress.NONE),
        1134.492,
        0,
        2.3394e-3,
        0.043011,
        Math.log(10),
        1.2205);
  }

  @Test
  void etasOnTheMiyakejimaSwarm() {
    assertFit(
        fit(
            Reference.select("miyakejima-2000-m4.5", 4.5, null, "2000-08-27"),
            RateModel.ETAS,
            null,
            Background.ZERO),
        361.436,
        0,
        0.084398,
        0.018891,
        0.4609,
        1.3031);
  }

  @Test
  void miyagiAgreesWithSapp() {
    SelectedEvents events = Reference.select("miyagi-2003", 2.5, null, "2003-08-13 23:32:43.87");
    RateFit etas = fit(events, RateModel.ETAS, "2003-07-26 07:27:55.87", null);
    assertThat(etas.period().targets()).isEqualTo(536);
    assertFit(etas, 1806.308801, 1.18032, 1.75043e-3, 0.0490276, 2.81960, 1.051735);
    Map.of(
            RateParameters.MU,
            2.112,
            RateParameters.C,
            0.02541,
            RateParameters.ALPHA,
            0.3213,
            RateParameters.P,
            0.1103)
        .forEach(
            (parameter, error) ->
                assertThat(etas.estimate(parameter).orElseThrow().error())
                    .isCloseTo(error, withinPercentage(0.05)));
    assertFit(
        fit(events, RateModel.OMORI, "2003-07-26 07:27:55.87", null),
        1802.324219,
        0,
        95.37593,
        0.0596003,
        0.974062);
  }

  @Test
  void allJapanAgreesWithSappAndWithThePairSum() {
    RateFit fit =
        fit(
            Reference.select("japan-1926-2007-m4.5", 4.5, null, "2008-01-01"),
            RateModel.ETAS,
            "1926-01-01",
            null);
    assertThat(fit.period().targets()).isEqualTo(13_724);
    assertFit(fit, -17851.79091, 0.105783, 0.0186192, 0.0172154, 1.483869, 1.022371);
    assertThat(fit.logLikelihood())
        .isCloseTo(PairSum.logLikelihood(fit.period(), fit.parameters()), within(1e-5));
  }
}
