package yoshin.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TabPane;
import javafx.stage.Stage;
import yoshin.catalog.Selection;
import yoshin.io.DownloadRequest;
import yoshin.project.LessonText;
import yoshin.sequence.Scope;
import yoshin.ui.catalogs.CatalogOpener;
import yoshin.ui.catalogs.LayersDialog;
import yoshin.ui.controls.Appearance;
import yoshin.ui.controls.Controls;
import yoshin.ui.controls.Words;
import yoshin.ui.dialogs.Dialogs;
import yoshin.ui.dialogs.ExportDialog;
import yoshin.ui.dialogs.FileChoosing;
import yoshin.ui.dialogs.FindDialog;
import yoshin.ui.dialogs.ManualWindow;
import yoshin.ui.dialogs.ReportDialog;
import yoshin.ui.forms.NamedSelections;
import yoshin.ui.panes.MethodNote;
import yoshin.ui.panes.WorkPane;
import yoshin.ui.session.OpenCatalog;
import yoshin.ui.session.Session;

/** The menu bar. */
final class Menus {
  private final Session session;
  private final CatalogOpener opener;
  private final Stage stage;
  private final List<WorkPane> panes;
  private final TabPane tabs;

  private final MainWindow window;

  Menus(MainWindow window, Stage stage, List<WorkPane> panes, TabPane tabs) {
    this.window = window;
    this.session = window.session();
    this.opener = window.opener();
    this.stage = stage;
    this.panes = panes;
    this.tabs = tabs;
  }

  MenuBar bar() {
    MenuBar bar = new MenuBar(file(), selection(), view(), figures(), help());
    bar.setUseSystemMenuBar(true);
    return bar;
  }

  private Menu help() {
    Menu help = new Menu(Words.of("_Help"));
    help.getItems()
        .addAll(
            Controls.item(
                "Manual",
                "F1",
                () -> ManualWindow.open(session, stage, window.shownPane().manual())),
            new SeparatorMenuItem());
    List<LessonText> lessons = LessonText.bundled();
    for (LessonText lesson : lessons) {
      help.getItems()
          .add(
              Controls.item(
                  Words.of("Lesson")
                      + " "
                      + (lessons.indexOf(lesson) + 1)
                      + ": "
                      + lesson.in(Words.language()).title(),
                  "",
                  () -> window.lessons().begin(lesson)));
    }
    help.getItems()
        .add(
            Controls.item(
                "Open a lesson…",
                "",
                () ->
                    FileChoosing.one(
                            stage, "Open a lesson…", FileChoosing.Kind.of("Lesson", ".txt"))
                        .ifPresent(window.lessons()::open)));
    help.getItems()
        .addAll(
            new SeparatorMenuItem(), Controls.item("About Yoshin", "", () -> Dialogs.about(stage)));
    return help;
  }

  private Menu figures() {
    MenuItem compose =
        Controls.item(
            "Export the gathered panels…",
            "",
            () -> new ExportDialog(session, stage, "panels", List.copyOf(session.panels())).open());
    MenuItem clear = Controls.item("Forget the gathered panels", "", session.panels()::clear);
    Stream.of(compose, clear)
        .forEach(item -> item.disableProperty().bind(Bindings.isEmpty(session.panels())));
    return new Menu(
        Words.of("_Results"),
        null,
        needingCatalog(
            Controls.item("Export this view's figures…", "Shortcut+E", this::saveFigures)),
        compose,
        clear,
        new SeparatorMenuItem(),
        needingCatalog(
            Controls.item("Report…", "Shortcut+R", () -> ReportDialog.open(session, stage))),
        needingCatalog(
            Controls.item(
                "Copy as command",
                "Shortcut+Shift+C",
                () -> MethodNote.copy(session, window.shownPane()::command))));
  }

  private Menu recent() {
    Menu recent = new Menu(Words.of("Open recent"));
    ObservableList<Path> files = window.projects().recent();
    InvalidationListener list =
        unused ->
            recent
                .getItems()
                .setAll(
                    files.stream()
                        .map(
                            file ->
                                Controls.item(
                                    file.toString(), "", () -> opener.open(List.of(file))))
                        .toList());
    files.addListener(list);
    list.invalidated(files);
    recent.disableProperty().bind(Bindings.isEmpty(files));
    return recent;
  }

