package yoshin.sequence.scaling;

import yoshin.base.Internal;

/** How far an event's aftershocks reach, and how long they last. */
@Internal
public final class AftershockScale {
  private AftershockScale() {}

  /** The length of an aftershock area, 10<sup>0.5M − 1.8</sup> km (Utsu 1961). */
  public static double lengthKm(double magnitude) {
    return Math.pow(10, 0.5 * magnitude - 1.8);
  }

  /**
   * The radius of the one zone that Yoshin gives an event. It holds a rupture that runs either way
   * from the epicentre, and 15 km for errors of location.
   */
  public static double radiusKm(double magnitude) {
    return Math.rint(1.5 * lengthKm(magnitude) + 15);
  }

  /** The usual fit to the table of Gardner and Knopoff (1974). */
  public static double days(double magnitude) {
    return Math.pow(
        10, magnitude > 6.5 - 5e-7 ? 0.032 * magnitude + 2.7389 : 0.5409 * magnitude - 0.547);
  }
}
