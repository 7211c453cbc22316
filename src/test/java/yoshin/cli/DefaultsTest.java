package yoshin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import yoshin.base.Progress;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.forecast.SampleSequence;
import yoshin.numerics.Estimate;
import yoshin.rate.Profile;
import yoshin.rate.RateFit;
import yoshin.rate.RateModel;
import yoshin.rate.RateParameters;
import yoshin.rate.RateSettings;
import yoshin.testing.Reference;
import yoshin.testing.Run;

/** What an analysis does when its options are left alone, on data that do not suit them. */
class DefaultsTest {
  private static final Path SAMPLE =
      Path.of("sample-catalogs", SampleSequence.SECONDARY.fileName());

  @Test
  void withNothingElseToCompareTheHalvesAre() {
    JsonNode test = Run.of("b-test --json", SAMPLE).json();
    assertThat(test.at("/first/n").asInt()).isCloseTo(test.at("/second/n").asInt(), within(1));
    assertThat(test.at("/warnings/0").asText()).contains("first half");
  }

  @Test
  void aThresholdUnderTheSmallestEventIsWarnedOf() {
    assertThat(Run.of("magnitudes --min-mag 1", SAMPLE).err()).contains("below completeness");
    assertThat(Run.of("magnitudes --min-mag 3", SAMPLE).err()).doesNotContain("below completeness");
  }

  @Test
  void aMapOfSparseEventsWidensItsCircles() {
    assertThat(Run.of("map --json --min-mag 3.8", SAMPLE).json().get("nodes")).isNotEmpty();
  }

  /** Expected: the rule of three, for no hit in 100 trials. */
  @Test
  void whatNoTrialGaveIsRareButNotImpossible() {
    assertThat(
            Run.of(
                    "forecast --models 5 --trials 100 --days 0.001 --min-mag 4 --quote-mag 6.5",
                    SAMPLE)
                .out())
        .contains("M ≥ 6.5 at <3.0%");
  }

  @Test
  void aLongerOutlookIsTheForecastOfThatLength() {
    String options = "--json --min-mag 4 --trials 100";
    JsonNode week =
        Run.of("outlook --lengths 1,7", options, SAMPLE)
            .json()
            .at("/periods/1/models/0/magnitudes/0");
    assertThat(week.has("observed")).isFalse();
    assertThat(week.get("expected"))
        .isEqualTo(
            Run.of("forecast --models 7 --days 7", options, SAMPLE)
                .json()
                .at("/models/0/magnitudes/0/expected"));
  }

  /** Expected: with 141,204 events the profile is a parabola, so its interval is ± 1.96 errors. */
  @Test
  void kCanBeHeldWhereMagnitudesSpanAWideRange() {
    SelectedEvents all = Selection.ALL.applyTo(Reference.catalog("japan-1983-1994-all"));
    RateSettings settings = RateSettings.of(RateModel.ETAS);
    RateFit free = RateFit.of(all, settings, Progress.NONE);
    Estimate k = free.estimate(RateParameters.K).orElseThrow();
    RateFit held =
        RateFit.of(
            all, settings.holding(RateParameters.K, k.value() + 1.96 * k.error()), Progress.NONE);
    assertThat(free.logLikelihood() - held.logLikelihood()).isCloseTo(Profile.DROP_95, within(0.6));
  }
}
