package yoshin.cli;

import java.io.PrintWriter;
import yoshin.base.Progress;

/** Reports on standard error every two seconds, so that quick work stays silent. */
final class ConsoleProgress implements Progress {
  private static final long INTERVAL_NANOS = 2_000_000_000;

  private final PrintWriter err;
  private long lastReport = System.nanoTime();

  ConsoleProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void report(double fraction, String stage) {
    if (System.nanoTime() - lastReport > INTERVAL_NANOS) {
      lastReport = System.nanoTime();
      err.println(
          stage + (fraction < 0 ? "" : " (" + Math.round(100 * fraction) + "% of the work)"));
    }
  }
}
