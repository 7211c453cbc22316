package yoshin.forecast.trials;

import java.util.List;
import yoshin.aftershock.EpisodeFit;
import yoshin.base.Internal;
import yoshin.base.Progress;
import yoshin.catalog.Threshold;
import yoshin.forecast.Counts;
import yoshin.forecast.Trials;
import yoshin.numerics.CountRange;
import yoshin.numerics.CountTally;

/**
 * Model 7's counts over one period, at any magnitudes.
 *
 * @param tallies for each magnitude, the whole distribution of its count
 */
@Internal
public record Projection(
    double days, List<Double> magnitudes, Counts counts, List<CountTally> tallies) {

  /**
   * Simulates the period.
   *
   * @param magnitudes ascending
   * @param byTime also counts the first magnitude's events step by step
   */
  public static Projection of(
      EpisodeFit fit,
      double days,
      List<Double> magnitudes,
      Threshold steps,
      boolean byTime,
      Trials trials,
      Progress progress) {
    Threshold least = steps.at(magnitudes.get(0));
    PosteriorProcess process = new PosteriorProcess(fit, least, days, null);
    TrialRunner runner = new TrialRunner(least, magnitudes, days, trials, byTime);
    Counts counts = runner.run(process, "Simulating model 7", progress, snapshot -> {});
    return new Projection(
        days, magnitudes, process.withTail(counts, magnitudes), runner.byMagnitude());
  }

  /** Of one of its magnitudes. */
  public CountRange at(double magnitude) {
    return counts.byMagnitude().get(magnitudes.indexOf(magnitude));
  }

  public CountTally tallyAt(double magnitude) {
    return tallies.get(magnitudes.indexOf(magnitude));
  }
}
