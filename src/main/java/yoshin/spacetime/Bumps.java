package yoshin.spacetime;

import yoshin.base.Parallel;
import yoshin.base.Progress;

/** A weighted sum of circular normal laws. */
record Bumps(double[] x, double[] y, double[] weights, double[] widths) {
  /** Beyond this many squared widths, a law is under 10⁻¹³ of its peak. */
  private static final double FAR = 60;

  double at(double px, double py) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      double variance = widths[j] * widths[j];
      double squared = (px - x[j]) * (px - x[j]) + (py - y[j]) * (py - y[j]);
      if (squared < FAR * variance) {
        sum += weights[j] * Math.exp(-squared / (2 * variance)) / variance;
      }
    }
    return Math.max(1e-30, sum / (2 * Math.PI));
  }

  double[] atCentres(Progress progress) {
    double[] sums = new double[x.length];
    Parallel.forEach(
        sums.length,
        i -> {
          progress.checkCancelled();
          sums[i] = at(x[i], y[i]);
        });
    return sums;
  }
}
