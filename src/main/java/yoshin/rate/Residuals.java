package yoshin.rate;

import java.util.Arrays;
import java.util.stream.IntStream;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.numerics.KsTest;

/**
 * A fit's events in transformed time, τ = ∫λ dt, in which they are a Poisson process of rate 1 if
 * the model is right (Ogata 1988). Past the fitting period the model is extrapolated.
 *
 * @param times τ of each event after the start, the extrapolated ones too
 * @param fittedEnd τ at the end of the fitting period
 * @param end τ at the end of the selection
 * @param trend the test that the fitted τ are uniform
 * @param gaps the test that their gaps are exponential
 */
public record Residuals(
    RateFit fit, double[] times, double fittedEnd, double end, KsTest trend, KsTest gaps) {

  public static Residuals of(RateFit fit, SelectedEvents selected) {
    Catalog events = selected.measured();
    TargetPeriod period = fit.period();
    double[] days =
        period.counted(events.slice(period.firstTarget(), events.size())).daysSince(period.start());
    double[] times = fit.expectedCounts(events, days);
    double[] ends =
        fit.expectedCounts(
            events,
            new double[] {
              period.days(), Math.max(period.days(), Days.between(period.start(), selected.end()))
            });
    int n = period.targets();
    return new Residuals(
        fit,
        times,
        ends[0],
        ends[1],
        KsTest.uniform(Arrays.stream(times, 0, n).map(tau -> tau / ends[0]).toArray()),
        KsTest.uniform(
            IntStream.range(0, n)
                .mapToDouble(i -> -Math.expm1(i == 0 ? -times[0] : times[i - 1] - times[i]))
                .toArray()));
  }

  public int laterCount() {
    return times.length - fit.period().targets();
  }

  public double laterExpected() {
    return end - fittedEnd;
  }

  /** The deviation of a later count with this mean: Poisson, plus the error of the fitted level. */
  public double deviation(double expected) {
    return deviation(expected, fit.period().targets());
  }

  static double deviation(double expected, int fitted) {
    return Math.sqrt(expected + expected * expected / fitted);
  }

  /**
   * How many deviations the later count lies from the model: below −2 is quiescence, above 2
   * activation.
   */
  public double laterScore() {
    return (laterCount() - laterExpected()) / deviation(laterExpected());
  }

  public boolean isExtrapolated() {
    return laterExpected() > 1e-6;
  }
}
