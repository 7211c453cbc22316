package yoshin.forecast;

import yoshin.base.BadInputException;

/**
 * How to run a simulation.
 *
 * @param seed one seed gives one result, whatever the number of threads
 * @param cap the events at which an exploding trial is stopped
 */
public record Trials(int count, long seed, int cap) {
  public static final Trials DEFAULT = new Trials(10_000, 1, 100_000);

  public Trials {
    BadInputException.require(
        count >= 1 && count <= 10_000_000,
        "The number of trials must lie between 1 and 10,000,000.");
    BadInputException.require(
        cap >= 10 && cap <= 10_000_000,
        "The cap on a trial must lie between 10 and 10,000,000 events.");
  }

  /** Refuses a length that cannot be simulated or forecast. */
  static void checkDays(double days) {
    BadInputException.require(
        days >= 1e-4 && days <= 400_000, "The length must lie between 0.0001 and 400,000 days.");
  }
}
