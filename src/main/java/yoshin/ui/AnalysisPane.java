package yoshin.ui;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.chart.Figure;

/**
 * A tab that runs an analysis on the selection: settings on the left, results on the right. It
 * reruns by itself while it shows, and dims a result that is out of date.
 *
 * @param <S> the analysis's settings record, of which each catalog keeps its own
 * @param <R> its result
 */
abstract class AnalysisPane<S, R> implements WorkPane {
  private static final double SETTINGS_WIDTH = 226;
  private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

  final Session session;
  final Form form = new Form();

  private final String title;
  private final Class<S> settingsKind;
  private final S defaults;
  private final Lane lane;
  private final StackPane results = Controls.classed(new StackPane(), "results");
  private final Label placeholder = Controls.paragraph("", "placeholder-sentence");
  private final BorderPane content = new BorderPane(new StackPane(results, placeholder));

  /** A result that is replaced at once should not flicker. */
  private final PauseTransition dimming = new PauseTransition(javafx.util.Duration.millis(120));

  private @Nullable R result;
  private boolean showing;
  private boolean outOfDate = true;

  AnalysisPane(Session session, String title, Class<S> settingsKind, S defaults) {
    this.session = session;
    this.title = title;
    this.settingsKind = settingsKind;
    this.defaults = defaults;
    lane = Lane.newestWins(session.tasks(), title);
    ScrollPane settings = Controls.classed(Controls.scrolling(form), "settings");
    settings.setPrefWidth(SETTINGS_WIDTH);
    content.setLeft(settings);
    results.setMinSize(0, 0);
    dimming.setOnFinished(event -> results.pseudoClassStateChanged(STALE, true));
    form.disableProperty().bind(session.currentProperty().isNull());
    form.onEdit(() -> changeSettings(readSettings()));
    session
        .selectedProperty()
        .addListener(
            (property, old, selected) ->
                selectionChanged(
                    old == null
                        || selected == null
                        || !old.timeline().equals(selected.timeline())));
    say("Open a catalog to begin.");
  }

  /** Reads the form; throws {@link BadInputException} if it holds something unusable. */
  abstract S readSettings();

  abstract void showSettings(S settings);

  /** Runs off the UI thread. It may pass on results that are not yet final. */
  abstract R analyse(SelectedEvents selected, S settings, Progress progress, Consumer<R> updates);

  abstract void showResult(R shown);

  /** All the result's figures as one; the supplier runs off the UI thread. */
  abstract Supplier<Figure> figures(R shown);

  /** The user has cancelled the run. What had come in so far stays, dimmed. */
  void cancelled() {
    results.pseudoClassStateChanged(STALE, true);
  }

  final void setResults(Node node) {
    results.getChildren().setAll(node);
  }

  final S settings() {
    return session.current().map(open -> open.settings(settingsKind, defaults)).orElse(defaults);
  }

  final Optional<R> result() {
    return Optional.ofNullable(result);
  }

  /** Shows the result again after a change of how, not what. */
  final void redisplay() {
    result().ifPresent(this::showResult);
  }

  /** Sets the settings from outside the form. */
  final void applySettings(S settings) {
    form.fill(() -> showSettings(settings));
    changeSettings(settings);
  }

  private void changeSettings(S settings) {
    if (!settings.equals(settings())) {
      session.current().ifPresent(open -> open.keepSettings(settings));
      rerun();
    }
  }

  private void selectionChanged(boolean otherCatalogOrZone) {
    if (otherCatalogOrZone) {
      form.fill(() -> showSettings(settings()));
      say(session.current().isPresent() ? "Working…" : "Open a catalog to begin.");
    }
    rerun();
  }

  final void rerun() {
    lane.drop();
    outOfDate = true;
    dimming.play();
    if (showing) {
      session.selected().ifPresent(this::start);
    }
  }

  private void start(SelectedEvents selected) {
    outOfDate = false;
    S settings = settings();
    lane.submitWithUpdates(
        (progress, updates) -> analyse(selected, settings, progress, updates),
        this::accept,
        this::fail);
  }

  private void accept(R fresh) {
    result = fresh;
    placeholder.setVisible(false);
    results.setVisible(true);
    dimming.stop();
    results.pseudoClassStateChanged(STALE, false);
    showResult(fresh);
  }

  private void fail(Throwable failure) {
    if (!(failure instanceof CancellationException)) {
      say(BadInputException.explain(failure));
      return;
    }
    session.messages().status("Cancelled.");
    if (result == null) {
      say("Cancelled. Change a setting or return to this tab to run it again.");
      outOfDate = true;
    } else {
      cancelled();
    }
  }

  private void say(String sentence) {
    result = null;
    results.setVisible(false);
    placeholder.setText(sentence);
    placeholder.setVisible(true);
  }

  @Override
  public final String title() {
    return title;
  }

  @Override
  public final Node content() {
    return content;
  }

  @Override
  public final void setShowing(boolean nowShowing) {
    showing = nowShowing;
    if (showing && outOfDate) {
      rerun();
    }
  }

  @Override
  public final Optional<Supplier<Figure>> overview() {
    return result().map(this::figures);
  }
}
