package yoshin.cluster;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;

/** Events filed by cell of latitude and longitude, and within a cell by time. Each has a slot. */
final class EventCells {
  private final Catalog events;
  private final double size;
  private final int columns;
  private final int rows;
  private final int[] starts;
  private final int[] filed;
  private final long[] times;

  /** For each slot, one at or after it that may not have been removed. */
  private final int[] onward;

  /** Receives a run of slots of one cell, without its end. */
  interface Run {
    void accept(int from, int to);
  }

  EventCells(Catalog events, int cellsPerDegree) {
    this.events = events;
    size = 1.0 / cellsPerDegree;
    columns = 360 * cellsPerDegree;
    rows = 180 * cellsPerDegree + 1;
    int[] cells =
        IntStream.range(0, events.size())
            .map(
                i ->
                    row(events.latitude(i)) * columns
                        + Math.floorMod(column(events.longitude(i)), columns))
            .toArray();
    starts = new int[rows * columns + 1];
    Arrays.stream(cells).forEach(cell -> starts[cell]++);
    for (int cell = 1; cell < starts.length; cell++) {
      starts[cell] += starts[cell - 1];
    }
    filed = new int[cells.length];
    for (int i = cells.length - 1; i >= 0; i--) {
      filed[--starts[cells[i]]] = i;
    }
    times = Arrays.stream(filed).mapToLong(events::micros).toArray();
    onward = IntStream.rangeClosed(0, filed.length).toArray();
  }

  private int row(double latitude) {
    return Math.max(0, Math.min(rows - 1, (int) Math.floor((latitude + 90) / size)));
  }

  private int column(double longitude) {
    return (int) Math.floor(longitude / size);
  }

  int event(int slot) {
    return filed[slot];
  }

  /**
   * Gives the runs that hold every event within some degrees of arc and days of one, and some more.
   */
  void runsNear(int event, double degrees, double daysBefore, double daysAfter, Run run) {
    double latitude = events.latitude(event);
    double reach = degrees + 1e-9;
    double across =
        Math.min(
            180, reach / Math.cos(Math.toRadians(Math.min(89.999, Math.abs(latitude) + reach))));
    int west = column(events.longitude(event) - across);
    int east = Math.min(west + columns - 1, column(events.longitude(event) + across));
    long from = events.micros(event) - span(daysBefore);
    long to = events.micros(event) + span(daysAfter);
    for (int row = row(latitude - reach); row <= row(latitude + reach); row++) {
      for (int column = west; column <= east; column++) {
        int cell = row * columns + Math.floorMod(column, columns);
        int first = firstFrom(starts[cell], starts[cell + 1], from);
        if (first < starts[cell + 1] && times[first] <= to) {
          run.accept(first, firstFrom(first, starts[cell + 1], to + 1));
        }
      }
    }
  }

  private static long span(double days) {
    return Math.round(Math.min(days, 1e7) * Days.MICROS_PER_DAY);
  }

  private int firstFrom(int from, int to, long time) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (times[middle] < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Offers the events of {@link #runsNear} that are left. One that is taken is never offered again.
   */
  void takeNear(
      int event, double degrees, double daysBefore, double daysAfter, IntPredicate takes) {
    runsNear(
        event,
        degrees,
        daysBefore,
        daysAfter,
        (from, to) -> {
          for (int slot = Forest.root(onward, from);
              slot < to;
              slot = Forest.root(onward, slot + 1)) {
            if (takes.test(filed[slot])) {
              onward[slot] = slot + 1;
            }
          }
        });
  }
}
