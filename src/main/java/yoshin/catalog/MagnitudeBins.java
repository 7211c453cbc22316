package yoshin.catalog;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * How many events have each magnitude, in bins fit to look at: those of the catalog, but no finer
 * than 0.1.
 */
public final class MagnitudeBins {
  private final long width;
  private final long lowest;
  private final int[] counts;

  /** Bins that hold m ≤ M < m + width, where one m is the given magnitude. */
  public static MagnitudeBins alignedTo(Catalog events, double magnitude) {
    return new MagnitudeBins(events, Magnitudes.scaled(magnitude), false);
  }

  /** Bins centred on the catalog's steps. */
  public static MagnitudeBins rounded(Catalog events) {
    return new MagnitudeBins(events, Magnitudes.scaled(events.lattice().offset()), true);
  }

  private MagnitudeBins(Catalog events, long anchor, boolean centred) {
    long own = Magnitudes.scaled(events.binWidth());
    long tenth = Magnitudes.scaled(0.1);
    width = own == 0 ? tenth : (tenth + own - 1) / own * own;
    long origin = centred ? anchor - width / 2 : anchor;
    DoubleSummaryStatistics range = events.magnitudes().summaryStatistics();
    long first = range.getCount() == 0 ? 0 : bin(range.getMin(), origin);
    lowest = anchor + first * width;
    counts = new int[range.getCount() == 0 ? 0 : (int) (bin(range.getMax(), origin) - first + 1)];
    long start = origin + first * width;
    for (int i = 0; i < events.size(); i++) {
      if (events.hasMagnitude(i)) {
        counts[(int) (Magnitudes.scaled(events.magnitude(i)) - start) / (int) width]++;
      }
    }
  }

  private long bin(double magnitude, long origin) {
    return Math.floorDiv(Magnitudes.scaled(magnitude) - origin, width);
  }

  public int size() {
    return counts.length;
  }

  public double width() {
    return Magnitudes.unscaled(width);
  }

  public double magnitude(int bin) {
    return Magnitudes.unscaled(lowest + bin * width);
  }

  public int count(int bin) {
    return counts[bin];
  }

  /** The events in this bin and above. */
  public int cumulative(int bin) {
    return Arrays.stream(counts, bin, counts.length).sum();
  }

  /** The bin with the most events, the lowest of equals. */
  public int fullest() {
    int best = 0;
    for (int bin = 1; bin < counts.length; bin++) {
      best = counts[bin] > counts[best] ? bin : best;
    }
    return best;
  }

  /**
   * Whether the counts rise from the first bin to the fullest by more than chance (two standard
   * deviations), as they do where small events are missed.
   */
  public boolean rollsOff() {
    return rollsOff(counts);
  }

  /** Whether the counts roll off, or start too far above a threshold for that to be chance. */
  public boolean isIncompleteFrom(double threshold) {
    // Under b = 1, n events all miss a gap g with probability 10^(−g n).
    return rollsOff() || (cumulative(0) >= 10 && (magnitude(0) - threshold) * cumulative(0) > 3);
  }

  /** As {@link #rollsOff()}, for any counts by bin. */
  public static boolean rollsOff(int[] counts) {
    int most = Arrays.stream(counts).max().orElse(0);
    return most > 0 && most - counts[0] > 2 * Math.sqrt((double) most + counts[0]);
  }
}
