package yoshin.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import javafx.scene.control.Slider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import yoshin.analysis.Analyses;
import yoshin.analysis.Analysis;
import yoshin.catalog.Selection;
import yoshin.forecast.SampleSequence;
import yoshin.geo.GeoPoint;

class EtaPaneTest extends WindowTestBase {
  @BeforeEach
  void openRegion() {
    open(Path.of("sample-catalogs", SampleSequence.REGION.fileName()));
  }

  @Test
  void theSliderAndAClickMoveTheMapAndTheNode() {
    ui.tab("η alarms");
    assertThat(ui.text("sentence")).contains("on 2000-12-", "a gain of");
    Slider slider = (Slider) ui.find("time-slider");
    ui.act(() -> slider.setValue(199));
    assertThat(ui.text("sentence")).contains("on 1981-01-");
    ui.robot.clickOn(ui.at("eta-map", 143, 40.5));
    ui.settle();
    assertThat(Driver.onUi(() -> ui.session().current().orElseThrow().options("η alarms")))
        .containsEntry("node", "40.5,143");
    ui.robot.clickOn("#play");
    ui.await(() -> slider.getValue() > 203);
    ui.click("#play");
    assertThat(ui.text("slider-time")).isGreaterThan("1981-03");
  }

  @Test
  void aSectionIsDrawnAndItsEventsSelected() {
    ui.tab("Magnitudes");
    ui.click("#view-section");
    ui.click("#draw");
    ui.drag(ui.at("section-map", 141.5, 39), ui.at("section-map", 144, 39));
    assertThat(GeoPoint.parseAll(ui.text("line")).get(1).longitude()).isCloseTo(144, within(0.06));
    ui.drag(ui.at("section", 50, 30), ui.at("section", 150, 45));
    Selection selection = ui.selected().selection();
    assertThat(selection.depths().max()).isCloseTo(45, within(0.6));
    assertThat(selection.regions().get(0).contains(39, 142.7)).isTrue();
  }

  @Test
  void everyViewShowsFindingsOrSaysWhyNot() {
    ui.type("min-mag", "4.6");
    for (Analyses.Group group : Analyses.GROUPS) {
      ui.options(group.title(), Map.of("trials", "40", "cap", "500"));
      ui.tab(group.title());
      for (Analysis<?, ?> view : group.views()) {
        if (group.views().size() > 1) {
          ui.click("#view-" + view.command());
        }
        assertThat(ui.tabText())
            .as(view.command())
            .doesNotContain("Working…", "internal error", "NaN")
            .hasSizeGreaterThan(60);
      }
    }
  }
}
