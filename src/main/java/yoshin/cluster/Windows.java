package yoshin.cluster;

import java.util.Arrays;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Magnitudes;
import yoshin.geo.Sphere;
import yoshin.numerics.IndexSort;

/** Window methods: the largest event left takes all that are left in its window, and so on down. */
final class Windows {
  private record Window(double km, double daysBefore, double daysAfter) {
    static Window even(double km, double days) {
      return new Window(km, days, days);
    }
  }

  private Windows() {}

  /**
   * MBC is from Ogata and Utsu's §3; the others are as van Stiphout, Zhuang and Marsan (2012) give
   * them.
   */
  private static Window window(ClusterMethod method, double m) {
    return switch (method) {
      case MBC ->
          new Window(
              (0.015 * Math.pow(10, 0.5 * m - 2) + 0.3) * Sphere.KM_PER_DEGREE,
              30,
              Math.max(100, Math.pow(10, 0.5 * m - 1)));
      case GRUENTHAL ->
          Window.even(
              Math.exp(1.77 + Math.sqrt(0.037 + 1.02 * Math.max(0, m))),
              m < 6.5
                  ? Math.exp(-3.95 + Math.sqrt(0.62 + 17.32 * Math.max(0, m)))
                  : Math.pow(10, 2.8 + 0.024 * m));
      case UHRHAMMER -> Window.even(Math.exp(-1.024 + 0.804 * m), Math.exp(-2.87 + 1.235 * m));
      default -> Window.even(Math.pow(10, 0.1238 * m + 0.983), Magnitudes.aftershockDays(m));
    };
  }

  static Clustering of(Catalog events, ClusterMethod method, Progress progress) {
    EventCells cells = new EventCells(events, 2);
    int[] mainshocks = new int[events.size()];
    Arrays.fill(mainshocks, -1);
    for (int main : largestFirst(events)) {
      if (mainshocks[main] < 0) {
        progress.checkCancelled();
        Window window = window(method, events.magnitude(main));
        double degrees = window.km / Sphere.KM_PER_DEGREE;
        cells.takeNear(
            main,
            degrees,
            window.daysBefore,
            window.daysAfter,
            i -> {
              boolean inside =
                  method == ClusterMethod.MBC
                      ? isInSquare(events, main, i, degrees)
                      : events.distanceKm(main, i) <= window.km;
              mainshocks[i] = inside ? main : -1;
              return inside;
            });
      }
    }
    return Clustering.of(events, i -> mainshocks[i]);
  }

  /** The earlier of two equal events comes first. */
  private static int[] largestFirst(Catalog events) {
    return IndexSort.order(
        events.size(),
        (a, b) ->
            events.magnitude(a) == events.magnitude(b)
                ? Integer.compare(a, b)
                : Double.compare(events.magnitude(b), events.magnitude(a)));
  }

  /** An event exactly on the edge is outside. */
  private static boolean isInSquare(Catalog events, int centre, int event, double half) {
    double east =
        Sphere.wrap(events.longitude(event) - events.longitude(centre))
            * Math.cos(Math.toRadians(events.latitude(centre)));
    return Math.max(Math.abs(east), Math.abs(events.latitude(event) - events.latitude(centre)))
        < half - 1e-9;
  }
}
