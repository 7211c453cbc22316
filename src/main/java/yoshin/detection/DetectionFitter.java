package yoshin.detection;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import yoshin.base.Progress;
import yoshin.numerics.BoundedNewton;
import yoshin.numerics.Curvature;
import yoshin.numerics.Line;

/**
 * Fits the law, the aftermath and the background's steps in turn, to the magnitudes given their
 * times. That needs no model of the rate.
 */
final class DetectionFitter {
  private static final int ROUNDS = 3;
  private static final double[] LOWER = {Math.log(0.5), Math.log(0.025), -0.3};

  /** A wider σ would take any convex distribution for an incomplete one. */
  private static final double[] UPPER = {Math.log(8), Math.log(0.4), 0.3};

  /** In log L: what missed events must add to plain G-R to be believed at all. */
  private static final double LEAST_GAIN = 2;

  /**
   * A fitted detection.
   *
   * @param background by event, the state of its district at its time
   * @param states by event, the same raised by any aftermath
   */
  record Fitted(
      Evidence evidence,
      Districts districts,
      @Nullable Aftermath aftermath,
      int[] background,
      int[] states,
      double score) {
    Fitted slice(int from, int to) {
      return new Fitted(
          evidence,
          districts.slice(from, to),
          aftermath,
          Arrays.copyOfRange(background, from, to),
          Arrays.copyOfRange(states, from, to),
          score);
    }
  }

  private final Sample sample;

  private DetectionFitter(Sample sample) {
    this.sample = sample;
  }

  static Fitted fit(Observations observations, Sample sample) {
    DetectionFitter fitter = new DetectionFitter(sample);
    Districts whole = Districts.whole(observations);
    Districts parted = Districts.of(observations);
    Fitted best = fitter.fit(parted);
    if (parted.count() > 1 && parted.count() <= 64) {
      Fitted together = fitter.fit(whole);
      best = together.score >= best.score ? together : best;
    }
    Fitted plain = fitter.plain(whole);
    return best.score > plain.score + LEAST_GAIN ? best : plain;
  }

  private Evidence evidence(DetectionLaw.Shape shape) {
    return new Evidence(new DetectionLaw(sample.cells, shape));
  }

  private Fitted plain(Districts whole) {
    int[] complete = new int[sample.size];
    Tally tally = new Tally(complete, 1);
    double logBeta =
        Line.maximum(x -> tally.logLikelihood(new double[] {x, LOWER[1], 0}), LOWER[0], UPPER[0]);
    double[] x = {logBeta, LOWER[1], 0};
    return new Fitted(evidence(shape(x)), whole, null, complete, complete, tally.logLikelihood(x));
  }

  private static DetectionLaw.Shape shape(double[] x) {
    return new DetectionLaw.Shape(Math.exp(x[0]), Math.exp(x[1]), x[2]);
  }

  private Fitted fit(Districts districts) {
    Wakes wakes = new Wakes(sample, districts);
    double[] x = {
      Math.max(LOWER[0], Math.min(UPPER[0], Math.log(sample.positiveBeta()))), Math.log(0.15), 0
    };
    Evidence evidence = evidence(shape(x));
    // The first aftermath is fitted over a steady background, or the steps would mimic it.
    Steps steps = Steps.of(sample, evidence, districts, new int[sample.size], true);
    Aftermath aftermath = null;
    int[] heights = new int[sample.size];
    int[] states = heights;
    for (int round = 0; round < ROUNDS; round++) {
      if (round > 0) {
        Tally tally = new Tally(states, evidence.law.states);
        x =
            new BoundedNewton(LOWER, UPPER)
                .maximize(at -> Curvature.measure(tally::logLikelihood, at, 2e-3), x, Progress.NONE)
                .point();
        evidence = evidence(shape(x));
      }
      aftermath = wakes.fit(sample, evidence, steps.states());
      heights = wakes.heights(aftermath);
      steps = Steps.of(sample, evidence, districts, heights, false);
      states = new int[sample.size];
      for (int i = 0; i < states.length; i++) {
        states[i] = evidence.raised(steps.states()[i], heights[i]);
      }
    }
    return new Fitted(
        evidence,
        districts,
        aftermath,
        steps.states(),
        states,
        steps.score() + prior(x) - (aftermath == null ? 0 : 3));
  }

  /** Weak: b near 1 and σ near 0.15, which matters only to a handful of events. */
  private static double prior(double[] x) {
    return -Math.pow((x[0] - Math.log(Math.log(10))) / 0.4, 2) / 2;
  }

  /** The events by state and cell, from which log L of any shape follows without another pass. */
  private final class Tally {
    private final int[][] masses;
    private final int[][] tails;

    /** Events of states beyond the ladder have another b, and are left out. */
    Tally(int[] states, int ladder) {
      masses = new int[ladder][0];
      tails = new int[ladder][0];
      for (int i = 0; i < sample.size; i++) {
        int state = states[i];
        if (state < ladder && sample.counts(i)) {
          if (masses[state].length == 0) {
            masses[state] = new int[sample.cells.size];
            tails[state] = new int[sample.cells.size];
          }
          masses[state][sample.cell[i]]++;
          tails[state][sample.shadow[i]]++;
        }
      }
    }

    double logLikelihood(double[] x) {
      DetectionLaw law = new DetectionLaw(sample.cells, shape(x));
      double sum = prior(x);
      for (int state = 0; state < masses.length; state++) {
        if (masses[state].length > 0) {
          double[] mass = law.masses(state);
          double tail = 0;
          for (int cell = mass.length - 1; cell >= 0; cell--) {
            tail += mass[cell];
            sum += masses[state][cell] == 0 ? 0 : masses[state][cell] * Math.log(mass[cell]);
            sum -= tails[state][cell] == 0 ? 0 : tails[state][cell] * Math.log(tail);
          }
        }
      }
      return sum;
    }
  }
}
