package yoshin.geo;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import yoshin.base.BadInputException;

/** A region whose edges are straight in latitude and longitude, each taking the shorter way. */
public final class Polygon implements Region {
  private final List<GeoPoint> corners;
  private final IndexedPointInAreaLocator locator;
  private final double middleLongitude;

  public Polygon(List<GeoPoint> corners) {
    BadInputException.require(
        corners.stream().distinct().count() >= 3,
        "A polygon needs at least three different corners.");
    this.corners = List.copyOf(corners);
    Coordinate[] ring = new Coordinate[corners.size() + 1];
    double longitude = corners.get(0).longitude();
    for (int i = 0; i < ring.length; i++) {
      GeoPoint corner = corners.get(i % corners.size());
      longitude = Sphere.near(corner.longitude(), longitude);
      ring[i] = scaled(corner.latitude(), longitude);
    }
    BadInputException.require(
        ring[0].equals2D(ring[corners.size()]),
        "A polygon cannot go round a pole; use a circle or a box.");
    var shape = new GeometryFactory().createPolygon(ring);
    locator = new IndexedPointInAreaLocator(shape);
    middleLongitude = shape.getEnvelopeInternal().centre().x / Sphere.scaled(1);
  }

  /** Reads "LAT,LON LAT,LON …". */
  public static Polygon parse(String text) {
    return new Polygon(GeoPoint.parseAll(text));
  }

  private static Coordinate scaled(double latitude, double longitude) {
    return new Coordinate((double) Sphere.scaled(longitude), (double) Sphere.scaled(latitude));
  }

  @Override
  public boolean contains(double latitude, double longitude) {
    return !Double.isNaN(latitude + longitude)
        && locator.locate(scaled(latitude, Sphere.near(longitude, middleLongitude)))
            != Location.EXTERIOR;
  }

  @Override
  public List<GeoPoint> outline() {
    return corners;
  }

  @Override
  public String kind() {
    return "polygon";
  }

  @Override
  public String text() {
    return corners.stream().map(GeoPoint::text).collect(joining(" "));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polygon polygon && corners.equals(polygon.corners);
  }

  @Override
  public int hashCode() {
    return corners.hashCode();
  }

  @Override
  public String toString() {
    return "Polygon[" + text() + "]";
  }
}
