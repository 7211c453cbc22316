package yoshin.base;

import java.util.concurrent.CancellationException;

/** The handle through which long work reports how far it is, and learns that it should stop. */
public interface Progress {
  Progress NONE = (fraction, stage) -> {};

  /** Any thread may call this. The fraction runs from 0 to 1, or is negative if unknown. */
  void report(double fraction, String stage);

  default boolean isCancelled() {
    return false;
  }

  /** Unwinds the work with a {@link CancellationException} once it is cancelled. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }

  /** A handle that can be cancelled but reports nothing, for work that runs in parallel. */
  default Progress silent() {
    return reporting((fraction, stage) -> {});
  }

  /** The handle for one of several equal steps, counted from 0. */
  default Progress step(int index, int steps) {
    return reporting((fraction, stage) -> report((index + Math.max(fraction, 0)) / steps, stage));
  }

  private Progress reporting(Progress reports) {
    Progress whole = this;
    return new Progress() {
      @Override
      public void report(double fraction, String stage) {
        reports.report(fraction, stage);
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }
}
