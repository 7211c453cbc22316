package yoshin.spacetime.sequence;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import yoshin.base.Internal;
import yoshin.base.Parallel;
import yoshin.catalog.Catalog;
import yoshin.catalog.Event;
import yoshin.geo.Box;
import yoshin.geo.Contours;
import yoshin.geo.GeoPoint;
import yoshin.geo.NodeGrid;
import yoshin.geo.Plane;
import yoshin.geo.Sphere;
import yoshin.numerics.IndexSort;
import yoshin.numerics.Randomness;
import yoshin.sequence.Sequence;
import yoshin.sequence.scaling.AftershockScale;

/**
 * Where a sequence's next events will lie. Each aftershock so far has a bump, d² / π (r² + d²)²,
 * that is the wider the farther its neighbours are, so together they take the rupture's shape. The
 * mainshock's is as wide as a rupture of its size, and is all that there is at first.
 */
@Internal
public final class Footprint {
  private static final int MOST_BUMPS = 300;

  /** Less would only reward catalogs that round their epicentres. */
  private static final double LEAST_WIDTH_KM = 0.5;

  // These gave the next week's events their highest likelihood, over the sequences kept for tuning.
  private static final double PER_LENGTH = 0.3;
  private static final double MAINSHOCK_KM = 4;
  private static final double MAINSHOCK_WEIGHT = 1.5;
  private static final double MAINSHOCK_SHARE = 0.02;
  private static final double RECENCY = 0.3;
  private static final double NEIGHBOURS = 0.6;

  /** Events come in bursts, so a future is worth only about so many independent places. */
  private static final double INDEPENDENT = 10;

  /** Each cell's mean share of the events, and its variance from one future to another. */
  public record Shares(double[] means, double[] variances) {}

  private final Plane plane;
  private final double[] x;
  private final double[] y;
  private final double[] widths;
  private final double[] weights;
  private final double[] totals;

  /**
   * Where a sequence's next events will lie, by those of any magnitude so far. Its mainshock must
   * have an epicentre.
   */
  public static Footprint of(Sequence sequence) {
    return new Footprint(sequence.mainshock(), sequence.aftershocks(-12));
  }

  /**
   * Places the bumps.
   *
   * @param aftershocks of any magnitude, all with epicentres
   */
  public Footprint(Event mainshock, Catalog aftershocks) {
    plane = new Plane(mainshock.latitude(), mainshock.longitude());
    int size = Math.min(MOST_BUMPS, aftershocks.size());
    Catalog some =
        aftershocks.pick(
            IntStream.range(0, size)
                .map(k -> (int) ((k + 0.5) * aftershocks.size() / size))
                .toArray());
    x =
        IntStream.rangeClosed(0, size)
            .mapToDouble(k -> k == size ? 0 : plane.x(some.longitude(k)))
            .toArray();
    y =
        IntStream.rangeClosed(0, size)
            .mapToDouble(k -> k == size ? 0 : plane.y(some.latitude(k)))
            .toArray();
    double widest =
        (MAINSHOCK_KM + PER_LENGTH * AftershockScale.lengthKm(mainshock.magnitude()))
            / Sphere.KM_PER_DEGREE;
    int neighbour = Math.min(size, (int) Math.ceil(NEIGHBOURS * Math.sqrt(size)));
    widths =
        IntStream.rangeClosed(0, size)
            .mapToDouble(
                k ->
                    k == size
                        ? widest
                        : Math.min(
                            widest, LEAST_WIDTH_KM / Sphere.KM_PER_DEGREE + distance(k, neighbour)))
            .toArray();
    double[] recency =
        Arrays.stream(some.daysSince(mainshock.time()))
            .map(day -> Math.pow(day + 1e-4, RECENCY))
            .toArray();
    double own =
        MAINSHOCK_SHARE + (1 - MAINSHOCK_SHARE) * MAINSHOCK_WEIGHT / (MAINSHOCK_WEIGHT + size);
    weights =
        size == 0
            ? new double[] {1}
            : MathArrays.concatenate(
                MathArrays.normalizeArray(recency, 1 - own), new double[] {own});
    totals = weights.clone();
    Arrays.parallelPrefix(totals, Double::sum);
  }

  private double distance(int bump, int neighbour) {
    double[] squares = new double[x.length];
    Arrays.setAll(
        squares, j -> (x[j] - x[bump]) * (x[j] - x[bump]) + (y[j] - y[bump]) * (y[j] - y[bump]));
    Arrays.sort(squares);
    return Math.sqrt(squares[neighbour]);
  }

