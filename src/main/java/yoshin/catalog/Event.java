package yoshin.catalog;

import java.time.Instant;
import java.util.Optional;
import yoshin.base.Numbers;
import yoshin.geo.GeoPoint;

/**
 * One event. What the catalog does not know of it is NaN.
 *
 * @param depth in km, positive down
 */
public record Event(
    Instant time, double latitude, double longitude, double depth, double magnitude) {
  public Optional<GeoPoint> epicentre() {
    return Double.isNaN(latitude + longitude)
        ? Optional.empty()
        : Optional.of(new GeoPoint(latitude, longitude));
  }

  /** "M6.8 of 2004-10-23 17:56". */
  public String describe(Timeline timeline) {
    return (Double.isNaN(magnitude) ? "event" : "M" + Numbers.magnitude(magnitude))
        + " of "
        + timeline.brief(time);
  }
}
