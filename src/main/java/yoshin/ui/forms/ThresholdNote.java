package yoshin.ui.forms;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.ui.controls.Controls;
import yoshin.ui.controls.Words;
import yoshin.ui.session.Session;

/** Says that the threshold was chosen for the user, with the way back; or offers to choose it. */
final class ThresholdNote extends VBox {
  private final Label text = Controls.named("threshold-note", Controls.paragraph(""));
  private final Button all;
  private final Button automatic;

  ThresholdNote(Session session) {
    getStyleClass().add("threshold-note");
    all =
        Controls.described(
            Controls.button(
                "all-events",
                "Show all events",
                () ->
                    session.select(
                        selection -> selection.withMinMagnitude(null).withEarthquakesOnly(false))),
            "Drops the least magnitude and takes every type of event. Results may then be biased.");
    automatic =
        Controls.described(
            Controls.button(
                "auto-threshold",
                "Choose a sound threshold",
                () -> session.select(Selection::withAutoThreshold)),
            "Takes the least magnitude at which missed events do not bias b.");
    List.of(all, automatic).forEach(button -> button.setMaxWidth(Double.MAX_VALUE));
    getChildren().addAll(text, all, automatic);
  }

  void show(@Nullable SelectedEvents selected) {
    boolean chosen =
        selected != null
            && selected.isAutomatic()
            && selected.selection().magnitudes().min() != null;
    boolean hides =
        chosen
            && !Magnitudes.atLeast(
                /* magnitude= */ requireNonNull(selected).coverage().smallest(),
                /* least= */ selected.threshold().magnitude());
    Controls.show(text, chosen);
    Controls.show(all, hides);
    Controls.show(automatic, selected != null && !selected.isAutomatic());
    if (chosen) {
      String threshold = requireNonNull(selected).threshold().describe();
      text.setText(
          Words.of(
              !hides && selected.events().size() < 30
                  ? "There are too few events to tell whether any are missed."
                  : hides
                      ? threshold + " was chosen for you, because smaller events are often missed."
                      : "No threshold is needed: the catalog is sound from " + threshold + "."));
    }
  }
}
