package yoshin.spacetime;

/**
 * What one event adds to the intensity: e<sup>logA</sup> (1 + t/c)<sup>−p</sup> (1 +
 * Q/s)<sup>−q</sup>.
 */
record Kernel(double logA, double c, double p, double s, double q) {
  /** Derivatives are by logA, ln c, p, ln s and q, in this order. */
  static final int SLOPES = 5;

  double at(double days, double squared) {
    return Math.exp(logA - p * Math.log(1 + days / c) - q * Math.log(1 + squared / s));
  }

  /** The integral over a span of time and over the plane out to a squared distance. */
  double count(double fromDay, double toDay, double squared) {
    return Math.exp(logA)
        * (PowerLaw.integral(toDay, c, p) - PowerLaw.integral(fromDay, c, p))
        * Math.PI
        * PowerLaw.integral(squared, s, q);
  }
}
