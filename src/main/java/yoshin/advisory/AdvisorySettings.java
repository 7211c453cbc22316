package yoshin.advisory;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.forecast.Trials;
import yoshin.sequence.Scope;
import yoshin.sequence.Sequence;
import yoshin.sequence.SequenceChoice;

/**
 * The choices of an advisory. Null leaves each to be found from the events.
 *
 * @param event the time of the marked event
 * @param hours after that event, in place of {@code at}
 * @param priors the file of model 7's priors; empty for the world's
 */
@Internal
public record AdvisorySettings(
    @Nullable Instant event,
    @Nullable Instant at,
    @Nullable Double hours,
    @Nullable Double radiusKm,
    boolean swarm,
    String priors,
    Trials trials) {
  public static final AdvisorySettings DEFAULT =
      new AdvisorySettings(null, null, null, null, false, "", Trials.DEFAULT);

  public AdvisorySettings {
    BadInputException.require(
        at == null || hours == null,
        "Give the forecast time or the hours after the event, not both.");
    BadInputException.require(
        hours == null || (hours >= 0 && hours <= 1e6),
        "The hours after the event must lie between 0 and 1,000,000.");
    BadInputException.require(
        radiusKm == null || radiusKm > 0, "A circle's radius must be more than 0 km.");
  }

  /**
   * The sequence that these choices mean among some events: the chosen one, unless they name
   * another.
   */
  public Sequence sequenceIn(SelectedEvents selected) {
    Scope scope = Scope.of(selected);
    SequenceChoice own = requireNonNullElse(scope.sequence(), SequenceChoice.AUTO);
    SequenceChoice choice =
        new SequenceChoice(
            event != null ? event : own.event(), radiusKm != null ? radiusKm : own.radiusKm());
    Selection selection = scope.selection();
    Catalog catalog = selected.catalog();
    Sequence sequence =
        Sequence.chosenIn(selected)
            .filter(unused -> choice.equals(own))
            .map(chosen -> at == null ? chosen : chosen.asKnownAt(at))
            .orElseGet(
                () ->
                    at == null && selection.to() != null
                        ? Sequence.of(catalog, selection, choice)
                        : Sequence.of(
                            catalog,
                            selection,
                            choice,
                            requireNonNullElse(at, catalog.lastTime())));
    // A chosen sequence may be known until a time before its mainshock; an event that is typed here
    // may not.
    if (event == null && hours == null) {
      return sequence;
    }
    Event marked = sequence.named().orElse(sequence.picked());
    if (hours != null) {
      return sequence.pinned().asKnownAt(Days.after(marked.time(), hours / 24));
    }
    BadInputException.require(
        marked.equals(sequence.picked()),
        "The forecast time comes before the " + marked.describe(catalog.timeline()) + ".");
    return sequence;
  }

  public AdvisorySettings withTimes(@Nullable Instant newEvent, @Nullable Instant newAt) {
    return new AdvisorySettings(newEvent, newAt, null, radiusKm, swarm, priors, trials);
  }
}
