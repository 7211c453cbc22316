package yoshin.numerics;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The exact distribution of a count over many trials, whatever order they are added in. */
public final class CountTally {
  private final int[] small = new int[1024];
  private final NavigableMap<Integer, Integer> large = new TreeMap<>();
  private long trials;
  private long sum;

  public void add(int count) {
    if (count < small.length) {
      small[count]++;
    } else {
      large.merge(count, 1, Integer::sum);
    }
    trials++;
    sum += count;
  }

  /** The summary of at least one trial. */
  public CountRange range() {
    return new CountRange(
        (double) sum / trials,
        (double) (trials - small[0]) / trials,
        quantile(0.025),
        quantile(0.25),
        quantile(0.5),
        quantile(0.75),
        quantile(0.975));
  }

  public CountDistribution distribution() {
    NavigableMap<Integer, Integer> frequencies = new TreeMap<>(large);
    IntStream.range(0, small.length)
        .filter(count -> small[count] > 0)
        .forEach(count -> frequencies.put(count, small[count]));
    return new CountDistribution.Simulated(Collections.unmodifiableNavigableMap(frequencies));
  }

  /** The smallest count that at least this share of the trials do not exceed. */
  public int quantile(double level) {
    long remaining = Math.max(1, (long) Math.ceil(level * trials - 1e-9));
    for (int count = 0; count < small.length; count++) {
      remaining -= small[count];
      if (remaining <= 0) {
        return count;
      }
    }
    for (Map.Entry<Integer, Integer> entry : large.entrySet()) {
      remaining -= entry.getValue();
      if (remaining <= 0) {
        return entry.getKey();
      }
    }
    throw new IllegalStateException("no trials");
  }
}
