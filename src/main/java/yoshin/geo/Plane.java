package yoshin.geo;

/**
 * A flat map in degrees of arc from a centre, with longitude scaled by the cosine of its latitude.
 */
public record Plane(double centreLatitude, double centreLongitude) {
  public static Plane amid(Box box) {
    return new Plane((box.south() + box.north()) / 2, box.west() + box.width() / 2);
  }

  /** The length of a degree of longitude. */
  public double shrink() {
    return Math.cos(Math.toRadians(centreLatitude));
  }

  public double x(double longitude) {
    return (Sphere.near(longitude, centreLongitude) - centreLongitude) * shrink();
  }

  public double y(double latitude) {
    return latitude - centreLatitude;
  }

  /** It runs on past 180°, so that lines stay whole. */
  public double longitude(double x) {
    return centreLongitude + x / shrink();
  }

  public double latitude(double y) {
    return centreLatitude + y;
  }
}
