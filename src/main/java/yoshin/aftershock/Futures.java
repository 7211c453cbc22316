package yoshin.aftershock;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import yoshin.base.Internal;
import yoshin.base.Parallel;
import yoshin.numerics.Line;
import yoshin.numerics.Randomness;
import yoshin.rate.OmoriKernel;

/**
 * Simulates what may follow an {@link Episode}. Events large enough to have aftershocks of their
 * own are drawn one by one, generation by generation. The smaller ones are left as an expected
 * number in each step of time, so a trial costs the same whatever the threshold. Any thread may use
 * it.
 */
@Internal
public final class Futures {
  /**
   * A family of large events dies out, as all have so far; a fit that says otherwise is held to
   * this.
   */
  public static final double MOST_BRANCHING = 0.85;

  /**
   * The steps of time in a forecast. They change its numbers a little, so every view takes the
   * same.
   */
  public static final int STEPS = 60;

  /** The shape of the gamma factor by which small events cluster. */
  static final double STEADINESS = 30;

  /**
   * Of one event's large offspring only about so many are drawn, the largest. It takes an event
   * some 3.5 above the mainshock.
   */
  private static final double MOST_LARGE = 3000;

  static final int AS_LARGE_TERMS = 3;
  private static final double USUAL_AS_LARGE = 0.02;

  /** One trial. It is reused from one to the next. */
  public static final class Future {
    /** By step, the expected number of events from the working magnitude on. */
    public final double[] expected;

    /** The large events. */
    public double[] days = new double[16];

    public double[] magnitudes = new double[16];
    public int size;

    /** By large event, the largest of the mainshock and its own forebears. */
    private double[] leaders = new double[16];

    public Future(int steps) {
      expected = new double[steps];
    }

    private void add(double day, double magnitude, double leader) {
      if (size == days.length) {
        days = Arrays.copyOf(days, 2 * size);
        magnitudes = Arrays.copyOf(magnitudes, 2 * size);
        leaders = Arrays.copyOf(leaders, 2 * size);
      }
      days[size] = day;
      leaders[size] = leader;
      magnitudes[size++] = magnitude;
    }
  }

  /**
   * What one posterior draw gives.
   *
   * @param direct running totals by step of what the past sends
   * @param decay running totals of Omori's kernel, from the middle of a step to the end of it and
   *     of each later one
   * @param damping what new events' productivity is multiplied by
   */
  private record Draw(
      RateDraw rate,
      SizeLaw law,
      double[] direct,
      double[] decay,
      double damping,
      double branching) {}

  private final EpisodeFit fit;
  private final double stepDays;
  private final double most;
  private final double mainshock;
  private final double largeFrom;
  private final Draw[] draws;
  final Drift drift;

  /**
   * What the number of events as large as the mainshock departs from G-R by: a constant, the
   * mainshock's size, and how far that number is above the usual.
   */
  final double[] asLargeTerms;

  private final double asLarge;
  private final double driftMean;
  private final double driftSpread;

  /**
   * Prepares the trials.
   *
   * @param most Mup
   */
  public Futures(EpisodeFit fit, double days, int steps, double most) {
    this.fit = fit;
    this.most = most;
    Episode episode = fit.episode;
    stepDays = days / steps;
    mainshock =
        episode.triggers.stream()
            .filter(one -> one.day() >= 0)
            .mapToDouble(Episode.Trigger::magnitude)
            .max()
            .orElseThrow();
    largeFrom = Math.min(most, mainshock - Episode.TRIGGER_GAP - episode.binWidth / 2);
    double[] edges = Line.grid(episode.now, episode.now + days, steps);
    drift = Drift.of(fit, days);
    // G-R's number of events as large as the mainshock, at the usual slope.
    double logNumber =
        drift.logCount()
            - fit.priors.magnitudes().usualBeta(mainshock) * Episode.TRIGGER_GAP
            + fit.slopes.mean() * (episode.working + Episode.TRIGGER_GAP - mainshock);
    asLargeTerms =
        new double[] {
          1, Episode.size(mainshock), Math.max(0, Math.min(4, logNumber - Math.log(USUAL_AS_LARGE)))
        };
    asLarge = Math.exp(MathArrays.linearCombination(fit.priors.asLarge(), asLargeTerms));
    draws = new Draw[fit.draws.size()];
    Parallel.forEach(draws.length, i -> draws[i] = draw(i, edges));

    driftMean = drift.mean(fit.priors.driftMean());
    driftSpread = drift.spread(fit.priors.driftSpread());
  }

