package yoshin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.testing.Catalogs;
import yoshin.testing.Reference;
import yoshin.testing.Run;

/** Every real sample file against its row of formats/expected.tsv, through the command line. */
class RealFormatsTest {
  @TestFactory
  Stream<DynamicTest> eachSampleGivesItsExpectedValues() throws IOException {
    return Files.readAllLines(Reference.file("formats/expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(expected -> DynamicTest.dynamicTest(expected[0], () -> check(expected)));
  }

  private static void check(String[] expected) {
    JsonNode info =
        Run.of(
                "info --json",
                Reference.file("formats/" + expected[0]),
                expected[12].isEmpty() ? List.of() : List.of("--zone", expected[12]))
            .json();
    assertThat(info.get("skipped")).isEmpty();
    assertThat(info.get("format").asText()).isEqualTo(expected[1]);
    assertThat(info.get("events").asText()).isEqualTo(expected[2]);
    assertThat(info.get("eventsWithMagnitude").asText()).isEqualTo(expected[3]);
    if (expected[4].isEmpty()) {
      assertThat(info.at("/first/time").isNull()).isTrue();
    } else {
      assertThat(Instant.parse(info.at("/first/time").asText()))
          .isCloseTo(Instant.parse(expected[4]), within(10, ChronoUnit.MILLIS));
    }
    double magnitudeTolerance = expected[1].equals("ndk") ? 0.01 : 0.001;
    assertValue(info.at("/first/latitude"), expected[5], 1e-5);
    assertValue(info.at("/first/longitude"), expected[6], 1e-5);
    assertValue(info.at("/first/depth"), expected[7], 0.001);
    assertValue(info.at("/first/magnitude"), expected[8], magnitudeTolerance);
    assertValue(info.get("maxMagnitude"), expected[9], magnitudeTolerance);
  }

  private static void assertValue(JsonNode actual, String expected, double tolerance) {
    assertThat(actual.isNull()).isEqualTo(expected.isEmpty());
    if (!expected.isEmpty()) {
      assertThat(actual.asDouble()).isCloseTo(Double.parseDouble(expected), within(tolerance));
    }
  }

  @Test
  void eachSampleSurvivesOurCsvWithAllItsText(@TempDir Path folder) throws IOException {
    try (Stream<Path> files = Files.list(Reference.file("formats"))) {
      assertThat(files.filter(file -> !file.endsWith("expected.tsv")))
          .hasSizeGreaterThan(30)
          .allSatisfy(
              file -> {
                Catalog catalog = CatalogReader.read(file).catalog();
                Path copy = folder.resolve("copy.csv");
                OutputFormat.CSV.save(catalog, "", copy);
                // One sample has metres under a header that says km, which the copy's header does
                // not.
                ReadOptions inKm = ReadOptions.parse(Map.of(ReadTopic.DEPTH_UNIT, "km"));
                assertThat(
                        Catalogs.dump(
                            CatalogReader.read(List.of(copy), inKm, Progress.NONE).catalog()))
                    .as(file.toString())
                    .isEqualTo(Catalogs.dump(catalog));
              });
    }
  }

  @ParameterizedTest
  @CsvSource({
    "fdsn_darfield_metres.txt,may be in metres",
    "cwa.csv,read as UTC+08:00",
    "afad_scraped.csv,does not state its time zone",
    "zmap_swiss_9col.dat,exactly M0.0",
    "comcat.csv,Magnitude types are mixed",
    "scedc_1933.catalog,Magnitude types are mixed"
  })
  void theTrapsInTheSamplesGetWarnings(String name, String warning) {
    assertThat(Run.of("info", Reference.file("formats/" + name)).err()).contains(warning);
  }
}
