package yoshin.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.figure.Export;
import yoshin.figure.map.LayerStyle;
import yoshin.figure.map.MapLayer;
import yoshin.forecast.SampleSequence;
import yoshin.ui.catalogs.LayersDialog;
import yoshin.ui.session.OpenCatalog;
import yoshin.ui.session.Session;

/** Works the figures with the mouse, on a sample with a second large event. */
class FigureGesturesTest extends WindowTestBase {
  private static final Catalog SAMPLE = SampleSequence.SECONDARY.simulate();
  private static final double START = Days.sinceEpoch(SAMPLE.time(0));
  private static final int SECOND =
      IntStream.range(1, SAMPLE.size())
          .filter(i -> SAMPLE.magnitude(i) == 6.5)
          .findFirst()
          .orElseThrow();

  @BeforeEach
  void openSample() {
    open(Path.of("sample-catalogs", SampleSequence.SECONDARY.fileName()));
  }

  private double span(String figure) {
    return ui.area(figure).xAxis().max() - ui.area(figure).xAxis().min();
  }

  private Point2D on(String figure, double right, double up) {
    return ui.at(
        figure, ui.area(figure).xAxis().valueAt(right), ui.area(figure).yAxis().valueAt(up));
  }

  private void dragWith(KeyCode key, Point2D from, Point2D to) {
    ui.robot.moveTo(from).press(key);
    ui.drag(from, to);
    ui.robot.release(key);
  }

  @Test
  void timeAxesZoomAndPanTogetherAndLeaveTheSelectionAlone() {
    double whole = span("cumulative");
    dragWith(KeyCode.CONTROL, on("cumulative", 0.2, 0.9), on("cumulative", 0.4, 0.1));
    assertThat(span("cumulative"))
        .isCloseTo(0.2 * whole, withinPercentage(8))
        .isEqualTo(span("magnitude-time"));

    double start = ui.area("cumulative").xAxis().min();
    dragWith(KeyCode.SHIFT, on("cumulative", 0.8, 0.5), on("cumulative", 0.3, 0.5));
    assertThat(ui.area("magnitude-time").xAxis().min())
        .isCloseTo(start + 0.1 * whole, within(0.01 * whole));
    assertThat(ui.asked()).isEqualTo(OpenCatalog.OPENING);

    ui.robot.clickOn(ui.find("zoom-whole"));
    ui.settle();
    assertThat(span("cumulative")).isEqualTo(whole);
  }

  @Test
  void theWheelZoomsAndADoubleClickUndoesIt() {
    double whole = span("cumulative");
    // The headless robot's "down" is a real wheel's turn away from the user.
    ui.robot.moveTo(on("cumulative", 0.5, 0.5)).scroll(2, VerticalDirection.DOWN);
    ui.settle();
    assertThat(span("cumulative")).isLessThan(0.9 * whole);

    ui.robot.doubleClickOn(on("cumulative", 0.5, 0.5));
    ui.settle();
    assertThat(span("cumulative")).isEqualTo(whole);
  }

  @Test
  void pointingReadsValuesAndNoButtonCoversThem() {
    ui.robot.moveTo(ui.at("frequency-magnitude", 6, 300));
    ui.settle();

    assertThat(ui.text("frequency-magnitude")).containsPattern("(5\\.9|6\\.0)\\d*, +[23]\\d\\d");
    Node button = ui.find("figure-look");
    assertThat(Driver.onUi(() -> button.localToScreen(0, 0).getX()))
        .isGreaterThan(on("frequency-magnitude", 1, 1).getX());
  }

  @Test
  void aSliderSetsALimitAsOneStep() {
    Node thumb = ui.find("depth-range").lookup(".high-thumb");
    ui.robot.drag(thumb).dropBy(-100, 0);
    ui.settle();

    assertThat(ui.selected().selection().depths().max()).isNotNull();
    assertThat(ui.selected().events().size()).isBetween(1, SAMPLE.size() - 1);
    ui.click("#undo");
    assertThat(ui.asked()).isEqualTo(OpenCatalog.OPENING);
  }

  @Test
  void aGreyEventCanBeMarked() {
    ui.type("max-mag", "5");
    ui.robot.clickOn(ui.at("map", SAMPLE.longitude(SECOND), SAMPLE.latitude(SECOND)));
    ui.settle();

    assertThat(ui.text("marked-event")).startsWith("M6.");
  }

  @Test
  void aFoundAftershockLeadsToItsMainshock() {
    ui.click("#find");
    ui.act(
        () ->
            ((TextField) ui.find("find-text"))
                .setText(SAMPLE.timeline().brief(SAMPLE.time(SECOND))));
    ui.click("Mark it");
    assertThat(ui.text("marked-event")).startsWith("M6.5");

    ui.click("#analyse");
    assertThat(ui.text("sequence-name")).startsWith("M6.9");
    assertThat(ui.selected().selection().from()).isBefore(SAMPLE.time(SECOND));
  }

