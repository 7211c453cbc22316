package yoshin.ui;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ListView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import yoshin.base.Release;
import yoshin.io.ReadResult;
import yoshin.report.Table;

/** The small windows that inform or ask. */
final class Dialogs {
  private Dialogs() {}

  static void about(Window owner) {

    show(
        owner,
        "About Yoshin",
        Controls.paragraph(
            Release.name() + ", a workbench for statistical seismology. MIT licence."),
        Controls.paragraph(
            "Its forecasts are statistical estimates for research and teaching, not official warnings."),
        Controls.paragraph(
            "Coastlines: Natural Earth. Sample week of real events: U.S. Geological Survey.",
            "hint"));
  }

  static void details(Window owner, Table summary, ReadResult read) {
    ResultTable facts = new ResultTable("catalog-summary");
    facts.show(summary, List.of());
    WarningList warnings = new WarningList();
    warnings.show(read.warnings());
    ListView<String> skipped =
        new ListView<>(
            new IndexedList<>(
                read.skipped().size(), i -> Words.of(read.skipped().get(i).describe())));
    skipped.getStyleClass().add("catalog-list");
    skipped.setPrefHeight(200);
    Controls.show(skipped, !read.skipped().isEmpty());
    show(owner, "Catalog details", facts, warnings, skipped);
  }

  /**
   * Enter gives the first answer, so that one must lose nothing. Cancelling runs neither action.
   */
  static void ask(
      Window owner, String question, String yes, String no, Runnable onYes, Runnable onNo) {
    ButtonType accept = new ButtonType(Words.of(yes), ButtonBar.ButtonData.YES);
    ButtonType decline = new ButtonType(Words.of(no), ButtonBar.ButtonData.NO);
    Dialog<ButtonType> dialog =
        create(owner, "Yoshin", Controls.paragraph(question), accept, decline, closing("Cancel"));
    dialog.getDialogPane().lookupButton(accept).setId("answer-yes");
    dialog.getDialogPane().lookupButton(decline).setId("answer-no");
    dialog.setOnHidden(
        event ->
            Optional.ofNullable(dialog.getResult())
                .map(Map.of(accept, onYes, decline, onNo)::get)
                .ifPresent(Platform::runLater));
    dialog.show();
  }

  private static void show(Window owner, String title, Node... content) {
    VBox box = new VBox(10, content);
    box.setPrefWidth(620);
    create(owner, title, box, closing("Close")).show();
  }

  static ButtonType closing(String label) {
    return new ButtonType(Words.of(label), ButtonBar.ButtonData.CANCEL_CLOSE);
  }

  static Dialog<ButtonType> create(
      Window owner, String title, Node content, ButtonType... buttons) {
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(owner);
    dialog.setTitle(Words.of(title));
    Appearance.applyFont(dialog.getDialogPane());
    dialog.setResizable(true);
    StackPane padded = new StackPane(content);
    StackPane.setMargin(content, new Insets(0, 12, 0, 12));
    dialog.getDialogPane().setContent(padded);
    dialog.getDialogPane().getButtonTypes().setAll(buttons);
    return dialog;
  }
}
