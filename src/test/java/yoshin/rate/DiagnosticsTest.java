package yoshin.rate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Timeline;
import yoshin.forecast.GivenParameters;
import yoshin.io.OutputFormat;
import yoshin.numerics.Estimate;
import yoshin.report.DiagnosticReport;
import yoshin.testing.Catalogs;
import yoshin.testing.Run;

/** Expected values are the parameters and the events that each catalog was simulated with. */
class DiagnosticsTest {
  private static final String TRUTH = "mu=0.5,k=0.02,c=0.01,alpha=1.4,p=1.15,b=1,mUp=7";
  private static final RateSettings ETAS = RateSettings.of(RateModel.ETAS);

  /** With 100 catalogs, a true 95% lies above 88 with a chance of 99.6%. */
  @Test
  void intervalsCoverTheTruthAndResidualsPass() {
    Map<String, Integer> passes = new TreeMap<>();
    for (int seed = 0; seed < 100; seed++) {
      SelectedEvents events = Catalogs.all(Catalogs.etas(TRUTH, null, 4000, seed));
      RateFit fit = RateFit.of(events, ETAS, Progress.NONE);
      for (Estimate estimate : fit.estimates()) {
        double miss = estimate.value() - GivenParameters.parse(TRUTH).get(estimate.parameter());
        passes.merge(
            estimate.parameter().key(),
            Math.abs(miss) <= 1.96 * estimate.error() ? 1 : 0,
            Integer::sum);
      }
      Residuals residuals = Residuals.of(fit, events);
      passes.merge(
          "ks",
          residuals.trend().probability() > 0.05 && residuals.gaps().probability() > 0.05 ? 1 : 0,
          Integer::sum);
    }
    assertThat(passes)
        .hasSize(6)
        .allSatisfy((name, count) -> assertThat(count).as(name).isGreaterThan(88));
  }

  @Test
  void residualsRejectOmoriForAnEtasSwarm() {
    SelectedEvents events = Catalogs.all(Catalogs.etas(TRUTH, 7.0, 3000, 1));
    assertThat(
            Residuals.of(
                    RateFit.of(events, RateSettings.of(RateModel.OMORI), Progress.NONE), events)
                .trend()
                .probability())
        .isLessThan(1e-4);
  }

  @Test
  void aQuiescenceShowsInTheExtrapolationAndAsAChangePoint(@TempDir Path folder) {
    Catalog all = Catalogs.etas(TRUTH, null, 1500, 3);
    Catalog quiet = all.filter(i -> all.time(i).isBefore(Catalogs.day(900)) || i % 3 == 0);
    ChangePoint change = ChangePoint.of(Catalogs.all(quiet), ETAS, Progress.NONE);
    assertThat(change.isSignificant()).isTrue();
    assertThat(Days.sinceEpoch(change.time())).isCloseTo(900, within(50.0));
    assertThat(DiagnosticReport.sentence(change)).contains("quieter");
    Catalog busy = all.filter(i -> all.time(i).isAfter(Catalogs.day(900)) || i % 3 == 0);
    assertThat(DiagnosticReport.sentence(ChangePoint.of(Catalogs.all(busy), ETAS, Progress.NONE)))
        .contains("busier");

    OutputFormat.CSV.save(quiet, "", folder.resolve("quiet.csv"));
    JsonNode later =
        Run.of(
                "residuals --model etas --json",
                folder.resolve("quiet.csv"),
                "--fit-to",
                Catalogs.day(900))
            .json()
            .at("/fits/0/later");
    assertThat(later.get("deviations").asDouble()).isLessThan(-5);
  }

  /** Four or more of 12 at the 5% level has a chance of 0.2%. */
  @Test
  void theSearchRarelyFindsAChangeThatIsNotThere() {
    assertThat(
            IntStream.range(0, 12)
                .filter(
                    seed ->
                        ChangePoint.of(
                                Catalogs.all(Catalogs.etas(TRUTH, null, 500, seed)),
                                ETAS,
                                Progress.NONE)
                            .isSignificant())
                .count())
        .isLessThan(4);
  }

  /** Expected: Andrews (2003), 5% points of the largest likelihood ratio with 10% trimmed. */
  @Test
  void theAllowanceMatchesTabledCriticalValues() {
    assertThat(ChangePoint.critical(1)).isCloseTo(9.11, within(0.5));
    assertThat(ChangePoint.critical(5)).isCloseTo(18.86, within(0.8));
  }

  @Test
  void aSecondarySequenceIsFoundAtItsSource() {
    CatalogBuilder builder = new CatalogBuilder();
    Random random = new Random(1);
    for (double[] source : new double[][] {{0, 7, 600}, {10, 6, 200}}) {
      builder.add(Days.micros(Catalogs.day(source[0])), 35, 135, 10, source[1]);
      // The inverse of the distribution function of Omori's law with c = 0.05 and p = 1.2.
      random
          .doubles((long) source[2])
          .map(u -> source[0] + 0.05 * (Math.pow(1 - u, -5) - 1))
          .filter(day -> day < 40)
          .forEach(
              day ->
                  builder.add(
                      Days.micros(Catalogs.day(day)), 35, 135, 10, 3 + random.nextInt(15) / 10.0));
    }
    SecondarySequences fit =
        SecondarySequences.of(
            Catalogs.all(builder.build("two", Timeline.UTC)), null, Progress.NONE);
    assertThat(fit.sources().get(1).magnitude()).isEqualTo(6);
    Estimate p = fit.estimates().get(1);
    assertThat(p.value()).isCloseTo(1.2, within(3 * p.error()));
  }

  /** Expected: with many events the likelihood is normal, so a profile interval is ±1.96 errors. */
  @Test
  void profilesAgreeWithStandardErrorsOnALargeCatalog() {
    RateFit fit =
        RateFit.of(Catalogs.all(Catalogs.etas(TRUTH, null, 6000, 1)), ETAS, Progress.NONE);
    assertThat(Profile.of(fit, ETAS, Progress.NONE))
        .hasSize(5)
        .allSatisfy(
            profile ->
                assertThat((profile.high() - profile.low()) / profile.estimate().error())
                    .isCloseTo(3.92, within(0.3)));
  }

  /**
   * Expected: the sum over all pairs, plus G-R's terms, where nothing is large enough to hide
   * events.
   */
  @Test
  void theDetectedRateIsPlainEtasWhenNothingIsMissed() {
    SelectedEvents events =
        Catalogs.all(Catalogs.etas(TRUTH.replace("mUp=7", "mUp=4.5"), null, 400, 1));
    TargetPeriod period = TargetPeriod.of(events, ETAS);
    RateParameters rate = new RateParameters(0.4, 0.03, 0.02, 1.2, 1.1);
    double magnitudes =
        period
            .events()
            .magnitudes()
            .skip(period.firstTarget())
            .map(m -> Math.log(2) - 2 * period.threshold().excess(m))
            .sum();
    assertThat(
            new DetectedRate(
                    period.events(), period.threshold(), -1, period.start(), period.end(), 1e-5, 5)
                .logLikelihood(rate, 0, 2))
        .isCloseTo(PairSum.logLikelihood(period, rate) + magnitudes, within(1e-3));
  }
}
