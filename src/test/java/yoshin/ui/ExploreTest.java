package yoshin.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.figure.Export;
import yoshin.figure.chart.PlotArea;
import yoshin.figure.map.MapView;
import yoshin.forecast.SampleSequence;
import yoshin.geo.Box;
import yoshin.geo.Circle;
import yoshin.ui.dialogs.FileSaving;
import yoshin.ui.session.OpenCatalog;

/** Works the Explore tab with the mouse, on the sample that opens first. */
class ExploreTest extends WindowTestBase {
  private static final Catalog SAMPLE = SampleSequence.MAINSHOCK.simulate();
  private static final double START = Days.sinceEpoch(SAMPLE.time(0));

  @BeforeEach
  void openSample() {
    open();
  }

  private Point2D onMap(double latitude, double longitude) {
    return ui.at("map", longitude, latitude);
  }

  @Test
  void theSampleShowsAtOnce() {
    assertThat(ui.text("selected-count"))
        .isEqualTo(Numbers.count(SAMPLE.size()) + " of " + Numbers.count(SAMPLE.size(), "event"));
    assertThat(ui.area("map").contains(ui.area("map").x(137.02), ui.area("map").y(37.32))).isTrue();
  }

  @Test
  void draggingATimeRangeSelectsItEverywhereAndUndoTakesItBack() {
    ui.click("#show-table");
    ui.drag(ui.at("cumulative", START + 10, 300), ui.at("cumulative", START + 20, 300));
    Selection selection = ui.selected().selection();
    assertThat(Days.sinceEpoch(selection.from())).isCloseTo(START + 10, within(0.3));
    assertThat(Days.sinceEpoch(selection.to())).isCloseTo(START + 20, within(0.3));
    int count = SAMPLE.countBefore(selection.to()) - SAMPLE.countBefore(selection.from());
    assertThat(ui.text("selected-count")).startsWith(count + " of");
    assertThat(((TableView<?>) ui.find("event-table")).getItems()).hasSize(count);
    assertThat(ui.area("magnitude-time").xAxis().min()).isGreaterThan(START + 9);
    ui.click("#undo");
    assertThat(ui.asked()).isEqualTo(OpenCatalog.OPENING);
    ui.click("#redo");
    assertThat(ui.selected().selection()).isEqualTo(selection);
  }

  @Test
  void regionsAreDrawnOnTheMap() {
    ui.click("#tool-box");
    ui.drag(onMap(37.35, 137.0), onMap(37.30, 137.1));
    Box box = (Box) ui.selected().selection().regions().get(0);
    assertThat(new double[] {box.south(), box.north(), box.west(), box.east()})
        .containsExactly(new double[] {37.30, 37.35, 137.0, 137.1}, within(0.003));
    assertThat(ui.text("region")).isEqualTo(box.text());

    ui.click("#tool-circle");
    ui.drag(onMap(37.32, 137.02), onMap(37.37, 137.02));
    assertThat(((Circle) ui.selected().selection().regions().get(0)).radiusKm())
        .isCloseTo(0.05 * 111.2, within(0.3));

    ui.click("#tool-polygon");
    ui.robot
        .clickOn(onMap(37.25, 136.9))
        .clickOn(onMap(37.4, 137.0))
        .clickOn(onMap(37.3, 137.15))
        .type(KeyCode.ENTER);
    ui.settle();
    assertThat(ui.selected().selection().regions().get(0).outline()).hasSize(3);
    assertThat(ui.selected().events().size()).isBetween(100, SAMPLE.size() - 100);
  }

  @Test
  void theMapPansAndZooms() {
    ui.drag(onMap(37.3, 137.0), onMap(37.3, 137.1));
    PlotArea panned = ui.area("map");
    assertThat(panned.xAxis().valueAt(0.5))
        .isCloseTo(MapView.around(SAMPLE).longitude() - 0.1, within(0.003));
    ui.click("#zoom-in");
    assertThat(MapView.shownIn(ui.area("map")).latitudeSpan())
        .isCloseTo(MapView.shownIn(panned).latitudeSpan() / 2, withinPercentage(1));
  }

  @Test
  void theThresholdIsDraggedAsOneStep() {
    ui.drag(ui.at("frequency-magnitude", 3, 10), ui.at("frequency-magnitude", 3.5, 10));
    assertThat(ui.text("min-mag")).isEqualTo("3.5");
    ui.click("#undo");
    assertThat(ui.asked()).isEqualTo(OpenCatalog.OPENING);
  }

  @Test
  void aClickedEventIsMarkedEverywhere() {
    ui.click("#show-table");
    ui.robot.clickOn(onMap(37.32, 137.02));
    ui.settle();
    assertThat(ui.text("marked-event")).startsWith("M7.0");
    assertThat(((TableView<?>) ui.find("event-table")).getSelectionModel().getSelectedIndex())
        .isZero();
    assertThat(ui.robot.lookup(".event-ring").<Node>queryAll())
        .hasSize(2)
        .allMatch(Node::isVisible);
    assertThat(ui.text("sequence-name")).startsWith("M7.0");
  }

  @Test
  void theTableSortsByAColumn() {
    ui.click("#show-table");
    Node header = ui.robot.from(ui.find("event-table")).lookup("Magnitude").query();
    ui.robot.clickOn(header);
    ui.settle();
    assertThat(
            ((TableView<?>) ui.find("event-table"))
                .getColumns()
                .get(4)
                .getCellData(SAMPLE.size() - 1))
        .isEqualTo("7.0");
  }

  @Test
  void aTypingMistakeIsExplainedAndChangesNothing() {
    ui.type("min-mag", "3");
    ui.type("from", "last week");
    assertThat(ui.text("problem")).contains("\"last week\" is not a time");
    assertThat(ui.asked()).isEqualTo(OpenCatalog.OPENING.withMinMagnitude(3.0));
  }

  @Test
  void aBadFileIsExplainedAndLeavesTheWorkAsItWas(@TempDir Path folder) throws IOException {
    ui.type("min-mag", "3");
    SelectedEvents before = ui.selected();
    for (Path file :
        List.of(
            folder.resolve("gone.csv"),
            Files.writeString(folder.resolve("empty.csv"), ""),
            Files.writeString(folder.resolve("odd.csv"), "a,b\nx,y\n"))) {
      ui.act(() -> ui.window.opener().open(List.of(file)));
      assertThat(ui.text("notice")).contains(file.getFileName().toString());
      assertThat(ui.selected()).isSameAs(before);
    }
  }

  @Test
  void eachCatalogKeepsItsOwnSelection() {
    ui.type("min-mag", "3");
    ui.act(() -> ui.window.opener().openSample("usgs-week-2018.csv"));
    assertThat(ui.text("threshold-note")).contains("was chosen for you");
    ui.act(() -> ((javafx.scene.control.Button) ui.find("all-events")).fire());
    assertThat(ui.text("selected-count")).isEqualTo("1,707 of 1,707 events");
    ui.click("#close");
    assertThat(ui.text("min-mag")).isEqualTo("3");
  }

  @Test
  void theTabsFiguresAreSaved(@TempDir Path folder) {
    Path file = folder.resolve("explore.svg");
    ui.act(
        () ->
            FileSaving.save(
                ui.session(),
                file,
                (target, progress) -> {
                  Export.PLAIN.save(ui.window.shownPane().overview().orElseThrow().get(), target);
                  return List.of();
                }));
    assertThat(file).content().contains("simulated events", "Cumulative number");
  }
}
