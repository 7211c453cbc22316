package yoshin.magnitude;

/** The Gutenberg-Richter law: f(x) = β e<sup>−βx</sup>, with β = b ln 10 > 0. */
public record GutenbergRichter(double beta) implements MagnitudeLaw {
  @Override
  public double density(double x) {
    return beta * Math.exp(-beta * x);
  }

  @Override
  public double survival(double x) {
    return Math.exp(-beta * x);
  }

  @Override
  public double quantile(double share) {
    return -Math.log(1 - share) / beta;
  }

  @Override
  public double meanExp(double alpha) {
    return alpha < beta ? beta / (beta - alpha) : Double.POSITIVE_INFINITY;
  }
}
