package yoshin.ui;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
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

  double number(String what, double ifBlank) {
    return requireNonNullElse(number(what), ifBlank);
  }

  /** A whole number, which may be written with commas between its thousands. */
  long whole(String what, long ifBlank) {
    String digits = getText().strip().replaceAll(",(?=\\d{3}(,|$))", "");
    BadInputException.require(
        isBlank() || digits.matches("-?\\d{1,18}"), what + " must be a whole number.");
    return isBlank() ? ifBlank : Long.parseLong(digits);
  }

  /** As {@link #whole}; a value beyond an int becomes the nearest, for its own check to refuse. */
  int count(String what, int ifBlank) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, whole(what, ifBlank)));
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
