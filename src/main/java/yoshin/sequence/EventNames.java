package yoshin.sequence;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Event;
import yoshin.catalog.Timeline;
import yoshin.geo.GeoPoint;
import yoshin.geo.Towns;

/** Names an event by its size, its place and its date. */
@Internal
public final class EventNames {
  private static final List<String> DIRECTIONS =
      List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW");

  /** An epicentre this near a town's centre is in the town. */
  private static final double IN_TOWN_KM = 3;

  private EventNames() {}

  /**
   * "M6.8, 15 km S of Nagaoka, 2004-10-23".
   *
   * @param places words its epicentre
   */
  public static String of(Event event, Timeline timeline, Function<GeoPoint, String> places) {
    return "M"
        + Numbers.magnitude(event.magnitude())
        + event.epicentre().map(place -> ", " + places.apply(place)).orElse("")
        + ", "
        + timeline.date(event.time());
  }

  /**
   * "15 km S of Nagaoka"; far from any town, the coordinates. A town has its Japanese name if that
   * is asked for.
   */
  public static String place(GeoPoint place, boolean japanese) {
    Towns towns = Towns.all();
    OptionalInt town = towns.landmark(place);
    if (town.isEmpty()) {
      return place.describe();
    }
    String name = towns.name(town.getAsInt(), japanese);
    GeoPoint centre = towns.place(town.getAsInt());
    double km = centre.distanceKm(place);
    return km < IN_TOWN_KM
        ? "near " + name
        : Math.round(km)
            + " km "
            + DIRECTIONS.get(Math.floorMod(Math.round(centre.bearing(place) / 45), 8))
            + " of "
            + name;
  }
}
