package yoshin.ui.session;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Analyses;
import yoshin.analysis.forecast.Advisories;
import yoshin.analysis.forecast.ForecastSequence;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.Limits;
import yoshin.catalog.Selection;
import yoshin.sequence.Scope;
import yoshin.sequence.Sequence;
import yoshin.sequence.SequenceChoice;

/** Chooses the sequence that all the views are about. */
@Internal
public final class Choosing {
  private static final String FORECASTS = Analyses.groupOf(Advisories.VIEW).title();

  private final Session session;
  private final Lane finding;

  Choosing(Session session) {
    this.session = session;
    finding = Lane.newestWins(session.tasks(), "Selecting");
    session.currentProperty().addListener((property, old, now) -> finding.drop());
  }

  /** The chosen one, once it has been worked out. */
  public Optional<Sequence> sequence() {
    return session.selected().flatMap(Sequence::chosenIn);
  }

  /** Chooses the marked event's sequence, or else the selection's main one. The cut-off stays. */
  public void chooseMarked() {
    Session.Mark mark = session.markProperty().get();
    if (mark != null && Double.isNaN(mark.event().magnitude())) {
      session
          .messages()
          .fail(
              new BadInputException(
                  "This event has no magnitude, so its aftershock zone cannot be sized."));
      return;
    }
    session.current().ifPresent(open -> choose(open, mark == null ? null : mark.event().time()));
  }

  private void choose(OpenCatalog open, @Nullable Instant event) {
    Selection before = open.selection();
    Instant to = cutoff(open);
    boolean tooEarly = to != null && event != null && !event.isBefore(to);
    Selection period = before.withPeriod(before.from(), tooEarly ? null : to);
    Selection unlimited =
        period
            .withPeriod(null, period.to())
            .withRegion(null)
            .withDepths(Limits.NONE)
            .withAutoThreshold();
    Catalog catalog = open.catalog();
    finding.submit(
        progress -> {
          if (event == null && unlimited.equals(period.withAutoThreshold())) {
            return Sequence.of(catalog, unlimited, SequenceChoice.AUTO);
          }
          Sequence found =
              event == null
                  ? Sequence.of(catalog, period, SequenceChoice.AUTO)
                  : Sequence.of(catalog, unlimited, SequenceChoice.at(event));
          // An aftershock stands for its mainshock, while a foreshock is worth keeping as the
          // start.
          Instant first = Collections.min(List.of(found.picked().time(), found.mainshock().time()));
          return found.instead(unlimited, SequenceChoice.at(first));
        },
        sequence -> {
          take(sequence.scope());
          session.messages().dismiss();
          session.messages().status("Every tab is now about the sequence in the sidebar.");
          if (tooEarly) {
            session
                .messages()
                .warn(
                    "The selection ended at "
                        + sequence.timeline().brief(requireNonNull(to))
                        + ", before this event, so that end was dropped.",
                    List.of());
          }
        },
        session.messages()::fail);
  }

  /** A forecast time that was typed while no sequence was chosen becomes the cut-off. */
  private static @Nullable Instant cutoff(OpenCatalog open) {
    String at = open.options(FORECASTS).getOrDefault("at", "");
    return at.isEmpty() ? open.selection().to() : open.catalog().timeline().parse(at);
  }

  /** Makes a scope the current one. The forecasts then have no event, time or zone of their own. */
  public void take(Scope scope) {
    session.change(
        open -> {
          if (ForecastSequence.blanks().keySet().stream()
              .anyMatch(open.options(FORECASTS)::containsKey)) {
            open.keepOptions(FORECASTS, ForecastSequence.blanks());
          }
          open.select(scope);
        });
  }

  /**
   * The advisory is always about a sequence. Unless the user has said otherwise, the other tabs
   * then follow it.
   */
  public void followAdvisory() {
    session
        .current()
        .filter(open -> !open.isDecided() && !finding.isBusy() && session.selected().isPresent())
        .ifPresent(
            open -> {
              Selection selection = open.selection();
              take(
                  new Scope(
                      selection.withPeriod(selection.from(), cutoff(open)), SequenceChoice.AUTO));
            });
  }

  /** Goes back to the whole selection. */
  public void clear() {
    finding.drop();
    session.markProperty().set(null);
    session.change(open -> open.select(open.scope().withSequence(null)));
  }
}
