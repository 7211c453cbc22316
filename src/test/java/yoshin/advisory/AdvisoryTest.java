package yoshin.advisory;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Selection;
import yoshin.forecast.SampleSequence;
import yoshin.forecast.Trials;
import yoshin.forecast.trials.Projection;
import yoshin.io.OutputFormat;
import yoshin.testing.Catalogs;
import yoshin.testing.Reference;
import yoshin.testing.Run;

/** The advisory, through its command. */
class AdvisoryTest {
  private static final Path SAMPLE =
      Path.of("sample-catalogs", SampleSequence.SECONDARY.fileName());

  @TempDir Path folder;

  private static double chance(JsonNode rows, double magnitude) {
    return StreamSupport.stream(rows.spliterator(), false)
        .filter(row -> row.get("magnitude").asDouble() == magnitude)
        .findFirst()
        .orElseThrow()
        .get("probability")
        .asDouble();
  }

  /** Expected: the M7.1 came 34 hours after the M6.4, and the M7.3 28 hours after the M6.5. */
  @ParameterizedTest
  @CsvSource({
    "ridgecrest-comcat, 2019-07-04T17:33Z, 6.4",
    "japan-inland-1990-2016-m2.4, 2016-04-14T12:26Z, 6.5"
  })
  void theMainshockThatFollowedAForeshockHadAChance(
      String catalog, String foreshock, double magnitude) {
    JsonNode early =
        Run.of("advisory --json --hours 6 --mainshock", foreshock, Reference.catalogFile(catalog))
            .json();
    JsonNode late =
        Run.of(
                "advisory --json --trials 100 --hours 48 --mainshock",
                foreshock,
                Reference.catalogFile(catalog))
            .json();

    assertThat(early.at("/mainshock/magnitude").asDouble()).isEqualTo(magnitude);
    assertThat(early.at("/periods/1/asLarge").asDouble()).isBetween(0.02, 0.3);
    assertThat(chance(early.at("/periods/1/magnitudes"), 7)).isGreaterThan(0.005);
    assertThat(early.at("/scores/1/cameAsLarge").asBoolean()).isTrue();
    assertThat(late.at("/event/magnitude").asDouble()).isEqualTo(magnitude);
    assertThat(late.at("/mainshock/magnitude").asDouble()).isGreaterThan(7);
  }

  @Test
  void theChanceOfAnM5HardlyDependsOnTheThreshold() {
    DoubleSummaryStatistics chances =
        DoubleStream.of(1.3, 2.5, 3.5)
            .map(
                least ->
                    chance(
                        Run.of(
                                "forecast --json --models 7 --from 2019-07-06T03:19 --at 2019-07-07T03:20 --min-mag",
                                least,
                                Reference.catalogFile("ridgecrest-comcat"))
                            .json()
                            .at("/models/0/magnitudes"),
                        5))
            .summaryStatistics();

    assertThat(chances.getMax() - chances.getMin()).isLessThan(0.03);
  }

  /** Expected: Miyakejima was a dyke's swarm, and Kobe a plain aftershock sequence. */
  @Test
  void itTellsASwarmFromASequence() {
    assertThat(
            Run.of(
                    "advisory --json --trials 50 --at 2000-07-20",
                    Reference.catalogFile("miyakejima-2000-m4.5"))
                .json()
                .get("swarm")
                .asBoolean())
        .isTrue();
    assertThat(
            Run.of("advisory --json --trials 50 --hours 240", Reference.catalogFile("kobe-1995"))
                .json()
                .get("swarm")
                .asBoolean())
        .isFalse();
  }

  @Property(tries = 8, seed = "1", shrinking = ShrinkingMode.OFF)
  void chancesGrowWithThePeriodFallWithTheMagnitudeAndAreNeverNil(
      @ForAll @IntRange(min = 45, max = 85) int tenths, @ForAll @IntRange(max = 200) int hours) {
    Catalog events =
        Catalogs.of("0 " + tenths / 10.0 + " 35 135 10; 0.01 3.2 35 135 10; 0.02 3.0 35.01 135 10");
    Advisory advisory =
        Advisory.of(
            Catalogs.all(events),
            new AdvisorySettings(null, null, (double) hours, null, false, "", Trials.DEFAULT),
            Progress.NONE);

    for (Projection period : advisory.periods()) {
      assertThat(period.counts().chances())
          .isSortedAccordingTo(Comparator.reverseOrder())
          .allMatch(chance -> chance > 0);
      assertThat(period.counts().cappedTrials()).isZero();
    }
    for (double magnitude : advisory.magnitudes()) {
      // Each period has its own trials, so it may fall short of the last by their noise.
      for (int i = 1; i < Advisory.PERIODS.size(); i++) {
        assertThat(advisory.periods().get(i).at(magnitude).probability())
            .isGreaterThan(0.9 * advisory.periods().get(i - 1).at(magnitude).probability());
      }
    }
  }

