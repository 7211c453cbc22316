package yoshin.cluster;

import java.util.BitSet;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Magnitudes;
import yoshin.geo.Sphere;

/**
 * Maeda's (1996) aftershocks: events within 10<sup>0.5 M − 1.8</sup> km and 10<sup>(0.17 + 0.85 (M
 * − 4)) / 1.3</sup> − 0.3 days after one of magnitude M.
 */
public final class Aftershocks {
  private Aftershocks() {}

  /** The events that are aftershocks of one larger by a gap or more. */
  public static BitSet of(Catalog events, double gap, Progress progress) {
    EventCells cells = new EventCells(events, 5);
    BitSet found = new BitSet();
    long least = Magnitudes.scaled(events.magnitudes().min().orElse(0));
    for (int event = 0; event < events.size(); event++) {
      int j = event;
      double m = events.magnitude(j);
      long most = Magnitudes.scaled(m) - Magnitudes.scaled(gap);
      double km = Magnitudes.aftershockLengthKm(m);
      double days = Math.pow(10, (0.17 + 0.85 * (m - 4)) / 1.3) - 0.3;
      if (most >= least && days > 0) {
        progress.checkCancelled();
        cells.takeNear(
            j,
            km / Sphere.KM_PER_DEGREE,
            0,
            days,
            i -> {
              boolean follows =
                  i > j
                      && Magnitudes.scaled(events.magnitude(i)) <= most
                      && events.distanceKm(i, j) <= km;
              found.set(i, follows);
              return follows;
            });
      }
    }
    return found;
  }
}
