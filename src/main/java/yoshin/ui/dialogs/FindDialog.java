package yoshin.ui.dialogs;

import java.util.Arrays;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.EventSearch;
import yoshin.geo.Towns;
import yoshin.ui.controls.Controls;
import yoshin.ui.controls.Words;
import yoshin.ui.session.Lane;
import yoshin.ui.session.Session;

/** Finds an event by its date, place or id, and marks it. */
@Internal
public final class FindDialog {
  private FindDialog() {}

  public static void open(Session session, Window owner) {
    Catalog events = session.current().orElseThrow().catalog();
    TextField query = Controls.named("find-text", new TextField());
    query.setPromptText(Words.of("A date, a place, LAT,LON or an id"));
    ListView<Session.Mark> found =
        Controls.classed(Controls.named("found", new ListView<>()), "catalog-list");
    found.setPrefSize(620, 300);
    found.setPlaceholder(Controls.paragraph("No event matches.", "hint"));
    found.setCellFactory(
        unused ->
            new ListCell<>() {
              @Override
              protected void updateItem(Session.@Nullable Mark mark, boolean empty) {
                super.updateItem(mark, empty);
                setText(mark == null ? null : Words.of(mark.description()));
              }
            });
    Lane searching = Lane.newestWins(session.tasks(), "");
    query
        .textProperty()
        .subscribe(
            text ->
                searching.submit(
                    progress ->
                        Arrays.stream(EventSearch.byAnything(events, text.strip(), Towns::named))
                            .mapToObj(i -> Session.Mark.of(events, i))
                            .toList(),
                    marks -> {
                      found.getItems().setAll(marks);
                      found.getSelectionModel().selectFirst();
                    },
                    failure -> found.getItems().clear()));
    ButtonType mark = new ButtonType(Words.of("Mark it"), ButtonBar.ButtonData.OK_DONE);
    ButtonType analyse =
        new ButtonType(Words.of("Analyse this sequence"), ButtonBar.ButtonData.OTHER);
    Dialog<ButtonType> dialog =
        Dialogs.create(
            owner,
            "Find an event",
            new VBox(8, query, found),
            mark,
            analyse,
            Dialogs.closing("Cancel"));
    Stream.of(mark, analyse)
        .forEach(
            type ->
                dialog
                    .getDialogPane()
                    .lookupButton(type)
                    .disableProperty()
                    .bind(found.getSelectionModel().selectedItemProperty().isNull()));
    dialog.setOnHidden(
        event -> {
          if (mark.equals(dialog.getResult()) || analyse.equals(dialog.getResult())) {
            session.markProperty().set(found.getSelectionModel().getSelectedItem());
          }
          if (analyse.equals(dialog.getResult())) {
            session.choosing().chooseMarked();
          }
        });
    dialog.show();
    query.requestFocus();
  }
}
