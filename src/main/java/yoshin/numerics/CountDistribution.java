package yoshin.numerics;

import java.util.Map;
import java.util.NavigableMap;
import org.apache.commons.math3.special.Gamma;

/** The distribution of a count, for testing an observed one against it. */
public sealed interface CountDistribution {
  /** The probability of this count or less. */
  double atMost(long count);

  /** The natural logarithm of the probability of this count. */
  double logProbability(long count);

  /** A Poisson count. */
  record Poisson(double mean) implements CountDistribution {
    @Override
    public double atMost(long count) {
      return count < 0 ? 0 : Gamma.regularizedGammaQ(count + 1.0, mean);
    }

    @Override
    public double logProbability(long count) {
      return count == 0 ? -mean : count * Math.log(mean) - mean - Gamma.logGamma(count + 1.0);
    }
  }

  /** How many trials gave each count. */
  record Simulated(NavigableMap<Integer, Integer> frequencies) implements CountDistribution {
    private long between(long low, long high) {
      return frequencies.entrySet().stream()
          .filter(entry -> entry.getKey() >= low && entry.getKey() <= high)
          .mapToLong(Map.Entry::getValue)
          .sum();
    }

    @Override
    public double atMost(long count) {
      return (double) between(0, count) / between(0, Long.MAX_VALUE);
    }

    /**
     * Averaged over counts within 5%, and at least half a trial: few trials hit a large count
     * exactly.
     */
    @Override
    public double logProbability(long count) {
      long reach = count / 20;
      return Math.log(
          Math.max(0.5, (double) between(count - reach, count + reach))
              / (2 * reach + 1)
              / between(0, Long.MAX_VALUE));
    }
  }
}
