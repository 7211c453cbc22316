package yoshin.aftershock;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Limits;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.geo.Circle;
import yoshin.sequence.Sequence;
import yoshin.sequence.SequenceChoice;
import yoshin.sequence.Sequences;
import yoshin.sequence.Zones;

/**
 * A past sequence, to fit priors to or to score forecasts on.
 *
 * @param events from its mainshock on, in a circle and above its threshold. Their catalog holds the
 *     earlier ones
 * @param region a name under which scores are summed
 * @param followed for how many days after the mainshock the catalog goes on
 * @param within the selection that it was found in; null if its circle was given
 */
@Internal
public record Case(
    String name,
    String region,
    Event mainshock,
    SelectedEvents events,
    double followed,
    @Nullable Selection within) {

  /** A sequence whose circle is given. */
  public static Case of(
      String name,
      String region,
      Catalog catalog,
      Event mainshock,
      double radiusKm,
      double threshold) {
    Selection limits = Selection.ALL.withMinMagnitude(threshold);
    return new Case(
        name,
        region,
        mainshock,
        select(
            catalog, limits, mainshock, new Circle(mainshock.epicentre().orElseThrow(), radiusKm)),
        Days.between(mainshock.time(), catalog.lastTime()),
        null);
  }

  private static SelectedEvents select(
      Catalog catalog, Selection limits, Event mainshock, Circle circle) {
    Selection placed =
        limits.withRegions(Stream.concat(Stream.of(circle), limits.regions().stream()).toList());
    Limits depths =
        limits.depths().equals(Limits.NONE)
            ? Zones.depths(mainshock, placed.withMinMagnitude(null).applyTo(catalog).events())
            : limits.depths();
    return placed.withDepths(depths).withPeriod(mainshock.time(), null).applyTo(catalog);
  }

  /** The {@link Sequences#mainshocks} of a selection that are 2 above its threshold. */
  public static List<Case> in(SelectedEvents selected) {
    Catalog located = selected.located();
    double threshold = selected.threshold().magnitude();
    Selection limits =
        selected.selection().withPeriod(null, null).withBinWidth(null).withMinMagnitude(threshold);
    return Sequences.mainshocks(located, Magnitudes.add(threshold, Episode.TRIGGER_GAP)).stream()
        .map(
            mainshock ->
                new Case(
                    mainshock.describe(located.timeline()),
                    located.name(),
                    mainshock,
                    select(
                        selected.catalog(),
                        limits,
                        mainshock,
                        Zones.circle(mainshock).orElseThrow()),
                    Days.between(mainshock.time(), located.lastTime()),
                    limits))
        .toList();
  }

  /**
   * The events to forecast at a time: those of the given circle, or else of the zone as it was then
   * known.
   */
  public SelectedEvents eventsAt(Instant at) {
    return within == null
        ? events
        : Sequence.of(events.catalog(), within, SequenceChoice.at(mainshock.time()), at).events();
  }

  /** The same sequence, as a file that starts at the mainshock would give it. */
  Case withoutPast() {
    Catalog all = events.catalog();
    return new Case(
        name,
        region,
        mainshock,
        events.selection().applyTo(all.slice(all.countBefore(mainshock.time()), all.size())),
        followed,
        within);
  }

  Episode episode(double day) {
    Instant at = Days.after(mainshock.time(), day);
    return new Episode(Sequence.behind(events, mainshock.time(), at.plusNanos(1000)));
  }

  /** The events after one day from the mainshock and before another. */
  Catalog between(double from, double to) {
    Catalog all = events.events();
    return all.slice(
        all.countUpTo(Days.after(mainshock.time(), from)),
        all.countBefore(Days.after(mainshock.time(), to)));
  }
}