  @Test
  void aBusyPastRaisesTheYearsForecastThoughTheSelectionLeavesItOut() {
    String past =
        IntStream.range(0, 300)
            .mapToObj(i -> (-3 * i - 40) + " 3.1 35 135 10; ")
            .collect(joining());
    List<Long> medians =
        Stream.of("-940 3.1 35 135 10; ", past)
            .map(
                before ->
                    Advisory.of(
                            Selection.ALL
                                .withMinMagnitude(3.0)
                                .withPeriod(Catalogs.day(0), null)
                                .applyTo(
                                    Catalogs.of(before + "0 5.5 35 135 10; 0.5 3.3 35 135 10")),
                            AdvisorySettings.DEFAULT,
                            Progress.NONE)
                        .periods()
                        .get(3)
                        .at(3)
                        .median())
            .toList();

    // The past alone would give 365 / 3.
    assertThat(medians.get(0)).isLessThan(20);
    assertThat(medians.get(1)).isBetween(60L, 200L);
  }

  @Test
  void thePageIsOneSheetInEitherLanguage() throws IOException {
    Run.of("advisory --json --trials 300 --hours 6", SAMPLE, "--output", folder.resolve("a.pdf"))
        .json();
    Run.of(
            "advisory --json --trials 300 --hours 6 --language ja",
            SAMPLE,
            "--output",
            folder.resolve("a.html"))
        .json();

    try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
      assertThat(pdf.getNumberOfPages()).isEqualTo(1);
      assertThat(new PDFTextStripper().getText(pdf))
          .contains(
              "Aftershock forecast: M6.9", "6 hours", "not an official warning", "457 sequences");
    }
    assertThat(Files.readString(folder.resolve("a.html")))
        .contains("lang=\"ja\"", "余震の見通し", "6 時間")
        .doesNotContain("chance", "Made with");
  }

  /** Expected: the keys of the USGS program's own output. */
  @Test
  void theUsgsFileHasTheLayoutOfTheirs() throws IOException {
    JsonNode theirs =
        new ObjectMapper().readTree(Reference.file("usgs/forecast-gorkha.json").toFile());
    JsonNode own =
        Run.of("advisory --json --hours 24", SAMPLE, "--usgs-json", folder.resolve("forecast.json"))
            .json();
    JsonNode file = new ObjectMapper().readTree(folder.resolve("forecast.json").toFile());

    for (String part :
        List.of(
            "",
            "/model",
            "/observations/0",
            "/forecast/0",
            "/forecast/3/bins/4",
            "/forecast/0/aboveMainshockMag")) {
      assertThat(file.at(part).fieldNames())
          .toIterable()
          .as(part)
          .containsExactlyInAnyOrderElementsOf(() -> theirs.at(part).fieldNames());
    }
    assertThat(file.get("fractileProbabilities")).isEqualTo(theirs.get("fractileProbabilities"));
    assertThat(file.findValuesAsText("label")).isEqualTo(theirs.findValuesAsText("label"));
    assertThat(file.at("/forecast/1/timeEnd").asLong() - file.at("/forecast/1/timeStart").asLong())
        .isEqualTo(7 * 86_400_000L);
    JsonNode five = file.at("/forecast/1/bins/2");
    assertThat(five.get("probability").asDouble())
        .isEqualTo(chance(own.at("/periods/1/magnitudes"), 5));
    assertThat(five.at("/fractileValues/193")).isEqualTo(five.get("p95maximum"));
    assertThat(five.at("/barPercentages/0").asDouble())
        .isCloseTo(100 * (1 - five.get("probability").asDouble()), within(0.51));
  }

  @Test
  void aSwarmsUsgsFileHasTheFieldThatTheUsgsReaderNeeds() {
    Run.of(
            "advisory --json --swarm --trials 50 --hours 24",
            SAMPLE,
            "--usgs-json",
            folder.resolve("forecast.json"))
        .json();

    assertThat(folder.resolve("forecast.json"))
        .content()
        .contains("\"Swarm\"")
        .contains("aboveMainshockMag");
  }

  @Test
  void aPresetCountsFromTheMarkedEventAndNotFromALargerOne() {
    Path file = folder.resolve("two.csv");
    OutputFormat.CSV.save(Catalogs.of("0 6 35 135 10; 0.1 4 35 135 10; 3 7 35 135 10"), "", file);

    for (String command : List.of("advisory", "forecast --models 7")) {
      assertThat(
              Run.of(command, "--json --trials 20 --preset day-1 --mainshock 1970-01-01", file)
                  .json()
                  .get("at")
                  .asText())
          .isEqualTo("1970-01-02T00:00:00Z");
    }
  }

  @Test
  void badInputGetsASentence() throws IOException {
    Path junk = Files.writeString(folder.resolve("junk.json"), "{\"format\": 3}");

    assertThat(Run.of("advisory --mainshock 1999-01-01", SAMPLE).refusal())
        .contains("on the day from 1999-01-01");
    assertThat(Run.of("advisory --hours 1 --at 2001-06-10", SAMPLE).refusal()).contains("not both");
    assertThat(Run.of("advisory", SAMPLE, "--priors", junk).refusal())
        .contains("not a file of priors");
    assertThat(Run.of("advisory", SAMPLE, "--follow", junk).refusal()).contains("not a journal");
    assertThat(Run.of("advisory", SAMPLE, "--output", folder.resolve("a.docx")).refusal())
        .contains(".html or .pdf");
    assertThat(Run.of("advisory --min-mag 8", SAMPLE).refusal()).contains("lies above the M6.9");
    Path copy = Files.copy(SAMPLE, folder.resolve("copy.csv"));
    assertThat(Run.of("advisory", copy, "--usgs-json", copy).refusal()).contains("would overwrite");
    assertThat(junk).hasContent("{\"format\": 3}");
  }
}
