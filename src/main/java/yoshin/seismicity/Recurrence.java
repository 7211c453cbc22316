package yoshin.seismicity;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;
import yoshin.magnitude.BValue;
import yoshin.numerics.Line;

/**
 * Annual rates by Weichert's (1980) method: G-R by maximum likelihood, where each bin of magnitude
 * has its own years of complete record.
 *
 * @param events all that were looked at, complete or not
 * @param levels by bin, ascending
 */
@Internal
public record Recurrence(
    Catalog events,
    boolean declustered,
    Eras eras,
    Instant end,
    BValue b,
    List<Level> levels,
    List<Warning> warnings) {
  private static final int FEWEST = 20;

  /**
   * An open threshold rises by so many bins at a time until the law fits, while it leaves so many
   * events.
   */
  private static final int RISE = 2;

  private static final int ENOUGH = 100;

  private static final double FINEST_BIN = 0.1;

  /**
   * With no greatest magnitude, the law runs on so far above the largest event, which is as good as
   * for ever.
   */
  private static final double HEADROOM = 4;

  /** With no eras, they are found from the catalog. */
  public record Settings(Declusterer declusterer, @Nullable Eras eras, @Nullable Double most) {}

  /**
   * The events of a magnitude or more. Rates are in a year.
   *
   * @param count those in eras that are complete for them
   * @param expected the law's number of those
   * @param observed the sum of each bin's count over its years
   * @param logError the standard error of ln rate
   */
  public record Level(
      double magnitude, int count, double expected, double observed, double rate, double logError) {
    /** The lower 95% limit of the rate for −1, and the upper for 1. */
    public double limit(int side) {
      return rate * Math.exp(side * 1.96 * logError);
    }
  }

  public static Recurrence of(SelectedEvents chosen, Settings settings, Progress progress) {
    // An automatic threshold is the worst era's, and the eras take its place.
    SelectedEvents every = chosen.withoutAutoThreshold();
    Eras eras = settings.eras != null ? settings.eras : Eras.of(every);
    double lowest = Math.max(every.threshold().magnitude(), Collections.min(eras.magnitudes()));
    BadInputException.require(
        lowest <= every.largest().magnitude(), "No event reaches the magnitude of any era.");
    Catalog events =
        settings.declusterer.apply(
            every.reselect(selection -> selection.withMinMagnitude(lowest)), progress);
    Recurrence fit = from(lowest, events, every, eras, settings);
    // Declustering takes more of the small events, which then would set the slope for the large
    // ones.
    boolean free =
        settings.eras == null
            && (chosen.isAutomatic() || chosen.selection().magnitudes().min() == null);
    while (free
        && misfit(fit.levels).isPresent()
        && fit.levels.size() > RISE
        && fit.levels.get(RISE).count >= ENOUGH) {
      fit = from(fit.levels.get(RISE).magnitude, events, every, eras, settings);
    }
    return fit;
  }

  private static Recurrence from(
      double least, Catalog kept, SelectedEvents every, Eras given, Settings settings) {
    Eras eras = given.atLeast(least);
    Catalog events = kept.filter(i -> Magnitudes.atLeast(kept.magnitude(i), least));
    Instant from =
        settings.eras != null
            ? requireNonNullElse(every.selection().from(), eras.starts().get(0))
            : Collections.max(List.of(every.start(), every.catalog().time(0)));
    Instant end = Collections.min(List.of(every.end(), every.catalog().lastTime()));
    Threshold threshold = every.threshold().at(least);
    double largest = every.largest().magnitude();
    BadInputException.require(
        settings.most == null || (settings.most >= largest && settings.most <= largest + HEADROOM),
        "The greatest magnitude must lie between the largest event's and 4 above it.");
    double width = Math.max(FINEST_BIN, threshold.binWidth());
    DoubleToIntFunction binOf = magnitude -> (int) (threshold.excess(magnitude) / width + 1e-9);
    double[] lows =
        IntStream.rangeClosed(
                0, binOf.applyAsInt(requireNonNullElse(settings.most, largest + HEADROOM)))
            .mapToDouble(k -> Magnitudes.add(threshold.magnitude(), k * width))
            .toArray();
    double[] years = Arrays.stream(lows).map(low -> eras.years(low, from, end)).toArray();
    double[] counts = new double[lows.length];
    for (int i = 0; i < events.size(); i++) {
      int bin = binOf.applyAsInt(events.magnitude(i));
      counts[bin] += years[bin] > 0 && lows[bin] + 1e-9 >= eras.at(events.time(i)) ? 1 : 0;
    }
    int total = (int) StatUtils.sum(counts);
    BadInputException.require(
        total >= FEWEST && Arrays.stream(counts).filter(count -> count > 0).count() > 1,
        "Recurrence needs "
            + FEWEST
            + " complete events of more than one magnitude, and there are "
            + Numbers.count(total)
            + ".");
    double[] x = Arrays.stream(lows).map(low -> low - lows[0]).toArray();
    double mean = MathArrays.linearCombination(counts, x) / total;
    DoubleFunction<double[]> shape =
        beta -> Arrays.stream(x).map(excess -> Math.exp(-beta * excess)).toArray();
    double beta =
        Line.maximum(
            slope ->
                -slope * mean - Math.log(MathArrays.linearCombination(years, shape.apply(slope))),
            0.05,
            12);
    double[] rates =
        MathArrays.scale(
            total / MathArrays.linearCombination(years, shape.apply(beta)), shape.apply(beta));
    double[] expected = MathArrays.ebeMultiply(rates, years);
    double betaError =
        1
            / Math.sqrt(
                IntStream.range(0, x.length)
                    .mapToDouble(k -> expected[k] * (x[k] - mean) * (x[k] - mean))
                    .sum());
    List<Level> levels =
        IntStream.range(0, x.length)
            .filter(k -> lows[k] <= largest + 0.55)
            .mapToObj(
                k -> {
                  ToDoubleFunction<IntToDoubleFunction> above =
                      part -> IntStream.range(k, x.length).mapToDouble(part).sum();
                  double rate = above.applyAsDouble(j -> rates[j]);
                  // ln rate moves with β by how far its events lie above the mean of those that
                  // were fitted.
                  double lever = above.applyAsDouble(j -> rates[j] * x[j]) / rate - mean;
                  return new Level(
                      lows[k],
                      (int) above.applyAsDouble(j -> counts[j]),
                      above.applyAsDouble(j -> expected[j]),
                      above.applyAsDouble(j -> counts[j] == 0 ? 0 : counts[j] / years[j]),
                      rate,
                      Math.hypot(1 / Math.sqrt(total), lever * betaError));
                })
            .toList();
    return new Recurrence(
        events,
        settings.declusterer.method() != null,
        eras,
        end,
        new BValue(beta / Math.log(10), betaError / Math.log(10), total),
        levels,
        Stream.concat(
                unsteady(events, every, eras, lows, rates, from, end).stream(),
                doubts(levels, settings, Days.between(from, end)).stream())
            .toList());
  }

  /**
   * Whether the catalog is mostly one sequence, or its later half has far more or fewer events than
   * the law gives it.
   */
  private static Optional<Warning> unsteady(
      Catalog events,
      SelectedEvents every,
      Eras eras,
      double[] lows,
      double[] rates,
      Instant from,
      Instant end) {
    long all =
        every
            .measured()
            .magnitudes()
            .filter(magnitude -> Magnitudes.atLeast(magnitude, lows[0]))
            .count();
    if (events.size() < all / 5) {
      return Optional.of(
          Warning.of(
              "Declustering left only "
                  + Numbers.count(events.size())
                  + " of "
                  + Numbers.count(all, "event")
                  + ", so this is mostly a sequence or a swarm, for which a return period means little."));
    }
    Instant middle = Days.after(from, Days.between(from, end) / 2);
    double expected =
        IntStream.range(0, lows.length)
            .mapToDouble(k -> rates[k] * eras.years(lows[k], middle, end))
            .sum();
    double other =
        IntStream.range(0, lows.length)
            .mapToDouble(k -> rates[k] * eras.years(lows[k], from, middle))
            .sum();
    long later =
        IntStream.range(events.countBefore(middle), events.size())
            .filter(i -> events.magnitude(i) + 1e-9 >= eras.at(events.time(i)))
            .count();
    double ratio = later / expected / (Math.max(0.5, expected + other - later) / other);
    return Math.abs(Math.log(ratio)) > Math.log(1.5)
            && Math.abs(later - expected) > 3 * Math.sqrt(expected * other / (expected + other))
        ? Optional.of(
            Warning.of(
                "The later half of the period has "
                    + Numbers.significant(ratio, 2)
                    + " times the rate of the earlier, so no one rate holds for it."))
        : Optional.empty();
  }

  /**
   * The first count that is a quarter off the law, and by over 2.5 deviations of its square root.
   */
  private static Optional<Level> misfit(List<Level> levels) {
    return levels.stream()
        .filter(
            level ->
                Math.abs(Math.log((level.count + 1) / (level.expected + 1))) > 0.22
                    && 2
                            * Math.abs(
                                Math.sqrt(level.count + 0.375) - Math.sqrt(level.expected + 0.375))
                        > 2.5)
        .findFirst();
  }

  private static List<Warning> doubts(List<Level> levels, Settings settings, double days) {
    List<Warning> warnings = new ArrayList<>();
    misfit(levels)
        .ifPresent(
            level ->
                warnings.add(
                    Warning.of(
                        "The law expects "
                            + Numbers.significant(level.expected, 3)
                            + " events of M ≥ "
                            + Numbers.magnitude(level.magnitude)
                            + " where "
                            + Numbers.count(level.count)
                            + " came, so its large magnitudes are in doubt; raise the least magnitude, or set a greatest one.")));
    if (settings.declusterer.method() == null) {
      warnings.add(
          Warning.of(
              "The catalog is not declustered, so these rates count aftershocks, and their errors are too small."));
    }
    if (days < 5 * Days.PER_YEAR) {
      warnings.add(
          Warning.of(
              "The catalog spans under five years, so its rates may be those of one sequence and not of the region."));
    }
    return List.copyOf(warnings);
  }
}
