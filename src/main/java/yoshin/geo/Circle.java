package yoshin.geo;

import java.util.List;
import java.util.stream.IntStream;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;

/** The region within a great-circle distance of a place. */
public record Circle(GeoPoint centre, double radiusKm) implements Region {
  public Circle {
    BadInputException.require(radiusKm > 0, "A circle's radius must be more than 0 km.");
  }

  /** Reads "LAT,LON,KM". */
  public static Circle parse(String text) {
    double[] parts = Numbers.parseList(text, "LAT,LON,KM", "A circle");
    return new Circle(new GeoPoint(parts[0], parts[1]), parts[2]);
  }

  @Override
  public boolean contains(double latitude, double longitude) {
    double reach = radiusKm + 1e-9;
    return Math.abs(latitude - centre.latitude()) * Sphere.KM_PER_DEGREE <= reach
        && Sphere.distanceKm(centre.latitude(), centre.longitude(), latitude, longitude) <= reach;
  }

  @Override
  public List<GeoPoint> outline() {
    return IntStream.range(0, 120).mapToObj(i -> centre.toward(3.0 * i, radiusKm)).toList();
  }

  @Override
  public Box bounds() {
    double arc = radiusKm / Sphere.KM_PER_DEGREE;
    double south = centre.latitude() - arc;
    double north = centre.latitude() + arc;
    if (south <= -90 || north >= 90) {
      return new Box(Math.max(south, -90), Math.min(north, 90), -180, 180);
    }
    double half =
        Math.toDegrees(
            Math.asin(Math.sin(Math.toRadians(arc)) / Math.cos(Math.toRadians(centre.latitude()))));
    return new Box(south, north, centre.longitude() - half, centre.longitude() + half);
  }

  @Override
  public String kind() {
    return "circle";
  }

  @Override
  public String text() {
    return centre.text() + "," + Numbers.exact(radiusKm);
  }
}
