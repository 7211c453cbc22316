package yoshin.detection;

import java.util.Arrays;

/** Observations in magnitude cells, with their blind time. */
final class Sample {
  /** An event has an aftermath of its own if it is this far above the median magnitude. */
  private static final double LARGE = 1.5;

  final int size;
  final double[] days;
  final MagnitudeCells cells;
  final int[] cell;
  final BlindTime blind;

  /** By event, the cell below which the blind time hides events. */
  final int[] shadow;

  private final int leastLarge;
  private final boolean[] counted;

  Sample(Observations observations) {
    size = observations.size();
    days = observations.days();
    cells = new MagnitudeCells(observations.magnitudes(), observations.binWidth());
    cell = new int[size];
    int[] counts = new int[cells.size];
    for (int i = 0; i < size; i++) {
      cell[i] = cells.of(observations.magnitudes()[i]);
      counts[cell[i]]++;
    }
    int median = 0;
    for (int below = counts[0]; 2 * below < size; below += counts[median]) {
      median++;
    }
    leastLarge = median + (int) Math.round(LARGE / cells.step());
    blind = BlindTime.of(days, cell);
    shadow = BlindTime.shadows(days, cell, blind.days());
    counted = new boolean[size];
    int lowest = isPlaceholder(counts) ? 1 : 0;
    for (int i = 0, record = 0; i < size; i++) {
      // A catalog is often cut round a mainshock, which is then no draw from the law.
      boolean mainshock = cell[i] > record && isLarge(i);
      counted[i] = cell[i] >= Math.max(lowest, shadow[i]) && !mainshock;
      record = Math.max(record, cell[i]);
    }
  }

  /** Some of a sample's events, in the same cells. */
  Sample(Sample whole, int from, int to) {
    size = to - from;
    days = Arrays.copyOfRange(whole.days, from, to);
    cells = whole.cells;
    cell = Arrays.copyOfRange(whole.cell, from, to);
    blind = whole.blind;
    shadow = Arrays.copyOfRange(whole.shadow, from, to);
    leastLarge = whole.leastLarge;
    counted = Arrays.copyOfRange(whole.counted, from, to);
  }

  /** Whether the smallest magnitude lies apart from the rest, as a code for "unknown" does. */
  private static boolean isPlaceholder(int[] counts) {
    return counts[0] >= 5
        && counts[0] > 4 * (counts[1] + counts[2] + counts[3])
        && 2 * counts[0] < Arrays.stream(counts).sum();
  }

  /** Whether an event is evidence of the detection apart from the blind time. */
  boolean counts(int event) {
    return counted[event];
  }

  boolean isLarge(int event) {
    return isLargeCell(cell[event]);
  }

  boolean isLargeCell(int which) {
    return which >= leastLarge;
  }

  /** The middle of a cell. */
  double magnitude(int which) {
    return cells.gridEdge(which) + cells.step() / 2;
  }

  /** β from the rises between consecutive events, which missed events hardly bias. */
  double positiveBeta() {
    int least = (int) Math.ceil(0.3 / cells.step() - 1e-9);
    // Five rises at b = 1 steady a small sample.
    double count = 5;
    double sum = count / Math.expm1(Math.log(10) * cells.step());
    for (int i = 1; i < size; i++) {
      int rise = cell[i - 1] == 0 && !counted[i - 1] ? -1 : cell[i] - cell[i - 1] - least;
      count += rise >= 0 ? 1 : 0;
      sum += Math.max(0, rise);
    }
    return Math.log1p(count / sum) / cells.step();
  }
}
