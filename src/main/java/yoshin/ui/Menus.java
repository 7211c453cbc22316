package yoshin.ui;

import java.util.List;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TabPane;
import javafx.stage.Stage;
import yoshin.catalog.Selection;
import yoshin.figure.FigureFormat;
import yoshin.io.DownloadRequest;

/** The menu bar. */
final class Menus {
  private final Session session;
  private final CatalogOpener opener;
  private final Stage stage;
  private final List<WorkPane> panes;
  private final TabPane tabs;

  Menus(Session session, CatalogOpener opener, Stage stage, List<WorkPane> panes, TabPane tabs) {
    this.session = session;
    this.opener = opener;
    this.stage = stage;
    this.panes = panes;
    this.tabs = tabs;
  }

  MenuBar bar() {
    MenuBar bar =
        new MenuBar(
            file(),
            selection(),
            view(),
            new Menu("_Help", null, Controls.item("About Yoshin", "", () -> Dialogs.about(stage))));
    bar.setUseSystemMenuBar(true);
    return bar;
  }

  private Menu file() {
    Menu samples = new Menu("Open sample");
    for (String name : CatalogOpener.samples()) {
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
        "_File",
        null,
        Controls.item("Open catalog…", "Shortcut+O", () -> opener.choose(false)),
        Controls.item("Import with options…", "", () -> opener.choose(true)),
        samples,
        Controls.item("Download catalog…", "Shortcut+D", opener::download),
        update,
        merge,
        new SeparatorMenuItem(),
        needingCatalog(Controls.item("Export selection…", "Shortcut+Shift+E", opener::export)),
        needingCatalog(Controls.item("Catalog details…", "Shortcut+I", opener::showDetails)),
        needingCatalog(Controls.item("Close catalog", "Shortcut+W", session::closeCurrent)),
        new SeparatorMenuItem(),
        needingCatalog(Controls.item("Save this tab's figures…", "Shortcut+E", this::saveFigures)),
        new SeparatorMenuItem(),
        Controls.item("Quit", "Shortcut+Q", stage::close));
  }

  private void saveFigures() {
    WorkPane pane = panes.get(tabs.getSelectionModel().getSelectedIndex());
    pane.overview()
        .ifPresentOrElse(
            figure ->
                FigureSaving.ask(
                    session,
                    stage,
                    pane.title().toLowerCase(Locale.ROOT),
                    figure,
                    FigureFormat.PDF),
            () -> session.messages().status("This tab has no figure to save yet."));
  }

  private Menu selection() {
    MenuItem undo = Controls.item("Undo", "Shortcut+Z", session::undo);
    undo.disableProperty().bind(session.canUndo().not());
    MenuItem redo = Controls.item("Redo", "Shortcut+Shift+Z", session::redo);
    redo.disableProperty().bind(session.canRedo().not());
    return new Menu(
        "_Selection",
        null,
        undo,
        redo,
        needingCatalog(
            Controls.item(
                "Select everything",
                "Shortcut+Shift+A",
                () -> session.select(unused -> Selection.ALL))),
        new SeparatorMenuItem(),
        needingCatalog(
            Controls.item("Analyse this sequence", "Shortcut+L", session::analyseSequence)));
  }

  private Menu view() {
    Menu view = new Menu("_View");
    for (int i = 0; i < panes.size(); i++) {
      int index = i;
      view.getItems()
          .add(
              Controls.item(
                  panes.get(i).title(),
                  "Shortcut+" + (i + 1),
                  () -> tabs.getSelectionModel().select(index)));
    }
    MenuItem clear =
        Controls.item("Remove the added lines", "", () -> session.overlays().set(List.of()));
    clear.disableProperty().bind(session.overlays().map(List::isEmpty));
    view.getItems()
        .addAll(
            new SeparatorMenuItem(),
            Controls.item("Add lines to the maps…", "", opener::chooseOverlay),
            clear);
    return view;
  }

  private MenuItem needingCatalog(MenuItem item) {
    item.disableProperty().bind(session.currentProperty().isNull());
    return item;
  }
}
