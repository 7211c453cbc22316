package yoshin.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import yoshin.analysis.Analyses;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.Selection;
import yoshin.catalog.Timeline;
import yoshin.project.ProjectFile;
import yoshin.sequence.Sequence;
import yoshin.sequence.SequenceChoice;
import yoshin.testing.Reference;
import yoshin.testing.Run;

/** The commands tell one story about a sequence. */
class OneSequenceTest {
  private static final Path SAMPLE = Path.of("sample-catalogs/simulated-secondary-sequence.csv");
  private static final String CHOSEN = "--json --sequence auto --to 2001-06-12";

  @TempDir Path folder;

  @Test
  void everyCommandGivesTheSameSequenceAndEveryForecastNamesItsMainshock() {
    JsonNode sequence = Run.of("info", CHOSEN, SAMPLE).json().get("sequence");

    assertThat(sequence.get("knownUntil").asText()).isEqualTo("2001-06-12T00:00:00Z");
    for (String command :
        List.of(
            "magnitudes", "completeness", "fit", "residuals", "eta-series", "section", "moment")) {
      assertThat(Run.of(command, CHOSEN, SAMPLE).json().get("sequence"))
          .as(command)
          .isEqualTo(sequence);
    }
    for (String command :
        List.of(
            "advisory",
            "forecast",
            "forecast-sheet",
            "outlook",
            "trials --days 0.1",
            "what-if --magnitude 5")) {
      JsonNode json = Run.of(command, CHOSEN, "--trials 20", SAMPLE).json();
      assertThat(json.get("sequence")).as(command).isEqualTo(sequence);
      assertThat(json.get("mainshock")).as(command).isEqualTo(sequence.get("mainshock"));
    }
    assertThat(
            Run.of("backtest --after 1 --trials 20", CHOSEN, SAMPLE)
                .json()
                .at("/forecasts/0/mainshock/time"))
        .isEqualTo(sequence.at("/mainshock/time"));
  }

  @Test
  void aForecastTimeIsTheCutOff() {
    JsonNode sequence = Run.of("info", CHOSEN, SAMPLE).json().get("sequence");

    for (String command : List.of("advisory", "forecast --models 1,7")) {
      assertThat(
              Run.of(command, "--json --sequence auto --trials 20 --at 2001-06-12", SAMPLE)
                  .json()
                  .get("sequence"))
          .isEqualTo(sequence);
    }
  }

  @Test
  void withoutTheFlagThereIsNoSequence() {
    assertThat(Run.of("fit --json", SAMPLE).json().has("sequence")).isFalse();
    assertThat(Run.of("fit --sequence-radius 20", SAMPLE).refusal()).contains("needs --sequence");
    assertThat(Run.of("fit --sequence 1999-01-01T03:00", SAMPLE).refusal())
        .contains("within a minute");
    assertThat(Run.of("fit --sequence auto --to 1999-01-01", SAMPLE).refusal())
        .contains("no sequence");
  }

  @Test
  void oneBIsQuotedInTheSameDigits() {
    Path missed = Path.of("sample-catalogs/simulated-missed-events.csv");
    JsonNode magnitudes = Run.of("magnitudes --json --sequence auto", missed).json();
    String b =
        Numbers.withError(
            magnitudes.at("/sequence/b").asDouble(), magnitudes.at("/sequence/bError").asDouble());
    Path points = folder.resolve("points.csv");

    assertThat(magnitudes.get("sentence").asText()).startsWith("The b-value is " + b);
    assertThat(
            Run.of(
                    "info --sequence auto --plot frequency-magnitude",
                    missed,
                    "--figure-data",
                    points)
                .out())
        .contains("The b-value is " + b);
    assertThat(points).content().contains("b = " + b);
  }

  /**
   * Expected: the values that came with this made-up catalog, whose M6.5 lies just outside the box.
   */
  @ParameterizedTest
  @ValueSource(strings = {"--json", "--json --sequence auto --min-mag 2"})
  void omoriOnAPartOfTheZoneCountsFromTheMainshock(String options) {
    JsonNode fit =
        Run.of(
                "fit --model omori --to 2000-04-10 --box 40,41,19,21",
                options,
                Path.of("src/test/resources/faults/omori_mainshock_outside_box.csv"))
            .json();

    assertThat(fit.get("n").asInt()).isEqualTo(399);
    assertThat(fit.at("/parameters/K").asDouble()).isCloseTo(62.1, within(0.05));
    assertThat(fit.at("/parameters/c").asDouble()).isCloseTo(0.074, within(0.0005));
    assertThat(fit.at("/parameters/p").asDouble()).isCloseTo(1.197, within(0.0005));
  }

  /**
   * Expected: the sample is complete by construction, so there is nothing for a threshold to
   * choose.
   */
  @Test
  void anAutomaticThresholdLeavesACompleteCatalogsAlarmsAlone() {
    Path region = Path.of("sample-catalogs/simulated-region.csv");
    JsonNode automatic = Run.of("eta-map --json --min-mag auto", region).json();

    assertThat(automatic.get("score"))
        .isEqualTo(Run.of("eta-map --json --min-mag 4", region).json().get("score"));
    assertThat(automatic.get("thresholds")).hasSize(1);
  }

