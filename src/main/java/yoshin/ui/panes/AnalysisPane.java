package yoshin.ui.panes;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Analysis;
import yoshin.analysis.Change;
import yoshin.analysis.Findings;
import yoshin.analysis.Preset;
import yoshin.analysis.Values;
import yoshin.analysis.forecast.Advisories;
import yoshin.analysis.forecast.ForecastSequence;
import yoshin.base.BadInputException;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.figure.chart.Figure;
import yoshin.sequence.Scope;
import yoshin.sequence.Sequence;
import yoshin.ui.controls.Controls;
import yoshin.ui.controls.Icon;
import yoshin.ui.controls.Words;
import yoshin.ui.forms.OptionsForm;
import yoshin.ui.session.Lane;
import yoshin.ui.session.Session;

/**
 * The view of any {@link Analysis}: its first options above its findings, and the others folded
 * away on the left. It reruns by itself while it shows, unless the analysis is long, and dims
 * findings that are out of date.
 */
final class AnalysisPane<S, R> implements WorkPane {
  private static final double SETTINGS_WIDTH = 226;

  /** A result with its findings. */
  private record Shown<R>(R result, Findings findings) {}

  private final Session session;
  private final KeptOptions kept;
  private final Analysis<S, R> analysis;
  private final OptionsForm form;
  private final FindingsView view;
  private final Lane running;
  private final Lane presenting;
  private final Lane comparing;
  private final BorderPane content;
  private @Nullable S settings;
  private @Nullable Shown<R> shown;
  private @Nullable SelectedEvents analysed;
  private boolean showing;

  /**
   * @param group the tab whose views share the options' values
   */
  AnalysisPane(Session session, String group, Analysis<S, R> analysis) {
    this.session = session;
    kept = new KeptOptions(session, group, analysis);
    this.analysis = analysis;
    running = Lane.newestWins(session.tasks(), analysis.title());
    presenting = Lane.frames(session.tasks());
    comparing = Lane.newestWins(session.tasks(), analysis.title());
    form = new OptionsForm(analysis.options());
    view =
        new FindingsView(
            session, analysis.options(), form.headline(), making -> apply(making, false));
    form.bar().getChildren().addAll(tools());
    if (analysis instanceof Advisories) {
      form.bar().getChildren().add(session.following().toggle(() -> setShowing(showing)));
    }
    form.bar().getChildren().add(view.actions());
    form.column().add(MethodNote.of(session, analysis.command(), work -> work.command(analysis)));
    ScrollPane column = Controls.classed(Controls.scrolling(form.column()), "settings");
    column.setPrefWidth(SETTINGS_WIDTH);
    ToggleButton more =
        Controls.described(
            Controls.named("more-settings", new ToggleButton(Words.of("More"), Icon.TUNE.node())),
            "The other settings, the method, and the command.");
    if (form.needsColumn()) {
      more.setSelected(true);
    } else {
      more.selectedProperty().bindBidirectional(session.viewing().unfoldedProperty());
    }
    more.selectedProperty().subscribe(unfolded -> Controls.show(column, unfolded));
    form.bar().getChildren().add(0, more);
    Stream.of(column, form.bar())
        .forEach(part -> part.disableProperty().bind(session.currentProperty().isNull()));
    // In this order, for the Tab key.
    content = new BorderPane(null, form.bar(), null, null, column);
    content.setCenter(view);
    session.viewing().laidOverProperty().addListener((property, old, now) -> compare());
    form.onEdit(() -> set(form.read(session.timeline())));
    session.selectedProperty().addListener((property, old, selected) -> catchUp(old, selected));
  }

  private Node[] tools() {
    Button run = Controls.button("run", "Run", this::start);
    Controls.described(
        run,
        analysis.isQuick()
            ? "Runs it again, as after cancelling."
            : "Starts the work, which you can cancel.");
    if (!analysis.isQuick()) {
      run.getStyleClass().add(Styles.ACCENT);
    }
    MenuButton presets =
        Controls.classed(
            Controls.named("presets", new MenuButton(Words.of("Presets"))), Styles.FLAT);
    for (Preset preset : analysis.presets()) {
      presets
          .getItems()
          .add(
              Controls.item(
                  preset.label(),
                  "",
                  () ->
                      session
                          .selected()
                          .ifPresent(
                              selected -> {
                                Values values = kept.values();
                                apply(
                                    () -> analysis.changeBy(preset, eventsIn(selected), values),
                                    true);
                              })));
    }
    return analysis.presets().isEmpty() ? new Node[] {run} : new Node[] {presets, run};
  }

