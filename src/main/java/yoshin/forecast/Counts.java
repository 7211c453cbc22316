package yoshin.forecast;

import java.util.List;
import yoshin.numerics.CountDistribution;
import yoshin.numerics.CountRange;

/**
 * The numbers of events that a model expects.
 *
 * @param byMagnitude over the whole window, for each of its "M ≥ m"
 * @param byTime of M ≥ M0, up to the end of each of the window's steps
 * @param total the distribution of the count of M ≥ M0
 * @param trials the trials behind the numbers so far; 0 if they are exact
 * @param cappedTrials those stopped at the cap; if any were, the means are lower bounds
 */
public record Counts(
    List<CountRange> byMagnitude,
    List<CountRange> byTime,
    CountDistribution total,
    int trials,
    int cappedTrials) {
  /** Of a model that has not run. */
  public static final Counts NONE =
      new Counts(List.of(), List.of(), new CountDistribution.Poisson(0), 0, 0);

  /** The chance of at least one event, by magnitude. */
  public List<Double> chances() {
    return byMagnitude.stream().map(CountRange::probability).toList();
  }

  public boolean isEmpty() {
    return byMagnitude.isEmpty();
  }
}
