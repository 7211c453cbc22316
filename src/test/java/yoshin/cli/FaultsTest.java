package yoshin.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import yoshin.analysis.ResultStore;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.Mechanism;
import yoshin.catalog.Selection;
import yoshin.catalog.Threshold;
import yoshin.geo.Box;
import yoshin.geo.NodeGrid;
import yoshin.io.CatalogReader;
import yoshin.io.CsepGrid;
import yoshin.io.OutputFormat;
import yoshin.io.ReadResult;
import yoshin.io.intake.StrayRows;
import yoshin.project.Project;
import yoshin.project.ProjectFile;
import yoshin.project.Work;
import yoshin.testing.Catalogs;
import yoshin.testing.Reference;
import yoshin.testing.Run;

/**
 * Made-up files that once gave a wrong number without a word. Each value is the one that its file
 * was made with.
 */
class FaultsTest {
  @TempDir Path folder;

  private static Path fault(String name) {
    return Path.of(
        "src/test/resources/faults",
        name.contains(".") && !name.matches(".*\\.\\d") ? name : name + ".csv");
  }

  private static Catalog read(String name) {
    return CatalogReader.read(fault(name)).catalog();
  }

  @ParameterizedTest
  @CsvSource({
    "bin_one_finer_magnitude, 2100-01-01, 0.1, 0.999",
    "bin_finer_outside_selection, 2009-01-01, 0.1, 1.009",
    "bin_offset_lattice, 2100-01-01, 0.1, 1.000",
    "bin_step_0.2, 2100-01-01, 0.2, 1.000",
    "bin_step_0.5, 2100-01-01, 0.5, 1.001"
  })
  void bRestsOnTheStepThatTheEventsHave(String name, String to, double bin, double b) {
    JsonNode json = Run.of("magnitudes --json --to", to, fault(name)).json();
    assertThat(json.get("bin").asDouble()).isEqualTo(bin);
    assertThat(json.at("/bBinned/b").asDouble(json.path("bBinned").asDouble()))
        .isCloseTo(b, within(0.006));
    assertThat(json.get("sentence").asText()).doesNotContain("bends");
  }

  @Test
  void oneFinerMagnitudeLeavesAForecastAsItIs() {
    Function<String, JsonNode> forecast =
        name ->
            Run.of(
                    "forecast --json --models 7 --trials 300 --to 2000-01-03 --min-mag 2",
                    fault(name))
                .json()
                .get("models");
    assertThat(forecast.apply("bin_one_finer_forecast"))
        .isNotEmpty()
        .isEqualTo(forecast.apply("omori_mainshock_outside_box"));
  }

  @Test
  void savedEventsKeepTheirMagnitudesAsWritten() {
    Path copy = folder.resolve("copy.csv");
    OutputFormat.CSV.save(
        Selection.ALL.applyTo(read("bin_one_finer_magnitude")).events(), "", copy);
    assertThat(CatalogReader.read(copy).catalog().magnitudes().toArray())
        .isEqualTo(read("bin_one_finer_magnitude").magnitudes().toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "typo_year, 2021-03-02",
    "typo_epoch, 1970-01-01",
    "typo_nullisland, 'at 0, 0'",
    "typo_mag99, M9.9"
  })
  void aStrayRowIsNamedAndChangesNoForecast(String name, String named) {
    String sound =
        Run.of("advisory --json --trials 200", fault("typo_none")).json().get("sentence").asText();
    assertThat(Run.of("advisory --json --trials 200", fault(name)).json().get("sentence").asText())
        .startsWith(sound)
        .contains(named);
    assertThat(Run.of("health", fault(name)).out()).contains(named).doesNotContain("no fault");
    int rows = read("typo_none").size();
    assertThat(Run.of("info --json", fault(name)).json().get("events").asInt()).isEqualTo(rows + 1);
    assertThat(Run.of("info --json --drop-strays", fault(name)).json().get("events").asInt())
        .isEqualTo(rows);
    assertThat(Run.of("health --json --keep-strays", fault(name)).json().get("events").asInt())
        .isEqualTo(rows + 1);
  }

