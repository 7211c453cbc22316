package yoshin.magnitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yoshin.catalog.Limits;
import yoshin.catalog.SelectedEvents;
import yoshin.geo.Region;
import yoshin.testing.Catalogs;
import yoshin.testing.Reference;

/** Expected values: the independent programs and papers of docs/validation.md. */
class MagnitudeReferenceTest {
  @ParameterizedTest
  @CsvSource({
    "kobe-1995, 2.5, 1995-01-17 05:46, 1995-01-18, 0.67397, 0.65473, 0.4461, 5.895",
    "chuetsu-2004, 3.0, 2004-10-23 17:56, 2004-10-25, 0.59254, 0.56281, 0.3995, 6.953",
    "fukuoka-2005, 2.8, 2005-03-20 10:53, 2005-04-01, 0.92509, 0.89963, 0.6884, 5.713"
  })
  void aftershockLaws(
      String name,
      double least,
      String from,
      String to,
      double b,
      double truncatedB,
      double utsuB,
      double mUp) {
    SelectedEvents events = Reference.select(name, least, from, to);
    MagnitudeAnalysis aftershocks =
        MagnitudeAnalysis.of(
            events, new MagnitudeSettings(null, UtsuFitter.Method.LIKELIHOOD, true));
    assertThat(aftershocks.fits().get(0).value(LawFit.B)).isCloseTo(b, within(1e-5));
    assertThat(aftershocks.fit(LawKind.UTSU).orElseThrow().value(LawFit.B))
        .isCloseTo(utsuB, within(1e-4));
    assertThat(aftershocks.fit(LawKind.UTSU).orElseThrow().value(LawFit.M_UP))
        .isCloseTo(mUp, within(1e-3));
    assertThat(
            MagnitudeAnalysis.of(events, MagnitudeSettings.DEFAULT)
                .fit(LawKind.TRUNCATED)
                .orElseThrow()
                .value(LawFit.B))
        .isCloseTo(truncatedB, within(1e-5));
  }

  @Test
  void momentsGiveIshigakisUtsuLawForChuetsu() {
    LawFit utsu =
        MagnitudeAnalysis.of(
                Reference.chuetsu(), new MagnitudeSettings(null, UtsuFitter.Method.MOMENTS, true))
            .fit(LawKind.UTSU)
            .orElseThrow();
    assertThat(utsu.value(LawFit.B)).isCloseTo(0.35, within(0.005));
    assertThat(utsu.value(LawFit.M_UP)).isCloseTo(6.43, within(0.005));
    assertThat(Catalogs.texts(utsu.warnings())).contains("does not exceed the largest event");
  }

  @Test
  void miyagiAgreesWithSeismoStats() {
    MagnitudeAnalysis analysis =
        MagnitudeAnalysis.of(
            Reference.select("miyagi-2003", 2.5, null, null), MagnitudeSettings.DEFAULT);
    assertThat(analysis.count()).isEqualTo(553);
    assertThat(analysis.fits().get(0).value(LawFit.B)).isCloseTo(0.813429, within(1e-6));
    assertThat(analysis.binnedB().b()).isCloseTo(0.815819, within(1e-6));
    assertThat(analysis.binnedB().error()).isCloseTo(0.030995, within(1e-6));
    assertThat(analysis.positiveB().b()).isCloseTo(1.015725, within(1e-6));
    assertThat(analysis.completeness().get(CompletenessMethod.MAX_CURVATURE).magnitude())
        .isEqualTo(1.6);
    assertThat(analysis.completeness().get(CompletenessMethod.B_STABILITY).magnitude())
        .isEqualTo(2.7);
    assertThat(analysis.completeness().values())
        .allMatch(
            mc ->
                mc.low() <= mc.magnitude() && mc.magnitude() <= mc.high() && mc.low() < mc.high());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "39.66,40.85,142,144.24 | 1994-12-28 21:19 | 180 | 1.62418 | 6.675",
        "43.297525,145.535840 44.376068,147.674714 43.245088,148.737108 42.204104,146.570209 | 1994-10-04 22:22 | 190 | 1.65741 | 6.526"
      })
  void etaBeforeTwoMainshocks(String area, String to, int count, double eta, double mUp) {
    SelectedEvents events =
        Reference.select("japan-1983-1994-all", 4, "1990-01-01", to)
            .reselect(s -> s.withRegion(Region.parse(area)).withDepths(new Limits(null, 100.0)));
    MagnitudeAnalysis analysis = MagnitudeAnalysis.of(events, MagnitudeSettings.DEFAULT);
    LawFit utsu = analysis.fit(LawKind.UTSU).orElseThrow();
    assertThat(analysis.count()).isEqualTo(count);
    assertThat(analysis.eta()).isCloseTo(eta, within(1e-5));
    assertThat(utsu.value(LawFit.M_UP)).isCloseTo(mUp, within(1e-3));
    if (count == 180) {
      assertThat(analysis.fits().get(0).aic()).isCloseTo(140.173, within(1e-3));
      assertThat(utsu.aic()).isCloseTo(135.800, within(1e-3));
      assertThat(utsu.value(LawFit.B)).isCloseTo(0.5035, within(1e-4));
    }
  }
}