  private Draw draw(int index, double[] edges) {
    RateDraw rate = fit.draws.get(index);
    SizeLaw law = fit.law(index, mainshock, most, asLarge);
    double[] direct = rate.between(edges);
    for (int k = 1; k < direct.length; k++) {
      direct[k] += direct[k - 1];
    }
    OmoriKernel kernel = rate.kernel();
    double[] decay =
        IntStream.range(0, direct.length)
            .mapToDouble(k -> kernel.integral(0, (k + 0.5) * stepDays))
            .toArray();
    double perEvent = 0;
    // The rare events far above the mainshock start sequences of their own, and are left out.
    for (double magnitude = largeFrom; magnitude < mainshock + 1; magnitude += 0.25) {
      perEvent +=
          (law.count(magnitude) - law.count(magnitude + 0.25))
              * rate.productivity(magnitude + 0.11);
    }
    double branching = perEvent * decay[decay.length - 1];
    double damping = Math.min(1, MOST_BRANCHING / branching);
    return new Draw(rate, law, direct, decay, damping, branching * damping);
  }

  /** The true magnitude from which events are drawn one by one. */
  public double largeFrom() {
    return largeFrom;
  }

  public int draws() {
    return draws.length;
  }

  /** The law of a draw's magnitudes, which counts in the units of {@link Future#expected}. */
  public SizeLaw law(int draw) {
    return draws[draw].law;
  }

  /** The median number of large events that one large event directly triggers within the period. */
  public double branchingRatio() {
    return StatUtils.percentile(Arrays.stream(draws).mapToDouble(Draw::branching).toArray(), 50);
  }

  /** The mean number of a true magnitude or more, before any new large event adds its own. */
  public double directCount(double magnitude) {
    return Math.exp(driftMean + driftSpread * driftSpread / 2)
        * Arrays.stream(draws)
            .mapToDouble(draw -> draw.direct[draw.direct.length - 1] * draw.law.count(magnitude))
            .average()
            .orElseThrow();
  }

  /** Replaces a trial with a new one from a draw. */
  public void simulate(int index, Future future, UniformRandomProvider random) {
    Draw draw = draws[index];
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    double factor = Math.exp(driftMean + driftSpread * normal.sample());
    future.size = 0;
    Arrays.fill(future.expected, 0);
    emit(future, draw.direct, 0, factor, draw.law, mainshock, random);
    cascade(draw, future, normal, random);
    double clustering = Math.exp(normal.sample() / Math.sqrt(STEADINESS) - 0.5 / STEADINESS);
    Arrays.setAll(future.expected, step -> future.expected[step] * clustering);
  }

  /**
   * The expected number of events, from the working magnitude on, that one new large event brings.
   */
  double family(int index, Future future, UniformRandomProvider random) {
    Draw draw = draws[index];
    future.size = 0;
    Arrays.fill(future.expected, 0);
    add(
        future,
        draw.direct,
        0,
        draw.law.magnitude(draw.law.count(largeFrom) * (1 - random.nextDouble())),
        mainshock,
        random);
    cascade(draw, future, ZigguratSampler.NormalizedGaussian.of(random), random);
    return StatUtils.sum(future.expected);
  }

  private void cascade(
      Draw draw, Future future, ContinuousSampler normal, UniformRandomProvider random) {
    Priors.Normal own = fit.priors.mainshock();
    for (int i = 0; i < Math.min(future.size, 10 * MOST_LARGE); i++) {
      double magnitude = future.magnitudes[i];
      double leader = future.leaders[i];
      if (magnitude >= leader + largeFrom - mainshock) {
        // Each differs from the usual as a mainshock does, and one that is the largest yet becomes
        // one.
        double scatter =
            own.deviation() * normal.sample()
                + (magnitude > leader ? own.mean() : -own.deviation() * own.deviation() / 2);
        emit(
            future,
            draw.decay,
            (int) (future.days[i] / stepDays),
            draw.damping * draw.rate.productivity(magnitude) * Math.exp(scatter),
            draw.law,
            Math.max(leader, magnitude),
            random);
      }
    }
  }

  /** Adds a rate, given as running totals from some step on, and draws its large events. */
  private void emit(
      Future future,
      double[] totals,
      int first,
      double factor,
      SizeLaw law,
      double leader,
      UniformRandomProvider random) {
    int steps = future.expected.length - first;
    future.expected[first] += factor * totals[0];
    for (int k = 1; k < steps; k++) {
      future.expected[first + k] += factor * (totals[k] - totals[k - 1]);
    }
    double share = Math.min(law.count(largeFrom), MOST_LARGE / (factor * totals[steps - 1]));
    for (int n = Randomness.poisson(random, factor * totals[steps - 1] * share); n > 0; n--) {
      add(future, totals, first, law.magnitude(share * (1 - random.nextDouble())), leader, random);
    }
  }

  private void add(
      Future future,
      double[] totals,
      int first,
      double magnitude,
      double leader,
      UniformRandomProvider random) {
    int steps = future.expected.length - first;
    int found = Arrays.binarySearch(totals, 0, steps, totals[steps - 1] * random.nextDouble());
    int step = first + Math.min(steps - 1, found >= 0 ? found : -found - 1);
    future.add((step + 0.001 + 0.998 * random.nextDouble()) * stepDays, magnitude, leader);
  }
}
