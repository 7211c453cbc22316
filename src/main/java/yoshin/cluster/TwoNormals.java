package yoshin.cluster;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import yoshin.base.BadInputException;
import yoshin.numerics.Line;

/** Splits values into a lower and a higher group, by a mixture of two normal laws. */
final class TwoNormals {
  private static final int FEWEST = 30;

  private record Part(double share, double mean, double deviation) {
    static Part of(double[] values, double[] memberships) {
      double mean = new Mean().evaluate(values, memberships);
      double total = Arrays.stream(memberships).sum();
      double squares =
          IntStream.range(0, values.length)
              .mapToDouble(i -> memberships[i] * Math.pow(values[i] - mean, 2))
              .sum();
      return new Part(total / values.length, mean, Math.max(0.05, Math.sqrt(squares / total)));
    }

    double logDensity(double value) {
      return Math.log(share / deviation) - 0.5 * Math.pow((value - mean) / deviation, 2);
    }
  }

  private TwoNormals() {}

  /** The value between the two means that is as likely under either law. */
  static double crossing(double[] all) {
    BadInputException.require(
        all.length >= FEWEST,
        "Choosing the threshold of η needs "
            + FEWEST
            + " events with an earlier one; type a threshold instead.");
    double[] values =
        IntStream.range(0, all.length)
            .filter(i -> i % (1 + all.length / 20_000) == 0)
            .mapToDouble(i -> all[i])
            .sorted()
            .toArray();
    double[] lower =
        IntStream.range(0, values.length).mapToDouble(i -> i < values.length / 2 ? 1 : 0).toArray();
    for (int step = 0; ; step++) {
      Part low = Part.of(values, lower);
      Part high = Part.of(values, Arrays.stream(lower).map(share -> 1 - share + 1e-12).toArray());
      if (step == 100) {
        return Line.maximum(
            value -> -Math.abs(low.logDensity(value) - high.logDensity(value)),
            Math.min(low.mean, high.mean) - 1e-6,
            Math.max(low.mean, high.mean) + 1e-6);
      }
      Arrays.setAll(
          lower,
          i -> 1e-13 + 1 / (1 + Math.exp(high.logDensity(values[i]) - low.logDensity(values[i]))));
    }
  }
}
