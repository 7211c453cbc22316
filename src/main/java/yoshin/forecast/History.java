package yoshin.forecast;

import java.time.Instant;
import yoshin.catalog.Catalog;
import yoshin.catalog.Threshold;

/**
 * The events that trigger a simulation from outside it.
 *
 * @param days from the start of the simulation: negative for the past, positive for an event that
 *     is scripted to happen during it
 * @param excesses M − Mth
 */
record History(double[] days, double[] excesses) {
  static History of(Catalog events, Threshold threshold, Instant start) {
    return new History(
        events.daysSince(start), events.magnitudes().map(threshold::excess).toArray());
  }
}
