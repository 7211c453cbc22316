package yoshin.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import yoshin.catalog.Days;
import yoshin.testing.Reference;

class AnalysisPanesTest extends WindowTestBase {
  /** Expected: docs/validation.md. */
  @Test
  void chuetsuGoesFromItsFileToTheSixModels() {
    open(Reference.catalogFile("chuetsu-2004"));

    ui.type("min-mag", "3");
    ui.type("to", "2004-10-25");
    ui.tab("Magnitudes");
    assertThat(ui.text("laws-table")).contains("Truncated G-R|0.563 ± ", "356.07|tie");
    ui.tab("Sequence");
    assertThat(ui.text("sentence")).contains("allows for missed events");
    ui.tab("Magnitudes");
    ui.options("Sequence", Map.of("detection", "no"));
    ui.tab("Sequence");
    assertThat(ui.text("incomplete")).contains("events were missed");
    assertThat(ui.text("fits-table")).contains("Omori|252|0 (held)|44.3 ± ", "1272.74", "best");
    ui.options("Forecast", Map.of("trials", "600", "forecast.models", "1,2,3,4,5,6"));
    ui.tab("Forecast");
    ui.click("#view-forecast");
    assertThat(ui.text("parameters-table"))
        .contains(
            "Model|1|2|3|4|5|6",
            "K or k|44.3|44.3|44.3|0.00359|0.00359|0.00359",
            "b of the model|0.593|0.563|0.399|0.593|0.563|0.399");
    assertThat(ui.text("sentence"))
        .matches(
            "In the 3 days from 2004-10-25 00:00 UTC\\+09:00, model 5 .* M ≥ 5.0 at (8[89]|9\\d)% .*95% range.*");
    ui.tab("Numbers");
    assertThat(ui.text("numbers-table")).contains("3.0|1|>99%|32.8|33|22–44|87");
    ui.tab("Parameters");
    assertThat(ui.tabText()).contains("not an official warning", "exploded");
    assertThat(ui.area("fan").xAxis().max())
        .isCloseTo(Days.sinceEpoch(Reference.jst("2004-10-28")), within(1e-6));
  }

  @Test
  void aSimulationShowsProgressAndCanBeCancelled() {
    open();
    ui.options("Forecast", Map.of("trials", "50", "cap", "1000", "forecast.models", "1,2,3,4,5,6"));
    ui.tab("Forecast");
    ui.click("#view-forecast");
    ui.enter("trials", "10,000,000");
    ui.await(
        () ->
            !ui.session().tasks().running().isEmpty()
                && ((Label) ui.stage.getScene().lookup("#sentence")).getText().contains("model 5"));
    ui.click("#cancel");
    assertThat(ui.text("caveat"))
        .matches("Cancelled: model 4 has 0 of 10,000,000 trials, model 5 has [1-9].*");
    assertThat(ui.text("parameters-table")).contains("K or k");
  }

  /** Expected: 50 ln(4.1 / 1.1) = 65.8 events. */
  @Test
  void typedParametersReplaceFittedOnes() {
    open();
    ui.options("Forecast", Map.of("trials", "50", "cap", "1000", "forecast.models", "1,2,3,4,5,6"));
    ui.tab("Forecast");
    ui.click("#view-forecast");
    Map.of("trials", "50", "at", "2001-06-04 03:00").forEach(ui::type);
    Map.of("parameters-K", "50", "parameters-c", "0.1", "parameters-p", "1").forEach(ui::type);
    ui.tab("Numbers");
    assertThat(ui.text("numbers-table")).contains("2.5|1|>99%|65.8|");
    ui.click("#swarm");
    ui.tab("Parameters");
    assertThat(ui.text("parameters-table")).contains("K or k|n/a|n/a|n/a|");
  }

  @ParameterizedTest
  @ValueSource(strings = {"9", "6.9", "6"})
  void everyPaneAnswersTooFewEventsWithASentence(String leastMagnitude) {
    open();
    ui.type("min-mag", leastMagnitude);
    for (String tab : List.of("Magnitudes", "Sequence", "Forecast")) {
      ui.tab(tab);
      if (tab.equals("Forecast")) {
        ui.click("#view-forecast");
      }
      assertThat(ui.tabText()).containsAnyOf("needs at least 5 events", "The selection holds none");
    }
  }
}
