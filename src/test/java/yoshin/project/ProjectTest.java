package yoshin.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import yoshin.analysis.Analyses;
import yoshin.analysis.Methods;
import yoshin.analysis.Option;
import yoshin.analysis.ResultStore;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Selection;
import yoshin.catalog.Timeline;
import yoshin.forecast.Backtest;
import yoshin.forecast.SampleSequence;
import yoshin.geo.MapLines;
import yoshin.io.CatalogReader;
import yoshin.io.ReadResult;
import yoshin.spacetime.SpaceTimeFit;
import yoshin.spacetime.SpaceTimeKind;
import yoshin.testing.Catalogs;
import yoshin.testing.Jvm;
import yoshin.testing.Reference;
import yoshin.testing.Run;

class ProjectTest {
  private static final Path SAMPLE =
      Path.of("sample-catalogs", SampleSequence.SECONDARY.fileName());
  private static final Path VERSION_1 = Path.of("src/test/resources/version-1.yoshin");

  @TempDir Path folder;

  static Project projectOf(
      Catalog events, Selection selection, Map<String, Map<String, String>> options) {
    Work work =
        new Work(
            new ReadResult(
                events,
                "csv",
                "a label",
                List.of(new ReadResult.SkippedRow("a.csv", 3, "Why.")),
                List.of(Warning.of("A doubt."))),
            List.of(),
            List.of(),
            selection,
            options,
            List.of("fit"),
            ResultStore.Contents.NONE);
    return new Project(
        List.of(work), 0, List.of(new MapLines("fault", List.of(new double[] {1, 2, 3, 4}))));
  }

  private Project reopened(Project project) {
    ProjectFile.save(project, folder.resolve("a.yoshin"));
    return ProjectFile.read(folder.resolve("a.yoshin"));
  }

  @Test
  void everythingComesBackAsItWasSaved() {
    for (Catalog events :
        List.of(
            CatalogReader.sample("usgs-week-2018.csv").catalog().shownIn(ZoneId.of("Asia/Tokyo")),
            Catalogs.of("0 -; 0 5.25; 0.000001 4 -33 -179.5").named("=余震"),
            Catalogs.daily(4, 5).binned(0.1))) {
      Project project =
          projectOf(
              events,
              Selection.parse(
                  "from 1970-01-01T00:00:00.000001Z; min-mag 2.5; region 0,0 0,4 3,4; region 1,2,300; earthquakes-only",
                  Timeline.UTC::parse),
              Map.of("Forecast", Map.of("days", "7")));
      Project back = reopened(project);
      Catalog same = back.catalogs().get(0).read().catalog();
      assertThat(Catalogs.dump(same)).isEqualTo(Catalogs.dump(events));
      assertThat(List.of(same.name(), same.timeline(), same.binWidth()))
          .containsExactly(events.name(), events.timeline(), events.binWidth());
      assertThat(back.catalogs().get(0).selection())
          .isEqualTo(project.catalogs().get(0).selection());
      assertThat(back)
          .usingRecursiveComparison()
          .ignoringFields("catalogs.read.catalog", "catalogs.selection")
          .isEqualTo(project);
    }
  }

  @Test
  void aParameterSetTravelsInsideTheProject() throws IOException {
    Path set = Files.writeString(folder.resolve("mine.txt"), "the set");
    ProjectFile.save(
        projectOf(
            Catalogs.daily(4),
            Selection.ALL,
            Map.of("Forecast", Map.of("parameter-set", set.toString()))),
        folder.resolve("a.yoshin"));
    Files.delete(set);
    assertThat(
            Path.of(
                ProjectFile.read(folder.resolve("a.yoshin"))
                    .catalogs()
                    .get(0)
                    .options()
                    .get("Forecast")
                    .get("parameter-set")))
        .hasContent("the set");
  }

