package yoshin.rate;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Arrays;
import java.util.stream.IntStream;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Threshold;
import yoshin.detection.Detection;
import yoshin.detection.McCurve;
import yoshin.numerics.Estimate;
import yoshin.numerics.Parameter;
import yoshin.rate.likelihood.Exposure;

/**
 * How a rate fit allows for missed events. Only the events at or above Mc(t) are fitted, to the
 * rate λ(t) e<sup>−β(Mc(t) − M0)</sup>. Those below Mc(t), recorded or not, trigger in their
 * expected numbers (after Mizrahi, Nandan and Wiemer 2021).
 *
 * @param mc never below M0, in days since 1970
 * @param floor the least magnitude that triggers: below the catalog's usual Mc nothing is known
 * @param b fitted to the magnitudes above Mc(t)
 * @param trueRate λ(t) by an earlier fit, which says how many events were missed
 */
@Internal
public record MissedEvents(McCurve mc, double floor, Estimate b, TrueRate trueRate) {
  public static final Parameter B = new Parameter("b", "b", "");

  /**
   * A rate as steps.
   *
   * @param ends ascending, in days since 1970; each rate holds up to its end
   */
  public record TrueRate(double[] ends, double[] rates) {
    static final TrueRate UNKNOWN = new TrueRate(new double[0], new double[0]);
  }

  static MissedEvents of(TargetPeriod period, Detection detection) {
    Threshold threshold = period.threshold();
    McCurve mc = detection.safeCurve().atLeast(threshold.magnitude());
    Catalog targets = period.events().slice(period.firstTarget(), period.events().size());
    double[] days = targets.daysSince(Instant.EPOCH);
    double[] levels = Arrays.stream(days).map(mc::at).toArray();
    double[] above =
        IntStream.range(0, days.length)
            .mapToDouble(i -> Magnitudes.add(targets.magnitude(i), -levels[i]))
            .filter(x -> x >= 0)
            .toArray();
    double mean = Arrays.stream(above).average().orElse(0);
    BadInputException.require(
        above.length >= RateFitter.FEWEST_TARGETS && mean > 0,
        "Too few events lie above completeness to allow for the missed ones; fit without detection.");
    double b = Magnitudes.binnedB(mean, threshold.binWidth());
    Arrays.sort(levels);
    return new MissedEvents(
        mc,
        levels[levels.length / 10],
        Estimate.fitted(B, b, b / Math.sqrt(above.length)),
        TrueRate.UNKNOWN);
  }

  public double beta() {
    return b.value() * Math.log(10);
  }

  /** Those of some events that could not have been missed. */
  public Catalog complete(Catalog events) {
    return events.filter(
        i -> Magnitudes.atLeast(events.magnitude(i), mc.at(Days.ofMicros(events.micros(i)))));
  }

  /** The share of the events above a threshold that lie above an Mc. */
  public double share(double level, Threshold threshold) {
    return Math.exp(-beta() * (level - threshold.magnitude()));
  }

  /** The steps of Mc between two times, each with its share of the events above a threshold. */
  Exposure exposure(Instant from, Instant to, Threshold threshold) {
    double zero = Days.sinceEpoch(from);
    int first = mc.stepAt(zero);
    int steps = mc.stepAt(Days.sinceEpoch(to)) - first + 1;
    double[] edges = new double[steps + 1];
    Arrays.setAll(
        edges, k -> k == 0 ? 0 : k == steps ? Days.between(from, to) : mc.days()[first + k] - zero);
    return new Exposure(
        edges,
        IntStream.range(0, steps)
            .mapToDouble(k -> share(mc.magnitudes()[first + k], threshold))
            .toArray());
  }

  MissedEvents knowing(TrueRate rate) {
    return new MissedEvents(mc, floor, b, rate);
  }

  /**
   * The same with b one standard error higher, and the true rate that then fits the same events.
   */
  MissedEvents steeper(Threshold threshold) {
    double error = requireNonNull(b.error());
    double[] rates = new double[trueRate.rates.length];
    Arrays.setAll(
        rates,
        k ->
            trueRate.rates[k]
                * Math.pow(10, error * (mc.at(trueRate.ends[k]) - threshold.magnitude())));
    return new MissedEvents(
        mc,
        floor,
        Estimate.fitted(B, b.value() + error, error),
        new TrueRate(trueRate.ends, rates));
  }

  /** The same, with Mc after a time taken from a longer curve. */
  MissedEvents continuedBy(McCurve later, Instant from) {
    return new MissedEvents(mc.followedBy(later, Days.sinceEpoch(from)), floor, b, trueRate);
  }
}
