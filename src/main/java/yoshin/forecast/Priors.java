package yoshin.forecast;

/**
 * What model 7 believes before it sees an aftershock: independent normal laws, given as mean and
 * standard deviation. docs/forecast.md says how they were chosen.
 *
 * @param logK of ordinary events, at Mth = 2.95
 * @param logMainshockK of an M6.5 mainshock, at Mth = 2.95; it grows as e<sup>2.1 M</sup>
 * @param drift the deviation of ln productivity between the fitting period and the forecast
 * @param headroom Mup less the largest magnitude so far
 */
record Priors(
    Normal logK,
    Normal logMainshockK,
    Normal logC,
    Normal alpha,
    Normal p,
    Normal logBeta,
    double drift,
    double headroom) {
  static final double REFERENCE_EDGE = 2.95;
  static final double REFERENCE_MAINSHOCK = 6.5;
  static final double MAINSHOCK_GROWTH = 2.1;

  static final Priors STANDARD =
      new Priors(
          new Normal(-5.5, 0.4),
          new Normal(2.2, 1.1),
          new Normal(-4, 1.4),
          new Normal(1.8, 0.2),
          new Normal(1.1, 0.1),
          new Normal(Math.log(2.2), 0.18),
          0.2,
          0.5);

  /** A normal law. */
  record Normal(double mean, double deviation) {
    double logDensity(double value) {
      return -0.5 * Math.pow((value - mean) / deviation, 2);
    }
  }

  /** In a swarm, small events do most of the triggering (Ishigaki 2005, §3-2). */
  Priors forSwarm() {
    return new Priors(
        new Normal(Math.log(0.03), 1.2),
        logMainshockK,
        logC,
        new Normal(1.0, 0.6),
        new Normal(1.2, 0.2),
        logBeta,
        drift,
        headroom);
  }
}
