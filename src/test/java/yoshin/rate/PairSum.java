package yoshin.rate;

/**
 * ETAS straight from Ishigaki's eq. 1, over all pairs of events: the check on the fast likelihood.
 */
final class PairSum {
  private PairSum() {}

  static double logLikelihood(TargetPeriod period, RateParameters model) {
    double[] t = period.events().daysSince(period.start());
    double[] strength = strengths(period, model);
    double sum = 0;
    for (int i = period.firstTarget(); i < t.length; i++) {
      double rate = model.mu();
      for (int j = 0; t[j] < t[i]; j++) {
        rate += strength[j] * Math.pow(t[i] - t[j] + model.c(), -model.p());
      }
      sum += Math.log(rate);
    }
    return sum - expected(period, model, period.days());
  }

  static double expected(TargetPeriod period, RateParameters model, double day) {
    double[] t = period.events().daysSince(period.start());
    double[] strength = strengths(period, model);
    double q = 1 - model.p();
    double sum = model.mu() * day;
    for (int j = 0; j < t.length && t[j] < day; j++) {
      double low = Math.max(-t[j], 0) + model.c();
      double high = day - t[j] + model.c();
      sum +=
          strength[j]
              * (Math.abs(q) < 1e-9
                  ? Math.log(high / low)
                  : (Math.pow(high, q) - Math.pow(low, q)) / q);
    }
    return sum;
  }

  private static double[] strengths(TargetPeriod period, RateParameters model) {
    return period
        .events()
        .magnitudes()
        .map(m -> model.k() * Math.exp(model.alpha() * (m - period.threshold().edge())))
        .toArray();
  }
}
