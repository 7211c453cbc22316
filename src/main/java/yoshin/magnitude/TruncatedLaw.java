package yoshin.magnitude;

import yoshin.numerics.ExpMoments;

/**
 * The truncated G-R law: f(x) ∝ e<sup>−βx</sup> up to X = Mup − Mth (Ishigaki 2005, eqs. 2-4). Any
 * β is allowed, zero and negative too.
 */
public final class TruncatedLaw implements MagnitudeLaw {
  private final double beta;
  private final double upper;
  private final double mass;

  public TruncatedLaw(double beta, double upper) {
    this.beta = beta;
    this.upper = upper;
    mass = upper * ExpMoments.zeroth(-beta * upper);
  }

  /** The mean of x. */
  static double mean(double beta, double upper) {
    double[] e = ExpMoments.upTo(1, -beta * upper);
    return upper * e[1] / e[0];
  }

  @Override
  public double density(double x) {
    return x > upper + 1e-9 ? 0 : Math.exp(-beta * x) / mass;
  }

  @Override
  public double survival(double x) {
    double left = upper - x;
    return left <= 0 ? 0 : Math.exp(-beta * x) * left * ExpMoments.zeroth(-beta * left) / mass;
  }

  @Override
  public double quantile(double share) {
    return Math.abs(beta) < 1e-7
        ? share * upper
        : Math.min(upper, -Math.log(1 - share * beta * mass) / beta);
  }

  @Override
  public double meanExp(double alpha) {
    return upper * ExpMoments.zeroth((alpha - beta) * upper) / mass;
  }
}
