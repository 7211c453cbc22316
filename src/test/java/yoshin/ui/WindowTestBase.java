package yoshin.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;

/** Closes the window after each test, and fails it on a CSS warning or an internal error. */
abstract class WindowTestBase {
  private static final Logger CSS = Logger.getLogger("javafx.css");

  private final List<String> cssWarnings = new CopyOnWriteArrayList<>();
  private final Handler collector =
      new Handler() {
        @Override
        public void publish(LogRecord entry) {
          if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
            cssWarnings.add(entry.getMessage());
          }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };

  @TempDir Path home;

  Driver ui;

  void open(Path... files) {
    System.setProperty("yoshin.home", home.toString());
    CSS.addHandler(collector);
    ui = new Driver(files);
  }

  @AfterEach
  void closeWindow() throws Throwable {
    CSS.removeHandler(collector);
    if (ui != null) {
      String shown =
          Driver.onUi(() -> String.valueOf(ui.session().messages().noticeProperty().get()))
              + ui.tabText();
      ui.close();
      assertThat(shown).doesNotContain("internal error", "NaN");
    }
    assertThat(cssWarnings).isEmpty();
    WaitForAsyncUtils.checkException();
  }
}