  @Test
  void aThresholdThatChangesThroughTimeIsShown() {
    JsonNode map =
        Run.of(
                "eta-map --json --min-mag auto --spacing 1",
                Reference.catalogFile("world/turkey-koeri-1915-2021-m3.5"))
            .json();

    assertThat(map.get("thresholds").size()).isGreaterThan(1);
    assertThat(map.get("sentence").asText()).contains("The threshold changes through time");
  }

  /**
   * Expected: the Sanriku-haruka-oki M7.6 came 3 days before the catalog ends, and the Shikotan
   * M8.2 88.
   */
  @Test
  void theAdvisoryNamesTheEventThatItIsNotAbout() {
    JsonNode advisory =
        Run.of("advisory --json --trials 20", Reference.catalogFile("japan-1983-1994-all")).json();

    assertThat(advisory.at("/mainshock/magnitude").asDouble()).isEqualTo(7.6);
    assertThat(advisory.get("caveat").asText()).contains("M8.2 of 1994-10-04");
  }

  @Test
  void amatriceKeepsVissoAndIrpiniasThresholdIsNotUnderItsMc() {
    Catalog italy = Reference.catalog("world/italy-horus-1960-2019-m2.5");
    Function<String, Sequence> on =
        day ->
            Sequence.of(
                italy,
                Selection.ALL.withAutoThreshold(),
                SequenceChoice.at(Timeline.UTC.parse(day)));

    assertThat(on.apply("2016-08-24").events().events().magnitudes()).contains(6.2, 6.1, 6.6);
    Sequence irpinia = on.apply("1980-11-23");
    assertThat(irpinia.threshold().magnitude())
        .isGreaterThanOrEqualTo(irpinia.events().coverage().detection().usualMc());
  }

  @Test
  void soundMeansTheSameInCompletenessAndInAFit() {
    Path noto = Reference.catalogFile("early/noto-2024");
    JsonNode completeness = Run.of("completeness --json", noto).json();
    String threshold = "M ≥ " + completeness.get("autoMinMagnitude").asText() + " is sound for b";

    assertThat(completeness.get("sentence").asText())
        .contains(threshold, "not sound for a plain rate fit");
    assertThat(Run.of("fit --json --min-mag auto", noto).json().get("sentence").asText())
        .startsWith(threshold + ", but not for a plain rate fit");
  }

  @Test
  void theForeshockTraceFollowsTheMainshocksCluster() {
    JsonNode trace =
        Run.of("foreshock-trace --json --min-mag auto", Reference.catalogFile("early/noto-2024"))
            .json();

    assertThat(trace.get("steps").findValuesAsText("magnitude")).contains("5.5", "7.6");
  }

  /** Expected: the forecast of a catalog that has the event in it. */
  @Test
  void whatIfGivesModel7sAnswerBesideThePapers() throws IOException {
    Path file = Reference.catalogFile("world/campi-flegrei-m0.5");
    JsonNode whatIf = Run.of("what-if --json --min-mag 1.5 --trials 4000", file).json();
    JsonNode event = whatIf.get("mainshock");
    Path added =
        Files.writeString(
            folder.resolve("added.csv"),
            Files.readString(file)
                + Stream.of("time", "latitude", "longitude", "depth", "magnitude")
                    .map(key -> event.get(key).asText())
                    .collect(joining(",", "", "\n")));
    JsonNode forecast =
        Run.of("forecast --json --min-mag 1.5 --trials 4000 --models 7", added).json();

    assertThat(whatIf.at("/model7/models/0/magnitudes"))
        .hasSameSizeAs(forecast.at("/models/0/magnitudes"));
    assertThat(whatIf.at("/model7/models/0/magnitudes/35/probability"))
        .isEqualTo(forecast.at("/models/0/magnitudes/35/probability"));
    assertThat(whatIf.get("sentence").asText()).contains("fitted to nothing above M4.6");
  }

  /** Expected: the catalog has 224 events in 2021 and 2,689 in 2025. */
  @Test
  void whereDeclusteringEatsTheCatalogTheRawRateIsUsedAndSaidToBe() {
    Path campi = Reference.catalogFile("world/campi-flegrei-m0.5");
    JsonNode raw = Run.of("rate-change --json", campi).json();

    assertThat(raw.at("/busiest/to").asText()).startsWith("2025");
    assertThat(raw.get("sentence").asText()).contains("raw rate", "Against ETAS");
    assertThat(
            Run.of("rate-change --json --decluster gardner-knopoff", campi)
                .json()
                .get("declustered")
                .asBoolean())
        .isTrue();
    assertThat(Run.of("rate-change --json", SAMPLE).json().get("declustered").asBoolean())
        .isFalse();
  }

  @Test
  void aProjectKeepsItsSequence() {
    Path project = folder.resolve("a.yoshin");
    JsonNode first =
        Run.of(
                "report --analyses magnitudes",
                CHOSEN,
                SAMPLE,
                "--output",
                folder.resolve("a.html"),
                "--project",
                project)
            .json();

    assertThat(Run.of("rerun --json", project).json().at("/catalogs/0/analyses/0/sequence"))
        .isEqualTo(first.get("sequence"));
    assertThat(ProjectFile.read(project).catalogs().get(0).command(Analyses.named("fit")))
        .contains("--sequence=auto");
  }
}
