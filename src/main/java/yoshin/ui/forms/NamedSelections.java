package yoshin.ui.forms;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Window;
import yoshin.base.Internal;
import yoshin.ui.controls.Controls;
import yoshin.ui.controls.Words;
import yoshin.ui.dialogs.Dialogs;
import yoshin.ui.session.Session;
import yoshin.ui.session.Viewing;

/**
 * Goes back to a named selection, or lays one over the charts. It shows once one has been named.
 */
@Internal
public final class NamedSelections extends HBox {
  NamedSelections(Session session) {
    super(4);
    Viewing viewing = session.viewing();
    MenuButton go = Controls.named("go-to-selection", new MenuButton(Words.of("Named")));
    go.setMinWidth(USE_PREF_SIZE);
    ComboBox<String> over =
        Controls.described(
            Controls.choice(
                "lay-over",
                List.of(""),
                name -> name.isEmpty() ? "Lay none over" : "Lay over: " + name),
            "Draws this selection too, in green, in every chart.");
    over.setMaxWidth(Double.MAX_VALUE);
    over.setPrefWidth(20);
    setHgrow(over, Priority.ALWAYS);
    getChildren().addAll(go, over);
    over.valueProperty()
        .addListener((property, old, name) -> viewing.layOver(requireNonNullElse(name, "")));
    session.currentProperty().subscribe(() -> over.setValue(""));
    viewing
        .editsProperty()
        .subscribe(
            count -> {
              List<String> names = viewing.names();
              Controls.show(this, !names.isEmpty());
              if (!over.getItems().subList(1, over.getItems().size()).equals(names)) {
                over.getItems().setAll(Stream.concat(Stream.of(""), names.stream()).toList());
                over.setValue("");
                Menu forget = new Menu(Words.of("Forget"));
                forget
                    .getItems()
                    .setAll(
                        names.stream()
                            .map(name -> item(name, () -> viewing.forget(name)))
                            .toList());
                go.getItems()
                    .setAll(
                        names.stream()
                            .map(
                                name ->
                                    item(
                                        name,
                                        () ->
                                            session.change(
                                                open -> open.select(viewing.named(name)))))
                            .toList());
                go.getItems().addAll(new SeparatorMenuItem(), forget);
              }
            });
  }

  /** A name is the user's own, and is not translated. */
  private static MenuItem item(String name, Runnable action) {
    MenuItem item = Controls.item("", "", action);
    item.setText(name);
    return item;
  }

  public static void askName(Session session, Window owner) {
    TextField name = Controls.named("selection-name", new TextField());
    name.setPrefWidth(280);
    ButtonType keep = new ButtonType(Words.of("Keep"), ButtonBar.ButtonData.OK_DONE);
    Dialog<ButtonType> dialog =
        Dialogs.create(owner, "Name this selection", name, keep, Dialogs.closing("Cancel"));
    dialog
        .getDialogPane()
        .lookupButton(keep)
        .disableProperty()
        .bind(name.textProperty().map(String::isBlank));
    dialog.setOnHidden(
        event -> {
          if (keep.equals(dialog.getResult())) {
            session.viewing().name(name.getText().strip());
          }
        });
    dialog.show();
    name.requestFocus();
  }
}
