package yoshin.ui;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import yoshin.base.Progress;
import yoshin.base.Warning;

/** Asks where to save something, and saves it in the background. */
final class FileSaving {
  /**
   * A kind of file on offer. The first extension is added to a name that has none of any kind's.
   */
  record Kind(String label, List<String> extensions) {
    static Kind of(String label, String extension) {
      return new Kind(label, List.of(extension));
    }
  }

  private FileSaving() {}

  /**
   * @param kinds the first is proposed
   * @param writer runs off the UI thread, and returns what the user should know
   */
  static void ask(
      Session session,
      Window owner,
      String name,
      List<Kind> kinds,
      BiFunction<Path, Progress, List<Warning>> writer) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(Words.of("Save"));
    chooser.setInitialFileName(
        session.current().map(open -> open.catalog().name() + "-").orElse("")
            + name
            + kinds.get(0).extensions.get(0));
    kinds.forEach(
        kind ->
            chooser
                .getExtensionFilters()
                .add(
                    new FileChooser.ExtensionFilter(
                        kind.label,
                        kind.extensions.stream().map(extension -> "*" + extension).toList())));
    File file = chooser.showSaveDialog(owner);
    if (file != null) {
      boolean named =
          kinds.stream()
              .flatMap(kind -> kind.extensions.stream())
              .anyMatch(file.getName().toLowerCase(Locale.ROOT)::endsWith);
      Kind chosen =
          kinds.get(
              Math.max(
                  0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter())));
      save(session, Path.of(file + (named ? "" : chosen.extensions.get(0))), writer);
    }
  }

  static void save(Session session, Path file, BiFunction<Path, Progress, List<Warning>> writer) {
    session
        .tasks()
        .start(
            "Saving " + file.getFileName(),
            progress -> writer.apply(file, progress),
            warnings -> {
              session.messages().status("Saved " + file + ".");
              if (!warnings.isEmpty()) {
                session
                    .messages()
                    .warn(warnings.stream().map(Warning::text).collect(joining(" ")), List.of());
              }
            },
            session.messages()::fail);
  }
}