  @Test
  void aRowInTheFutureIsNeverTheForecastTime() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("live.csv"),
            Files.readString(fault("typo_year")).replace("2021-03-02", "2202-03-02"));
    Path journal = folder.resolve("journal.json");
    Run run = Run.of("advisory --json --keep-strays --trials 50 --looks 1 --follow", journal, file);
    assertThat(run.json().get("sentence").asText()).contains("2202-03-02 12:00 lies in the future");
    assertThat(journal).content().doesNotContain("2202-");
  }

  @Test
  void aWrongMonthAndAMistypedMainshockAreNamed() throws IOException {
    Path file = folder.resolve("a.csv");
    Files.writeString(
        file, Files.readString(fault("typo_year")).replace("2021-03-02", "2020-11-02"));
    assertThat(Run.of("health", file).out()).contains("2020-11-02 12:00 lies far in time");
    Files.writeString(
        file, Files.readString(fault("typo_none")).replaceFirst("2020-03-01", "2019-03-01"));
    assertThat(Run.of("health", file).out()).contains("It has M6.5, more than any other event");
  }

  @Test
  void aProjectRemembersThatStrayRowsAreKept() {
    for (boolean kept : List.of(false, true)) {
      ReadResult read = CatalogReader.read(fault("typo_mag99")).keepingStrays(kept);
      Path file = folder.resolve("a.yoshin");
      Work work =
          new Work(
              read,
              List.of(),
              kept ? List.of(Work.KEEP_STRAYS) : List.of(),
              Selection.ALL,
              Map.of(),
              List.of(),
              ResultStore.of(read.catalog()).contents());
      ProjectFile.save(new Project(List.of(work), 0, List.of()), file);
      Catalog opened = ProjectFile.read(file).catalogs().get(0).read().catalog();
      assertThat(opened.size()).isEqualTo(read.catalog().size());
      assertThat(Selection.ALL.applyTo(opened).largest().magnitude() == 9.9).isEqualTo(kept);
    }
  }

  @Test
  void realIsolatedEventsAreNotAccused() {
    assertThat(read("historical").strays().rows()).isEmpty();
    String swarm =
        IntStream.range(0, 60)
            .mapToObj(i -> i / 10.0 + " 2." + i % 7 + " 35 135 10")
            .collect(joining("; "));
    // A new large event after a quiet year, and a small one at another season long before.
    assertThat(
            StrayRows.mark(
                    Catalogs.of("-900 2.1 35 135 10; " + swarm + "; 366 6.0 35 135 10"),
                    Instant.now())
                .strays()
                .rows())
        .isEmpty();
  }

  @Test
  void noRowOfARealCatalogIsAccused() throws IOException {
    try (Stream<Path> files = Files.walk(Reference.file("catalogs"))) {
      assertThat(
              files
                  .filter(file -> file.toString().endsWith(".csv"))
                  .flatMap(
                      file ->
                          CatalogReader.read(file).catalog().strays().rows().stream()
                              .map(row -> file + " " + row)))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "zero_among_scales | 2021-05-03T01:10:00Z 52.101 -115.201 | 3.1 3.2 3 3.3 3.1 3.2 3.4 3.2 | -0.31 0 0.27 -0.08 0 0.12 0.44 -0.19",
        "derived_column_fills_magnitude | 2019-03-01T04:00:00Z 12.1 44.2 | 11 12 9 14 8 | 3.4 3.9 NaN 3.6 4",
        "minutes_suffix_m | 1987-04-02T03:15:20.500Z 34.75 135.5 | 12 8.5 40 15 | 2.4 3.1 1.9 2.8",
        "magnitude_with_type_suffix | 1931-02-03T04:05:06Z 41.1 33.2 | 10 15 20 25 12 | 6.1 5.8 5.6 6.3 5.9",
        "depth_named_h | 1951-02-03T04:05:06Z 44.1 17.2 | 14 9 NaN 22 | 5.12 4.71 4.48 5.36",
        "depth_999 | 1710-03-04T00:00:00Z 38.2 21.5 | NaN NaN NaN 12 8 21 | 6.4 6.1 5.9 4.8 4.2 5",
        "starred_depth | 2018-06-01T03:04:05.600Z -11.25 -70.5 | 10 33 57 10 | 4.6 4.9 4.4 5.3",
        "json_dated_records.json | 2011-04-02T07:15:00Z 34.5 126.25 | NaN NaN NaN | 2.6 3.2 2.1",
        "pycsep_catalog.json | 2014-05-13T16:53:20Z 42.1 13.2 | 8 9.5 7 | 4.3 5.1 4",
        "csv_in_one_column.xlsx | 2020-02-03T04:05:06.700Z 43.1 12.5 | 9.1 7.4 11 | 2.3 3 2.6",
        "headerless_date_id_place.txt | 2015-02-03T04:05:06.100Z 33.1 -116.1 | 5 7.5 11.25 9 | 1.2 2.4 0.8 1.7"
      })
  void aLayoutIsReadAsItsMakerMeantIt(String name, String first, String depths, String magnitudes) {
    Catalog events = read(name);
    Function<IntToDoubleFunction, String> column =
        value ->
            IntStream.range(0, events.size())
                .mapToDouble(value)
                .mapToObj(x -> Double.isNaN(x) ? "NaN" : Numbers.exact(x))
                .collect(joining(" "));
    assertThat(events.time(0) + " " + events.latitude(0) + " " + events.longitude(0))
        .isEqualTo(first);
    assertThat(column.apply(events::depth)).isEqualTo(depths);
    assertThat(column.apply(events::magnitude)).isEqualTo(magnitudes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"at\":\"2020-01-02 03:04\",\"size\":4.5}\n{\"at\":\"2020-01-03 03:04\",\"size\":3}\n",
        "{\"columns\":[\"size\",\"at\"],\"index\":[0],\"data\":[[4.5,\"2020-01-02 03:04\"]]}",
        "{\"at\":[\"2020-01-02 03:04\"],\"size\":[4.5]}",
        "{\"at\":{\"0\":\"2020-01-02 03:04\"},\"size\":{\"0\":4.5}}",
        "{\"meta\":{\"ids\":[1]},\"data\":[{\"at\":\"2020-01-02 03:04\",\"size\":{\"value\":4.5}}]}",
        "{\"features\":[{\"type\":\"Feature\",\"geometry\":{\"coordinates\":[135,35,8]},\"properties\":{\"at\":\"2020-01-02 03:04\",\"mag\":1,\"size\":4.5}}]}"
      })
  void columnsCanBeNamedInJson(String text) throws IOException {
    JsonNode json =
        Run.of(
                "info --json --columns time=at,mag=size",
                Files.writeString(folder.resolve("a.json"), text))
            .json();
    assertThat(json.at("/first/time").asText()).isEqualTo("2020-01-02T03:04:00Z");
    assertThat(json.get("maxMagnitude").asDouble()).isEqualTo(4.5);
  }

  @Test
  void aMissingYearIsAskedFor() {
    assertThat(Run.of("info", fault("no_year")).refusal()).contains("the year is missing");
    for (String columns :
        List.of("", " --columns id,month,day,hour,minute,second,text,text,depth,mag")) {
      JsonNode first =
          Run.of("info --json --origin 2016-01-01" + columns, fault("no_year")).json().get("first");
      assertThat(first.get("time").asText()).isEqualTo("2016-03-14T08:05:10Z");
      assertThat(first.get("depth").asDouble()).isEqualTo(2.5);
    }
  }

  @Test
  void rowsWithNoYearRunForwardFromTheOrigin() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "month,day,hour,minute,second,mag\n1,5,1,1,1,2\n11,5,1,1,1,3\n2,5,1,1,1,3\n");
    JsonNode json = Run.of("info --json --origin 2016-01-01", file).json();
    assertThat(json.at("/first/time").asText()).isEqualTo("2016-01-05T01:01:01Z");
    assertThat(json.at("/last/time").asText()).isEqualTo("2017-02-05T01:01:01Z");
    assertThat(json.get("warnings").toString()).contains("oldest first");
  }

  @Test
  void depthsThatCanOnlyBeMetresAreReadSo() throws IOException {
    ReadResult read =
        CatalogReader.read(
            Files.writeString(
                folder.resolve("a.csv"),
                "time,lat,lon,depth,mag\n2020-01-01T00:00Z,1,2,2500,1\n2020-01-02T00:00Z,1,2,400,1\n2020-01-03T00:00Z,1,2,3100,1\n"));
    assertThat(read.catalog().depth(1)).isEqualTo(0.4);
    assertThat(Catalogs.texts(read.warnings())).contains("read as metres");
  }

  @Test
  void aMechanismTakesTheFaultsStrikeAndNotTheEllipses() {
    assertThat(Mechanism.reader(read("planes_beside_ellipse")).orElseThrow().apply(0))
        .contains(Mechanism.ofFault(90, 60, 90));
  }

  @Test
  void aControlCharacterInATitleLeavesTheSvgWellFormed() throws Exception {
    Path figure = folder.resolve("a.svg");
    Run.of(
            "info --json --plot map --title",
            List.of("a\u0001b"),
            "--figure",
            figure,
            fault("typo_none"))
        .json();
    assertThat(
            javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(figure.toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("a b");
  }

  @Test
  void theLastCsepBinStartsWherePyCsepsDoes() throws IOException {
    Path file = folder.resolve("grid.dat");
    CsepGrid.save(
        NodeGrid.over(new Box(0, 1, 0, 1), 1),
        new int[] {0},
        new Threshold(5, 0.1),
        new double[] {0, 30},
        (cell, least) -> Math.pow(10, -least),
        file);
    // pyCSEP's bins run from 4.95 to 8.95.
    assertThat(Files.readAllLines(file)).hasSize(41).last().asString().contains("\t8.95\t");
  }

  @Test
  void aProjectWithAnImpossibleBinIsRefused() throws IOException {
    Path file = folder.resolve("a.yoshin");
    ReadResult read = CatalogReader.read(fault("typo_none"));
    ProjectFile.save(
        new Project(
            List.of(
                new Work(
                    read,
                    List.of(),
                    List.of(),
                    Selection.ALL,
                    Map.of(),
                    List.of(),
                    ResultStore.of(read.catalog()).contents())),
            0,
            List.of()),
        file);
    String text;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.replace("\"bin\":0.1", "\"bin\":-1").getBytes(StandardCharsets.UTF_8));
    }
    assertThat(Run.of("rerun", file).refusal()).contains("is damaged");
  }

  @Test
  void nonsenseIsRefusedOrFlagged() {
    assertThat(Run.of("forecast --min-mag -9", fault("typo_none")).refusal())
        .contains("far below the smallest event");
    assertThat(Run.of("secondary --json", fault("historical")).json().get("sentence").asText())
        .contains("mean little");
    assertThat(
            Run.of("what-if --json --trials 100", fault("negative_magnitudes"))
                .json()
                .get("magnitude")
                .asDouble())
        .isEqualTo(2);
  }
}
