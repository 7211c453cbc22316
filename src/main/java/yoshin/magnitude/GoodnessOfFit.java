package yoshin.magnitude;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import yoshin.numerics.Randomness;

/**
 * The Kolmogorov-Smirnov test of binned G-R (a geometric law) with b estimated from the same
 * events, as in Clauset, Shalizi and Newman (2009).
 *
 * <p>The 10% point of √n · D depends on the slope per bin but hardly on n. It is simulated once for
 * each slope from the large-sample limit, a Brownian bridge less its part along the score, so that
 * a map or a bootstrap can afford the test.
 */
final class GoodnessOfFit {
  /** The 1% point of √n · D for an exponential law with its mean fitted (Stephens 1974). */
  static final double CONTINUOUS_ONE_PERCENT = 1.31;

  private static final double LEVEL = 0.1;
  private static final int SIMULATIONS = 2000;
  private static final Map<Long, Double> CRITICAL = new ConcurrentHashMap<>();

  private GoodnessOfFit() {}

  /** Whether the counts from the first bin on could be geometric. Two bins must be occupied. */
  static boolean accepts(int[] counts, int first) {
    double distance = distance(counts, first);
    // Binning only lowers the 10% point of the continuous law, which is just under 1.
    return distance < 1
        && distance
            <= CRITICAL.computeIfAbsent(
                Math.round(ratio(counts, first) * 20), GoodnessOfFit::critical);
  }

  /** The fitted ratio of each bin's count to the one before. */
  private static double ratio(int[] counts, int first) {
    double total = 0;
    double sum = 0;
    for (int bin = first; bin < counts.length; bin++) {
      total += counts[bin];
      sum += (double) counts[bin] * (bin - first);
    }
    return sum / (total + sum);
  }

  /** √n · D. */
  static double distance(int[] counts, int first) {
    double ratio = ratio(counts, first);
    double total = Arrays.stream(counts, first, counts.length).sum();
    double distance = 0;
    double observedAbove = total;
    double expectedAbove = total;
    for (int bin = first; bin < counts.length; bin++) {
      observedAbove -= counts[bin];
      expectedAbove *= ratio;
      distance = Math.max(distance, Math.abs(observedAbove - expectedAbove) / Math.sqrt(total));
    }
    return distance;
  }

  private static double critical(long twentieths) {
    double ratio = Math.max(0.05, Math.min(0.95, twentieths / 20.0));
    int bins = (int) Math.ceil(Math.log(1e-4) / Math.log(ratio));
    double mean = ratio / (1 - ratio);
    double variance = mean / (1 - ratio);
    double[] mass = new double[bins];
    Arrays.setAll(mass, bin -> (1 - ratio) * Math.pow(ratio, bin));
    ContinuousSampler normal =
        ZigguratSampler.NormalizedGaussian.of(Randomness.stream(1, twentieths));
    double[] distances = new double[SIMULATIONS];
    double[] noise = new double[bins];
    for (int run = 0; run < SIMULATIONS; run++) {
      double level = 0;
      double slope = 0;
      for (int bin = 0; bin < bins; bin++) {
        noise[bin] = Math.sqrt(mass[bin]) * normal.sample();
        level += noise[bin];
        slope += noise[bin] * (bin - mean) / variance;
      }
      double bridge = 0;
      for (int bin = 0; bin < bins; bin++) {
        bridge += noise[bin] - mass[bin] * (level + slope * (bin - mean));
        distances[run] = Math.max(distances[run], Math.abs(bridge));
      }
    }
    Arrays.sort(distances);
    return distances[(int) ((1 - LEVEL) * SIMULATIONS)];
  }
}
