package yoshin.ui.session;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import yoshin.analysis.Analyses;
import yoshin.analysis.Values;
import yoshin.analysis.forecast.Advisories;
import yoshin.base.AtomicFile;
import yoshin.base.Internal;
import yoshin.io.CatalogReader;
import yoshin.io.ReadOptions;
import yoshin.io.ReadResult;
import yoshin.project.Follower;
import yoshin.project.Source;
import yoshin.sequence.Scope;
import yoshin.ui.controls.Controls;
import yoshin.ui.controls.Preferences;
import yoshin.ui.controls.Words;

/** Follows the current catalog with advisories, until it is stopped or another catalog is shown. */
@Internal
public final class Following {
  private static final String TAB = Analyses.groupOf(Advisories.VIEW).title();

  private final Session session;
  private final BooleanProperty on = new SimpleBooleanProperty();
  private final PauseTransition wait = new PauseTransition(javafx.util.Duration.seconds(3));
  private final Lane looking;
  private Runnable onIssue = () -> {};
  private String notice = "";

  Following(Session session) {
    this.session = session;
    looking = Lane.newestWins(session.tasks(), "Following");
    on.addListener(
        (property, was, now) -> {
          wait.stop();
          looking.drop();
          if (now) {
            session.current().ifPresent(this::start);
          }
        });
    session.currentProperty().addListener((property, old, open) -> on.set(false));
  }

  BooleanProperty onProperty() {
    return on;
  }

  /** The switch, for the advisory's view; the action shows the options that an issue has set. */
  public Node toggle(Runnable action) {
    onIssue = action;
    ToggleButton button =
        Controls.described(
            Controls.named("follow", new ToggleButton(Words.of("Follow"))),
            "Reissues the advisory when the file changes or the download has news, keeps each one, and scores it when its period has passed.");
    button.selectedProperty().bindBidirectional(on);
    button.setMaxWidth(Double.MAX_VALUE);
    return button;
  }

  private void start(OpenCatalog open) {
    List<Path> files = open.sources().stream().map(source -> Path.of(source.path())).toList();
    if (files.isEmpty() && !Follower.isLiveDownload(open.read())) {
      session
          .messages()
          .warn(
              "Only a catalog from a file, or a download with no end, can be followed.", List.of());
      Platform.runLater(() -> on.set(false));
      return;
    }
    boolean kept = open.catalog().strays().kept();
    ReadOptions options = ReadOptions.parse(Source.choices(open.readFlags()));
    look(
        open,
        new Follower(
            files,
            progress -> CatalogReader.read(files, options, progress).keepingStrays(kept),
            Instant::now));
  }

  private void look(OpenCatalog open, Follower follower) {
    Map<String, String> texts = Advisories.VIEW.texts(open.options(TAB));
    Path own = Preferences.folder().resolve("advisories");
    boolean named = !texts.getOrDefault(Advisories.JOURNAL.name(), "").isEmpty();
    String journal =
        named
            ? texts.getOrDefault(Advisories.JOURNAL.name(), "")
            : own.resolve(open.catalog().name().replaceAll("[^\\p{L}\\p{N}._-]+", "-") + ".json")
                .toString();
    texts.putAll(Map.of(Advisories.JOURNAL.name(), journal, Advisories.HOURS.name(), ""));
    Values values = Values.inWindow(texts, session.timeline());
    Scope scope = open.scope().with(open.selection().withPeriod(open.selection().from(), null));
    ReadResult current = open.read();
    looking.submit(
        progress -> {
          if (!named) {
            AtomicFile.folder(own);
          }
          return follower.look(
              current,
              (read, at) ->
                  Advisories.VIEW.issue(
                      scope.applyTo(read.catalog()),
                      Advisories.VIEW.settings(values),
                      at,
                      progress),
              progress);
        },
        round -> {
          show(open, round, journal);
          wait.setOnFinished(event -> look(open, follower));
          wait.playFromStart();
        },
        problem -> {
          on.set(false);
          session.messages().fail(problem);
        });
  }

  private void show(OpenCatalog open, Follower.Round round, String journal) {
    Instant at = round.at();
    if (at != null) {
      boolean chosen = open.scope().sequence() != null;
      open.keepOptions(
          TAB,
          Map.of(
              "at",
              chosen ? "" : session.timeline().iso(at),
              Advisories.HOURS.name(),
              "",
              Advisories.JOURNAL.name(),
              journal));
      session.change(
          unused -> {
            open.follow(round.read());
            // The cut-off is not itself included, and an event may lie on it.
            open.select(
                open.selection()
                    .withPeriod(open.selection().from(), chosen ? at.plusNanos(1000) : null));
          });
      onIssue.run();
      session
          .messages()
          .status(
              "Issued the advisory for "
                  + session.timeline().brief(at)
                  + ", and kept it in the journal.");
      if (!notice.isEmpty()) {
        session.messages().dismiss();
      }
      notice = "";
    }
    if (!round.notice().isEmpty() && !round.notice().equals(notice)) {
      notice = round.notice();
      session.messages().warn(notice, List.of());
    }
  }
}
