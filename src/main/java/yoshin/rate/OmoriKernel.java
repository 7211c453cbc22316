package yoshin.rate;

import yoshin.numerics.ExpMoments;

/** The decay (t + c)<sup>−p</sup> of triggering with the time t since an event; smooth at p = 1. */
public record OmoriKernel(double c, double p) {

  public double at(double t) {
    return Math.pow(t + c, -p);
  }

  /** The integral over from ≤ t ≤ to. */
  public double integral(double from, double to) {
    double span = Math.log1p((to - from) / (from + c));
    return Math.pow(from + c, 1 - p) * span * ExpMoments.zeroth((1 - p) * span);
  }

  /** The delays between two times, with the kernel as their density. */
  public Delays delays(double from, double to) {
    return new Delays(this, from, to);
  }

  /** A distribution of delays, with what every draw needs worked out once. */
  public static final class Delays {
    private final double start;
    private final double span;
    private final double growth;
    private final double inverseExponent;

    private Delays(OmoriKernel kernel, double from, double to) {
      start = from + kernel.c;
      span = Math.log1p((to - from) / start);
      boolean logarithmic = Math.abs(1 - kernel.p) < 1e-7;
      growth = logarithmic ? 0 : Math.expm1((1 - kernel.p) * span);
      inverseExponent = logarithmic ? 0 : 1 / (1 - kernel.p);
    }

    /** How long after the first time this share of the integral has passed. */
    public double quantile(double share) {
      double log =
          inverseExponent == 0 ? share * span : Math.log(1 + share * growth) * inverseExponent;
      return start * (Math.exp(log) - 1);
    }
  }
}
