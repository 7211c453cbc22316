package yoshin.sequence;

import java.time.Instant;
import org.apache.commons.math3.stat.StatUtils;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Magnitudes;

/** What a zone did before a mainshock, as seen in its events of some magnitude or more. */
@Internal
public final class EarlierActivity {
  /** Events further below the mainshock say more of the network than of the sequence. */
  public static final double WIDEST_GAP = 3.6;

  public static final double USUAL_GAP = 2.5;

  /** Events a day at the usual gap, round a mainshock of which nothing else is known. */
  private static final double USUAL_RATE = 0.006;

  /** In log L, against the rate of the years before. */
  private static final double RUN_GAIN = 2;

  private static final double BLOCK_DAYS = 30;
  private static final int BLOCKS = 240;
  private static final int BLOCKS_IN_YEAR = 12;

  /** Older blocks count less, since networks and regions change. */
  private static final double MEMORY_BLOCKS = 60;

  /** The usual rate counts as this many events, so that a catalog with no past still has one. */
  private static final double USUAL_EVENTS = 0.7;

  private final Catalog events;
  private final Instant covered;
  private final double usual;

  /**
   * Reads the past.
   *
   * @param zone the zone's events at all times
   * @param covered when the catalog starts
   */
  public EarlierActivity(Catalog zone, Event mainshock, double least, Instant covered) {
    int before = zone.countBefore(mainshock.time());
    events = zone.filter(i -> i < before && Magnitudes.atLeast(zone.magnitude(i), least));
    this.covered = covered;
    usual = USUAL_RATE * Math.pow(10, mainshock.magnitude() - least - USUAL_GAP);
  }

  /**
   * The first of a run of events that leads up to a time, and is too dense for chance; else that
   * time.
   */
  Instant startOfRun(Instant time) {
    Instant earliest = Days.after(time, -Mainshocks.LINK_DAYS);
    double quiet = rate(earliest);
    Instant onset = time;
    double most = RUN_GAIN;
    int end = events.countBefore(time);
    for (int i = end - 1; i >= 0 && events.time(i).isAfter(earliest); i--) {
      int count = end - i;
      double expected = quiet * Math.max(0.01, Days.between(events.time(i), time));
      double gain = count > expected ? count * Math.log(count / expected) - count + expected : 0;
      if (gain > most) {
        most = gain;
        onset = events.time(i);
      }
    }
    return onset;
  }

  /** The events a day to expect where nothing is known. */
  public double usualRate() {
    return usual;
  }

  /** The events a day in up to 20 years before a time, with bursts trimmed. */
  public double rate(Instant end) {
    return rate(end, BLOCKS, usual);
  }

  /** The same in the last year alone. */
  public double lastYearsRate(Instant end) {
    return rate(end, BLOCKS_IN_YEAR, rate(end));
  }

  private double rate(Instant end, int most, double prior) {
    double span = Math.max(0, Days.between(covered, end));
    int blocks = (int) Math.min(most, Math.ceil(span / BLOCK_DAYS));
    double[] counts = new double[blocks];
    for (double day : events.daysSince(end)) {
      if (day < 0 && -day / BLOCK_DAYS < blocks) {
        counts[(int) (-day / BLOCK_DAYS)]++;
      }
    }
    double ceiling = 3 + 3 * (blocks == 0 ? 0 : StatUtils.percentile(counts, 50));
    double seen = USUAL_EVENTS;
    double time = USUAL_EVENTS / prior;
    for (int k = 0; k < blocks; k++) {
      double weight = Math.exp(-k / MEMORY_BLOCKS);
      seen += weight * Math.min(ceiling, counts[k]);
      time += weight * Math.min(BLOCK_DAYS, span - k * BLOCK_DAYS);
    }
    return seen / time;
  }
}
