package yoshin.alarm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Magnitudes;
import yoshin.geo.GeoPoint;
import yoshin.geo.PlaceIndex;
import yoshin.geo.Polygon;
import yoshin.geo.Region;
import yoshin.sequence.scaling.AftershockScale;

/**
 * The smallest rectangle round a mainshock and its aftershocks of M ≥ 4 in 7 days (Hirose and Maeda
 * 2017, §2). The paper picks the aftershocks by eye. Here they are those that link to the mainshock
 * in short steps, up to any larger event, which keeps stray background events from stretching it.
 */
final class AftershockArea {
  private static final double DAYS = 7;
  private static final double LEAST_MAGNITUDE = 4;
  private static final double MARGIN_KM = 1;

  private AftershockArea() {}

  /**
   * @param events all have a magnitude and an epicentre
   */
  static Region of(Catalog events, int mainshock) {
    Event main = events.event(mainshock);
    GeoPoint centre = main.epicentre().orElseThrow();
    double least = Math.min(LEAST_MAGNITUDE, main.magnitude() - 2);
    Catalog week = events.slice(mainshock, events.countUpTo(Days.after(main.time(), DAYS)));
    Catalog near =
        week.filter(
            i ->
                Magnitudes.atLeast(week.magnitude(i), least)
                    && week.event(i).epicentre().orElseThrow().distanceKm(centre)
                        <= AftershockScale.radiusKm(main.magnitude()));
    Catalog own =
        near.slice(
            0,
            IntStream.range(0, near.size())
                .filter(i -> near.magnitude(i) > main.magnitude())
                .findFirst()
                .orElse(near.size()));
    List<Coordinate> linked = new ArrayList<>();
    PlaceIndex places = own.places();
    BitSet reached = new BitSet();
    reached.set(0);
    for (Deque<Integer> open = new ArrayDeque<>(List.of(0)); !open.isEmpty(); ) {
      GeoPoint place = own.event(open.pop()).epicentre().orElseThrow();
      double bearing = Math.toRadians(centre.bearing(place));
      linked.add(
          new Coordinate(
              centre.distanceKm(place) * Math.sin(bearing),
              centre.distanceKm(place) * Math.cos(bearing)));
      places.within(
          place,
          15 + 0.3 * Magnitudes.aftershockLengthKm(Math.min(8, main.magnitude())),
          i -> {
            if (!reached.get(i)) {
              reached.set(i);
              open.push(i);
            }
          });
    }
    Geometry hull =
        new GeometryFactory()
            .createMultiPointFromCoords(linked.toArray(Coordinate[]::new))
            .convexHull()
            .buffer(MARGIN_KM);
    return new Polygon(
        Arrays.stream(MinimumAreaRectangle.getMinimumRectangle(hull).getCoordinates())
            .limit(4)
            .map(
                corner ->
                    centre
                        .toward(
                            Math.toDegrees(Math.atan2(corner.x, corner.y)),
                            Math.hypot(corner.x, corner.y))
                        .rounded(4))
            .toList());
  }
}
