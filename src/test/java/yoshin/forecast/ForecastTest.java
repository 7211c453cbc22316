package yoshin.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Selection;
import yoshin.geo.Region;
import yoshin.magnitude.LawFit;
import yoshin.magnitude.LawKind;
import yoshin.numerics.CountRange;
import yoshin.numerics.Estimate;
import yoshin.rate.RateParameters;
import yoshin.testing.Catalogs;

class ForecastTest {
  private static final Catalog SEQUENCE = SampleSequence.MAINSHOCK.simulate();
  private static final ForecastSettings QUICK =
      ForecastSettings.DEFAULT
          .withWindow(Days.after(SEQUENCE.time(0), 2), 3)
          .withTrials(new Trials(300, 1, 2000));

  private static Forecast forecast(Catalog catalog, ForecastSettings settings) {
    return Forecast.of(Catalogs.all(catalog), settings, Progress.NONE);
  }

  /** Expected: N = K ln((t2 + c) / (t1 + c)) 10^(−b (m − M0)) and P = 1 − exp(−N). */
  @Test
  void model1IsItsClosedForm() {
    ForecastSettings typed =
        QUICK
            .withWindow(Catalogs.day(1), 3)
            .withModels(List.of(ForecastModel.OMORI_GR))
            .withGiven(GivenParameters.parse("K=50,c=0.1,p=1,b=1"));
    CountRange m5 =
        forecast(Catalogs.of("0 7; 0.5 3"), typed).models().get(0).counts().byMagnitude().get(20);
    double expected = 50 * Math.log(4.1 / 1.1) / 100;
    assertThat(m5.mean()).isCloseTo(expected, within(1e-10));
    assertThat(m5.probability()).isCloseTo(1 - Math.exp(-expected), within(1e-10));
  }

  @Test
  void laterEventsChangeNothingButWhatWasObserved() {
    Forecast whole = forecast(SEQUENCE, QUICK);
    Forecast cut = forecast(SEQUENCE.slice(0, SEQUENCE.countBefore(QUICK.at())), QUICK);
    assertThat(cut.models()).isEqualTo(whole.models());
    assertThat(whole.window().observedCount(2.5))
        .isEqualTo(SEQUENCE.countBefore(whole.window().end()) - SEQUENCE.countBefore(QUICK.at()));
    assertThat(Catalogs.texts(cut.warnings())).contains("nothing observed");
  }

  @Test
  void theObservedCountLooksPastTheEndOfTheSelection() {
    Forecast forecast =
        Forecast.of(
            Selection.ALL.withPeriod(null, QUICK.at()).applyTo(SEQUENCE),
            QUICK.withWindow(null, 3),
            Progress.NONE);
    assertThat(forecast.window().observedCount(3))
        .isPositive()
        .isEqualTo(forecast(SEQUENCE, QUICK).window().observedCount(3));
  }

  @Test
  void chancesAndCountsFallWithMagnitudeAndEndAtMup() {
    for (ModelForecast model : forecast(SEQUENCE, QUICK).models()) {
      List<CountRange> ranges = model.counts().byMagnitude();
      assertThat(ranges)
          .extracting(CountRange::probability)
          .isSortedAccordingTo(Comparator.reverseOrder());
      assertThat(ranges)
          .allMatch(
              r -> r.low() <= r.median() && r.median() <= r.high() && r.probability() <= r.mean());
      assertThat(model.counts().byTime().get(ForecastWindow.STEPS - 1).mean())
          .isCloseTo(ranges.get(0).mean(), within(1e-9));
      if (model.model() == ForecastModel.CALIBRATED) {
        assertThat(model.counts().chances()).allMatch(chance -> chance > 0);
      } else if (model.model().law() == LawKind.TRUNCATED) {
        assertThat(ranges.get(46).mean()).isZero();
      }
    }
  }

