package yoshin.detection;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * Magnitudes in cells of 0.1, or of their own bin if that is wider. Cells start at multiples of the
 * step, except that the first starts at the smallest event, below which the catalog may be cut.
 */
final class MagnitudeCells {
  private static final double MILLIONTHS = 1e6;

  /** Anything further above the smallest event shares the last cell. */
  private static final int MOST = 160;

  /** Cells above the largest event, so that the laws have room for their tails. */
  private static final int SPARE = 6;

  final int size;
  private final long step;
  private final long first;
  private final long smallest;
  private final double halfBin;

  MagnitudeCells(double[] magnitudes, double binWidth) {
    long bin = scaled(binWidth);
    step = bin == 0 ? scaled(0.1) : (scaled(0.1) + bin - 1) / bin * bin;
    DoubleSummaryStatistics range = Arrays.stream(magnitudes).summaryStatistics();
    smallest = scaled(range.getMin());
    long offset = bin == 0 ? 0 : Math.floorMod(smallest, bin);
    first = Math.floorDiv(smallest - offset, step) * step + offset;
    halfBin = binWidth / 2;
    size = (int) Math.min(MOST, (scaled(range.getMax()) - first) / step + 1 + SPARE);
  }

  private static long scaled(double magnitude) {
    return Math.round(magnitude * MILLIONTHS);
  }

  double step() {
    return step / MILLIONTHS;
  }

  /** The cell that holds a magnitude, or else the nearest. */
  int of(double magnitude) {
    return (int) Math.max(0, Math.min(size - 1, (scaled(magnitude) - first) / step));
  }

  /** The M0 whose "M ≥ M0" is this cell and those above. */
  double least(int cell) {
    return (cell == 0 ? smallest : first + cell * step) / MILLIONTHS;
  }

  /** Where the cell's true magnitudes start. */
  double edge(int cell) {
    return least(cell) - halfBin;
  }

  /** As {@link #edge}, on the even grid, which goes on below the first cell. */
  double gridEdge(int cell) {
    return (first + cell * step) / MILLIONTHS - halfBin;
  }
}
