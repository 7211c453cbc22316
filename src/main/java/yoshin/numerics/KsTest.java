package yoshin.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The Kolmogorov-Smirnov test: the largest distance between two distributions, and its p-value. */
public record KsTest(double distance, double probability) {
  /** The 95% point of √n · D. */
  public static final double POINT_95 = 1.358;

  /**
   * Whether values are uniform on 0 to 1, by Kolmogorov's series with Stephens's correction for n.
   */
  public static KsTest uniform(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double n = sorted.length;
    double distance =
        IntStream.range(0, sorted.length)
            .mapToDouble(i -> Math.max(sorted[i] - i / n, (i + 1) / n - sorted[i]))
            .max()
            .orElse(0);
    double z = distance * (Math.sqrt(n) + 0.12 + 0.11 / Math.sqrt(n));
    double tail =
        2
            * IntStream.rangeClosed(1, 50)
                .mapToDouble(k -> (k % 2 == 1 ? 1 : -1) * Math.exp(-2.0 * k * k * z * z))
                .sum();
    return new KsTest(distance, z < 0.2 ? 1 : Math.min(1, tail));
  }
}
