package yoshin.sequence;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Limits;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.geo.Region;
import yoshin.geo.Sphere;
import yoshin.sequence.scaling.AftershockScale;

/**
 * The one rule for a mainshock: it is the largest event, except that an old one gives way to a
 * recent one that is nearly as large.
 */
@Internal
public final class Mainshocks {
  /** An agency revises an origin time by seconds, and people quote it to the minute. */
  private static final int SAME_EVENT_SECONDS = 60;

  /** Past this age, an event counts as smaller by {@link #AGEING} for each tenfold of its age. */
  private static final double YOUNG_DAYS = 7;

  private static final double AGEING = 0.6;

  /** An event so many days from a larger one nearby is its aftershock, or its foreshock. */
  public static final double LINK_DAYS = 30;

  /** Events that are nearly as large stay one cascade for longer. */
  static final double CASCADE_DAYS = 100;

  static final double NEARLY_AS_LARGE = 0.5;

  /** An earthquake further off has a sequence of its own, even within the zone of a great one. */
  private static final double FARTHEST_LINK_KM = 200;

  /** A recent event this far below an old mainshock's standing is still worth naming. */
  private static final double NOTABLE_GAP = 1;

  private final Catalog catalog;
  private final Selection limits;
  private final @Nullable Double radiusKm;

  /**
   * Prepares to search a catalog.
   *
   * @param limits the user's, without a period or a least magnitude
   */
  Mainshocks(Catalog catalog, Selection limits, @Nullable Double radiusKm) {
    this.catalog = catalog;
    this.limits = limits;
    this.radiusKm = radiusKm;
  }

  /** An event's magnitude, less what its age takes off. */
  private static double standing(Event event, Instant at) {
    return event.magnitude()
        - AGEING * Math.log10(Math.max(1, Days.between(event.time(), at) / YOUNG_DAYS));
  }

