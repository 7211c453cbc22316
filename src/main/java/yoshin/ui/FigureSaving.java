package yoshin.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import yoshin.figure.FigureFormat;
import yoshin.figure.chart.Figure;

/** Saves a figure from the window. */
final class FigureSaving {
  private FigureSaving() {}

  static void ask(
      Session session, Window owner, String name, Supplier<Figure> figure, FigureFormat preferred) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle("Save figure");
    chooser.setInitialFileName(
        session.current().map(open -> open.catalog().name() + "-").orElse("")
            + name
            + preferred.extension());
    for (FigureFormat format : FigureFormat.values()) {
      FileChooser.ExtensionFilter filter =
          new FileChooser.ExtensionFilter(format.name(), "*" + format.extension());
      chooser.getExtensionFilters().add(filter);
      if (format == preferred) {
        chooser.setSelectedExtensionFilter(filter);
      }
    }
    File file = chooser.showSaveDialog(owner);
    if (file != null) {
      boolean named =
          Arrays.stream(FigureFormat.values())
              .anyMatch(
                  format -> file.getName().toLowerCase(Locale.ROOT).endsWith(format.extension()));
      FileChooser.ExtensionFilter filter = chooser.getSelectedExtensionFilter();
      FigureFormat chosen =
          filter == null ? preferred : FigureFormat.valueOf(filter.getDescription());
      save(session, figure, Path.of(file + (named ? "" : chosen.extension())));
    }
  }

  static void save(Session session, Supplier<Figure> figure, Path file) {
    session
        .tasks()
        .start(
            "Saving " + file.getFileName(),
            progress -> {
              FigureFormat.save(figure.get(), file);
              return file;
            },
            saved -> session.messages().status("Saved " + saved + "."),
            session.messages()::fail);
  }
}