  /**
   * Expected: what the file was made from. It must never be made again: it stands for users' files.
   */
  @Test
  void aVersion1FileStillOpensAndRuns() {
    Work work = ProjectFile.read(VERSION_1).catalogs().get(0);
    assertThat(work.read().label()).startsWith("SIMULATED");
    assertThat(work.selection().magnitudes().min()).isEqualTo(4.0);
    assertThat(work.options().get("Forecast")).containsEntry("days", "7");
    assertThat(work.results().fits().get(0).fits().fits())
        .extracting(SpaceTimeFit::kind)
        .contains(SpaceTimeKind.HIST_MU_K);
    Backtest kept = work.results().backtests().get(0).result();
    assertThat(kept.issues()).hasSize(2);
    assertThat(Section.of(work, Progress.NONE))
        .extracting(Section::refusal)
        .containsExactly("", "", "", "");
    assertThat(work.withLatestResults().results().backtests().get(0).result())
        .as("not run again")
        .isSameAs(kept);
  }

  @Property(seed = "1", tries = 40)
  void aDamagedFileIsRefusedAndLeftAlone(@ForAll long seed, @ForAll boolean cut)
      throws IOException {
    byte[] whole = Files.readAllBytes(VERSION_1);
    // The first ten bytes are gzip's header, which no checksum covers.
    int at = 10 + new Random(seed).nextInt(whole.length - 10);
    byte[] damaged = Arrays.copyOf(whole, cut ? at : whole.length);
    if (!cut) {
      damaged[at] ^= 0x55;
    }
    Path file = Files.write(Files.createTempFile("damaged", ".yoshin"), damaged);
    assertThatThrownBy(() -> ProjectFile.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("damaged");
    assertThat(file).hasBinaryContent(damaged);
    Files.delete(file);
  }

  /** They were saved before a project could hold a sequence, and must not be given one. */
  @org.junit.jupiter.params.ParameterizedTest
  @org.junit.jupiter.params.provider.ValueSource(ints = {1, 2})
  void eachReleasesOwnProjectOpensAndRuns(int release) {
    Path file = Reference.file("released/" + release + "/chuetsu.yoshin");
    Work work = ProjectFile.read(file).catalogs().get(0);

    assertThat(work.scope().sequence()).isNull();
    assertThat(Section.of(work, Progress.NONE))
        .isNotEmpty()
        .allMatch(section -> section.findings() != null);
  }

  @Test
  void aNewerFileIsRefusedAsSuch() throws IOException {
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("new.yoshin")))) {
      out.write(
          "{\"format\":\"yoshin-project\",\"version\":99,\"other\":1}"
              .getBytes(StandardCharsets.UTF_8));
    }
    assertThat(Run.of("rerun", folder.resolve("new.yoshin")).refusal()).contains("newer Yoshin");
  }

  @Test
  void aSaveKilledMidwayLeavesThePreviousFileWhole() throws IOException, InterruptedException {
    Path file = Files.copy(VERSION_1, folder.resolve("work.yoshin"));
    Process saving = Jvm.start(folder, EndlessSave.class.getName(), file.toString());
    while (saving.isAlive()
        && Arrays.stream(folder.toFile().listFiles())
            .noneMatch(part -> part.getName().endsWith(".part") && part.length() > 0)) {
      Thread.sleep(2);
    }
    assertThat(saving.destroyForcibly().waitFor()).isNotZero();
    assertThat(file).hasSameBinaryContentAs(VERSION_1);
  }

  @Test
  void aProjectRerunsToTheSameNumbersAndFigures() {
    Path project = folder.resolve("a.yoshin");
    JsonNode first =
        Run.of(
                "report --json --min-mag 3 --analyses fit,forecast --set forecast.at=2001-06-05 --set forecast.trials=200 --set forecast.models=1,7",
                SAMPLE,
                "--output",
                folder.resolve("a.html"),
                "--project",
                project)
            .json();
    assertThat(
            Run.of("rerun --json", project, "--report", folder.resolve("b.html"))
                .json()
                .at("/catalogs/0/analyses"))
        .isEqualTo(first.get("analyses"));
    assertThat(folder.resolve("b.html")).hasSameBinaryContentAs(folder.resolve("a.html"));

    Work work = ProjectFile.read(project).catalogs().get(0);
    for (int k = 0; k < 2; k++) {
      String[] words = work.command(Analyses.named(work.analyses().get(k))).split(" ", 2);
      JsonNode copied = Run.of(words[1], "--json").json();
      assertThat(copied.get(k == 0 ? "fits" : "models"))
          .isNotNull()
          .isEqualTo(first.get("analyses").get(k).get(k == 0 ? "fits" : "models"));
    }
  }

  @Test
  void aReportHoldsItsSourcesAndKeepsUsersTextAsText() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("events.csv"),
            Files.readString(SAMPLE).replaceFirst("SIMULATED", "SIMULATED <script>x</script>"));
    String report =
        "report --analyses magnitudes,simulator,space-time --set space-time.region=0,1,0,1";
    assertThat(Run.of(report, file, "--output", folder.resolve("a.html")).err())
        .contains("space-time was left out");
    assertThat(Files.readString(folder.resolve("a.html")))
        .contains(
            Source.of(file).sha256(),
            "&lt;script&gt;",
            "Aki (1965)",
            "seed 1",
            "data:image/svg+xml",
            "could not be made")
        .doesNotContain("<script", "http://", folder.toString());

    Run.of(report, file, "--output", folder.resolve("a.pdf"));
    try (var pdf = org.apache.pdfbox.Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
      assertThat(new org.apache.pdfbox.text.PDFTextStripper().getText(pdf))
          .contains("Aki (1965)", "Truncated G-R", "SHA-256");
    }
  }

  @Test
  void everyStepOfEveryLessonGivesAResult() {
    assertThat(Lesson.all("ja"))
        .hasSize(8)
        .extracting(Lesson::title)
        .doesNotContainAnyElementsOf(Lesson.all("en").stream().map(Lesson::title).toList());
    for (Lesson lesson : Lesson.all("en")) {
      ReadResult read = CatalogReader.sample(lesson.sample());
      assertThat(lesson.steps().get(0).question()).isNotNull();
      for (Lesson.Step step :
          lesson.steps().stream()
              .flatMap(
                  one ->
                      one.question() == null
                          ? Stream.of(one)
                          : Stream.of(one, one.question().reveal()))
              .toList()) {
        assertThat(step.analysis().options())
            .extracting(Option::name)
            .containsAll(step.options().keySet());
        Work work =
            new Work(
                read,
                List.of(),
                List.of(),
                Selection.parse(step.selection(), Timeline.UTC::parse),
                Map.of(Analyses.groupOf(step.analysis()).title(), step.kept()),
                List.of(step.analysis().command()),
                ResultStore.Contents.NONE);
        assertThat(Section.of(work, Progress.NONE).get(0).refusal()).as(step.text()).isEmpty();
      }
    }
  }

  @Test
  void everyViewExplainsItsMethodInBothLanguages() {
    assertThat(Analyses.all())
        .allSatisfy(
            analysis ->
                assertThat(
                        List.of(
                            Methods.of(analysis.command(), "en"),
                            Methods.of(analysis.command(), "ja"),
                            Methods.sources(analysis.command())))
                    .doesNotContain(""));
  }

  /** Expected: the sliders' values. */
  @Test
  void theSimulatorFitsItsOwnParametersBack() {
    JsonNode json = Run.of("simulator --json --fit --days 2000 --p 1.3 --b 1.1").json();
    Map.of("p", 1.3, "b", 1.1, "alpha", 1.6, "mu", 0.5)
        .forEach(
            (key, truth) ->
                assertThat(json.get("parameters").get(key).asDouble())
                    .isCloseTo(truth, within(3 * json.get("standardErrors").get(key).asDouble())));
  }
}
