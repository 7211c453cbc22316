package yoshin.sequence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.Event;
import yoshin.catalog.Limits;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Selection;
import yoshin.geo.Circle;
import yoshin.geo.Parts;
import yoshin.geo.Region;
import yoshin.sequence.scaling.AftershockScale;

/** The one rule for where a sequence lies. */
@Internal
public final class Zones {
  /** An event this near the mainshock's magnitude adds its own circle to the zone. */
  private static final double LARGE_GAP = 1;

  /**
   * A shallow sequence reaches this deep, and a deep one this far above and below its mainshock.
   */
  public static final double DEPTH_KM = 100;

  /** The deepest mainshock of a shallow sequence. */
  public static final double SHALLOW_KM = 50;

  private static final int MOST_CIRCLES = 12;

  /** With this share of its events in one zone, a selection is as good as that zone. */
  private static final double MOST = 0.9;

  private Zones() {}

  /** Empty if the event has no epicentre. */
  public static Optional<Circle> circle(Event event) {
    return event
        .epicentre()
        .map(centre -> new Circle(centre, AftershockScale.radiusKm(event.magnitude())));
  }

  /** The limits of a selection that say where events lie and of what kind they are. */
  static Selection limitsOf(Selection selection) {
    return selection.withMinMagnitude(null).withPeriod(null, null).withEarthquakesOnly(true);
  }

  /**
   * A mainshock's circle, joined with those of the large events in it, so that a cascade stays
   * whole.
   *
   * @param events those of the sequence's period
   */
  static Region joined(Circle own, Event mainshock, Catalog events) {
    List<Region> circles = new ArrayList<>(List.of(own));
    IntStream.range(0, events.size())
        .filter(
            i ->
                Magnitudes.atLeast(
                    events.magnitude(i), Magnitudes.add(mainshock.magnitude(), -LARGE_GAP)))
        .mapToObj(events::event)
        .sorted(Comparator.comparingDouble(event -> -event.magnitude()))
        .flatMap(event -> circle(event).stream())
        .forEachOrdered(
            circle -> {
              if (circles.size() < MOST_CIRCLES
                  && circles.stream().noneMatch(other -> holds((Circle) other, circle))) {
                circles.add(circle);
              }
            });
    return circles.size() == 1 ? own : new Parts(circles);
  }

  private static boolean holds(Circle outer, Circle inner) {
    return outer.centre().distanceKm(inner.centre()) + inner.radiusKm() <= outer.radiusKm() + 1;
  }

  /**
   * The depths of a mainshock's sequence. A limit would leave out events of unknown depth, so there
   * is none unless some of the events lie beyond it.
   */
  public static Limits depths(Event mainshock, Catalog events) {
    double depth = mainshock.depth();
    Limits limits =
        depth > SHALLOW_KM
            ? new Limits(
                depth > DEPTH_KM ? Math.floor(depth - DEPTH_KM) : null, Math.ceil(depth + DEPTH_KM))
            : new Limits(null, DEPTH_KM);
    return IntStream.range(0, events.size())
            .anyMatch(i -> !Double.isNaN(events.depth(i)) && !limits.contains(events.depth(i)))
        ? limits
        : Limits.NONE;
  }

  /** Whether nearly all of some events lie in a zone. Those with no epicentre do not count. */
  static boolean holdsMost(Region zone, Catalog events, IntStream indices) {
    return indices
            .filter(events::hasEpicentre)
            .map(i -> zone.contains(events.latitude(i), events.longitude(i)) ? 1 : 0)
            .average()
            .orElse(1)
        >= MOST;
  }

  /** Whether most of some events lie outside a mainshock's circle. */
  public static boolean mostlyOutside(Event mainshock, Catalog events) {
    return circle(mainshock)
        .filter(
            zone ->
                2
                        * IntStream.range(0, events.size())
                            .filter(
                                i ->
                                    events.hasEpicentre(i)
                                        && !zone.contains(events.latitude(i), events.longitude(i)))
                            .count()
                    > events.size())
        .isPresent();
  }
}
