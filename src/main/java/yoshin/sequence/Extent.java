package yoshin.sequence;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Limits;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Selection;
import yoshin.catalog.Timeline;
import yoshin.geo.Circle;
import yoshin.geo.Region;

/**
 * Where and when a sequence lies.
 *
 * @param picked the event that was asked for, or that led the selection
 * @param zone null if the mainshock has no epicentre, or the whole selection stands in for the zone
 * @param limits the zone within the user's limits, with no period or least magnitude
 * @param history the events within those limits, from the catalog's start to the cut-off
 * @param startOfRun the first of the events that led straight up to the mainshock. A large event
 *     before them makes the onset earlier
 */
record Extent(
    Event picked,
    Event mainshock,
    @Nullable Region zone,
    Selection limits,
    Instant onset,
    Instant startOfRun,
    Cutoff cutoff,
    Catalog history,
    CatalogFloor floor) {

  /**
   * An event this near the mainshock's magnitude, and so many days before it, is always a
   * foreshock.
   */
  private static final double FORESHOCK_GAP = 2;

  private static final double FORESHOCK_DAYS = 7;

  static Extent of(
      Catalog catalog, Selection asked, SequenceChoice choice, @Nullable Cutoff given) {
    Selection limits = Zones.limitsOf(asked);
    Mainshocks mainshocks = new Mainshocks(catalog, limits, choice.radiusKm());
    Event named = choice.event() == null ? null : mainshocks.at(choice.event());
    Cutoff cutoff =
        given != null
            ? given
            : named == null
                ? Cutoff.at(catalog.lastTime())
                : mainshocks.naturalEnd(named, Cutoff.at(catalog.lastTime()));
    // Before the named event, the sequence is the one that was running in its place.
    Event picked =
        named != null && named.time().isBefore(cutoff.end())
            ? named
            : mainshocks
                .leading(
                    named == null ? asked.from() : null,
                    cutoff,
                    named == null ? null : Zones.circle(named).orElse(null))
                .orElseThrow(() -> nothingBefore(cutoff.at(), catalog.timeline()));
    Event mainshock = mainshocks.of(picked, cutoff);
    Circle circle = Zones.circle(mainshock).orElse(null);
    if (circle == null || choice.radiusKm() != null) {
      return within(
          catalog,
          picked,
          mainshock,
          circle == null ? null : new Circle(circle.centre(), requireNonNull(choice.radiusKm())),
          limits,
          cutoff);
    }
    Extent plain = within(catalog, picked, mainshock, circle, limits, cutoff);
    Catalog history = plain.history;
    Region zone =
        Zones.joined(
            circle, mainshock, history.slice(history.countBefore(plain.onset), history.size()));
    return zone.equals(circle) ? plain : within(catalog, picked, mainshock, zone, limits, cutoff);
  }

  private static BadInputException nothingBefore(Instant time, Timeline timeline) {
    return new BadInputException(
        "No selected event comes before "
            + timeline.brief(time)
            + " ("
            + timeline.name()
            + "), so there is no sequence.");
  }

  static Extent within(
      Catalog catalog,
      Event picked,
      Event mainshock,
      @Nullable Region zone,
      Selection users,
      Cutoff cutoff) {
    Selection placed =
        users.withRegions(
            Stream.concat(users.regions().stream(), Stream.ofNullable(zone)).distinct().toList());
    int known = catalog.countBefore(cutoff.end());
    Catalog anyDepth =
        catalog.filter(i -> i < known && placed.accepts(catalog, i) && catalog.hasMagnitude(i));
    Selection limits =
        zone != null && users.depths().equals(Limits.NONE)
            ? placed.withDepths(Zones.depths(mainshock, anyDepth))
            : placed;
    Catalog history = anyDepth.filter(i -> limits.depths().contains(anyDepth.depth(i)));
    double least = Magnitudes.add(mainshock.magnitude(), -EarlierActivity.WIDEST_GAP);
    CatalogFloor floor = CatalogFloor.of(catalog, known, least);
    EarlierActivity earlier =
        new EarlierActivity(history, mainshock, Math.max(least, floor.usable()), catalog.time(0));
    Instant run = earlier.startOfRun(mainshock.time());
    Instant onset =
        Collections.min(List.of(run, earlier.startOfRun(firstLarge(history, mainshock))));
    return new Extent(picked, mainshock, zone, limits, onset, run, cutoff, history, floor);
  }

  /**
   * The first event that is too large, for its time before the mainshock, to be left out of the
   * sequence.
   */
  private static Instant firstLarge(Catalog history, Event mainshock) {
    int lastWeek = history.countBefore(Days.after(mainshock.time(), -FORESHOCK_DAYS));
    return IntStream.range(
            history.countBefore(Days.after(mainshock.time(), -Mainshocks.CASCADE_DAYS)),
            history.countBefore(mainshock.time()))
        .filter(
            i ->
                Magnitudes.atLeast(
                    history.magnitude(i),
                    mainshock.magnitude()
                        - (i >= lastWeek ? FORESHOCK_GAP : Mainshocks.NEARLY_AS_LARGE)))
        .mapToObj(history::time)
        .findFirst()
        .orElse(mainshock.time());
  }

  /** The sequence's own events, of every magnitude. */
  Selection selection() {
    return limits.withPeriod(onset, cutoff.end());
  }
}
