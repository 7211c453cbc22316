package yoshin.lattice;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How many magnitudes have each value, in thousandths. */
final class Histogram {
  static final int UNIT = 1000;

  /** Magnitudes lie within ±12. */
  private static final int ZERO = 13 * UNIT;

  /** Ascending, each with at least one event. */
  final int[] values;

  final int[] counts;
  final int total;

  /** The step in which nine in ten of the values are written: 100, 10 or 1. */
  final int resolution;

  private Histogram(int[] values, int[] counts) {
    this.values = values;
    this.counts = counts;
    total = Arrays.stream(counts).sum();
    resolution = multiplesOf(100) == total ? 100 : multiplesOf(10) >= 0.9 * total ? 10 : 1;
  }

  static Histogram of(DoubleStream magnitudes) {
    int[] all = new int[2 * ZERO];
    magnitudes
        .filter(m -> Math.abs(m) < 12.9)
        .forEach(m -> all[ZERO + (int) Math.round(m * UNIT)]++);
    int[] held = IntStream.range(0, all.length).filter(i -> all[i] > 0).toArray();
    return new Histogram(
        Arrays.stream(held).map(i -> i - ZERO).toArray(),
        Arrays.stream(held).map(i -> all[i]).toArray());
  }

  int multiplesOf(int step) {
    return IntStream.range(0, values.length)
        .filter(i -> values[i] % step == 0)
        .map(i -> counts[i])
        .sum();
  }

  /** The largest magnitudes, which make up at least a share of all. */
  Histogram top(double share) {
    int first = values.length;
    for (int held = 0; first > 0 && held < share * total; ) {
      held += counts[--first];
    }
    return new Histogram(
        Arrays.copyOfRange(values, first, values.length),
        Arrays.copyOfRange(counts, first, values.length));
  }

  /** The counts of the values from one on, by their remainder after division by a step. */
  int[] remainders(int step, int from) {
    int[] folded = new int[step];
    for (int i = 0; i < values.length; i++) {
      folded[Math.floorMod(values[i], step)] += values[i] >= from ? counts[i] : 0;
    }
    return folded;
  }
}
