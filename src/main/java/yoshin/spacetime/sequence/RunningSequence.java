package yoshin.spacetime.sequence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import yoshin.aftershock.EpisodeFit;
import yoshin.aftershock.Futures;
import yoshin.aftershock.SizeLaw;
import yoshin.base.Internal;
import yoshin.base.Parallel;
import yoshin.catalog.Event;
import yoshin.geo.Region;
import yoshin.numerics.IndexSort;
import yoshin.numerics.Randomness;
import yoshin.sequence.Sequence;

/**
 * A sequence that is under way at a forecast's time. Model 7 gives the numbers, times and
 * magnitudes of its events, and its {@link Footprint} their places. Magnitudes here are true ones,
 * not rounded.
 */
@Internal
public final class RunningSequence {
  public static final int CAP = 100_000;
  private static final int STEPS = Futures.STEPS;
  private static final int FUTURES = 10_000;
  private static final int GROUPS = 200;

  /**
   * With fewer futures than this that hold such an event, its chance is taken from their expected
   * numbers.
   */
  private static final int FEWEST_HITS = 100;

  /** Is given a simulated event, whose day counts from the forecast time. */
  public interface Events {
    void add(double day, double latitude, double longitude, double magnitude);
  }

  private final Sequence sequence;
  private final Footprint footprint;
  private final Futures futures;
  private final double days;
  private final double edge;

  /** Each of some futures' expected number, in the units of its law of magnitudes. */
  private final double[] sizes = new double[FUTURES];

  /** The magnitudes of each one's large events. */
  private final double[][] large = new double[FUTURES][];

  private final Map<Double, Double> means = new ConcurrentHashMap<>();

  /**
   * Simulates its sizes.
   *
   * @param edge the least magnitude that is drawn
   */
  public RunningSequence(Sequence sequence, EpisodeFit fit, double days, double edge, long seed) {
    this.sequence = sequence;
    footprint = Footprint.of(sequence);
    this.days = days;
    this.edge = edge;
    futures =
        new Futures(
            fit, days, STEPS, Math.max(SizeLaw.LARGEST, sequence.mainshock().magnitude() + 0.5));
    Parallel.forEach(
        FUTURES,
        n -> {
          Futures.Future future = new Futures.Future(STEPS);
          futures.simulate(n % futures.draws(), future, Randomness.stream(seed, n));
          large[n] = Arrays.copyOf(future.magnitudes, future.size);
          sizes[n] =
              Math.min(
                  StatUtils.sum(future.expected),
                  CAP / futures.law(n % futures.draws()).count(edge));
        });
  }

  public Sequence sequence() {
    return sequence;
  }

  public Event mainshock() {
    return sequence.mainshock();
  }

  /** Model 7 answers for all earlier events in it. */
  public Region zone() {
    return sequence.zone().orElseThrow();
  }

  public Footprint footprint() {
    return footprint;
  }

  private DoubleStream numbers(double least) {
    return IntStream.range(0, FUTURES)
        .mapToDouble(n -> sizes[n] * futures.law(n % futures.draws()).count(least));
  }

  /** The mean number of events of a magnitude or more. */
  public double mean(double least) {
    return means.computeIfAbsent(least, unused -> numbers(least).average().orElseThrow());
  }

  /**
   * Each cell's chance of such an event. Its share of them is taken to have a gamma law. A future
   * is busy because it holds large events, so those are counted, and only the smaller ones are left
   * to chance.
   */
  public double[] chances(Footprint.Shares shares, double least) {
    double[] counted =
        Arrays.stream(large)
            .mapToDouble(all -> Arrays.stream(all).filter(m -> m >= least).count())
            .toArray();
    boolean rare = Arrays.stream(counted).filter(count -> count > 0).count() < FEWEST_HITS;
    double[] beyond = numbers(Math.max(least, futures.largeFrom())).toArray();
    double[] expected = numbers(least).toArray();
    if (rare) {
      Arrays.fill(counted, 0);
    } else {
      Arrays.setAll(expected, n -> expected[n] - beyond[n]);
    }
    int[] order =
        IntStream.range(0, FUTURES)
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(n -> counted[n] > 0)
                    .thenComparingDouble(n -> expected[n] + counted[n]))
            .mapToInt(n -> n)
            .toArray();
    double[] groupExpected = grouped(expected, order);
    double[] groupCounted = grouped(counted, order);
    double[] chances = new double[shares.means().length];
    Parallel.forEach(
        chances.length,
        cell -> {
          double mean = shares.means()[cell];
          double scale = Math.max(1e-12, shares.variances()[cell] / Math.max(1e-100, mean));
          // One sure event misses the cell as often as this many expected ones do.
          double worth = -Math.log1p(-Math.min(mean, 0.999)) / Math.max(1e-100, mean);
          for (int k = 0; k < GROUPS && mean > 0; k++) {
            double number = groupExpected[k] + worth * groupCounted[k];
            chances[cell] -= Math.expm1(-mean / scale * Math.log1p(number * scale)) / GROUPS;
          }
        });
    return chances;
  }

  private static double[] grouped(double[] values, int[] order) {
    double[] means = new double[GROUPS];
    for (int k = 0; k < FUTURES; k++) {
      means[k * GROUPS / FUTURES] += values[order[k]] * GROUPS / FUTURES;
    }
    return means;
  }

  /** Draws one future. */
  public void simulate(UniformRandomProvider random, Events events) {
    int draw = random.nextInt(futures.draws());
    Futures.Future future = new Futures.Future(STEPS);
    futures.simulate(draw, future, random);
    SizeLaw law = futures.law(draw);
    double beyond = law.count(futures.largeFrom());
    double between = Math.max(0, law.count(edge) - beyond);
    int[] drawn =
        IntStream.range(0, future.size).filter(i -> future.magnitudes[i] >= edge).toArray();
    double[] totals = future.expected;
    for (int step = 1; step < STEPS; step++) {
      totals[step] += totals[step - 1];
    }
    double[][] places =
        footprint.draw(
            drawn.length + Math.min(CAP, Randomness.poisson(random, between * totals[STEPS - 1])),
            random);
    for (int i = 0; i < places.length; i++) {
      if (i < drawn.length) {
        events.add(future.days[drawn[i]], places[i][0], places[i][1], future.magnitudes[drawn[i]]);
      } else {
        double total = totals[STEPS - 1] * random.nextDouble();
        events.add(
            (IndexSort.countWhile(STEPS - 1, step -> totals[step] < total) + random.nextDouble())
                * days
                / STEPS,
            places[i][0],
            places[i][1],
            Math.max(edge, law.magnitude(beyond + between * random.nextDouble())));
      }
    }
  }
}
