package yoshin.magnitude;

import org.apache.commons.rng.UniformRandomProvider;

/** The distribution of x = M − Mth, as a continuous density on x ≥ 0. */
public sealed interface MagnitudeLaw
    permits GutenbergRichter, TruncatedLaw, UtsuLaw, TwoSectionLaw {
  double LN_10 = Math.log(10);

  double density(double x);

  /** The probability of x or more. */
  double survival(double x);

  /** The x below which this share of the events lie. */
  double quantile(double share);

  /** The mean of e<sup>αx</sup>, which ETAS needs for its branching ratio; may be infinite. */
  double meanExp(double alpha);

  default double sample(UniformRandomProvider random) {
    return quantile(random.nextDouble());
  }
}