  private Menu file() {
    Menu samples = new Menu(Words.of("Open sample"));
    for (String name : OpenCatalog.samples()) {
      samples
          .getItems()
          .add(Controls.item(name.replace(".csv", ""), "", () -> opener.openSample(name)));
    }
    MenuItem update = Controls.item("Update downloaded catalog", "Shortcut+U", opener::update);
    update
        .disableProperty()
        .bind(
            session
                .currentProperty()
                .map(open -> !DownloadRequest.isLabel(open.read().label()))
                .orElse(true));
    MenuItem merge = Controls.item("Merge open catalogs", "", opener::mergeAll);
    merge.disableProperty().bind(Bindings.size(session.catalogs()).lessThan(2));
    return new Menu(
        Words.of("_File"),
        null,
        Controls.item("Open catalog…", "Shortcut+O", () -> opener.choose(false)),
        Controls.item("Import with options…", "", () -> opener.choose(true)),
        samples,
        recent(),
        Controls.item("Download catalog…", "Shortcut+D", opener::download),
        update,
        merge,
        new SeparatorMenuItem(),
        needingCatalog(Controls.item("Export selection…", "Shortcut+Shift+E", opener::export)),
        needingCatalog(Controls.item("Catalog details…", "Shortcut+I", opener::showDetails)),
        needingCatalog(Controls.item("Close catalog", "Shortcut+W", session::askToClose)),
        new SeparatorMenuItem(),
        Controls.item("Open project…", "Shortcut+Shift+O", window.projects()::choose),
        needingCatalog(
            Controls.item(
                "Save project", "Shortcut+S", () -> window.projects().save(false, () -> {}))),
        needingCatalog(
            Controls.item(
                "Save project as…",
                "Shortcut+Shift+S",
                () -> window.projects().save(true, () -> {}))),
        new SeparatorMenuItem(),
        Controls.item("Quit", "Shortcut+Q", window::quit));
  }

  private void saveFigures() {
    WorkPane pane = panes.get(tabs.getSelectionModel().getSelectedIndex());
    pane.overview()
        .ifPresentOrElse(
            figure ->
                new ExportDialog(
                        session, stage, pane.title().toLowerCase(Locale.ROOT), List.of(figure))
                    .open(),
            () -> session.messages().status("This tab has no figure to save yet."));
  }

  private Menu selection() {
    MenuItem undo = Controls.item("Undo", "Shortcut+Z", session::undo);
    undo.disableProperty().bind(session.canUndo().not());
    MenuItem redo = Controls.item("Redo", "Shortcut+Shift+Z", session::redo);
    redo.disableProperty().bind(session.canRedo().not());
    return new Menu(
        Words.of("_Selection"),
        null,
        undo,
        redo,
        needingCatalog(
            Controls.item(
                "Select everything",
                "Shortcut+Shift+A",
                () -> session.change(open -> open.select(Scope.of(Selection.ALL))))),
        new SeparatorMenuItem(),
        needingCatalog(
            Controls.item("Find an event…", "Shortcut+F", () -> FindDialog.open(session, stage))),
        needingCatalog(
            Controls.item(
                "Name this selection…",
                "Shortcut+B",
                () -> NamedSelections.askName(session, stage))),
        needingCatalog(
            Controls.item("Analyse this sequence", "Shortcut+L", session.choosing()::chooseMarked)),
        needingCatalog(Controls.item("Aftershock forecast", "Shortcut+Shift+L", session::advise)));
  }

  private Menu view() {
    Menu view = new Menu(Words.of("_View"));
    for (int i = 0; i < panes.size(); i++) {
      int index = i;
      view.getItems()
          .add(
              Controls.item(
                  panes.get(i).title(),
                  "Shortcut+" + ((i + 1) % 10),
                  () -> tabs.getSelectionModel().select(index)));
    }
    boolean english = Words.language().equals(Words.ENGLISH);

    view.getItems()
        .addAll(
            new SeparatorMenuItem(),
            Controls.item(
                "Your layers…",
                "Shortcut+M",
                () -> LayersDialog.open(session, stage, window.layers())),
            new SeparatorMenuItem(),
            Controls.item(
                "Light or dark",
                "Shortcut+Shift+D",
                () ->
                    window.changeAppearance(
                        new Appearance(Words.language(), !window.appearance().dark()))),
            Controls.item(
                english ? "Japanese" : "English",
                "",
                () ->
                    window.changeAppearance(
                        new Appearance(
                            english ? Words.JAPANESE : Words.ENGLISH,
                            window.appearance().dark()))));
    return view;
  }

  private MenuItem needingCatalog(MenuItem item) {
    item.disableProperty().bind(session.currentProperty().isNull());
    return item;
  }
}
