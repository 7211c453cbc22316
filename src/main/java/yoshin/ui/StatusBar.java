package yoshin.ui;

import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.controlsfx.control.Notifications;
import yoshin.ui.controls.Controls;
import yoshin.ui.controls.Words;
import yoshin.ui.session.Job;
import yoshin.ui.session.Session;

/**
 * The last thing done, and the running tasks, with the oldest's progress and a way to cancel each.
 */
final class StatusBar extends org.controlsfx.control.StatusBar {
  StatusBar(Session session) {
    setId("status");
    textProperty().bind(session.messages().statusProperty());
    ObservableList<Job> running = session.tasks().running();
    running.addListener((InvalidationListener) change -> list(running));
    list(running);
    session.tasks().onOriginalKept(notice -> session.messages().warn(notice, List.of()));
    session
        .tasks()
        .onLongWorkDone(
            title -> {
              if (getScene().getWindow() != null && getScene().getWindow().isShowing()) {
                Notifications.create()
                    .owner(getScene().getWindow())
                    .title(Words.of(title))
                    .text(Words.of("The work is done."))
                    .show();
              }
            });
  }

  private void list(List<Job> running) {
    getRightItems().setAll(running.stream().map(StatusBar::row).toList());
    progressProperty().unbind();
    setProgress(0);
    if (!running.isEmpty()) {
      progressProperty().bind(running.get(0).fractionProperty());
    }
  }

  private static Node row(Job job) {
    Label stage = new Label();
    stage.textProperty().bind(job.stageProperty().map(Words::of));
    return Controls.classed(
        new HBox(6, stage, Controls.button("cancel", "Cancel", job::cancel)), "job");
  }
}
