package yoshin.geo;

import yoshin.base.BadInputException;
import yoshin.base.Numbers;

/** Distances and longitudes on a sphere of the Earth's mean radius. */
public final class Sphere {
  public static final double RADIUS_KM = 6371;
  public static final double KM_PER_DEGREE = RADIUS_KM * Math.PI / 180;

  private Sphere() {}

  /** The great-circle distance, by the haversine formula. */
  public static double distanceKm(double lat1, double lon1, double lat2, double lon2) {
    double north = Math.sin(Math.toRadians(lat2 - lat1) / 2);
    double east = Math.sin(Math.toRadians(lon2 - lon1) / 2);
    double haversine =
        north * north
            + Math.cos(Math.toRadians(lat1)) * Math.cos(Math.toRadians(lat2)) * east * east;
    return 2 * RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
  }

  /** A place as a unit vector from the Earth's centre. */
  public static double[] vector(double latitude, double longitude) {
    double north = Math.toRadians(latitude);
    double east = Math.toRadians(longitude);
    return new double[] {
      Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)
    };
  }

  /** The straight distance between two unit vectors that are so many km apart on the ground. */
  public static double chord(double km) {
    return 2 * Math.sin(Math.min(Math.PI / 2, km / RADIUS_KM / 2));
  }

  static double kmOfChord(double chord) {
    return 2 * RADIUS_KM * Math.asin(Math.min(1, chord / 2));
  }

  /** The same meridian in [−180, 180]. A longitude already there is untouched. */
  public static double wrap(double longitude) {
    // Rounding makes 242.3 become exactly the -117.7 that a user would type.
    return Math.abs(longitude) > 180 ? Math.rint(near(longitude, 0) * 1e10) / 1e10 : longitude;
  }

  /** The same meridian, written within 180° of the reference. */
  public static double near(double longitude, double reference) {
    return longitude - 360 * Math.rint((longitude - reference) / 360);
  }

  /** Degrees as a whole number of nanodegrees, in which edges compare exactly. */
  public static long scaled(double degrees) {
    return Math.round(degrees * 1e9);
  }

  static void checkLatitude(double latitude) {
    if (!(Math.abs(latitude) <= 90)) {
      throw new BadInputException(
          "A latitude lies between -90 and 90, so " + Numbers.exact(latitude) + " is not one.");
    }
  }

  static void checkLongitude(double longitude) {
    if (!(Math.abs(longitude) <= 360)) {
      throw new BadInputException(
          "A longitude lies between -360 and 360, so " + Numbers.exact(longitude) + " is not one.");
    }
  }
}
