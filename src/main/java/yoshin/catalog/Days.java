package yoshin.catalog;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * Converts between instants, the microseconds that catalogs store, and the days that models use.
 */
public final class Days {
  static final long MICROS_PER_SECOND = 1_000_000;
  public static final long MICROS_PER_DAY = 86_400 * MICROS_PER_SECOND;

  public static final double PER_YEAR = 365.25;

  private Days() {}

  /** Microseconds since 1970 UTC. */
  public static long micros(Instant time) {
    return time.getEpochSecond() * MICROS_PER_SECOND + time.getNano() / 1000;
  }

  public static Instant instant(long micros) {
    return Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
  }

  public static double between(Instant from, Instant to) {
    return ofMicros(micros(to) - micros(from));
  }

  public static double ofMicros(long micros) {
    return (double) micros / MICROS_PER_DAY;
  }

  public static Instant after(Instant time, double days) {
    return time.plus(Math.round(days * MICROS_PER_DAY), ChronoUnit.MICROS);
  }

  public static double sinceEpoch(Instant time) {
    return ofMicros(micros(time));
  }
}
