package yoshin.forecast;

import java.util.List;
import yoshin.numerics.CountRange;

/**
 * The numbers of events that a model expects.
 *
 * @param byMagnitude over the whole window, for each of its "M ≥ m"
 * @param byTime of M ≥ M0, up to the end of each of the window's steps
 * @param trials the trials behind the numbers so far; 0 if they are exact
 * @param cappedTrials those stopped at the cap; if any were, the means are lower bounds
 */
public record Counts(
    List<CountRange> byMagnitude, List<CountRange> byTime, int trials, int cappedTrials) {
  /** Of a model that has not run. */
  public static final Counts NONE = new Counts(List.of(), List.of(), 0, 0);

  public boolean isEmpty() {
    return byMagnitude.isEmpty();
  }
}
