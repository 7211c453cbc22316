package yoshin.magnitude;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Threshold;

/**
 * A b-value that is exact for binned magnitudes: b = ln(1 + Δ / mean(M − M0)) / (Δ ln 10), with the
 * error of Shi and Bolt (1982), ln 10 · b² · √(variance / (n − 1)).
 *
 * @param count the magnitudes, or differences, behind it
 */
public record BValue(double b, double error, int count) {

  /** From the magnitudes at or above the threshold; empty if too few or all in its bin. */
  public static Optional<BValue> binned(DoubleStream magnitudes, Threshold threshold) {
    long least = Magnitudes.scaled(threshold.magnitude());
    double[] sums = new double[3];
    magnitudes.forEachOrdered(
        magnitude -> {
          double above = Magnitudes.unscaled(Magnitudes.scaled(magnitude) - least);
          if (above >= 0) {
            sums[0]++;
            sums[1] += above;
            sums[2] += above * above;
          }
        });
    return ofSums((int) sums[0], sums[1], sums[2], threshold.binWidth());
  }

  /**
   * b-positive (van der Elst 2021): the binned estimate on the differences of at least one bin
   * between consecutive events. Events missed after a large one hardly bias it.
   */
  public static Optional<BValue> positive(double[] magnitudesInTimeOrder, double binWidth) {
    DoubleStream rises =
        IntStream.range(1, magnitudesInTimeOrder.length)
            .mapToDouble(
                i -> Magnitudes.add(magnitudesInTimeOrder[i], -magnitudesInTimeOrder[i - 1]))
            .filter(rise -> rise > 0);
    return binned(rises, new Threshold(binWidth, binWidth));
  }

  /** From the count, sum and sum of squares of M − M0. */
  static Optional<BValue> ofSums(int count, double sum, double sumOfSquares, double binWidth) {
    if (count < 2 || sum < 1e-7) {
      return Optional.empty();
    }
    double mean = sum / count;
    double b = Magnitudes.binnedB(mean, binWidth);
    double variance = Math.max(0, sumOfSquares / count - mean * mean);
    return Optional.of(new BValue(b, Magnitudes.bError(b, variance, count), count));
  }
}
