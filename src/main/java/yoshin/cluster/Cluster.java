package yoshin.cluster;

import java.util.Arrays;
import yoshin.catalog.Catalog;
import yoshin.catalog.Magnitudes;

/**
 * Some events of a catalog that belong together.
 *
 * @param members their indexes, in time order
 * @param preceding how many come before the mainshock, which is the first of the largest
 */
public record Cluster(int[] members, int preceding, ClusterType type) {
  private static final int MOST_USABLE = 10;
  private static final long FORESHOCK_GAP = Magnitudes.scaled(0.5);

  static Cluster of(Catalog events, int[] members) {
    int main = 0;
    long gap = 0;
    for (int k = 1; k < members.length; k++) {
      long rise =
          Magnitudes.scaled(events.magnitude(members[k]))
              - Magnitudes.scaled(events.magnitude(members[main]));
      if (rise > 0) {
        main = k;
        gap = rise;
      }
    }
    ClusterType type =
        main == 0
            ? ClusterType.MAINSHOCK_AFTERSHOCK
            : gap >= FORESHOCK_GAP ? ClusterType.FORESHOCK : ClusterType.SWARM;
    return new Cluster(members, main, members.length == 1 ? ClusterType.ISOLATED : type);
  }

  public int first() {
    return members[0];
  }

  public int mainshock() {
    return members[preceding];
  }

  public boolean isForeshock() {
    return type == ClusterType.FORESHOCK;
  }

  /**
   * The events that a forecast may use: the first ten, and of foreshocks only those before the
   * mainshock.
   */
  public int[] usable() {
    return Arrays.copyOf(
        members, Math.min(MOST_USABLE, isForeshock() ? preceding : members.length));
  }
}
