package yoshin.forecast;

import java.time.Instant;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.Event;
import yoshin.catalog.Selection;
import yoshin.sequence.Sequence;
import yoshin.sequence.SequenceChoice;

/** The {@link Sequence} of an event as a plain selection, with its sound threshold as a number. */
public record SequenceProposal(Selection selection, String sentence) {
  /** Keeps the current selection's bin width, and its end if that is after the event. */
  public static SequenceProposal of(Catalog catalog, Event event, Selection current) {
    BadInputException.require(
        !Double.isNaN(event.magnitude()),
        "This event has no magnitude, so its aftershock zone cannot be sized.");
    Instant to = current.to();
    Sequence sequence =
        Sequence.of(
            catalog,
            Selection.ALL
                .withBinWidth(current.binWidth())
                .withPeriod(null, to != null && to.isAfter(event.time()) ? to : null)
                .withAutoThreshold(),
            SequenceChoice.at(event.time()));
    return new SequenceProposal(
        sequence.events().selection(),
        "Selected the sequence of the "
            + sequence.mainshock().describe(catalog.timeline())
            + sequence
                .circle()
                .map(circle -> " within " + Numbers.fixed(circle.radiusKm(), 0) + " km")
                .orElse("")
            + ", with the proposed threshold M ≥ "
            + Numbers.magnitude(sequence.threshold().magnitude())
            + ".");
  }
}