  /** The share of the events in a square degree of arc. */
  public double density(double latitude, double longitude) {
    double east = plane.x(longitude);
    double north = plane.y(latitude);
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      double spread =
          widths[k] * widths[k] + (east - x[k]) * (east - x[k]) + (north - y[k]) * (north - y[k]);
      sum += weights[k] * widths[k] * widths[k] / (spread * spread);
    }
    return sum / Math.PI;
  }

  /** The density above which a share of the events lie. */
  public double densityHolding(double share) {
    UniformRandomProvider random = Randomness.stream(1, 0);
    int samples = 2000;
    return StatUtils.percentile(
        IntStream.range(0, samples)
            .mapToObj(k -> place(bumpAt((k + 0.5) / samples), random))
            .mapToDouble(at -> density(at[0], at[1]))
            .toArray(),
        100 * (1 - share));
  }

  /**
   * The outlines of the smallest area that holds each of some shares of the events, as far as they
   * lie in a box.
   */
  public List<List<List<GeoPoint>>> outlines(Box box, double... shares) {
    NodeGrid grid =
        NodeGrid.over(box, Math.max(1e-4, Math.max(box.north() - box.south(), box.width()) / 200));
    double[] logs = new double[grid.size()];
    Parallel.forEach(
        logs.length,
        node -> logs[node] = Math.log(density(grid.latitude(node), grid.longitude(node))));
    return Arrays.stream(shares)
        .mapToObj(share -> Contours.of(grid, logs, Math.log(densityHolding(share))))
        .toList();
  }

  /** Integrates each bump over each cell in closed form. */
  public Shares shares(NodeGrid grid) {
    double half = grid.spacing() / 2;
    double west =
        plane.x(grid.longitude(grid.columns() / 2))
            - (Math.floorDiv(grid.columns(), 2) * grid.spacing() + half) * plane.shrink();
    double[] means = new double[grid.size()];
    double[] variances = new double[grid.size()];
    Parallel.forEach(
        grid.rows(),
        row -> {
          int first = row * grid.columns();
          double middle = plane.y(grid.latitude(first));
          for (int k = 0; k < x.length; k++) {
            double south = (middle - half - y[k]) / widths[k];
            double north = (middle + half - y[k]) / widths[k];
            double before = 0;
            for (int edge = 0; edge <= grid.columns(); edge++) {
              double east = (west + edge * grid.spacing() * plane.shrink() - x[k]) / widths[k];
              double upTo = corner(east, north) - corner(east, south);
              if (edge > 0) {
                double share = Math.max(0, upTo - before);
                means[first + edge - 1] += weights[k] * share;
                variances[first + edge - 1] += weights[k] * share * share;
              }
              before = upTo;
            }
          }
        });
    Arrays.setAll(
        variances,
        cell -> Math.max(0, variances[cell] - means[cell] * means[cell]) / (INDEPENDENT + 1));
    return new Shares(means, variances);
  }

  /** The integral of a bump of width 1 from its centre to a corner. */
  private static double corner(double east, double north) {
    double across = Math.sqrt(1 + east * east);
    double up = Math.sqrt(1 + north * north);
    return (east / across * Math.atan(north / across) + north / up * Math.atan(east / up))
        / (2 * Math.PI);
  }

  /**
   * The places of one future, as latitude and longitude. By Pólya's urn, each makes its own bump
   * likelier for the rest.
   */
  public double[][] draw(int count, UniformRandomProvider random) {
    int[] bumps = new int[count];
    double[][] places = new double[count][];
    for (int i = 0; i < count; i++) {
      double ball = (INDEPENDENT + i) * random.nextDouble();
      bumps[i] = ball < i ? bumps[(int) ball] : bumpAt((ball - i) / INDEPENDENT);
      places[i] = place(bumps[i], random);
    }
    return places;
  }

  private int bumpAt(double share) {
    return Math.min(x.length - 1, IndexSort.countWhile(x.length, k -> totals[k] <= share));
  }

  private double[] place(int bump, UniformRandomProvider random) {
    double east;
    double north;
    double square;
    do {
      east = 2 * random.nextDouble() - 1;
      north = 2 * random.nextDouble() - 1;
      square = east * east + north * north;
    } while (square >= 1);
    // In the unit disc r² is uniform, and a bump holds the share r² / (r² + d²) within r.
    double stretch = widths[bump] / Math.sqrt(1 - square);
    return new double[] {
      plane.latitude(y[bump] + stretch * north), plane.longitude(x[bump] + stretch * east)
    };
  }
}
