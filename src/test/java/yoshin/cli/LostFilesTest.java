package yoshin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import yoshin.advisory.Journal;
import yoshin.base.AtomicFile;
import yoshin.io.CatalogReader;
import yoshin.testing.Run;

/** No output may destroy a file that was read. */
class LostFilesTest {
  private static final Path SOURCE = Path.of("src/test/resources/faults/typo_none.csv");

  @TempDir Path folder;
  private Path catalog;

  @BeforeEach
  void copy() throws IOException {
    catalog = Files.copy(SOURCE, folder.resolve("x.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"clusters --json --declustered", "convert --json --min-mag 4 --output"})
  void aCatalogThatReplacesItsSourceKeepsTheOriginal(String command) {
    assertThat(
            Run.of(command, folder.resolve("./x.csv"), catalog).json().get("warnings").toString())
        .contains("x.original.csv");
    assertThat(folder.resolve("x.original.csv")).hasSameBinaryContentAs(SOURCE);
    assertThat(CatalogReader.read(catalog).catalog().size()).isLessThan(100);
    Run.of("convert --json --output", catalog, catalog).json();
    assertThat(folder.resolve("x.original.csv")).hasSameBinaryContentAs(SOURCE);
    assertThat(folder.resolve("x.original-2.csv")).exists();
  }

  @Test
  void twoOutputsCannotShareAName() {
    Path both = folder.resolve("y.csv");
    assertThat(Run.of("clusters --declustered", both, "--cluster-output", both, catalog).refusal())
        .contains("both named");
  }

  @Test
  void overwriteKeepsNoCopy() {
    Run.of("convert --json --overwrite --min-mag 4 --output", catalog, catalog).json();
    assertThat(folder.toFile().list()).containsExactly("x.csv");
  }

  @Test
  @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
  void anotherKindOfFileIsRefusedUnderAnyName() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), catalog);
    Path hard = Files.createLink(folder.resolve("hard.csv"), catalog);
    Path through = Files.createSymbolicLink(folder.resolve("same"), folder).resolve("x.csv");
    for (Path name : List.of(catalog, link, hard, through)) {
      assertThat(Run.of("info --figure-data", name, catalog).refusal())
          .contains("would overwrite the catalog");
    }
    assertThat(catalog).hasSameBinaryContentAs(SOURCE);
  }

  @Test
  void aJournalIsNotReplacedByAForecast() {
    Path journal = folder.resolve("j.json");
    Run.of("advisory --json --trials 50 --looks 1 --follow", journal, catalog).json();
    assertThat(Run.of("advisory --trials 50 --usgs-json", journal, catalog).refusal())
        .contains("would overwrite the journal");
    assertThat(Journal.read(journal).advisories()).hasSize(1);
  }

  @Test
  void aSaveClearsWhatAKilledOneLeftButNotOneThatIsUnderWay() throws IOException {
    Path left = Files.writeString(folder.resolve(".yoshin-1.part"), "half");
    AtomicFile.write(
        folder.resolve("a"),
        out -> {
          out.write(1);
          out.flush();
          AtomicFile.write(folder.resolve("b"), inner -> inner.write(2));
        });
    assertThat(left).doesNotExist();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("x.csv", "a", "b");
  }
}
