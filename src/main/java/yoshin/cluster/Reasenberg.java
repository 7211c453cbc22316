package yoshin.cluster;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.numerics.IndexSort;

/**
 * Reasenberg's (1985) clusters, in the variant of his Fortran program. ZMAP's keeps 8 to 10% more
 * or fewer.
 *
 * @param shortestDays with the longest, the limits of how far an event looks ahead
 * @param confidence that the next event of a sequence comes within that time
 * @param rise of the threshold within a cluster, as a share of its largest magnitude: his xk
 * @param threshold the catalog's: his xmeff
 * @param radii how many crack radii an event reaches: his rfact
 */
@Internal
public record Reasenberg(
    double shortestDays,
    double longestDays,
    double confidence,
    double rise,
    double threshold,
    double radii) {
  public static final Reasenberg DEFAULT = new Reasenberg(1, 10, 0.95, 0.5, 1.5, 10);

  private static final double FARTHEST_KM = 30;

  public Reasenberg {
    BadInputException.require(
        shortestDays > 0 && longestDays >= shortestDays,
        "Reasenberg's shortest time must be above 0 and at most his longest.");
    BadInputException.require(
        confidence > 0 && confidence < 1 && radii > 0,
        "Reasenberg's P must lie between 0 and 1, and his rfact above 0.");
  }

  public static Reasenberg parse(String text) {
    double[] v = Numbers.parseList(text, "TAUMIN,TAUMAX,P,XK,XMEFF,RFACT", "Reasenberg's rule");
    return new Reasenberg(v[0], v[1], v[2], v[3], v[4], v[5]);
  }

  public String text() {
    return DoubleStream.of(shortestDays, longestDays, confidence, rise, threshold, radii)
        .mapToObj(Numbers::exact)
        .collect(joining(","));
  }

  /** Where either depth is unknown, the distance is between the epicentres. */
  public Clustering apply(Catalog events, Progress progress) {
    int size = events.size();
    double[] cracks = events.magnitudes().map(m -> 0.011 * Math.pow(10, 0.4 * m)).toArray();
    int[] sets = IntStream.range(0, size).toArray();
    // By a cluster's root, its largest event and its place in the order of their starts; 0 is no
    // cluster yet.
    int[] largest = sets.clone();
    int[] started = new int[size];
    int clusters = 0;
    LaterNeighbours neighbours = new LaterNeighbours(events, sets);
    for (int i = 0; i < size; i++) {
      if (i % 4096 == 0) {
        progress.checkCancelled();
        progress.report((double) i / size, "Linking clusters");
      }
      int own = Forest.root(sets, i);
      long last =
          events.micros(i)
              + Math.round(
                  Days.MICROS_PER_DAY
                      * (started[own] == 0 ? shortestDays : lookAhead(events, i, largest[own])));
      int end = IndexSort.countWhile(size, j -> events.micros(j) <= last);
      int[] near = {};
      double searched = -1;
      for (int k = 0, j = i; events.hasEpicentre(i); k++) {
        double reach =
            Math.min(
                FARTHEST_KM, radii * cracks[i] + (started[own] == 0 ? 0 : cracks[largest[own]]));
        // A link can lengthen the reach, for the events after it.
        if (reach > searched) {
          near = neighbours.of(i, end, reach);
          searched = reach;
          int at = Arrays.binarySearch(near, j);
          k = at < 0 ? -at - 1 : at + 1;
        }
        if (k == near.length) {
          break;
        }
        j = near[k];
        if (Forest.root(sets, j) != own && distance(events, i, j) <= reach) {
          int other = Forest.root(sets, j);
          boolean yields =
              started[other] > 0 && (started[own] == 0 || started[other] < started[own]);
          int joining = yields ? own : other;
          own = yields ? other : own;
          sets[joining] = own;
          largest[own] =
              events.magnitude(largest[joining]) > events.magnitude(largest[own])
                  ? largest[joining]
                  : largest[own];
          started[own] = started[own] == 0 ? ++clusters : started[own];
        }
      }
    }
    return Clustering.of(events, i -> Forest.root(sets, i));
  }

  private double lookAhead(Catalog events, int event, int largest) {
    double since = Days.ofMicros(events.micros(event) - events.micros(largest));
    double days =
        -Math.log(1 - confidence)
            * since
            / Math.pow(10, 2.0 / 3 * ((1 - rise) * events.magnitude(largest) - threshold - 1));
    return Math.max(shortestDays, Math.min(longestDays, days));
  }

  private static double distance(Catalog events, int i, int j) {
    double down = events.depth(i) - events.depth(j);
    double across = events.distanceKm(i, j);
    return Double.isNaN(down) ? across : Math.sqrt(across * across + down * down);
  }
}
