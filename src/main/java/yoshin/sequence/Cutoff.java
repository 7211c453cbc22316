package yoshin.sequence;

import java.time.Instant;

/**
 * Until when the events are known.
 *
 * @param at the forecast time
 * @param end the first instant whose events are not known
 */
record Cutoff(Instant at, Instant end) {
  /** An event at that very time is known. */
  static Cutoff at(Instant time) {
    return new Cutoff(time, time.plusNanos(1000));
  }

  /** As at the end of a period, an event at that very time is not. */
  static Cutoff before(Instant time) {
    return new Cutoff(time, time);
  }
}