  /** The one of some events that stands highest at a time; the earliest of equals. */
  private Optional<Event> highest(int first, int end, Instant at, IntPredicate among) {
    Event best = null;
    double most = Double.NEGATIVE_INFINITY;
    // From the latest, since those stand highest and so spare the test of the rest.
    for (int i = end - 1; i >= first; i--) {
      if (catalog.magnitude(i) >= most && among.test(i)) {
        Event event = catalog.event(i);
        if (standing(event, at) >= most) {
          most = standing(event, at);
          best = event;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The event that leads those within the limits, from a time on. */
  Optional<Event> leading(@Nullable Instant from, Cutoff cutoff, @Nullable Region region) {
    return highest(
        from == null ? 0 : catalog.countBefore(from),
        catalog.countBefore(cutoff.end()),
        cutoff.at(),
        i -> limits.accepts(catalog, i) && lies(i, region));
  }

  private boolean lies(int i, @Nullable Region region) {
    return region == null || region.contains(catalog.latitude(i), catalog.longitude(i));
  }

  /**
   * An event is its own mainshock, unless a larger one nearby came soon before it, or has come
   * since.
   */
  Event of(Event picked, Cutoff cutoff) {
    return climb(picked, cutoff, Double.POSITIVE_INFINITY);
  }

  /**
   * Where an event's sequence ends if nobody says: with its aftershocks, or before a new, larger
   * one.
   */
  Cutoff naturalEnd(Event picked, Cutoff data) {
    Event mainshock = climb(picked, data, CASCADE_DAYS);
    Instant over =
        Days.after(mainshock.time(), AftershockScale.days(mainshock.magnitude()))
            .truncatedTo(ChronoUnit.MINUTES);
    Instant end =
        IntStream.range(catalog.countUpTo(mainshock.time()), catalog.countBefore(over))
            .filter(i -> outranks(i, mainshock, data.at(), Double.POSITIVE_INFINITY))
            .mapToObj(catalog::time)
            .findFirst()
            .orElse(over);
    return end.isAfter(picked.time()) && end.isBefore(data.end()) ? Cutoff.before(end) : data;
  }

  private Event climb(Event from, Cutoff cutoff, double longestDays) {
    return highest(
            catalog.countBefore(Days.after(from.time(), -LINK_DAYS)),
            catalog.countBefore(cutoff.end()),
            cutoff.at(),
            i -> outranks(i, from, cutoff.at(), longestDays))
        .map(larger -> climb(larger, cutoff, longestDays))
        .orElse(from);
  }

  private boolean outranks(int i, Event event, Instant at, double longestDays) {
    if (!(catalog.magnitude(i) > event.magnitude()) || !isEarthquakeBelowLimit(i)) {
      return false;
    }
    Event larger = catalog.event(i);
    double later = Days.between(event.time(), larger.time());
    boolean cascade = Magnitudes.atLeast(event.magnitude(), larger.magnitude() - NEARLY_AS_LARGE);
    double km = distanceKm(event, larger);
    boolean near =
        !(km > requireNonNullElse(radiusKm, AftershockScale.radiusKm(event.magnitude())))
            || (later <= LINK_DAYS && radiusKm == null && km <= reachKm(larger.magnitude()));
    return near
        && !(Math.abs(larger.depth() - event.depth()) > Zones.DEPTH_KM)
        && later <= (cascade || Double.isInfinite(longestDays) ? longestDays : LINK_DAYS)
        && standing(larger, at) > standing(event, at)
        && (limits.accepts(catalog, i) || setOffSelectedEvents(i, at));
  }

  private boolean isEarthquakeBelowLimit(int i) {
    return limits.withRegion(null).withDepths(Limits.NONE).accepts(catalog, i);
  }

  /** An event outside the limits is their mainshock only if events within them followed at once. */
  private boolean setOffSelectedEvents(int event, Instant at) {
    Instant time = catalog.time(event);
    int end = Math.min(catalog.countUpTo(Days.after(time, 1)), catalog.countUpTo(at));
    double reach = reachKm(catalog.magnitude(event));
    return IntStream.range(event + 1, end)
        .anyMatch(i -> limits.accepts(catalog, i) && catalog.distanceKm(event, i) <= reach);
  }

  /** Within this distance, a smaller event is taken for part of an event's sequence. */
  static double reachKm(double magnitude) {
    return Math.min(FARTHEST_LINK_KM, AftershockScale.radiusKm(magnitude));
  }

  /** NaN if either has no epicentre. */
  private static double distanceKm(Event a, Event b) {
    return Sphere.distanceKm(a.latitude(), a.longitude(), b.latitude(), b.longitude());
  }

  /**
   * The events that a reader might have taken for the mainshock: the one that stands next to it
   * from a year before it on, if that is nearly as high, and beside an old mainshock a large one of
   * the last week.
   *
   * @param region where they are sought; null for anywhere within the limits
   */
  List<Event> rivals(Event mainshock, Cutoff cutoff, @Nullable Region region) {
    Instant at = cutoff.at();
    int end = catalog.countBefore(cutoff.end());
    IntPredicate others =
        i -> limits.accepts(catalog, i) && lies(i, region) && !catalog.event(i).equals(mainshock);
    double own = standing(mainshock, at) - 1e-6;
    return Stream.of(
            highest(
                    catalog.countBefore(Days.after(mainshock.time(), -Days.PER_YEAR)),
                    end,
                    at,
                    others)
                .filter(next -> standing(next, at) >= own - NEARLY_AS_LARGE),
            highest(catalog.countBefore(Days.after(at, -YOUNG_DAYS)), end, at, others)
                .filter(
                    recent ->
                        Days.between(mainshock.time(), at) > LINK_DAYS
                            && recent.magnitude() >= own - NOTABLE_GAP))
        .flatMap(Optional::stream)
        .distinct()
        .toList();
  }

  /** The event that a typed time means. One within the limits goes before any other. */
  Event at(Instant time) {
    Catalog day =
        catalog.slice(
            catalog.countBefore(time.minusSeconds(SAME_EVENT_SECONDS)),
            catalog.countUpTo(Days.after(time, 1)));
    return near(day.filter(i -> limits.accepts(day, i)), time).orElseGet(() -> eventAt(day, time));
  }

  /**
   * The event at a time, or else the largest within a minute of it. A date alone means that day's
   * largest.
   */
  public static Event eventAt(Catalog events, Instant time) {
    boolean midnight =
        Stream.of(events.timeline().zone(), ZoneOffset.UTC)
            .anyMatch(zone -> time.atZone(zone).toLocalTime().equals(LocalTime.MIDNIGHT));
    return near(events, time)
        .or(() -> midnight ? largest(events, time, Days.after(time, 1)) : Optional.empty())
        .orElseThrow(
            () ->
                new BadInputException(
                    midnight
                        ? "No event with a magnitude lies on the day from "
                            + events.timeline().brief(time)
                            + " ("
                            + events.timeline().name()
                            + ")."
                        : "No event with a magnitude lies within a minute of "
                            + events.timeline().brief(time)
                            + " ("
                            + events.timeline().name()
                            + ")."));
  }

  /** The event at a time, or else the largest within a minute of it. */
  public static Optional<Event> near(Catalog events, Instant time) {
    return largest(events, time, time)
        .or(
            () ->
                largest(
                    events,
                    time.minusSeconds(SAME_EVENT_SECONDS),
                    time.plusSeconds(SAME_EVENT_SECONDS)));
  }

  private static Optional<Event> largest(Catalog events, Instant from, Instant upTo) {
    Catalog some = events.slice(events.countBefore(from), events.countUpTo(upTo));
    return some.largest().stream().mapToObj(some::event).findFirst();
  }

  /** The largest of some events within a day of a time; with no time, the selection's mainshock. */
  public static Event around(SelectedEvents selected, Catalog events, @Nullable Instant time) {
    return time == null
        ? selected.mainshock()
        : largest(events, Days.after(time, -1), Days.after(time, 1))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "No selected event lies within a day of the mainshock's time."));
  }

  /**
   * The event that a selection's aftershocks are counted from: the mainshock of the chosen
   * sequence. If none was chosen, it is the largest selected event; but where the selection is a
   * part of the zone of a larger one in its period, it is that one.
   */
  public static Event origin(SelectedEvents selected) {
    Selection selection = selected.selection();
    Event own = selected.mainshock();
    if (selected.link() != null
        || (selection.regions().isEmpty() && selection.depths().equals(Limits.NONE))) {
      return own;
    }
    Event found =
        new Mainshocks(selected.catalog(), Zones.limitsOf(selection), null)
            .of(own, Cutoff.at(own.time()));
    return selection.from() != null && found.time().isBefore(selection.from()) ? own : found;
  }

  /**
   * Where the target period of a rate fit starts unless it is given. In a chosen sequence that is
   * at the mainshock, so that Omori's law and ETAS are fitted to the same events, unless most of
   * the events came before it. Otherwise it is at the first event.
   */
  public static Instant fitStart(SelectedEvents selected) {
    Catalog events = selected.measured();
    Instant mainshock = selected.mainshock().time();
    return selected.link() != null
            && mainshock.isAfter(events.time(0))
            && 2 * events.countBefore(mainshock) < events.size()
        ? mainshock
        : events.time(0);
  }
}
