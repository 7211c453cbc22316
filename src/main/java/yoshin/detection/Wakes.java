package yoshin.detection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.Parallel;
import yoshin.sequence.scaling.AftershockScale;

/**
 * For each event, the earlier large events near it whose {@link Aftermath} it may lie in. One that
 * a later one equals or exceeds can no longer matter, so each event has only a few.
 */
final class Wakes {
  private static final double[] GROWTHS = {0.5, 1, 1.6};
  private static final double[] RECOVERIES = {0.5, 0.75, 1, 1.4};

  /** In log L, for the three constants. */
  private static final double LEAST_GAIN = 4;

  /** An aftermath that has lost this much log L is followed no further. */
  private static final double HOPELESS = -1000;

  /** The gaps tried span this many cells. */
  private static final int GAPS = 45;

  /** The strongest aftermath tried leaves the largest event's own magnitude hidden this long. */
  private static final double LOG_STRONGEST_DAYS = -3;

  private final MagnitudeCells cells;
  private final double largest;

  /** By event, where its wakes start and end in the two arrays after these. */
  private final int[] starts;

  private final int[] ends;
  private float[] magnitudes = new float[1024];
  private float[] logLags = new float[1024];
  private int size;

  Wakes(Sample sample, Districts districts) {
    cells = sample.cells;
    starts = new int[sample.size];
    ends = new int[sample.size];
    largest = sample.magnitude(Arrays.stream(sample.cell).max().orElseThrow());
    int[] large = IntStream.range(0, sample.size).filter(sample::isLarge).toArray();
    List<int[]> near =
        districts.near(large, i -> AftershockScale.radiusKm(sample.magnitude(sample.cell[i])));
    for (int district = 0; district < districts.count(); district++) {
      collect(sample, districts.members(district), near.get(district));
    }
  }

  private void collect(Sample sample, int[] members, int[] large) {
    double[] days = sample.days;
    int[] queue = new int[large.length];
    int head = 0;
    int tail = 0;
    int next = 0;
    for (int i : members) {
      for (; next < large.length && days[large[next]] < days[i]; next++) {
        while (tail > head && sample.cell[queue[tail - 1]] <= sample.cell[large[next]]) {
          tail--;
        }
        queue[tail++] = large[next];
      }
      while (tail > head && days[queue[head]] + Aftermath.LONGEST_DAYS < days[i]) {
        head++;
      }
      if (size + tail - head > logLags.length) {
        magnitudes = Arrays.copyOf(magnitudes, 2 * (size + tail));
        logLags = Arrays.copyOf(logLags, magnitudes.length);
      }
      starts[i] = size;
      for (int k = head; k < tail; k++) {
        magnitudes[size] = (float) sample.magnitude(sample.cell[queue[k]]);
        logLags[size++] = (float) Math.log10(days[i] - days[queue[k]]);
      }
      ends[i] = size;
    }
  }

  /** By event, the height on the ladder of states to which an aftermath raises it. */
  int[] heights(@Nullable Aftermath aftermath) {
    int[] heights = new int[starts.length];
    for (int i = 0; aftermath != null && i < heights.length; i++) {
      for (int k = starts[i]; k < ends[i]; k++) {
        heights[i] = Math.max(heights[i], height(aftermath.magnitude(magnitudes[k], logLags[k])));
      }
    }
    return heights;
  }

  private int height(double magnitude) {
    return (int) Math.floor((magnitude - cells.gridEdge(0)) / cells.step() + 0.5)
        + DetectionLaw.BELOW;
  }

  /** The aftermath that adds most to the background's states, or null if none adds enough. */
  @Nullable Aftermath fit(Sample sample, Evidence evidence, int[] background) {
    double[][] gains = new double[GROWTHS.length * RECOVERIES.length][];
    Parallel.forEach(
        gains.length, form -> gains[form] = gains(form(form, 0), sample, evidence, background));
    Aftermath best = null;
    double most = LEAST_GAIN;
    for (int form = 0; form < gains.length; form++) {
      for (int gap = 0; gap < GAPS; gap++) {
        if (gains[form][gap] > most) {
          most = gains[form][gap];
          best = form(form, gap);
        }
      }
    }
    return best;
  }

  private Aftermath form(int form, int gap) {
    double growth = GROWTHS[form / RECOVERIES.length];
    double recovery = RECOVERIES[form % RECOVERIES.length];
    return new Aftermath(
        growth,
        (growth - 1) * largest - recovery * LOG_STRONGEST_DAYS + gap * cells.step(),
        recovery);
  }

  /** The gain in log L of the strongest aftermath of a form, and of each one a cell weaker. */
  private double[] gains(Aftermath strongest, Sample sample, Evidence evidence, int[] background) {
    double[] gains = new double[GAPS];
    int first = 0;
    for (int i = 0; i < starts.length; i++) {
      if (starts[i] == ends[i] || !sample.counts(i)) {
        continue;
      }
      double top = Double.NEGATIVE_INFINITY;
      for (int k = starts[i]; k < ends[i]; k++) {
        top = Math.max(top, strongest.growth() * magnitudes[k] - strongest.recovery() * logLags[k]);
      }
      int height = height(top - strongest.gap());
      int ceiling = height(magnitudes[starts[i]]);
      int floor = Math.max(evidence.height(background[i]) + 1, evidence.firstIncomplete);
      double[] mass = evidence.logMass[sample.cell[i]];
      double[] tail = evidence.logTail[sample.shadow[i]];
      double own = mass[background[i]] - tail[background[i]];
      first += first < GAPS && gains[first] < HOPELESS ? 1 : 0;
      for (int gap = first; gap < GAPS && height - gap >= floor && ceiling >= floor; gap++) {
        int state = Math.min(height - gap, ceiling);
        gains[gap] += mass[state] - tail[state] - own;
      }
    }
    return gains;
  }
}
