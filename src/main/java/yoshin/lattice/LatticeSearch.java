package yoshin.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import yoshin.base.Internal;

/**
 * Finds the lattice that magnitudes lie on. Where several are mixed, it is the coarsest that
 * matters: to overlook a step Δ that a share q of the events have raises b by about 1.15 q Δ.
 */
@Internal
public final class LatticeSearch {
  /** Fewer magnitudes cannot show their own step. */
  public static final int FEWEST = 8;

  private static final int TENTH = 100;

  /** In thousandths, each with the least share of the events that makes it matter. */
  private record Step(int size, double leastShare) {}

  private static final List<Step> STEPS =
      List.of(
          new Step(1000, 0.1),
          new Step(500, 0.08),
          new Step(400, 0.1),
          new Step(300, 0.12),
          new Step(250, 0.15),
          new Step(200, 0.2),
          new Step(TENTH, 0.1),
          new Step(50, 0.25));

  /** In standard deviations. Many steps and offsets are tried, so it is high. */
  private static final double EVIDENCE = 4;

  private record Found(Lattice lattice, double share) {
    /** Steps of 0.2 meet every other step of 0.3, which then look heaped though they are not. */
    boolean explains(Found coarser) {
      long step = Lattice.scaled(lattice.step());
      long other = Lattice.scaled(coarser.lattice.step());
      return step < other
          && other % step != 0
          && share > (lattice.step() > 0.1 ? coarser.share : 0.9);
    }
  }

  private LatticeSearch() {}

  /**
   * The lattice of some magnitudes. Large events are often measured in tenths where small ones are
   * not, and a threshold may keep only those; so their step counts too, up to a tenth.
   */
  public static Lattice of(DoubleStream magnitudes) {
    Histogram all = Histogram.of(magnitudes);
    Lattice found = of(all);
    if (found.offset() == 0 && (found.step() <= 0.01 || found.step() == 0.05)) {
      for (double share : new double[] {0.3, 0.05}) {
        Histogram top = all.top(share);
        if (top.total >= 30
            && top.multiplesOf(TENTH) > (found.step() == 0.05 ? 0.9 : 0.5) * top.total) {
          return Lattice.of(0.1);
        }
      }
    }
    return found;
  }

  private static Lattice of(Histogram magnitudes) {
    if (magnitudes.total == 0) {
      return Lattice.of(0.1);
    }
    List<Found> heaped =
        STEPS.stream().flatMap(step -> heaping(magnitudes, step).stream()).toList();
    Optional<Found> usual =
        heaped.stream()
            .filter(one -> heaped.stream().noneMatch(other -> other.explains(one)))
            .findFirst();
    Optional<Lattice> stretched = StretchedLattice.of(magnitudes);
    if (stretched.isPresent()
        && usual
            .filter(
                found -> found.share > 0.6 && found.lattice.step() > 0.98 * stretched.get().step())
            .isEmpty()) {
      return stretched.get();
    }
    int tenths = magnitudes.multiplesOf(TENTH);
    return usual
        .map(Found::lattice)
        .filter(lattice -> lattice.step() >= 0.1 || tenths < 0.9 * magnitudes.total)
        .orElse(
            Lattice.of(
                tenths == magnitudes.total || (tenths >= 6 && tenths >= 0.7 * magnitudes.total)
                    ? 0.1
                    : magnitudes.resolution == 10 ? 0.01 : 0));
  }

  /**
   * A lattice must hold more events than every shifted copy of it. The copies are averaged in
   * pairs, one to each side, so that the slope of G-R cancels.
   */
  private static Optional<Found> heaping(Histogram magnitudes, Step step) {
    int size = step.size;
    if (size <= magnitudes.resolution || size % magnitudes.resolution != 0) {
      return Optional.empty();
    }
    int[] all = magnitudes.remainders(size, Integer.MIN_VALUE);
    int offset = 0;
    for (int remainder = 1; remainder < size; remainder++) {
      offset = all[remainder] > all[offset] ? remainder : offset;
    }
    // The lowest step may be cut off, and would then look like a heap.
    int whole = magnitudes.values[0] + size / 2;
    int first = whole + Math.floorMod(offset - whole, size);
    int[] folded = magnitudes.remainders(size, first - size / 2);
    double on = folded[offset];
    double beside = 0;
    for (int shift = 1; shift <= size / 2; shift++) {
      beside =
          Math.max(
              beside,
              (folded[(offset + shift) % size] + folded[(offset - shift + size) % size]) / 2.0);
    }
    double share = (on - beside) / Arrays.stream(folded).sum();
    int target = offset;
    long heaps =
        Arrays.stream(magnitudes.values)
            .filter(value -> Math.floorMod(value, size) == target)
            .count();
    return heaps >= 3
            && share >= step.leastShare
            && on - beside > EVIDENCE * Math.sqrt(on + beside / 2)
        ? Optional.of(
            new Found(
                new Lattice((double) size / Histogram.UNIT, (double) offset / Histogram.UNIT),
                share))
        : Optional.empty();
  }
}
