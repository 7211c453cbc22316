package yoshin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import yoshin.analysis.Analyses;
import yoshin.analysis.Analysis;
import yoshin.analysis.Option;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Days;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Timeline;
import yoshin.forecast.SampleSequence;
import yoshin.io.CatalogReader;
import yoshin.io.LineFiles;
import yoshin.io.OutputFormat;
import yoshin.testing.Catalogs;
import yoshin.testing.Run;

/** What holds for the command of every analysis. */
class EveryAnalysisTest {
  private static final Path REGION = Path.of("sample-catalogs", SampleSequence.REGION.fileName());
  private static final Path SEQUENCE =
      Path.of("sample-catalogs", SampleSequence.SECONDARY.fileName());

  @TempDir Path folder;

  static Stream<String> commands() {
    return Analyses.all().stream().filter(Analysis::readsEvents).map(Analysis::command);
  }

  /** Options that keep a command quick. */
  private static List<String> quick(String command) {
    List<String> names =
        Analyses.all().stream()
            .filter(analysis -> analysis.command().equals(command))
            .flatMap(analysis -> analysis.options().stream())
            .map(Option::name)
            .toList();
    return Stream.of("trials 40", "runs 10", "cap 500", "searches 20")
        .filter(option -> names.contains(option.split(" ", -1)[0]))
        .flatMap(option -> Stream.of(("--" + option).split(" ", -1)))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void itRunsOnASampleAndGivesJsonTablesAndAFigure(String command) throws IOException {
    boolean regional =
        command.matches(
            "health|rate-change|declustering|recurrence|skill|priors|eta-.*|clusters|stacked|foreshock.*|swarm-.*|space-time.*");
    Path figure = folder.resolve("figure.svg");
    Path pairs = folder.resolve("pairs.csv");
    OutputFormat.CSV.save(Catalogs.twoScales(60, 1), "", pairs);
    Run run =
        Run.of(
            command,
            command.equals("scales") ? pairs : regional ? REGION : SEQUENCE,
            regional
                ? "--min-mag "
                    + (command.startsWith("space-time")
                        ? 5.3
                        : command.matches("skill|priors") ? 4.5 : 4)
                : "--to 2001-06-20",
            quick(command),
            "--json --figure",
            figure,
            "--csv",
            folder);
    assertThat(run.json().size()).isGreaterThan(1);
    // Any three letters can turn up in an embedded image.
    assertThat(Files.readString(figure).replaceAll("base64,[^\"]*+", ""))
        .contains("</text>")
        .doesNotContain("NaN");
    assertThat(Run.of(command, "--help").out()).contains("--figure");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void hardlyAnyEventsGetAResultOrASentence(String command) {
    for (String events :
        List.of(
            "0 -",
            "0 5 35 135 10",
            "0 5 35 135 10; 1 4 35 135 10",
            "0 5; 1 4; 2 4; 3 4; 4 4; 5 4; 6 4",
            "0 4 35 135 1; ".repeat(300) + "1 4 35 135 1")) {
      Path file = folder.resolve("events.csv");
      OutputFormat.CSV.save(Catalogs.of(events), "", file);
      Run run = Run.of(command, file, quick(command), "--figure", folder.resolve("a.svg"));
      assertThat(run.exit() == 0 ? run.out() : run.refusal())
          .as(events)
          .isNotEmpty()
          .doesNotContain("NaN", "Infinity");
    }
  }

  /** Each is some hundred events of G-R, with its days, least magnitude and width in degrees. */
  private static Catalog awkward(
      int count, double days, double least, double degrees, boolean oneMagnitude) {
    Random random = new Random(1);
    CatalogBuilder builder = new CatalogBuilder();
    for (int i = 0; i < count; i++) {
      builder.add(
          Days.micros(Catalogs.day(-days * random.nextDouble())),
          40.83 + degrees * random.nextDouble(),
          14.14 + degrees * random.nextDouble(),
          degrees == 0 ? 3 : 5 * random.nextDouble(),
          oneMagnitude
              ? least
              : Magnitudes.round(least - 0.05 - Math.log10(1 - random.nextDouble()), 0.1));
    }
    return builder.build("awkward", Timeline.UTC);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void anAwkwardCatalogGetsASensibleResultOrARefusalThatNamesNoOption(String command)
      throws IOException {
    Map<String, Catalog> catalogs =
        new TreeMap<>(
            Map.of(
                "three events", awkward(3, 10, 3, 0.1, false),
                "one place", awkward(150, 1000, 2, 0, false),
                "one magnitude", awkward(150, 1000, 3, 0.5, true),
                "negative magnitudes", awkward(150, 30, -2, 0.01, false),
                "centuries", awkward(150, 200_000, 5, 2, false),
                "swarm", awkward(150, 5, 1, 0.02, false),
                "stray row",
                    CatalogReader.read(Path.of("src/test/resources/faults/typo_year.csv"))
                        .catalog()));
    List<String> faults = new ArrayList<>();
    for (Map.Entry<String, Catalog> one : catalogs.entrySet()) {
      Path file = folder.resolve("events.csv");
      OutputFormat.CSV.save(one.getValue(), "", file);
      Run run = Run.of(command, file, quick(command), "--json");
      String said = run.exit() == 0 ? run.json().path("sentence").asText() : run.refusal();

      if (Pattern.compile(
              run.exit() == 0
                  ? "NaN|Infinity|∞|\\de\\d\\d(?! N m)|\\d(,\\d{3}){2}"
                  : "--\\w|\\b(spacing|split|step|grid|radius|window)\\b")
          .matcher(said)
          .find()) {
        faults.add(one.getKey() + ": " + said);
      }
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void gridsAreExportedAsCsvAndGeoJson() throws IOException {
    JsonNode first =
        Run.of("map --json --spacing 0.5", REGION, "--output", folder.resolve("b.csv"))
            .json()
            .at("/nodes/0");
    assertThat(Files.readAllLines(folder.resolve("b.csv")).get(0))
        .isEqualTo("latitude,longitude,b,bError,bPositive,mc,rate,n,radius");
    assertThat(Files.readAllLines(folder.resolve("b.csv")).get(1))
        .contains("," + first.get("b").asText() + ",");
    JsonNode node =
        Run.of("eta-map --json", REGION, "--output", folder.resolve("eta.geojson"))
            .json()
            .at("/nodes/0");
    JsonNode feature =
        new ObjectMapper().readTree(folder.resolve("eta.geojson").toFile()).at("/features/0");
    assertThat(feature.at("/properties/eta")).isEqualTo(node.get("eta"));
    assertThat(feature.at("/geometry/coordinates/0")).isEqualTo(node.get("longitude"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# a fault\n> first\n142 38\n143,39\n>\n141 37\n141.5 37.5\n",
        "{\"type\":\"Feature\",\"geometry\":{\"type\":\"MultiLineString\",\"coordinates\":[[[142,38],[143,39]],[[141,37],[141.5,37.5]]]}}"
      })
  void aUsersLinesGoOnTheMaps(String text) throws IOException {
    Path lines = Files.writeString(folder.resolve("faults"), text);
    assertThat(LineFiles.read(lines).lines())
        .containsExactly(new double[] {142, 38, 143, 39}, new double[] {141, 37, 141.5, 37.5});
    assertThat(
            Run.of("eta-map", REGION, "--overlay", lines, "--figure", folder.resolve("a.svg"))
                .exit())
        .isZero();
    assertThat(Files.readString(folder.resolve("a.svg"))).contains("rgb(140,29,24)");
    assertThat(
            Run.of("info", REGION, "--overlay", Files.writeString(lines, "38 142\n39 143"))
                .refusal())
        .contains("not a longitude and then a latitude");
  }
}
