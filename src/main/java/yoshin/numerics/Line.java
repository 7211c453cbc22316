package yoshin.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Searches along one variable, by Brent's methods. */
public final class Line {
  private Line() {}

  /** The root of a monotonic function, or the nearer end if it has none between them. */
  public static double root(DoubleUnaryOperator function, double low, double high) {
    double atLow = function.applyAsDouble(low);
    double atHigh = function.applyAsDouble(high);
    if (Math.signum(atLow) * Math.signum(atHigh) >= 0) {
      return Math.abs(atLow) <= Math.abs(atHigh) ? low : high;
    }
    return new BrentSolver(1e-14, 1e-13, 0).solve(1000, function::applyAsDouble, low, high);
  }

  /** The place of the one maximum between the ends. */
  public static double maximum(DoubleUnaryOperator function, double low, double high) {
    if (!(low < high)) {
      return low;
    }
    return new BrentOptimizer(1e-9, 1e-11)
        .optimize(
            MaxEval.unlimited(),
            new UnivariateObjectiveFunction(function::applyAsDouble),
            GoalType.MAXIMIZE,
            new SearchInterval(low, high))
        .getPoint();
  }

  /** The place of the highest of several maxima: the best of an ascending grid, refined. */
  public static double maximum(DoubleUnaryOperator function, double[] grid) {
    int best = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < grid.length; i++) {
      double value = function.applyAsDouble(grid[i]);
      if (value > highest) {
        highest = value;
        best = i;
      }
    }
    double refined =
        maximum(function, grid[Math.max(best - 1, 0)], grid[Math.min(best + 1, grid.length - 1)]);
    return function.applyAsDouble(refined) > highest ? refined : grid[best];
  }

  /** Evenly spaced points, both ends included. */
  public static double[] grid(double low, double high, int intervals) {
    double[] points = new double[intervals + 1];
    Arrays.setAll(points, i -> i == intervals ? high : low + (high - low) * i / intervals);
    return points;
  }
}
