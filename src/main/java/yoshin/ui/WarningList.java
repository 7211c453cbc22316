package yoshin.ui;

import java.util.List;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import yoshin.base.Warning;

/** Warnings, one under another. */
final class WarningList extends VBox {
  private List<Warning> shown = List.of();

  WarningList() {
    getStyleClass().add("warning-list");
  }

  void show(List<Warning> warnings) {
    if (warnings.equals(shown)) {
      return;
    }
    shown = warnings;
    getChildren().clear();
    for (String text : warnings.stream().map(Warning::text).distinct().toList()) {
      getChildren()
          .add(new HBox(5, Icon.ALERT_OUTLINE.node(), Controls.paragraph(text, "warning")));
    }
  }
}
