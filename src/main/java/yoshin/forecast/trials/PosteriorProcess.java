package yoshin.forecast.trials;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import yoshin.aftershock.Episode;
import yoshin.aftershock.EpisodeFit;
import yoshin.aftershock.Futures;
import yoshin.aftershock.Priors;
import yoshin.aftershock.SizeLaw;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Progress;
import yoshin.catalog.Threshold;
import yoshin.forecast.Counts;
import yoshin.forecast.ForecastSettings;
import yoshin.forecast.ForecastWindow;
import yoshin.numerics.CountRange;
import yoshin.numerics.Randomness;
import yoshin.sequence.Sequence;

/** Model 7's trials, each few from another draw of its posterior, counted from a threshold. */
@Internal
public final class PosteriorProcess implements TrialSource {
  /** With fewer hits than this, the trials give a chance too roughly. */
  private static final int FEWEST_HITS = 100;

  private static final double MOST_IN_CROWD = 5e8;

  private final Futures futures;
  private final Threshold threshold;
  private final double mUp;

  public PosteriorProcess(
      EpisodeFit fit, Threshold threshold, double days, @Nullable Double given) {
    this.threshold = threshold;
    mUp =
        requireNonNullElse(
            given, Math.max(SizeLaw.LARGEST, fit.episode().mainshock().magnitude() + 0.5));
    BadInputException.require(threshold.excess(mUp) > 0, "Mup must lie above the threshold.");
    futures = new Futures(fit, days, Futures.STEPS, mUp);
  }

  public static EpisodeFit fit(
      Sequence sequence, ForecastWindow window, ForecastSettings settings, Progress progress) {
    progress.report(-1, "Sampling model 7's posterior");
    Instant known =
        Collections.max(List.of(window.fitEnd(), window.history().lastTime().plusNanos(1000)));
    return new EpisodeFit(
        new Episode(sequence, window.threshold(), settings.start(), window.at(), known),
        Priors.named(settings.priors()),
        settings.swarm(),
        settings.trials().seed(),
        progress);
  }

  public double mUp() {
    return mUp;
  }

  /** The share of the events that reach an x. */
  public double survival(double x) {
    return futures.directCount(threshold.edge() + x) / futures.directCount(threshold.edge());
  }

  public double branchingRatio() {
    return futures.branchingRatio();
  }

  /**
   * The same counts, with the chances that are too small for the trials to give carried on from the
   * last that they do give, by the law of the magnitudes. So nothing below Mup has a chance of
   * zero.
   */
  public Counts withTail(Counts counts, List<Double> magnitudes) {
    List<CountRange> ranges = new ArrayList<>();
    double ratio = 1;
    double meanRatio = 1;
    for (CountRange range : counts.byMagnitude()) {
      double direct =
          futures.directCount(
              threshold.edge() + threshold.excessFor(magnitudes.get(ranges.size())));
      if (range.probability() * counts.trials() >= Math.min(FEWEST_HITS, counts.trials() / 10.0)) {
        ratio = range.probability() / -Math.expm1(-direct);
        meanRatio = range.mean() / direct;
        ranges.add(range);
      } else {
        double chance =
            Math.min(
                ranges.isEmpty() ? 1 : ranges.get(ranges.size() - 1).probability(),
                ratio * -Math.expm1(-direct));
        ranges.add(
            new CountRange(
                Math.max(chance, meanRatio * direct),
                chance,
                range.low(),
                range.lowerQuartile(),
                range.median(),
                range.upperQuartile(),
                range.high()));
      }
    }
    return new Counts(
        List.copyOf(ranges),
        counts.byTime(),
        counts.total(),
        counts.trials(),
        counts.cappedTrials());
  }

  @Override
  public TrialSource forGroup(int group) {
    Futures.Future future = new Futures.Future(Futures.STEPS);
    return (trial, random) -> simulate(group % futures.draws(), future, trial, random);
  }

  @Override
  public void simulate(Trial trial, UniformRandomProvider random) {
    forGroup(random.nextInt(futures.draws())).simulate(trial, random);
  }

  private void simulate(
      int draw, Futures.Future future, Trial trial, UniformRandomProvider random) {
    futures.simulate(draw, future, random);
    trial.clear(0);
    double edge = threshold.edge();
    for (int i = 0; i < future.size; i++) {
      if (future.magnitudes[i] >= edge) {
        trial.addBeyondCap(future.days[i], future.magnitudes[i] - edge, Trial.BACKGROUND);
      }
    }
    SizeLaw law = futures.law(draw);
    double large = law.count(futures.largeFrom());
    double expected = StatUtils.sum(future.expected);
    // The smallest of a vast crowd are left out, so that it fits an int without thinning the larger
    // ones.
    double small = Math.min(law.count(edge) - large, MOST_IN_CROWD / expected);
    if (small > 0) {
      trial.crowd =
          new Crowd(
              Randomness.poisson(random, small * expected),
              x -> Math.min(1, Math.max(0, law.count(edge + x) - large) / small),
              share -> law.magnitude(large + share * small) - edge,
              future.expected);
    }
  }
}
