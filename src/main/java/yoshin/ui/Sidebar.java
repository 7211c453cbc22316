package yoshin.ui;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import yoshin.ui.catalogs.CatalogOpener;
import yoshin.ui.controls.Controls;
import yoshin.ui.controls.Form;
import yoshin.ui.controls.Icon;
import yoshin.ui.dialogs.FindDialog;
import yoshin.ui.forms.SelectionForm;
import yoshin.ui.forms.SequenceCard;
import yoshin.ui.session.OpenCatalog;
import yoshin.ui.session.Session;

/** The chosen sequence, the selection, and the open catalogs. */
final class Sidebar extends ScrollPane {

  Sidebar(Session session, CatalogOpener opener) {
    setFitToWidth(true);
    setContent(
        new VBox(
            new SequenceCard(session, () -> FindDialog.open(session, getScene().getWindow()))
                .form(),
            new SelectionForm(session).form(),
            catalogs(session, opener)));
  }

  private static Node catalogs(Session session, CatalogOpener opener) {
    Form form = new Form();
    form.heading(
        "Catalogs",
        Controls.iconButton(
            "open",
            Icon.FOLDER_OPEN_OUTLINE,
            "Open a catalog, or drop a file on the window",
            () -> opener.choose(false)),
        Controls.iconButton(
            "download", Icon.CLOUD_DOWNLOAD_OUTLINE, "Download a catalog", opener::download),
        Controls.iconButton(
            "details", Icon.INFORMATION_OUTLINE, "Catalog details", opener::showDetails),
        Controls.iconButton("close", Icon.CLOSE, "Close this catalog", session::askToClose));
    ListView<OpenCatalog> list =
        form.add(
            Controls.classed(
                Controls.named("catalogs", new ListView<>(session.catalogs())), "catalog-list"));
    list.prefHeightProperty()
        .bind(
            Bindings.min(4, Bindings.max(1, Bindings.size(session.catalogs())))
                .multiply(22)
                .add(6));
    list.setFixedCellSize(22);
    list.setPlaceholder(Controls.paragraph("Drop a catalog file here.", "hint"));
    list.setCellFactory(
        unused ->
            new ListCell<>() {
              @Override
              protected void updateItem(@Nullable OpenCatalog open, boolean empty) {
                super.updateItem(open, empty);
                setPrefWidth(0);
                setText(open == null ? null : open.catalog().name());
              }
            });
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, open) -> Optional.ofNullable(open).ifPresent(session::switchTo));
    session
        .currentProperty()
        .subscribe(
            open -> {
              list.getSelectionModel().select(open);
              list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 3));
            });
    return form;
  }
}
