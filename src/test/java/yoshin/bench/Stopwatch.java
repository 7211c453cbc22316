package yoshin.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import yoshin.base.Numbers;

/** Times work after warming it up, and prints the median and the slowest run. */
public final class Stopwatch {
  private Stopwatch() {}

  /** The work is given the number of its run, counted through the warm-up. */
  public static double time(String what, int warmUps, int runs, IntConsumer work) {
    return measure(
        what,
        warmUps,
        runs,
        run -> {
          long start = System.nanoTime();
          work.accept(run);
          return System.nanoTime() - start;
        });
  }

  /** For work that reports its own nanoseconds. Returns the median in seconds. */
  public static double measure(String what, int warmUps, int runs, IntToLongFunction work) {
    long[] nanos = IntStream.range(0, warmUps + runs).mapToLong(work).toArray();
    Arrays.sort(nanos, warmUps, nanos.length);
    long median = nanos[warmUps + runs / 2];
    note(
        what,
        Numbers.significant(median / 1e6, 3)
            + " ms (slowest of "
            + runs
            + ": "
            + Numbers.significant(nanos[nanos.length - 1] / 1e6, 3)
            + ")");
    return median / 1e9;
  }

  public static void note(String what, String value) {
    System.out.println(String.format(Locale.ROOT, "  %-66s %s", what, value));
  }

  /** Megabytes on the heap after a collection. */
  public static double heap() {
    System.gc();
    return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
  }
}
