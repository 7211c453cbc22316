package yoshin.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Timeline;
import yoshin.io.CatalogReader;
import yoshin.io.OutputFormat;
import yoshin.project.ProjectFile;
import yoshin.testing.Catalogs;

/** One sequence drives every tab. */
class SequenceCardTest extends WindowTestBase {
  /** The sample sequence, among a year of events elsewhere that outnumber it. */
  private Path region() {
    Catalog sample = CatalogReader.sample("simulated-secondary-sequence.csv").catalog();
    Catalog others = Catalogs.uniform(1500, 400, 1);
    CatalogBuilder builder = new CatalogBuilder();
    IntStream.range(0, sample.size()).forEach(i -> builder.add(sample, i));
    IntStream.range(0, others.size())
        .forEach(
            i ->
                builder.add(
                    sample.micros(sample.size() - 1) - others.micros(i),
                    others.latitude(i) + 5,
                    others.longitude(i),
                    10,
                    Math.min(5, others.magnitude(i))));
    Path file = home.resolve("region.csv");
    OutputFormat.CSV.save(builder.build("region", Timeline.UTC), "", file);
    return file;
  }

  private static String chance(String sentence) {
    return sentence.replaceAll(".*M ≥ 5.0 (is|at) (\\S+%).*", "$2");
  }

  @Test
  void aCatalogThatIsOneSequenceOpensWithItChosenAndHasNoWorkToSave() {
    open();

    assertThat(ui.text("sequence-name")).matches("M7.0, .+, 2001-06-03");
    assertThat(Driver.onUi(ui.window.projects()::hasUnsavedWork)).isFalse();
    String b = ui.text("sequence-b").lines().toList().get(1).replaceAll("\\.$", "");
    ui.tab("Magnitudes");
    assertThat(ui.text("sentence")).startsWith(b);
    ui.click("#no-sequence");
    assertThat(ui.text("sequence-name")).isEqualTo("None is chosen");
    ui.click("#undo");
    assertThat(ui.text("sequence-name")).startsWith("M7.0");
  }

  @Test
  void inARegionTheOutlookFollowsTheAdvisoryAndARegionalTabSaysWhatItIs() {
    open(region());
    assertThat(ui.text("sequence-name")).isEqualTo("None is chosen");
    ui.tab("Forecast");
    ui.type("hours", "24");
    String advisory = ui.text("sentence");

    assertThat(ui.text("sequence-name")).startsWith("M6.9");
    assertThat(ui.text("known-until")).startsWith("2001-06-04 03:00");
    ui.click("#view-outlook");
    assertThat(ui.text("sentence"))
        .contains("from 2001-06-04 03:00")
        .doesNotContain("whole selection");
    assertThat(Double.parseDouble(chance(ui.text("sentence")).replace("%", "")))
        .isCloseTo(Double.parseDouble(chance(advisory).replace("%", "")), within(3.0));
    ui.tab("Seismicity");
    assertThat(ui.text("subject")).isEqualTo("About the whole region");
  }

  @Test
  void choosingASequenceKeepsTheUsersEndAndAProjectKeepsTheSequence() {
    open(region());
    ui.type("to", "2001-06-04");
    ui.click("#analyse");
    ui.type("sequence-radius", "30");

    assertThat(ui.text("known-until")).startsWith("2001-06-04");
    Path file = home.resolve("work.yoshin");
    ProjectFile.save(Driver.onUi(ui.session()::project), file);
    ui.click("#no-sequence");
    ui.act(() -> ui.session().restore(ProjectFile.read(file)));
    assertThat(ui.text("sequence-name")).startsWith("M6.9");
    assertThat(ui.text("sequence-radius")).isEqualTo("30");
  }

  @Test
  void aLatePartOfASequenceKeepsItsMainshock() {
    open();
    ui.type("from", "2001-07-08");

    assertThat(ui.text("sequence-name")).startsWith("M7.0");
  }
}
