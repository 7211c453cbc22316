package yoshin.catalog;

import java.util.BitSet;

/**
 * Finds events that a catalog holds twice: those with the same id within a minute, and those that
 * agree to 0.01 s, 0.001° and 0.01 in magnitude and whose ids do not differ.
 */
public final class Duplicates {
  private static final long SAME_ID_MICROS = 60 * Days.MICROS_PER_SECOND;
  private static final long SAME_TIME_MICROS = 10_000;

  /** Bounds the search where a catalog gives thousands of events one time. */
  private static final int MOST_NEIGHBOURS = 200;

  private Duplicates() {}

  /** The indices of the events that repeat an earlier one. */
  public static BitSet in(Catalog catalog) {
    BitSet repeats = new BitSet();
    boolean hasIds = catalog.textColumns().contains(Catalog.ID);
    long reach = hasIds ? SAME_ID_MICROS : SAME_TIME_MICROS;
    String[] recentIds = new String[MOST_NEIGHBOURS + 1];
    for (int i = 0; i < catalog.size(); i++) {
      boolean near =
          (i > 0 && catalog.micros(i) - catalog.micros(i - 1) <= reach)
              || (i + 1 < catalog.size() && catalog.micros(i + 1) - catalog.micros(i) <= reach);
      String id = hasIds && near ? catalog.text(Catalog.ID, i) : "";
      recentIds[i % recentIds.length] = id;
      for (int j = i - 1;
          j >= Math.max(0, i - MOST_NEIGHBOURS) && catalog.micros(i) - catalog.micros(j) <= reach;
          j--) {
        String other = recentIds[j % recentIds.length];
        if ((id.isEmpty() || other.isEmpty()) ? agree(catalog, i, j) : id.equals(other)) {
          repeats.set(i);
          break;
        }
      }
    }
    return repeats;
  }

  public static Catalog dropFrom(Catalog catalog) {
    BitSet repeats = in(catalog);
    return catalog.filter(i -> !repeats.get(i));
  }

  private static boolean agree(Catalog catalog, int i, int j) {
    return catalog.micros(i) - catalog.micros(j) <= SAME_TIME_MICROS
        && close(catalog.latitude(i), catalog.latitude(j), 0.001)
        && close(catalog.longitude(i), catalog.longitude(j), 0.001)
        && close(catalog.magnitude(i), catalog.magnitude(j), 0.01);
  }

  private static boolean close(double a, double b, double tolerance) {
    return Double.isNaN(a) ? Double.isNaN(b) : Math.abs(a - b) < tolerance * 0.999;
  }
}
