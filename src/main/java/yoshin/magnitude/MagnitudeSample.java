package yoshin.magnitude;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Threshold;

/** The values x = M − Mth of some events, grouped by value, so that a fit's cost is in bins. */
public final class MagnitudeSample {
  /** The fewest events to which a law is fitted. */
  public static final int FEWEST = 5;

  private final Threshold threshold;
  private final double[] values;
  private final int[] countsBefore;
  private final double[] sumsBefore;

  /** Takes the magnitudes at or above the threshold. */
  public MagnitudeSample(DoubleStream magnitudes, Threshold threshold) {
    this.threshold = threshold;
    long least = Magnitudes.scaled(threshold.magnitude());
    long edge = Magnitudes.scaled(threshold.edge());
    long[] sorted = magnitudes.mapToLong(Magnitudes::scaled).filter(m -> m >= least).toArray();
    Arrays.sort(sorted);
    int[] starts =
        IntStream.rangeClosed(0, sorted.length)
            .filter(i -> i == 0 || i == sorted.length || sorted[i] != sorted[i - 1])
            .toArray();
    countsBefore = starts;
    values = new double[starts.length - 1];
    sumsBefore = new double[starts.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = Magnitudes.unscaled(sorted[starts[i]] - edge);
      sumsBefore[i + 1] = sumsBefore[i] + values[i] * count(i);
    }
  }

  public Threshold threshold() {
    return threshold;
  }

  public int size() {
    return countsBefore[values.length];
  }

  public double mean() {
    return sumsBefore[values.length] / size();
  }

  /** η = mean(x²) / mean(x)², which is 2 under G-R (Hirose and Maeda 2017, eq. 6). */
  public double eta() {
    return sum(x -> x * x) / size() / (mean() * mean());
  }

  /** Refuses a sample that says nothing about a law. */
  void requireFittable() {
    if (size() < FEWEST) {
      throw new BadInputException(
          "A magnitude law needs at least "
              + FEWEST
              + " events, and there "
              + (size() == 1 ? "is " : "are ")
              + size()
              + " of "
              + threshold.describe()
              + ".");
    }
    if (values.length == 1) {
      throw new BadInputException(
          "All "
              + Numbers.count(size())
              + " events are M"
              + Numbers.magnitude(threshold.edge() + values[0])
              + ", so no magnitude law can be fitted.");
    }
  }

  /** The largest x, or 0 if there is none. */
  double largest() {
    return values.length == 0 ? 0 : values[values.length - 1];
  }

  double sum(DoubleUnaryOperator term) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += count(i) * term.applyAsDouble(values[i]);
    }
    return sum;
  }

  double logLikelihood(MagnitudeLaw law) {
    return sum(x -> Math.log(law.density(x)));
  }

  /** The value at a place in ascending order, from 0. */
  double ranked(int rank) {
    int found = Arrays.binarySearch(countsBefore, rank);
    return values[found >= 0 ? found : -found - 2];
  }

  /** The mean of max(x − corner, 0). */
  double meanBeyond(double corner) {
    int found = Arrays.binarySearch(values, corner);
    int first = found >= 0 ? found : -found - 1;
    double sum = sumsBefore[values.length] - sumsBefore[first];
    return (sum - corner * (size() - countsBefore[first])) / size();
  }

  private int count(int group) {
    return countsBefore[group + 1] - countsBefore[group];
  }
}
