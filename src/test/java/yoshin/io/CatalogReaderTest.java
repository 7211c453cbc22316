package yoshin.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Event;
import yoshin.catalog.Timeline;
import yoshin.testing.Catalogs;
import yoshin.testing.Reference;

/** Expected values are the ones written in each test's own file. */
class CatalogReaderTest {
  private static final String HEADER = "time,latitude,longitude,depth,mag\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private ReadResult read(String text) throws IOException {
    return CatalogReader.read(file("a.csv", text));
  }

  @Test
  void theOrderOfRowsDoesNotMatter() throws IOException {
    List<String> rows =
        new ArrayList<>(
            IntStream.range(0, 50)
                .mapToObj(
                    i ->
                        "2020-01-"
                            + (10 + i % 9)
                            + "T00:00Z,"
                            + i
                            + ","
                            + (100 + i)
                            + ","
                            + i
                            + ","
                            + i % 4
                            + ",e"
                            + i)
                .toList());
    List<String> sorted =
        Catalogs.dump(
            read("time,latitude,longitude,depth,mag,id\n" + String.join("\n", rows)).catalog());
    Collections.shuffle(rows, new Random(1));
    assertThat(
            Catalogs.dump(
                read("time,latitude,longitude,depth,mag,id\n" + String.join("\n", rows)).catalog()))
        .hasSize(50)
        .isEqualTo(sorted);
  }

  @Test
  void aBlankMagnitudeIsNotZeroAndLongitudesWrap() throws IOException {
    Catalog catalog = read(HEADER + "2020-01-01T09:00+09:00,35,242.3,-1,\n").catalog();
    assertThat(catalog.event(0))
        .isEqualTo(new Event(Instant.parse("2020-01-01T00:00:00Z"), 35, -117.7, -1, Double.NaN));
    assertThat(catalog.timeline().name()).isEqualTo("UTC+09:00");
  }

  @Test
  void badRowsAreListedAndTheRestLoad() throws IOException {
    ReadResult read =
        read(
            HEADER
                + "2020-01-01T00:00Z,35,135,10,3\n2020-02-30T00:00Z,35,135,10,3\n2020-01-02T00:00Z,135,35,10,3\n2020-01-03T00:00Z,35,135,10,big\n2020-01-04T00:00Z,35,135,10,4\n");
    assertThat(read.catalog().size()).isEqualTo(2);
    assertThat(read.skipped()).extracting(ReadResult.SkippedRow::line).containsExactly(3, 4, 5);
    assertThat(read.skipped().get(1).reason()).contains("latitude 135");
    assertThat(Catalogs.texts(read.warnings())).contains("3 rows");
  }

  @Test
  void aSpikeOfZeroMagnitudesGetsAWarning() throws IOException {
    String rows =
        IntStream.range(0, 300)
            .mapToObj(i -> Catalogs.day(i) + ",35,135,10," + (i < 200 ? "0.0" : "2.1"))
            .collect(joining("\n"));
    assertThat(Catalogs.texts(read(HEADER + rows).warnings()))
        .contains("200 events have exactly M0.0");
  }

  @Test
  void theSameEventInTwoFilesIsReportedAndCanBeDropped() throws IOException {
    Path first =
        file("a.csv", HEADER + "2020-01-01T00:00Z,35,135,10,3\n2020-01-01T00:00Z,36,135,10,3\n");
    Path second =
        file(
            "b.csv",
            HEADER + "2020-01-01T09:00+09:00,35,135,10,3\n2020-01-02T00:00Z,35,135,10,3\n");
    ReadResult merged =
        CatalogReader.read(List.of(first, second), ReadOptions.DEFAULT, Progress.NONE);
    assertThat(merged.catalog().size()).isEqualTo(4);
    assertThat(Catalogs.texts(merged.warnings())).contains("1 duplicate event");
    assertThat(merged.withoutDuplicates().catalog().size()).isEqualTo(3);
  }

  @Test
  void textThatLooksLikeAFormulaIsGuardedAndComesBack() throws IOException {
    CatalogBuilder builder = new CatalogBuilder();
    List<String> places = List.of("=1+1", "'=1+1", "<b>", "-12.5", "@home, \"here\"");
    for (String place : places) {
      builder.add(builder.size(), 35, 135, 10, 3);
      builder.text(Catalog.PLACE, place);
    }
    Catalog catalog = builder.build("a", Timeline.UTC);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CsvWriter.write(catalog, "", out);
    String text = out.toString(StandardCharsets.UTF_8);
    assertThat(text).contains(",'=1+1", ",-12.5").doesNotContain(",=1+1");
    assertThat(Catalogs.dump(read(text).catalog())).isEqualTo(Catalogs.dump(catalog));
  }

  /** Expected: the files' own counts of rows. */
  @ParameterizedTest
  @CsvSource({
    "ridgecrest-comcat,14476,14476,0.01",
    "miyagi-2003,2305,1950,0.1",
    "japan-1983-1994-all,141205,141205,0.1",
    "iran-1973-2015,5970,5970,0.1"
  })
  void realCatalogsOpenWhole(String name, int events, int measured, double bin) {
    Catalog catalog = Reference.catalog(name);
    assertThat(catalog.size()).isEqualTo(events);
    assertThat(catalog.magnitudes().count()).isEqualTo(measured);
    assertThat(catalog.binWidth()).isEqualTo(bin);
  }

  @Test
  void noRowOfAnyRealCatalogIsSkipped() throws IOException {
    try (Stream<Path> files = Files.walk(Reference.file("catalogs"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".csv")))
          .hasSizeGreaterThan(30)
          .allSatisfy(file -> assertThat(CatalogReader.read(file).skipped()).isEmpty());
    }
  }
}
