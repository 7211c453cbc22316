package yoshin.lattice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds a lattice with any step, as a linear conversion of magnitudes makes it. The converted
 * values were rounded again, so they lie only near its points.
 */
final class StretchedLattice {
  /** The commonest values suggest the step. */
  private static final int COMMONEST = 6;

  private static final double LEAST_SHARE = 0.7;

  private final Histogram magnitudes;

  /** In thousandths, as are the others. */
  private double step;

  private double origin;

  private StretchedLattice(Histogram magnitudes, double origin, double step) {
    this.magnitudes = magnitudes;
    this.origin = origin;
    this.step = step;
  }

  static Optional<Lattice> of(Histogram magnitudes) {
    int[] common =
        IntStream.range(0, magnitudes.values.length)
            .filter(i -> magnitudes.counts[i] >= 2)
            .boxed()
            .sorted(Comparator.comparingInt(i -> -magnitudes.counts[i]))
            .limit(COMMONEST)
            .mapToInt(i -> magnitudes.values[i])
            .sorted()
            .toArray();
    if (common.length < 4 || magnitudes.total < 40) {
      return Optional.empty();
    }
    int[] gaps =
        IntStream.range(1, common.length).map(i -> common[i] - common[i - 1]).sorted().toArray();
    if (gaps[0] < Math.max(30, 2 * magnitudes.resolution) || gaps[0] > Histogram.UNIT) {
      return Optional.empty();
    }
    double step =
        Arrays.stream(gaps)
            .filter(gap -> gap <= gaps[0] + magnitudes.resolution)
            .average()
            .orElseThrow();
    StretchedLattice fit = new StretchedLattice(magnitudes, common[0], step);
    for (int reach = 3; reach < 400; reach *= 2) {
      fit.refine(reach);
    }
    return fit.simplest();
  }

  /** Least squares on the values near the lattice, within so many steps of its origin. */
  private void refine(int reach) {
    double weights = 0;
    double steps = 0;
    double squares = 0;
    double values = 0;
    double products = 0;
    for (int i = 0; i < magnitudes.values.length; i++) {
      int value = magnitudes.values[i];
      double k = Math.rint((value - origin) / step);
      if (Math.abs(k) <= reach
          && Math.abs(value - origin - k * step)
              <= Math.max(step / 8, 1.2 * magnitudes.resolution)) {
        double weight = Math.sqrt(magnitudes.counts[i]);
        weights += weight;
        steps += weight * k;
        squares += weight * k * k;
        values += weight * value;
        products += weight * k * value;
      }
    }
    double spread = weights * squares - steps * steps;
    if (spread > 1e-6) {
      step = (weights * products - steps * values) / spread;
      origin = (values - step * steps) / weights;
    }
  }

  /** The lattice in the fewest digits that fit as well, if most of the events are on it. */
  private Optional<Lattice> simplest() {
    double tolerance = 0.7 * magnitudes.resolution + 0.5;
    // So wide a tolerance takes in many values by chance.
    double least = Math.max(LEAST_SHARE, tolerance > step / 8 ? 0.98 : 0);
    double fitted = share(origin, step, magnitudes.resolution == 100 ? 55 : tolerance);
    if (fitted < least || step < 2.4 * magnitudes.resolution) {
      return Optional.empty();
    }
    for (double digit : new double[] {10, 1}) {
      double plainStep = Math.rint(step / digit) * digit;
      for (double plainOrigin :
          new double[] {Math.rint(origin / 50) * 50, Math.rint(origin / digit) * digit}) {
        if (share(plainOrigin, plainStep, magnitudes.resolution / 2.0) >= fitted - 0.005) {
          return Optional.of(new Lattice(plainStep / Histogram.UNIT, plainOrigin / Histogram.UNIT));
        }
      }
    }
    return Optional.of(
        new Lattice(
            Math.rint(10 * step) / 10 / Histogram.UNIT, Math.rint(origin) / Histogram.UNIT));
  }

  private double share(double from, double size, double tolerance) {
    double on = 0;
    for (int i = 0; i < magnitudes.values.length; i++) {
      on +=
          Math.abs(Math.IEEEremainder(magnitudes.values[i] - from, size)) <= tolerance
              ? magnitudes.counts[i]
              : 0;
    }
    return on / magnitudes.total;
  }
}