  @Test
  void model7ComesFirstAndModel4Last() {
    List<List<Integer>> shown = new ArrayList<>();
    Forecast.of(
        Catalogs.all(SEQUENCE),
        QUICK,
        Progress.NONE,
        snapshot -> shown.add(snapshot.ready().stream().map(m -> m.model().number()).toList()));
    assertThat(shown.stream().distinct())
        .containsExactly(
            List.of(7),
            List.of(1, 2, 3, 7),
            List.of(1, 2, 3, 5, 7),
            List.of(1, 2, 3, 5, 6, 7),
            List.of(1, 2, 3, 4, 5, 6, 7));
  }

  @Test
  void cancellingStopsTheSimulation() {
    AtomicInteger reports = new AtomicInteger();
    Progress impatient =
        new Progress() {
          @Override
          public void report(double fraction, String stage) {
            reports.addAndGet(stage.startsWith("Simulating") ? 1 : 0);
          }

          @Override
          public boolean isCancelled() {
            return reports.get() > 3;
          }
        };
    assertThatThrownBy(
            () ->
                Forecast.of(
                    Catalogs.all(SEQUENCE),
                    QUICK.withTrials(new Trials(10_000_000, 1, 2000)),
                    impatient))
        .isInstanceOf(CancellationException.class);
  }

  /** Expected: G-R's b from all the events, the largest included. */
  @Test
  void aSwarmHasNoOmoriModelsAndNoMainshock() {
    Catalog swarm = SampleSequence.SWARM.simulate();
    Forecast forecast = forecast(swarm, QUICK.withWindow(null, 3).withSwarm(true));
    assertThat(forecast.ready()).extracting(m -> m.model().number()).containsExactly(4, 5, 6, 7);
    assertThat(Catalogs.texts(forecast.warnings())).contains("No forecast from models 1, 2 and 3");
    assertThat(forecast.ready().get(0).estimate(LawFit.B).orElseThrow().value())
        .isCloseTo(
            1 / (Math.log(10) * (swarm.magnitudes().average().orElseThrow() - 2.45)), within(1e-9));
  }

  @Test
  void someParametersCanBeTypedAndTheRestFitted() {
    ModelForecast model =
        forecast(SEQUENCE, QUICK.withGiven(GivenParameters.parse("p=1.05,mUp=7.6")))
            .model(ForecastModel.ETAS_TRUNCATED)
            .orElseThrow();
    assertThat(model.estimates())
        .contains(Estimate.held(RateParameters.P, 1.05), Estimate.held(LawFit.M_UP, 7.6));
    assertThat(model.estimate(RateParameters.C).orElseThrow().status())
        .isEqualTo(Estimate.Status.FITTED);
  }

  @Test
  void anUnboundedUtsuLawForecastsAsGutenbergRichter() {
    Forecast forecast =
        forecast(
            Catalogs.of(
                "0 7; .01 3; .02 3; .04 3.1; .05 6.5; .1 3; .2 3.1; .3 3; .7 3.3; 1.5 3; 4 3"),
            QUICK.withWindow(null, 3));
    assertThat(forecast.models().get(2).counts()).isEqualTo(forecast.models().get(0).counts());
    assertThat(Catalogs.texts(forecast.warnings())).contains("the G-R law, is used instead");
  }

  /** Expected: radius 1.5 × 10^(3.5 − 1.8) + 15 = 90 km. */
  @Test
  void aSequenceProposalTakesTheZoneAndWhatFollows() {
    Catalog catalog =
        Catalogs.of("-1 4 35 135; 0 7 35 135; 1 4 35.4 135; 2 4 35.9 135; 2000 4 35 135");
    Selection selection = SequenceProposal.of(catalog, catalog.event(1), Selection.ALL).selection();
    assertThat(selection.regions()).containsExactly(Region.parse("35,135,90"));
    assertThat(selection.applyTo(catalog).events().daysSince(Instant.EPOCH)).containsExactly(0, 1);
  }
}