  /** Keeps some options' values, unless they are refused. */
  private void set(Map<String, String> changed) {
    Map<String, String> before = kept.texts();
    Map<String, String> typed = new HashMap<>(before);
    typed.putAll(changed);
    Map<String, String> texts = new HashMap<>(analysis.edited(before, typed));
    Values values = Values.inWindow(texts, session.timeline());
    values.check(analysis.options());
    boolean sameResult = analysis.settings(values).equals(settings);
    if (moveSequence(values)) {
      texts.putAll(ForecastSequence.blanks());
      kept.keep(before, texts);
      return;
    }
    kept.keep(before, texts);
    if (!texts.equals(typed)) {
      form.show(texts, session.timeline());
    }
    if (sameResult) {
      present();
    } else {
      outdate();
    }
  }

  /** A forecast's event, time or zone is the chosen sequence's, so typing one changes that. */
  private boolean moveSequence(Values values) {
    List<String> given = ForecastSequence.given(analysis, values);
    Optional<SelectedEvents> chosen =
        session.selected().filter(selected -> selected.link() != null && !given.isEmpty());
    chosen.ifPresent(
        selected ->
            session
                .tasks()
                .start(
                    "",
                    progress -> {
                      Sequence moved =
                          Sequence.chosenIn(ForecastSequence.eventsFor(analysis, selected, values))
                              .orElseThrow();
                      return given.contains("at") || given.contains("hours")
                          ? moved.scopeWithCutoff()
                          : moved.scope();
                    },
                    scope -> {
                      boolean same =
                          session.current().filter(open -> open.scope().equals(scope)).isPresent();
                      session.choosing().take(scope);
                      form.show(kept.texts(), session.timeline());
                      if (same && !hasSettings()) {
                        outdate();
                      }
                    },
                    session.messages()::fail));
    return chosen.isPresent();
  }

  /**
   * Carries out a gesture or a preset, which is worked out in the background.
   *
   * @param replacing a preset's own selection takes the place of the chosen sequence
   */
  private void apply(Supplier<Change> making, boolean replacing) {
    session
        .tasks()
        .start(
            "",
            progress -> making.get(),
            change -> {
              try {
                set(change.values());
                form.show(kept.texts(), session.timeline());
                if (session
                    .current()
                    .filter(
                        open ->
                            !change.selection().apply(open.selection()).equals(open.selection()))
                    .isPresent()) {
                  session.change(
                      open -> {
                        Selection next = change.selection().apply(open.selection());
                        if (replacing) {
                          open.select(Scope.of(next));
                        } else {
                          open.select(next);
                        }
                      });
                }
              } catch (BadInputException e) {
                session.messages().fail(e);
              }
            },
            session.messages()::fail);
  }

  private void catchUp(@Nullable SelectedEvents old, @Nullable SelectedEvents now) {
    if (old == null || now == null || !old.timeline().equals(now.timeline())) {
      form.show(kept.texts(), session.timeline());
      say(session.current().isPresent() ? "Working…" : "Open a catalog to begin.");
    } else if (analysis.isRegional()
        && old.catalog().identity().equals(now.catalog().identity())
        && Scope.of(old).selection().equals(Scope.of(now).selection())
        && !Scope.of(old).equals(Scope.of(now))) {
      // Another sequence changes nothing here.
      return;
    } else if (showing
        && now.link() != null
        && analysis.options().stream().anyMatch(option -> option.name().equals("at"))) {
      form.show(kept.texts(), session.timeline());
    }
    outdate();
  }

  private SelectedEvents eventsIn(SelectedEvents selected) {
    return analysis.isRegional() ? Sequence.surroundingsOf(selected) : selected;
  }

