package yoshin.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yoshin.base.Progress;
import yoshin.numerics.CountRange;
import yoshin.testing.Catalogs;
import yoshin.testing.Reference;

/** Expected values: docs/validation.md. Simulated ones are allowed about four standard errors. */
class ForecastReferenceTest {
  private static Forecast chuetsu(int model, int trials) {
    return Forecast.of(
        Reference.chuetsu(),
        ForecastSettings.DEFAULT
            .withModels(List.of(ForecastModel.numbered(model)))
            .withTrials(new Trials(trials, 1, 100_000)),
        Progress.NONE);
  }

  private static CountRange at(Forecast forecast, double magnitude) {
    return forecast
        .models()
        .get(0)
        .counts()
        .byMagnitude()
        .get(forecast.window().levelNear(magnitude));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 2.1401, 0.8824, 0.5469, 0.4213",
    "2, 2.2463, 0.8942, 0.4514, 0.3633",
    "3, 1.9252, 0.8541, 0.2455, 0.2177"
  })
  void chuetsuByOmori(int model, double m5, double chance5, double m6, double chance6) {
    Forecast forecast = chuetsu(model, 1);
    assertThat(at(forecast, 3).mean()).isCloseTo(32.773, within(1e-3));
    assertThat(
            new double[] {
              at(forecast, 5).mean(),
              at(forecast, 5).probability(),
              at(forecast, 6).mean(),
              at(forecast, 6).probability()
            })
        .containsExactly(new double[] {m5, chance5, m6, chance6}, within(1e-4));
    assertThat(IntStream.of(3, 5, 6).map(forecast.window()::observedCount))
        .containsExactly(87, 4, 1);
  }

  @Test
  void aThirdOfModel4sTrialsExplodeOnChuetsu() {
    ModelForecast model = chuetsu(4, 1500).models().get(0);
    assertThat(model.counts().cappedTrials() / 1500.0).isCloseTo(0.34, within(0.045));
    assertThat(model.branchingRatio()).isInfinite();
  }

  @ParameterizedTest
  @CsvSource({"5, 210, 76, 14.4, 0.917, 2.9, 0.510", "6, 81, 56, 4.77, 0.882, 0.61, 0.318"})
  void chuetsuByEtas(
      int model, double m3, int median, double m5, double chance5, double m6, double chance6) {
    Forecast forecast = chuetsu(model, 100_000);
    assertThat(at(forecast, 3).mean()).isCloseTo(m3, withinPercentage(3));
    assertThat((double) at(forecast, 3).median()).isCloseTo(median, within(1.0));
    assertThat(at(forecast, 5).mean()).isCloseTo(m5, withinPercentage(3));
    assertThat(at(forecast, 6).mean()).isCloseTo(m6, withinPercentage(4));
    assertThat(at(forecast, 5).probability()).isCloseTo(chance5, within(0.006));
    assertThat(at(forecast, 6).probability()).isCloseTo(chance6, within(0.008));
    if (model == 5) {
      assertThat(at(forecast, 3).low()).isBetween(26L, 28L);
      assertThat(at(forecast, 3).high()).isBetween(1200L, 1400L);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 2.47, 0.005", "5, 20.3, 0.6"})
  void fukuokaAfterItsLargestAftershock(int model, double expected, double tolerance) {
    ForecastSettings settings =
        ForecastSettings.DEFAULT
            .withWindow(Reference.jst("2005-04-20 06:12"), 3)
            .withFittingPeriod(null, Reference.jst("2005-04-01"))
            .withModels(List.of(ForecastModel.numbered(model)))
            .withTrials(new Trials(200_000, 1, 100_000));
    Forecast forecast =
        Forecast.of(
            Reference.select("fukuoka-2005", 2.8, "2005-03-20 10:53", null),
            settings,
            Progress.NONE);
    assertThat(at(forecast, 2.8).mean()).isCloseTo(expected, within(tolerance));
    assertThat(forecast.window().observedCount(2.8)).isEqualTo(18);
    assertThat(Catalogs.texts(forecast.warnings()).contains("α = ln 10 is used"))
        .isEqualTo(model == 5);
  }

  @Test
  void southwestIbarakiFromIshigakisParameters() {
    ForecastSettings settings =
        ForecastSettings.DEFAULT
            .withWindow(null, 100)
            .withModels(List.of(ForecastModel.ETAS_TRUNCATED))
            .withTrials(new Trials(200_000, 1, 100_000))
            .withGiven(
                GivenParameters.parse("mu=0.009,k=0.002,c=0.02,alpha=1.90,p=0.86,b=0.74,mUp=6.1"));
    assertThat(
            at(Forecast.of(Catalogs.all(Catalogs.of("0 4.0")), settings, Progress.NONE), 5.5)
                .probability())
        .isCloseTo(0.050, within(0.002));
  }
}
