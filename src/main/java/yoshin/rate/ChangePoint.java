package yoshin.rate;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Parallel;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.numerics.Line;

/**
 * The search for a time at which all of a model's parameters change.
 *
 * <p>The best of many trial times gains more AIC by chance than one fixed time would. The allowance
 * for that comes from the tail of the largest likelihood ratio over a trimmed range, P(u) ≈
 * u<sup>d/2</sup> e<sup>−u/2</sup> / (2<sup>d/2</sup> Γ(d/2)) × ((1 − d/u) ln λ + 4/u), for d
 * parameters and λ = 81.
 *
 * @param gains at each time, the AIC of one model less that of two
 * @param allowance the gain that chance exceeds once in twenty searches
 */
public record ChangePoint(
    RateFit whole,
    List<Instant> times,
    List<Double> gains,
    RateFit before,
    RateFit after,
    double allowance,
    double probability) {
  private static final int TRIALS = 33;

  private static final double TRIM = 0.1;
  private static final int FEWEST = 60;

  public static ChangePoint of(SelectedEvents selected, RateSettings settings, Progress progress) {
    RateFit whole = RateFit.of(selected, settings, progress);
    TargetPeriod period = whole.period();
    BadInputException.require(
        period.targets() >= FEWEST,
        "A search for a change point needs "
            + FEWEST
            + " events, and the period has "
            + period.targets()
            + ".");
    Catalog targets = period.fitted();
    boolean large = targets.size() >= RateFitter.MANY_TARGETS;
    List<Instant> times =
        Arrays.stream(Line.grid(TRIM, 1 - TRIM, TRIALS - 1))
            .mapToObj(share -> targets.time((int) (share * targets.size())))
            .distinct()
            .filter(
                time ->
                    Math.min(targets.countUpTo(time), targets.size() - targets.countUpTo(time))
                        >= RateFitter.FEWEST_TARGETS)
            .toList();
    BadInputException.require(
        !times.isEmpty(), "The events share too few times to search for a change point.");
    // With α free, a part could take the missed events' rate, which the whole fit gave, for any
    // shape it likes.
    boolean sharesAlpha =
        period.missed() != null
            && whole.free().stream().anyMatch(one -> one.parameter().equals(RateParameters.ALPHA));
    RateSettings inParts =
        sharesAlpha ? settings.holding(RateParameters.ALPHA, whole.parameters().alpha()) : settings;
    int shared = sharesAlpha ? 1 : 0;
    RateFitter fitter = new RateFitter(period, settings);
    BiFunction<Integer, Instant, RateFitter> side =
        (later, time) ->
            fitter.forPart(later == 1 ? period.startingAt(time) : period.endingAt(time), inParts);
    double[][] aics = new double[2][times.size()];
    RateParameters[][] found = new RateParameters[2][times.size()];
    // A large part starts from the next longer one, so each side is one piece of work.
    int run = large ? times.size() : 1;
    AtomicInteger done = new AtomicInteger();
    Parallel.forEach(
        2 * times.size() / run,
        piece -> {
          int later = piece % 2;
          RateParameters near = whole.parameters();
          for (int k = piece / 2 * run; k < (piece / 2 + 1) * run; k++) {
            int i = later == 1 ? k : times.size() - 1 - k;
            RateFitter part = side.apply(later, times.get(i));
            RateFit fit =
                large
                    ? part.refineRoughly(near, 15, progress.silent())
                    : part.fit(progress.silent());
            near = fit.parameters();
            found[later][i] = near;
            aics[later][i] = fit.aic();
            progress.report(
                done.incrementAndGet() / (2.0 * times.size()), "Searching for a change point");
          }
        });
    List<Double> gains = new ArrayList<>();
    IntStream.range(0, times.size())
        .forEach(i -> gains.add(whole.aic() - aics[0][i] - aics[1][i] - 2 * shared));
    int best = gains.indexOf(Collections.max(gains));
    RateFit[] parts = new RateFit[2];
    Parallel.forEach(
        2,
        later -> {
          RateFitter part = side.apply(later, times.get(best));
          parts[later] =
              large
                  ? part.refine(found[later][best], progress.silent())
                  : part.fit(progress.silent());
        });
    gains.set(best, whole.aic() - parts[0].aic() - parts[1].aic() - 2 * shared);
    double free = Math.max(1, whole.free().size() - shared);
    return new ChangePoint(
        whole,
        times,
        List.copyOf(gains),
        parts[0],
        parts[1],
        critical(free) - 2 * free,
        tail(gains.get(best) + 2 * free, free));
  }

  static double critical(double free) {
    return Line.root(u -> tail(u, free) - 0.05, free + 3, 200);
  }

  private static double tail(double u, double free) {
    double logLambda = 2 * Math.log((1 - TRIM) / TRIM);
    // The formula holds only in the tail.
    return u < free + 3
        ? 1
        : Math.min(
            1,
            Math.exp(free / 2 * Math.log(u / 2) - u / 2 - Gamma.logGamma(free / 2))
                * ((1 - free / u) * logLambda + 4 / u));
  }

  public Instant time() {
    return after.period().start();
  }

  public double gain() {
    return Collections.max(gains);
  }

  /** How many events the earlier fit would give after the change, if it were carried on. */
  @Internal
  public double expectedAfter() {
    double[] counts =
        before.expectedCounts(
            whole.period().events(), new double[] {before.period().days(), whole.period().days()});
    return counts[1] - counts[0];
  }

  /**
   * In standard deviations, as {@link Residuals#laterScore}: below −2 is quieter, and above 2
   * busier.
   */
  @Internal
  public double laterScore() {
    double expected = expectedAfter();
    return (after.period().targets() - expected)
        / Residuals.deviation(expected, before.period().targets());
  }

  public boolean isSignificant() {
    return gain() > allowance;
  }
}
