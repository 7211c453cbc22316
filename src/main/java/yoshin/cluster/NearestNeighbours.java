package yoshin.cluster;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Parallel;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.geo.Sphere;

/**
 * Each event's nearest earlier neighbour by η = t r<sup>d</sup> 10<sup>−bM</sup>, with t in years,
 * r in km (at least 0.1) and M the earlier event's magnitude (Zaliapin and Ben-Zion 2013).
 *
 * @param parents −1 for an event with none before it
 * @param logTimes log₁₀ (t 10<sup>−bM/2</sup>); NaN without a parent
 * @param logDistances log₁₀ (r<sup>d</sup> 10<sup>−bM/2</sup>)
 * @param threshold the log₁₀ η below which an event is joined to its parent
 */
public record NearestNeighbours(
    Catalog events, int[] parents, double[] logTimes, double[] logDistances, double threshold) {
  private static final int BLOCK = 64;
  private static final double LEAST_SQUARED_KM = 0.01;

  /**
   * The settings.
   *
   * @param threshold null to take it where two normal laws fitted to log η cross
   */
  public record Settings(double b, double dimension, @Nullable Double threshold) {
    public static final Settings DEFAULT = new Settings(1, 1.6, null);

    public Settings {
      BadInputException.require(
          b >= 0 && b <= 3 && dimension >= 0.5 && dimension <= 3,
          "The nearest neighbour needs b from 0 to 3 and a dimension from 0.5 to 3.");
    }
  }

  public static NearestNeighbours of(Catalog events, Settings settings, Progress progress) {
    int size = events.size();
    double[][] xyz = new double[3][size];
    for (int i = 0; i < size; i++) {
      double[] vector = Sphere.vector(events.latitude(i), events.longitude(i));
      for (int axis = 0; axis < 3; axis++) {
        xyz[axis][i] = vector[axis] * Sphere.RADIUS_KM;
      }
    }
    double power = 2 / settings.dimension;
    double[] weights =
        events.magnitudes().map(m -> Math.pow(10, -settings.b * m * power)).toArray();
    int[] parents = new int[size];
    double[] logTimes = new double[size];
    double[] logDistances = new double[size];
    Parallel.forEach(
        size,
        i -> {
          progress.checkCancelled();
          if (i % 1000 == 0) {
            progress.report(Math.pow((double) i / size, 2), "Finding nearest neighbours");
          }
          int j = nearest(events, xyz, weights, power, i);
          double half = j < 0 ? 0 : settings.b * events.magnitude(j) / 2;
          parents[i] = j;
          logTimes[i] = j < 0 ? Double.NaN : Math.log10(years(events, i, j)) - half;
          logDistances[i] = j < 0 ? Double.NaN : Math.log10(squaredKm(xyz, i, j)) / power - half;
        });
    double[] logEtas =
        IntStream.range(0, size)
            .mapToDouble(i -> logTimes[i] + logDistances[i])
            .filter(Double::isFinite)
            .toArray();
    return new NearestNeighbours(
        events,
        parents,
        logTimes,
        logDistances,
        settings.threshold != null ? settings.threshold : TwoNormals.crossing(logEtas));
  }

  /**
   * Compares η to a power that leaves r squared. A block's least time bounds it without a power.
   */
  private static int nearest(
      Catalog events, double[][] xyz, double[] weights, double power, int i) {
    int parent = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int end = events.countBefore(events.time(i)); end > 0; end -= BLOCK) {
      double soonest = Math.pow(years(events, i, end - 1), power);
      for (int j = end - 1; j >= Math.max(0, end - BLOCK); j--) {
        double rest = weights[j] * squaredKm(xyz, i, j);
        if (soonest * rest < least) {
          double eta = Math.pow(years(events, i, j), power) * rest;
          parent = eta < least ? j : parent;
          least = Math.min(eta, least);
        }
      }
    }
    return parent;
  }

  private static double years(Catalog events, int later, int earlier) {
    return Days.ofMicros(events.micros(later) - events.micros(earlier)) / Days.PER_YEAR;
  }

  private static double squaredKm(double[][] xyz, int a, int b) {
    double x = xyz[0][a] - xyz[0][b];
    double y = xyz[1][a] - xyz[1][b];
    double z = xyz[2][a] - xyz[2][b];
    double squared = x * x + y * y + z * z;
    return squared > LEAST_SQUARED_KM ? squared : LEAST_SQUARED_KM;
  }

  public Clustering clustering() {
    return Clustering.ofParents(
        events, i -> logTimes[i] + logDistances[i] < threshold ? parents[i] : -1);
  }
}
