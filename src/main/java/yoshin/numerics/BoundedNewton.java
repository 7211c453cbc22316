package yoshin.numerics;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import yoshin.base.Internal;
import yoshin.base.Progress;

/**
 * Maximises a smooth function of a few variables inside a box, by damped Newton steps on the
 * variables that no bound holds back. Commons Math has no bounded method that uses derivatives.
 *
 * <p>Variables should be scaled so that 1 is a large step. Equal bounds hold a variable fixed.
 */
public final class BoundedNewton {
  private static final int MAX_EVALUATIONS = 300;
  private static final double LONGEST_STEP = 2;
  private static final double LEAST_DAMPING = 1e-9;
  private static final double NEGLIGIBLE_GAIN = 1e-9;

  /** A gain this small may drown in the rounding of a long sum. */
  private static final double UNRESOLVED_GAIN = 1e-5;

  /** Where a search ended. */
  public record Maximum(double[] point, Curvature curvature, boolean converged) {
    public double value() {
      return curvature.value();
    }
  }

  private final double[] lower;
  private final double[] upper;

  private final double negligibleGain;

  public BoundedNewton(double[] lower, double[] upper) {
    this(lower, upper, NEGLIGIBLE_GAIN);
  }

  /** For a costly function: it stops when a step promises less than a gain. */
  @Internal
  public BoundedNewton(double[] lower, double[] upper, double negligibleGain) {
    this.negligibleGain = negligibleGain;
    this.lower = lower.clone();
    this.upper = upper.clone();
  }

  /** Climbs from the start, which is first moved into the box. */
  public Maximum maximize(
      Function<double[], Curvature> function, double[] start, Progress progress) {
    double[] x = advance(start, new double[start.length], 0);
    Curvature here = function.apply(x);
    if (!here.isFinite()) {
      return new Maximum(x, here, false);
    }
    double damping = 1e-2;
    for (int evaluation = 0; evaluation < MAX_EVALUATIONS; evaluation++) {
      progress.checkCancelled();
      double gain = QuasiNewton.dot(step(x, here, LEAST_DAMPING), here.gradient());
      if (gain < negligibleGain) {
        return new Maximum(x, here, true);
      }
      double[] step = step(x, here, damping);
      double[] next = advance(x, step, longestShare(x, step));
      Curvature there = function.apply(next);
      if (there.isFinite() && there.value() >= here.value() && !Arrays.equals(x, next)) {
        x = next;
        here = there;
        damping = Math.max(damping / 10, LEAST_DAMPING);
      } else if (gain < UNRESOLVED_GAIN || damping > 1e12) {
        return new Maximum(x, here, gain < UNRESOLVED_GAIN);
      } else {
        damping = Math.max(damping * 10, 1e-3);
      }
    }
    return new Maximum(x, here, false);
  }

  /** Where one more step would lead, by the curvature alone. It spares an evaluation. */
  @Internal
  public Maximum extrapolate(Maximum from) {
    Curvature here = from.curvature();
    double[] step = step(from.point(), here, LEAST_DAMPING);
    double share = longestShare(from.point(), step);
    double gain = QuasiNewton.dot(step, here.gradient()) * share * (1 - share / 2);
    return new Maximum(
        advance(from.point(), step, share),
        new Curvature(here.value() + gain, here.gradient(), here.hessian()),
        from.converged());
  }

  /** The Newton step, with every variable held that it or the gradient would push out. */
  private double[] step(double[] x, Curvature here, double damping) {
    int[] free = movable(IntStream.range(0, x.length).toArray(), x, here.gradient());
    while (free.length > 0) {
      double[] step = new ScaledInformation(here.hessian(), free).solve(here.gradient(), damping);
      int[] stillFree = movable(free, x, step);
      if (stillFree.length == free.length) {
        return step;
      }
      free = stillFree;
    }
    return new double[x.length];
  }

  private int[] movable(int[] variables, double[] x, double[] direction) {
    return Arrays.stream(variables)
        .filter(i -> direction[i] > 0 ? x[i] < upper[i] : x[i] > lower[i])
        .toArray();
  }

  /** The share of the step that stays inside the box and is not too long. */
  private double longestShare(double[] x, double[] step) {
    double share = 1;
    for (int i = 0; i < x.length; i++) {
      if (step[i] != 0) {
        double room = step[i] > 0 ? upper[i] - x[i] : x[i] - lower[i];
        // A hair too far, so that clamping lands exactly on the bound.
        share = Math.min(share, Math.min(room * (1 + 1e-9), LONGEST_STEP) / Math.abs(step[i]));
      }
    }
    return share;
  }

  private double[] advance(double[] x, double[] step, double share) {
    double[] next = new double[x.length];
    Arrays.setAll(next, i -> Math.max(lower[i], Math.min(upper[i], x[i] + share * step[i])));
    return next;
  }
}