  @Test
  void aSequenceIsPickedFromTheList() {
    ui.click("#sequences");
    ui.robot.clickOn(
        ui.robot
            .lookup(".list-cell")
            .match(
                node ->
                    node instanceof ListCell<?> cell
                        && cell.getIndex() == 1
                        && String.valueOf(cell.getText()).startsWith("M6.9"))
            .<Node>query());
    ui.settle();

    assertThat(ui.selected().selection().regions()).hasSize(1);
    assertThat(ui.text("marked-event")).startsWith("M6.9");
  }

  @Test
  void aNamedSelectionIsLaidOverEveryChartAndItsExport(@TempDir Path folder) {
    ui.click("#name-selection");
    ui.type("selection-name", "All of it");
    ui.type("min-mag", "4.5");
    ui.act(() -> ((ComboBox<?>) ui.find("lay-over")).getSelectionModel().select(1));
    assertThat(ui.area("cumulative").yAxis().max())
        .isGreaterThan(5.0 * ui.selected().events().size());

    ui.tab("Magnitudes");
    Export.PLAIN.save(
        Driver.onUi(() -> ui.window.shownPane().overview().orElseThrow()).get(),
        folder.resolve("a.svg"));
    assertThat(folder.resolve("a.svg")).content().contains("All of it", "rgb(0,128,106)");
  }

  @Test
  void draggingTurnsTheThreeDimensionalView() {
    ui.tab("Geometry");
    ui.click("#view-hypocentres");
    Point2D middle = on("hypocentres", 0.5, 0.5);

    ui.drag(middle, middle.add(100, 50));

    assertThat(Double.parseDouble(ui.text("azimuth"))).isCloseTo(10, within(2.0));
    assertThat(Double.parseDouble(ui.text("plunge"))).isCloseTo(45, within(2.0));
  }

  @Test
  void foldedSettingsLeaveMostOfTheWindowToTheFigures() {
    ui.act(() -> ui.session().viewing().unfoldedProperty().set(false));
    ui.tab("Foreshocks");
    ui.click("#view-swarm-alarms");
    ui.type("rule-4", "2");

    assertThat(ui.session().current().orElseThrow().options("Foreshocks").get("rule"))
        .isEqualTo("5,0.5,10,2,4,6");
    assertThat(
            Driver.onUi(
                () ->
                    ui.robot
                        .lookup(".results")
                        .match(node -> node.getScene() != null && node.isVisible())
                        .<Node>query()
                        .getLayoutBounds()
                        .getWidth()))
        .isGreaterThan(1000);
  }

  @Test
  void aProjectKeepsLooksAndItsViewAndMark(@TempDir Path folder) {
    ui.robot
        .moveTo(on("cumulative", 0.5, 0.5))
        .clickOn(ui.find("cumulative").lookup("#figure-look"));
    ui.settle();
    ui.type("look-y-label", "N(t)");
    ui.robot.type(KeyCode.ESCAPE);
    ui.act(() -> ((ComboBox<?>) ui.find("time-scale")).getSelectionModel().select(2));
    ui.act(() -> ui.session().markProperty().set(Session.Mark.of(SAMPLE, SECOND)));
    assertThat(ui.area("magnitude-time").xAxis().min())
        .isGreaterThan(Days.sinceEpoch(SAMPLE.time(SECOND)))
        .isGreaterThan(START);
    ui.tab("Geometry");
    ui.click("#view-playback");
    ui.act(() -> ui.window.projects().saveTo(folder.resolve("a.yoshin"), () -> {}));
    ui.close();

    open(folder.resolve("a.yoshin"));

    assertThat(ui.tabText()).contains("in colour");
    assertThat(ui.text("marked-event")).startsWith("M6.5");
    ui.tab("Explore");
    assertThat(ui.area("cumulative").yAxis().label()).isEqualTo("N(t)");
    assertThat(ui.area("cumulative").xAxis().label()).startsWith("Days since");
  }

  @Test
  void aLayerAndItsStyleAreRememberedBetweenLaunches(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("faults.txt"), "137 37\n137.2 37.3\n");
    ui.act(() -> ui.window.layers().add(file, ui.session().messages()::fail));
    ui.act(() -> LayersDialog.open(ui.session(), ui.stage, ui.window.layers()));
    ui.type("layer-name", "Faults, active");
    ui.close();

    open();

    assertThat(LayerStyle.of(Driver.onUi(() -> ui.session().overlays().get().get(0)), 0).name())
        .isEqualTo("Faults, active");
  }

  @Test
  void aPartOfTheMapIsHiddenFromTheCheckedList() {
    ui.click("#layers");
    ui.robot.clickOn(
        ui.robot
            .lookup(".list-cell")
            .match(node -> "Relief".equals(((ListCell<?>) node).getText()) && node.isVisible())
            .<Node>query()
            .lookup(".check-box"));
    ui.settle();

    assertThat(Driver.onUi(() -> ui.session().viewing().look("map").hidden()))
        .containsExactly(MapLayer.RELIEF);
  }
}
