package yoshin.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.figure.chart.PlotArea;
import yoshin.ui.controls.Appearance;
import yoshin.ui.figures.FigureView;
import yoshin.ui.session.Job;
import yoshin.ui.session.Session;

/** The real window, and ways to work it and to read it. */
final class Driver implements AutoCloseable {
  final FxRobot robot = new FxRobot();
  final Stage stage;
  final MainWindow window;

  Driver(Path... files) {
    try {
      FxToolkit.registerPrimaryStage();
    } catch (TimeoutException e) {
      throw new AssertionError(e);
    }
    stage = onUi(Stage::new);
    window = onUi(() -> new MainWindow(stage, Appearance.PLAIN));
    act(
        () -> {
          window.start(List.of(files));
          window.showControls();
          window.session().viewing().unfoldedProperty().set(true);
        });
  }

  static <T> T onUi(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Platform.runLater(task);
    try {
      return task.get(100, TimeUnit.SECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  Session session() {
    return window.session();
  }

  /** Does something on the UI thread, and waits for all the work that follows from it. */
  void act(Runnable action) {
    onUi(Executors.callable(action));
    settle();
  }

  void settle() {
    await(
        () -> {
          if (session().tasks().isIdle()) {
            // A layout pass can resize a figure, and so start more work.
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
          }
          return session().tasks().isIdle();
        });
  }

  void await(Callable<Boolean> condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(100);
    while (!onUi(condition)) {
      assertThat(System.nanoTime()).as("the window settles").isLessThan(deadline);
      WaitForAsyncUtils.sleep(1, TimeUnit.MILLISECONDS);
    }
  }

  Node find(String id) {
    // Hidden tabs have controls of the same names.
    return robot
        .lookup("#" + id)
        .match(
            node ->
                Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
        .query();
  }

  /** Sets options of a tab that is not showing. */
  void options(String tab, Map<String, String> texts) {
    act(() -> session().current().orElseThrow().keepOptions(tab, texts));
  }

  void click(String query) {
    robot.clickOn(query);
    settle();
  }

  void tab(String title) {
    robot.clickOn(
        robot
            .lookup(".tab-label")
            .match(node -> ((Label) node).getText().equals(title))
            .<Node>query());
    settle();
  }

  /** Replaces a field's text and presses Enter, without waiting for what follows. */
  void enter(String id, String text) {
    TextField field = (TextField) find(id);
    robot.clickOn(field).interact(() -> field.setText(text)).type(KeyCode.ENTER);
  }

  void type(String id, String text) {
    enter(id, text);
    settle();
  }

  String text(String id) {
    Node node = find(id);
    return onUi(() -> node instanceof TextField field ? field.getText() : labels(node));
  }

  /** The text that a tab shows. */
  String tabText() {
    return onUi(
        () ->
            labels(
                ((TabPane) stage.getScene().lookup(".tab-pane"))
                    .getSelectionModel()
                    .getSelectedItem()
                    .getContent()));
  }

  private static String labels(Node node) {
    if (node instanceof Label label) {
      return label.getText();
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream()
            .filter(Node::isVisible)
            .map(Driver::labels)
            .filter(text -> !text.isEmpty())
            .collect(joining("|"))
        : "";
  }

  PlotArea area(String figure) {
    FigureView view = (FigureView) find(figure);
    return onUi(() -> view.area().orElseThrow());
  }

  /** The place on the screen of a point in a figure's data. */
  Point2D at(String figure, double x, double y) {
    PlotArea area = area(figure);
    Node view = find(figure);
    return onUi(() -> view.localToScreen(area.x(x), area.y(y)));
  }

  void drag(Point2D from, Point2D to) {
    robot.drag(from, MouseButton.PRIMARY).dropTo(to);
    settle();
  }

  /** The limits that the user has set. */
  Selection asked() {
    return onUi(() -> session().current().orElseThrow().selection());
  }

  SelectedEvents selected() {
    return onUi(() -> session().selected().orElseThrow());
  }

  @Override
  public void close() {
    onUi(Executors.callable(window.projects()::stop));
    robot.release(new KeyCode[0]).release(new MouseButton[0]);
    act(
        () -> {
          session().tasks().running().forEach(Job::cancel);
          session().switchTo(null);
          List.copyOf(Window.getWindows()).stream()
              .filter(Stage.class::isInstance)
              .forEach(Window::hide);
        });
  }
}
