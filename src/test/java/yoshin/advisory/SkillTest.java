package yoshin.advisory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Days;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Timeline;
import yoshin.forecast.SampleSequence;
import yoshin.io.OutputFormat;
import yoshin.numerics.Line;
import yoshin.rate.OmoriKernel;
import yoshin.testing.Catalogs;
import yoshin.testing.Reference;
import yoshin.testing.Run;

/** Model 7 over many sequences. */
@org.junit.jupiter.api.Timeout(400)
class SkillTest {
  private static final Path REGION = Path.of("sample-catalogs", SampleSequence.REGION.fileName());

  @TempDir Path folder;

  /**
   * Expected: the USGS's scores in FORECASTING.md, and the record that the advisory quotes, within
   * the noise of fewer trials.
   */
  @Test
  void theReportSetGivesTheTrackRecord() {
    JsonNode json =
        Run.of(
                "backtest --json --set report --apart volcanic --trials 2000",
                Reference.file("catalogs/world/sequences.tsv"),
                "--rival",
                Reference.file("usgs/etas-forecasts.tsv"))
            .json();
    JsonNode totals = json.get("totals");
    TrackRecord record = TrackRecord.ofWorld();

    assertThat(totals.at("/1/intervalScore").asDouble()).isCloseTo(3.00, within(0.005));
    assertThat(totals.at("/3/intervalScore").asDouble()).isCloseTo(3.88, within(0.005));
    assertThat(totals.at("/1/brier").asDouble()).isCloseTo(0.0943, within(0.0001));
    assertThat(totals.at("/0/intervalScore").asDouble()).isLessThan(2.98);
    assertThat(totals.at("/2/intervalScore").asDouble()).isLessThan(4.08);
    assertThat(totals.at("/0/forecasts").asInt()).isEqualTo(4 * record.sequences());
    assertThat(totals.at("/0/coverage").asDouble())
        .isCloseTo(record.shortCoverage(), within(0.006));
    assertThat(totals.at("/2/coverage").asDouble()).isCloseTo(record.longCoverage(), within(0.012));
    assertThat(totals.at("/0/expectedAsLarge").asDouble())
        .isCloseTo(record.expectedAsLarge(), within(4.0));
    assertThat(totals.at("/0/asLarge").asInt()).isEqualTo(record.asLarge());
    assertThat(totals.at("/0/impossible").asInt()).isZero();
    assertThat(totals.at("/0/brier").asDouble()).isLessThan(0.092);
    json.get("regions")
        .forEach(
            region ->
                assertThat(region.at("/scores/0/coverage").asDouble())
                    .as(region.get("region").asText())
                    .isGreaterThanOrEqualTo(0.87));
  }

  /**
   * Expected: release 2's 2.88 and 3.48 on the sequences that the priors were fitted to, with 0.03
   * for the trials' noise.
   */
  @Test
  void theTuningSetScoresNoWorseThanItDid() {
    JsonNode totals =
        Run.of(
                "skill --json --set tune --trials 2000",
                Reference.file("catalogs/world/sequences.tsv"))
            .json()
            .get("totals");

    assertThat(totals.at("/0/intervalScore").asDouble()).isLessThan(2.91);
    assertThat(totals.at("/1/intervalScore").asDouble()).isLessThan(3.51);
  }

  /** Sequences with a known law: one Omori decay each, with b = 1, far apart in time. */
  private static Catalog omoriSequences(int count, double k, double p, long seed) {
    Random random = new Random(seed);
    CatalogBuilder builder = new CatalogBuilder();
    OmoriKernel kernel = new OmoriKernel(0.01, p);
    for (int i = 0; i <= count; i++) {
      double start = 1000.0 * i;
      builder.add(Days.micros(Catalogs.day(start)), 35, 135, 10, 6);
      for (double total = -Math.log(random.nextDouble());
          i < count && total < k * kernel.integral(0, 100);
          total -= Math.log(random.nextDouble())) {
        double wanted = total / k;
        builder.add(
            Days.micros(
                Catalogs.day(start + Line.root(day -> kernel.integral(0, day) - wanted, 0, 100))),
            35,
            135,
            10,
            Math.min(4.9, Magnitudes.round(2.95 - Math.log10(1 - random.nextDouble()), 0.1)));
      }
    }
    return builder.build("sequences", Timeline.UTC);
  }

  /** Expected: the simulations' own p, and their count in the first 3 days, K ∫ (t + c)^−p dt. */
  @Test
  void aRegionsOwnPriorsLearnItsSequences() {
    Path region = folder.resolve("region.csv");
    Path priors = folder.resolve("priors.json");
    Path lone = folder.resolve("lone.csv");
    OutputFormat.CSV.save(omoriSequences(40, 20, 1.35, 1), "", region);
    OutputFormat.CSV.save(Catalogs.of("-900 3 35 135 10; 0 6 35 135 10"), "", lone);
    JsonNode fitted = Run.of("priors --json --min-mag 3", region, "--output", priors).json();
    Function<List<?>, JsonNode> count =
        options ->
            Run.of("forecast --json --models 7 --min-mag 3 --days 3", lone, options)
                .json()
                .at("/models/0/magnitudes/0");
    double truth = 20 * new OmoriKernel(0.01, 1.35).integral(0, 3);

    assertThat(fitted.get("sequences").asInt()).isEqualTo(40);
    assertThat(fitted.at("/priors/2/mean").asDouble()).isCloseTo(1.35, within(0.12));
    JsonNode own = count.apply(List.of("--priors", priors));
    assertThat(own.get("median").asDouble())
        .isGreaterThan(3 * count.apply(List.of()).get("median").asDouble());
    assertThat(truth).isBetween(own.get("low").asDouble(), own.get("high").asDouble());
    assertThat(
            Run.of("advisory --json --trials 20", lone, "--priors", priors)
                .json()
                .get("caveat")
                .asText())
        .contains("track record does not apply");
  }

  /** Expected: 95%, on ETAS with a known law that model 7 was not fitted to. */
  @Test
  void theRangeHoldsTheCountsOfSimulatedSequences() {
    JsonNode totals =
        Run.of("skill --json --min-mag 4 --trials 500", REGION).json().at("/totals/0");

    assertThat(totals.get("forecasts").asInt()).isGreaterThan(200);
    assertThat(totals.get("coverage").asDouble()).isBetween(0.93, 0.995);
  }
}