  private void outdate() {
    running.drop();
    settings = null;
    analysed = null;
    view.dimSoon();
    if (showing && (analysis.isQuick() || resumes())) {
      start();
    } else if (shown == null && !analysis.isQuick() && session.current().isPresent()) {
      say(Words.of(analysis.description()) + " " + Words.of("Press Run to start."));
    }
  }

  private boolean resumes() {
    return session.selected().isPresent()
        && session.current().filter(open -> open.resumes(analysis.command())).isPresent();
  }

  private void start() {
    session
        .selected()
        .ifPresent(
            selected -> {
              Values values = kept.values();
              S chosen;
              try {
                chosen = analysis.settings(values);
              } catch (BadInputException e) {
                say(e.getMessage());
                return;
              }
              settings = chosen;
              analysed = selected;
              if (shown == null) {
                say("Working…");
              }
              Function<R, Shown<R>> layOut =
                  result -> new Shown<>(result, analysis.present(result, values));
              running.<Shown<R>>submitWithUpdates(
                  (progress, updates) ->
                      layOut.apply(
                          analysis.run(
                              eventsIn(selected),
                              chosen,
                              progress,
                              partial -> updates.accept(layOut.apply(partial)))),
                  fresh -> accept(fresh, values),
                  this::fail);
            });
  }

  private void accept(Shown<R> fresh, Values laidOutWith) {
    shown = fresh;
    session.current().ifPresent(open -> open.noteResult(analysis.command()));
    presenting.drop();
    view.undim();
    Values now = kept.values();
    if (analysis.options().stream()
        .allMatch(option -> now.text(option).equals(laidOutWith.text(option)))) {
      view.show(fresh.findings);
      compare();
    } else {
      present();
    }
  }

  /** Runs a quick analysis on the selection that is laid over as well. */
  private void compare() {
    comparing.drop();
    view.layNoneOver();
    Values values = kept.values();
    session
        .viewing()
        .laidOver()
        .filter(unused -> showing && shown != null && analysis.isQuick() && analysis.readsEvents())
        .ifPresent(
            named ->
                comparing.submit(
                    progress -> analysis.findings(named.selected(), values, progress),
                    second -> view.layOver(named, second),
                    failure ->
                        session
                            .messages()
                            .status(
                                named.name()
                                    + ": "
                                    + Words.of(BadInputException.explain(failure)))));
  }

  private void present() {
    Shown<R> last = shown;
    Values values = kept.values();
    if (last != null) {
      presenting.submit(
          progress -> analysis.present(last.result, values),
          findings -> {
            if (shown != null && shown.result == last.result) {
              shown = new Shown<>(last.result, findings);
              view.show(findings);
              compare();
            }
          },
          session.messages()::fail);
    }
  }

  private void fail(Throwable failure) {
    if (!(failure instanceof CancellationException)) {
      say(BadInputException.explain(failure));
      return;
    }
    session.messages().status("Cancelled.");
    if (shown == null) {
      say("Cancelled. Press Run to start again.");
    } else {
      view.note(analysis.unfinished(shown.result));
    }
  }

  private void say(String sentence) {
    shown = null;
    view.say(Words.of(sentence));
  }

  @Override
  public String title() {
    return analysis.title();
  }

  @Override
  public Node content() {
    return content;
  }

  @Override
  public void setShowing(boolean nowShowing) {
    showing = nowShowing;
    view.pause();
    if (!showing) {
      // Work that the user started by hand carries on.
      if (analysis.isQuick() && running.isBusy()) {
        outdate();
      }
      return;
    }
    if (analysis instanceof Advisories) {
      session.choosing().followAdvisory();
    }
    // Another view of the tab may have changed an option that they share.
    form.show(kept.texts(), session.timeline());
    if (session.current().isEmpty()) {
      say("Open a catalog to begin.");
    } else if (analysed == null || !hasSettings()) {
      outdate();
    } else {
      compare();
    }
  }

  private boolean hasSettings() {
    try {
      return analysis.settings(kept.values()).equals(settings);
    } catch (BadInputException e) {
      return false;
    }
  }

  @Override
  public Optional<Supplier<Figure>> overview() {
    return view.overview();
  }
}
