package yoshin.magnitude;

import org.apache.commons.rng.UniformRandomProvider;
import yoshin.numerics.ExpMoments;
import yoshin.numerics.Line;

/**
 * Utsu's law: f(x) ∝ (X − x) e<sup>−βx</sup> up to X = Mup − Mth (Ishigaki 2005, eqs. 5-7; Hirose
 * and Maeda 2017, eq. 2). Any β is allowed, zero and negative too.
 */
public final class UtsuLaw implements MagnitudeLaw {
  private final double beta;
  private final double upper;
  private final double mass;
  private final TruncatedLaw envelope;

  public UtsuLaw(double beta, double upper) {
    this.beta = beta;
    this.upper = upper;
    mass = mass(beta, upper);
    envelope = new TruncatedLaw(beta, upper);
  }

  /** ∫₀ˣ (X − x) e<sup>−βx</sup> dx. */
  static double mass(double beta, double upper) {
    double[] e = ExpMoments.upTo(1, -beta * upper);
    return upper * upper * (e[0] - e[1]);
  }

  /** The mean of x (order 1) or of x² (order 2). */
  static double moment(int order, double beta, double upper) {
    double[] e = ExpMoments.upTo(order + 1, -beta * upper);
    return Math.pow(upper, order) * (e[order] - e[order + 1]) / (e[0] - e[1]);
  }

  @Override
  public double density(double x) {
    return x >= upper ? 0 : (upper - x) * Math.exp(-beta * x) / mass;
  }

  @Override
  public double survival(double x) {
    return x >= upper ? 0 : Math.exp(-beta * x) * mass(beta, upper - x) / mass;
  }

  @Override
  public double quantile(double share) {
    return Line.root(x -> 1 - share - survival(x), 0, upper);
  }

  @Override
  public double meanExp(double alpha) {
    return mass(beta - alpha, upper) / mass;
  }

  /** By rejection from the truncated law: exact, where the paper tabulates the inverse. */
  @Override
  public double sample(UniformRandomProvider random) {
    while (true) {
      double x = envelope.sample(random);
      if (random.nextDouble() * upper >= x) {
        return x;
      }
    }
  }
}
