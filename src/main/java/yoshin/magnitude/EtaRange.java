package yoshin.magnitude;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import yoshin.numerics.Randomness;

/**
 * The 5% and 95% points of η for n events that follow binned G-R. An η at or below the first is too
 * small for G-R at the 5% level (Hirose and Maeda 2017, §3).
 */
public record EtaRange(double low, double high) {
  private static final int[] SIZES = {2, 5, 10, 15, 20, 30, 50, 70, 100, 140, 200, 400};
  private static final int SAMPLES = 10_000;
  private static final double NORMAL_POINT = 1.6449;
  private static final Map<Long, List<EtaRange>> TABLES = new ConcurrentHashMap<>();

  /**
   * Simulated up to 400 events, and beyond that led into the normal limit, whose deviation is 2/√n.
   */
  public static EtaRange of(int n, double b, double binWidth) {
    long slope = Math.round(Math.max(0, Math.min(1, b * binWidth)) * 20);
    List<EtaRange> table = TABLES.computeIfAbsent(slope, EtaRange::simulate);
    int last = SIZES.length - 1;
    if (n >= SIZES[last]) {
      double limit = limit(slope);
      DoubleBinaryOperator extend =
          (point, z) ->
              limit
                  + 2 * z / Math.sqrt(n)
                  + (point - limit - 2 * z / Math.sqrt(SIZES[last])) * SIZES[last] / n;
      return new EtaRange(
          extend.applyAsDouble(table.get(last).low, -NORMAL_POINT),
          extend.applyAsDouble(table.get(last).high, NORMAL_POINT));
    }
    int below = 0;
    while (SIZES[below + 1] <= n) {
      below++;
    }
    double share =
        Math.max(
            0,
            Math.log((double) n / SIZES[below])
                / Math.log((double) SIZES[below + 1] / SIZES[below]));
    EtaRange a = table.get(below);
    EtaRange c = table.get(below + 1);
    return new EtaRange(a.low + share * (c.low - a.low), a.high + share * (c.high - a.high));
  }

  /** η of a geometric law at the bins' centres: 1 + variance / mean². */
  private static double limit(long slope) {
    double ratio = Math.pow(10, -slope / 20.0);
    return 1 + 4 * ratio / ((1 + ratio) * (1 + ratio));
  }

  private static List<EtaRange> simulate(long slope) {
    double betaBin = slope / 20.0 * MagnitudeLaw.LN_10;
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(Randomness.stream(1, slope));
    double[][] etas = new double[SIZES.length][SAMPLES];
    for (int sample = 0; sample < SAMPLES; sample++) {
      double sum = 0;
      double squares = 0;
      for (int n = 1, size = 0; size < SIZES.length; n++) {
        double x = slope == 0 ? exponential.sample() : (int) (exponential.sample() / betaBin) + 0.5;
        sum += x;
        squares += x * x;
        if (n == SIZES[size]) {
          etas[size++][sample] = n * squares / (sum * sum);
        }
      }
    }
    return Arrays.stream(etas)
        .map(row -> Arrays.stream(row).sorted().toArray())
        .map(row -> new EtaRange(row[SAMPLES / 20], row[SAMPLES - SAMPLES / 20]))
        .toList();
  }
}
