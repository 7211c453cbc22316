package yoshin.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import yoshin.analysis.Change;
import yoshin.base.Warning;
import yoshin.catalog.SelectedEvents;
import yoshin.magnitude.CompletenessMethod;

/**
 * Says above a result that its threshold is too low, and offers the cure. Every number below it is
 * wrong in that case, so the warning must not wait among the others.
 */
final class IncompletenessBar extends HBox {
  private final Label text = Controls.named("incomplete", Controls.paragraph(""));

  IncompletenessBar(Session session, Consumer<Supplier<Change>> changes) {
    getStyleClass().add("banner");
    Button raise =
        Controls.button(
            "raise-threshold",
            "Raise it to Mc",
            () ->
                session
                    .selected()
                    .ifPresent(selected -> changes.accept(() -> toCompleteness(selected))));
    raise.setMinWidth(USE_PREF_SIZE);
    Controls.described(
        raise,
        "Sets the least magnitude to the maximum-curvature Mc. Check it in the Magnitudes tab.");
    getChildren().addAll(Icon.ALERT_OUTLINE.node(), text, Controls.spacer(), raise);
  }

  static boolean shows(Warning warning) {
    return warning.about().equals(SelectedEvents.INCOMPLETE);
  }

  private static Change toCompleteness(SelectedEvents selected) {
    double mc = CompletenessMethod.MAX_CURVATURE.estimate(selected.measured()).orElseThrow();
    return Change.selecting(selection -> selection.withMinMagnitude(mc));
  }

  void show(List<Warning> warnings) {
    Optional<Warning> found = warnings.stream().filter(IncompletenessBar::shows).findFirst();
    Controls.show(this, found.isPresent());
    found.ifPresent(warning -> text.setText(Words.of(warning.text())));
  }
}
