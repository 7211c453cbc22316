package yoshin.geo;

import java.util.Arrays;
import java.util.List;
import yoshin.base.Numbers;

/** A place, in degrees north and east. The longitude is kept in [−180, 180]. */
public record GeoPoint(double latitude, double longitude) {
  public GeoPoint {
    Sphere.checkLatitude(latitude);
    Sphere.checkLongitude(longitude);
    longitude = Sphere.wrap(longitude);
  }

  /** Reads "LAT,LON". */
  public static GeoPoint parse(String text) {
    double[] parts = Numbers.parseList(text, "LAT,LON", "A place");
    return new GeoPoint(parts[0], parts[1]);
  }

  /** Reads "LAT,LON LAT,LON …". */
  public static List<GeoPoint> parseAll(String text) {
    return Arrays.stream(text.strip().replaceAll("\\s*,\\s*", ",").split("\\s+", -1))
        .map(GeoPoint::parse)
        .toList();
  }

  public GeoPoint rounded(int decimals) {
    double scale = Math.pow(10, decimals);
    return new GeoPoint(Math.rint(latitude * scale) / scale, Math.rint(longitude * scale) / scale);
  }

  /** The direction in which the great circle to another place sets off, clockwise from north. */
  public double bearing(GeoPoint other) {
    double here = Math.toRadians(latitude);
    double there = Math.toRadians(other.latitude);
    double turn = Math.toRadians(other.longitude - longitude);
    return Math.toDegrees(
        Math.atan2(
            Math.sin(turn) * Math.cos(there),
            Math.cos(here) * Math.sin(there) - Math.sin(here) * Math.cos(there) * Math.cos(turn)));
  }

  /** The form that {@link #parse} reads. */
  public String text() {
    return Numbers.exact(latitude) + "," + Numbers.exact(longitude);
  }

  /** "37.293°N 138.867°E". */
  public String describe() {
    return Numbers.fixed(Math.abs(latitude), 3)
        + (latitude < 0 ? "°S " : "°N ")
        + Numbers.fixed(Math.abs(longitude), 3)
        + (longitude < 0 ? "°W" : "°E");
  }

  public double distanceKm(GeoPoint other) {
    return Sphere.distanceKm(latitude, longitude, other.latitude, other.longitude);
  }

  /** The place so far along the great circle that sets off at a bearing clockwise from north. */
  public GeoPoint toward(double bearingDegrees, double km) {
    double arc = km / Sphere.RADIUS_KM;
    double bearing = Math.toRadians(bearingDegrees);
    double sin = Math.sin(Math.toRadians(latitude));
    double cos = Math.cos(Math.toRadians(latitude));
    double sinEnd = sin * Math.cos(arc) + cos * Math.sin(arc) * Math.cos(bearing);
    double turn = Math.atan2(Math.sin(bearing) * Math.sin(arc) * cos, Math.cos(arc) - sin * sinEnd);
    return new GeoPoint(
        Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, sinEnd)))),
        longitude + Math.toDegrees(turn));
  }
}
