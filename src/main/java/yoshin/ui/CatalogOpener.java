package yoshin.ui;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.forecast.SampleSequence;
import yoshin.io.CatalogReader;
import yoshin.io.ReadOptions;
import yoshin.io.ReadResult;
import yoshin.report.CatalogReport;

/** Reads catalogs in the background and adds them to the session. A failure changes nothing. */
final class CatalogOpener {
  private static final int MOST_WARNINGS_SHOWN = 3;

  private final Session session;
  private final Window owner;
  private final FileChooser chooser = new FileChooser();

  CatalogOpener(Session session, Window owner) {
    this.session = session;
    this.owner = owner;
    chooser.setTitle("Open catalog (several files are merged)");
  }

  static List<String> samples() {
    return Stream.concat(
            Arrays.stream(SampleSequence.values()).map(SampleSequence::fileName),
            Stream.of("usgs-week-2018.csv"))
        .toList();
  }

  void choose() {
    List<File> files = chooser.showOpenMultipleDialog(owner);
    if (files != null) {
      chooser.setInitialDirectory(files.get(0).getParentFile());
      open(files.stream().map(File::toPath).toList());
    }
  }

  void open(List<Path> files) {
    load(
        "Reading " + files.get(0).getFileName(),
        progress -> CatalogReader.read(files, ReadOptions.DEFAULT, progress));
  }

  void openSample(String fileName) {
    load("Reading " + fileName, progress -> CatalogReader.sample(fileName));
  }

  private void load(String title, Function<Progress, ReadResult> reading) {
    session
        .tasks()
        .start(title, reading, read -> announce(session.add(read)), session.messages()::fail);
  }

  private void announce(OpenCatalog open) {
    ReadResult read = open.read();
    session
        .messages()
        .status(
            "Opened "
                + read.catalog().name()
                + ": "
                + Numbers.count(read.catalog().size(), "event")
                + ".");
    if (read.warnings().isEmpty()) {
      return;
    }
    List<Messages.Action> actions = new ArrayList<>();
    if (read.warnings().stream().anyMatch(warning -> warning.about().equals("duplicates"))) {
      actions.add(new Messages.Action("Drop duplicates", () -> dropDuplicates(open)));
    }
    actions.add(new Messages.Action("Details", this::showDetails));
    session
        .messages()
        .warn(
            read.warnings().stream()
                .limit(MOST_WARNINGS_SHOWN)
                .map(Warning::text)
                .collect(joining(" ")),
            actions);
  }

  private void dropDuplicates(OpenCatalog open) {
    ReadResult read = open.read();
    session
        .tasks()
        .start(
            "Dropping duplicates",
            progress -> read.withoutDuplicates(),
            revised -> {
              session.change(unused -> open.revise(revised));
              announce(open);
            },
            session.messages()::fail);
  }

  void showDetails() {
    session
        .current()
        .map(OpenCatalog::read)
        .ifPresent(
            read ->
                session
                    .tasks()
                    .start(
                        "",
                        progress -> CatalogReport.summary(read, read.catalog()),
                        summary -> Dialogs.details(owner, summary, read),
                        session.messages()::fail));
  }
}
