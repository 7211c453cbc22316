package yoshin.geo;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import yoshin.base.BadInputException;

/** A strip of ground on both sides of the great circle from one place to another. */
public record Swath(GeoPoint from, GeoPoint to, double halfWidthKm) {
  public Swath {
    double length = from.distanceKm(to);
    BadInputException.require(
        length > 0.01 && length < 19_000,
        "A section's two ends must differ, and not be opposite each other.");
    BadInputException.require(
        halfWidthKm > 0 && halfWidthKm <= 2000,
        "A section's half width must lie between 0 and 2,000 km.");
  }

  public double lengthKm() {
    return from.distanceKm(to);
  }

  /** The km from the start to the foot of a place on the line; NaN if it is outside the strip. */
  public double along(double latitude, double longitude) {
    if (Double.isNaN(latitude + longitude)) {
      return Double.NaN;
    }
    GeoPoint place = new GeoPoint(latitude, longitude);
    double arc = from.distanceKm(place) / Sphere.RADIUS_KM;
    double turn = Math.toRadians(from.bearing(place) - from.bearing(to));
    double across = Math.asin(Math.sin(arc) * Math.sin(turn)) * Sphere.RADIUS_KM;
    double along = Math.atan2(Math.sin(arc) * Math.cos(turn), Math.cos(arc)) * Sphere.RADIUS_KM;
    return Math.abs(across) <= halfWidthKm && along >= 0 && along <= lengthKm()
        ? along
        : Double.NaN;
  }

  /** The part of the strip between two distances, with a corner at least every 200 km. */
  public Polygon between(double startKm, double endKm) {
    int steps = (int) Math.ceil((endKm - startKm) / 200);
    Deque<GeoPoint> corners = new ArrayDeque<>();
    for (int i = 0; i <= steps; i++) {
      GeoPoint foot = from.toward(from.bearing(to), startKm + (endKm - startKm) * i / steps);
      double heading = foot.bearing(from.toward(from.bearing(to), endKm + 10));
      corners.addFirst(foot.toward(heading - 90, halfWidthKm).rounded(4));
      corners.addLast(foot.toward(heading + 90, halfWidthKm).rounded(4));
    }
    return new Polygon(List.copyOf(corners));
  }
}
