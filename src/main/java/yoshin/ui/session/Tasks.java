package yoshin.ui.session;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import yoshin.base.InputFiles;
import yoshin.base.Internal;
import yoshin.base.Parallel;
import yoshin.base.Progress;

/** Runs work off the UI thread, and hands the outcome back to it. Called on the UI thread only. */
@Internal
public final class Tasks {
  /** Quick work would only make the status bar flicker. */
  private static final javafx.util.Duration SHOWN_AFTER = javafx.util.Duration.millis(250);

  private static final long LONG_NANOS = 8_000_000_000L;

  private final ExecutorService threads =
      Executors.newCachedThreadPool(Parallel.daemons("yoshin-task"));
  private final ObservableList<Job> running = FXCollections.observableArrayList();
  private Consumer<String> originalKept = notice -> {};
  private final InputFiles opened =
      new InputFiles(false, notice -> Platform.runLater(() -> originalKept.accept(notice)));
  private int unfinished;
  private Consumer<String> longWorkDone = title -> {};

  /** Sets what is told the title of work that took long enough for the user to look away. */
  public void onLongWorkDone(Consumer<String> listener) {
    longWorkDone = listener;
  }

  /** Sets what is told when a saved catalog has replaced one that was opened. */
  public void onOriginalKept(Consumer<String> listener) {
    originalKept = listener;
  }

  public ObservableList<Job> running() {
    return running;
  }

  public boolean isIdle() {
    return unfinished == 0;
  }

  /**
   * Starts some work in the background.
   *
   * @param title shown with the progress; empty for work that is never listed
   * @param failed gets a {@link CancellationException} if the job was cancelled
   */
  public <T> Job start(
      String title, Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    Job job = new Job(title);
    PauseTransition delay = new PauseTransition(SHOWN_AFTER);
    if (!title.isEmpty()) {
      delay.setOnFinished(event -> running.add(job));
      delay.play();
    }
    unfinished++;
    long started = System.nanoTime();
    Consumer<Runnable> finish =
        outcome ->
            Platform.runLater(
                () -> {
                  delay.stop();
                  running.remove(job);
                  unfinished--;
                  outcome.run();
                });
    threads.execute(
        () -> {
          try {
            T result = opened.guard(() -> work.apply(job));
            boolean waited =
                !title.isEmpty() && !job.isCancelled() && System.nanoTime() - started > LONG_NANOS;
            finish.accept(
                () -> {
                  done.accept(result);
                  if (waited) {
                    longWorkDone.accept(title);
                  }
                });
          } catch (RuntimeException | Error e) {
            finish.accept(() -> failed.accept(e));
          }
        });
    return job;
  }
}
