package yoshin.numerics;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * What is expected of a count.
 *
 * @param probability that the count is at least one
 * @param low the 2.5% point
 * @param high the 97.5% point
 */
public record CountRange(
    double mean,
    double probability,
    long low,
    long lowerQuartile,
    long median,
    long upperQuartile,
    long high) {

  /** The range of a Poisson count. */
  public static CountRange poisson(double mean) {
    return new CountRange(
        mean,
        -Math.expm1(-mean),
        poissonQuantile(mean, 0.025),
        poissonQuantile(mean, 0.25),
        poissonQuantile(mean, 0.5),
        poissonQuantile(mean, 0.75),
        poissonQuantile(mean, 0.975));
  }

  /** For a mean that is known better than the trials give it. */
  public CountRange withMean(double known) {
    return new CountRange(known, probability, low, lowerQuartile, median, upperQuartile, high);
  }

  private static long poissonQuantile(double mean, double level) {
    if (Math.exp(-mean) >= level) {
      return 0;
    }
    double z = Math.sqrt(2) * Erf.erfInv(2 * level - 1);
    long count = Math.max(0, Math.round(mean + z * Math.sqrt(mean) + (z * z - 1) / 6));
    // That Cornish-Fisher guess is within one of the answer; exactness matters for small means.
    if (mean < 1e6) {
      while (count > 0 && Gamma.regularizedGammaQ((double) count, mean) >= level) {
        count--;
      }
      while (Gamma.regularizedGammaQ(count + 1.0, mean) < level) {
        count++;
      }
    }
    return count;
  }
}
