package yoshin.ui;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/**
 * Keeps the place of some controls until they are wanted. Styling them takes about a second at the
 * start, so the first figure goes before them.
 */
final class Slot extends StackPane {
  private final Supplier<Node> controls;

  /**
   * @param styleClass gives the empty slot its size and colour
   */
  Slot(String styleClass, Supplier<Node> controls) {
    this.controls = controls;
    getStyleClass().add(styleClass);
  }

  void fill() {
    if (getChildren().isEmpty()) {
      getChildren().add(controls.get());
    }
  }
}
