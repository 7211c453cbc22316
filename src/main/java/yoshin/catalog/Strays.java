package yoshin.catalog;

import static java.util.stream.Collectors.joining;

import java.util.List;
import yoshin.base.Internal;
import yoshin.base.Numbers;

/**
 * The rows of a catalog that are probably typing mistakes. One such row would set the time, the
 * extent or the mainshock of every analysis, so selections leave them out.
 *
 * @param kept whether the user has asked to keep them. A row in the future is left out even then
 */
@Internal
public record Strays(List<Row> rows, boolean kept) {
  public static final Strays NONE = new Strays(List.of(), false);

  private static final int MOST_NAMED = 3;

  public enum Fault {
    FUTURE,
    TIME,
    PLACE,
    MAGNITUDE
  }

  /** An event, by its {@link Catalog#key}. If it is the largest, it may be the true mainshock. */
  public record Row(int key, Event event, Fault fault, boolean largest) {
    public String describe(Timeline timeline) {
      return largest && fault != Fault.MAGNITUDE
          ? doubt(timeline)
              + " It has M"
              + Numbers.magnitude(event.magnitude())
              + ", more than any other event, so correct this row before you trust a result."
          : doubt(timeline);
    }

    private String doubt(Timeline timeline) {
      String time = timeline.brief(event.time());
      return switch (fault) {
        case FUTURE -> "The event of " + time + " lies in the future.";
        case TIME ->
            "The event of "
                + time
                + " lies far in time from all the others, so its date may be mistyped.";
        case PLACE ->
            "The event of "
                + time
                + " lies at "
                + Numbers.trimmed(event.latitude(), 2)
                + ", "
                + Numbers.trimmed(event.longitude(), 2)
                + ", far from all the others.";
        case MAGNITUDE ->
            "The event of "
                + time
                + " has M"
                + Numbers.magnitude(event.magnitude())
                + ", which is larger than any known earthquake.";
      };
    }
  }

  public boolean leavesOut(Row row) {
    return !kept || row.fault == Fault.FUTURE;
  }

  /** Names the first few; empty if there are none. */
  public String describe(Timeline timeline) {
    String named =
        rows.stream().limit(MOST_NAMED).map(row -> row.describe(timeline)).collect(joining(" "));
    return rows.size() <= MOST_NAMED
        ? named
        : named + " The catalog has " + Numbers.count(rows.size()) + " such rows.";
  }

  /** The same, and what becomes of them. */
  public String notice(Timeline timeline) {
    return rows.isEmpty()
        ? ""
        : describe(timeline)
            + (rows.stream().allMatch(this::leavesOut)
                ? " Analyses leave out such stray rows."
                : " Stray rows are kept, as you asked.");
  }
}
