package yoshin.magnitude;

import yoshin.numerics.ExpMoments;

/**
 * The two-section G-R law: slope β₁ up to a corner and β₂ > 0 beyond, with the density continuous
 * there (Hirose and Maeda 2017, eqs. 4-5).
 */
public record TwoSectionLaw(double beta1, double beta2, double corner) implements MagnitudeLaw {

  /** The integral from x onward of the density scaled to 1 at x = 0. */
  double massAbove(double x) {
    if (x >= corner) {
      return Math.exp(-beta1 * corner - beta2 * (x - corner)) / beta2;
    }
    double left = corner - x;
    return Math.exp(-beta1 * x) * left * ExpMoments.zeroth(-beta1 * left) + massAbove(corner);
  }

  @Override
  public double density(double x) {
    return Math.exp(-beta1 * Math.min(x, corner) - beta2 * Math.max(x - corner, 0)) / massAbove(0);
  }

  @Override
  public double survival(double x) {
    return massAbove(x) / massAbove(0);
  }

  @Override
  public double quantile(double share) {
    double beyond = survival(corner);
    return share < 1 - beyond
        ? new TruncatedLaw(beta1, corner).quantile(share / (1 - beyond))
        : corner - Math.log((1 - share) / beyond) / beta2;
  }

  @Override
  public double meanExp(double alpha) {
    return alpha < beta2
        ? new TwoSectionLaw(beta1 - alpha, beta2 - alpha, corner).massAbove(0) / massAbove(0)
        : Double.POSITIVE_INFINITY;
  }
}
