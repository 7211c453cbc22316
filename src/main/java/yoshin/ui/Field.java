package yoshin.ui;

import java.time.Instant;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import yoshin.base.Numbers;
import yoshin.catalog.Timeline;

/** A text field that holds a number or a time. Empty stands for null. */
final class Field extends TextField {
  boolean isBlank() {
    return getText().isBlank();
  }

  /**
   * @param what names the value in an error, as the start of a sentence
   */
  @Nullable Double number(String what) {
    return isBlank() ? null : Numbers.parse(getText(), what);
  }

  @Nullable Instant time(Timeline timeline) {
    return isBlank() ? null : timeline.parse(getText());
  }

  void setNumber(@Nullable Double value) {
    show(value == null ? "" : Numbers.exact(value));
  }

  void setTime(Timeline timeline, @Nullable Instant time) {
    show(time == null ? "" : timeline.exact(time));
  }

  /** Leaves the caret alone if the text is already right. */
  void show(String text) {
    if (!text.equals(getText())) {
      setText(text);
    }
  }
}
