package yoshin.forecast;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yoshin.aftershock.Case;
import yoshin.aftershock.Priors;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Parallel;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Days;
import yoshin.numerics.CountRange;
import yoshin.scoring.CountScore;

/** Forecasts of many sequences, each at its own threshold, and their scores. */
@Internal
public record Skill(List<Entry> entries, List<Warning> warnings) {
  /** When each sequence is forecast: pairs of a time after the mainshock and a length, in days. */
  public enum Windows {
    /** Those on which the USGS's model was scored. */
    BENCHMARK(1 / 24.0, 3, 0.25, 3, 1, 3, 7, 3, 1, 30),
    /** The advisory's four periods, from 6 hours and from a week. */
    ADVISORY(0.25, 1, 0.25, 7, 0.25, 30, 0.25, 365, 7, 1, 7, 7, 7, 30, 7, 365);

    @SuppressWarnings("ImmutableEnumChecker") // Never written to.
    private final double[] pairs;

    Windows(double... pairs) {
      this.pairs = pairs;
    }

    private Stream<double[]> stream() {
      return IntStream.range(0, pairs.length / 2)
          .mapToObj(i -> Arrays.copyOfRange(pairs, 2 * i, 2 * i + 2));
    }
  }

  /**
   * What a forecast said.
   *
   * @param asLarge the chance of an event as large as the mainshock, and {@code nearly} of one
   *     within 1 of it
   */
  public record Said(long low, long median, long high, double asLarge, double nearly) {}

  /**
   * One forecast, with what came.
   *
   * @param largest of what came, less the mainshock's magnitude; −∞ if nothing came
   * @param impossible whether the forecast gave that no chance
   */
  public record Entry(
      String forecaster,
      String sequence,
      String region,
      double lead,
      double days,
      Said said,
      int observed,
      double largest,
      boolean impossible) {
    public boolean isCovered() {
      return observed >= said.low && observed <= said.high;
    }

    public boolean cameAsLarge() {
      return largest > -1e-6;
    }

    public boolean cameNearly() {
      return largest > -1 - 1e-6;
    }
  }

  /**
   * The record of some forecasts.
   *
   * @param expectedAsLarge the sum of the chances of an event as large as the mainshock
   * @param brier the mean squared error of the chance of one within 1 of it
   */
  public record Summary(
      int forecasts,
      double coverage,
      double intervalScore,
      double expectedAsLarge,
      int asLarge,
      double brier,
      int impossible) {
    public static Summary of(List<Entry> entries) {
      ToDoubleFunction<ToDoubleFunction<Entry>> mean =
          value -> entries.stream().mapToDouble(value).average().orElse(Double.NaN);
      return new Summary(
          entries.size(),
          mean.applyAsDouble(one -> one.isCovered() ? 1 : 0),
          mean.applyAsDouble(
              one -> CountScore.intervalScore(one.said.low, one.said.high, one.observed)),
          entries.stream().mapToDouble(one -> one.said.asLarge).sum(),
          (int) entries.stream().filter(Entry::cameAsLarge).count(),
          mean.applyAsDouble(one -> Math.pow(one.said.nearly - (one.cameNearly() ? 1 : 0), 2)),
          (int) entries.stream().filter(Entry::impossible).count());
    }
  }

  public static Skill of(
      List<Case> cases, Windows windows, ForecastSettings settings, Progress progress) {
    Priors.named(settings.priors());
    Entry[][] entries = new Entry[cases.size()][];
    AtomicInteger failures = new AtomicInteger();
    Parallel.forEach(
        cases.size(),
        progress,
        "Forecasting the sequences",
        i ->
            entries[i] =
                windows.stream()
                    .filter(window -> window[0] + window[1] <= cases.get(i).followed())
                    .flatMap(
                        window -> {
                          try {
                            return forecast(
                                cases.get(i),
                                window[0],
                                settings.withWindow(
                                    Days.after(cases.get(i).mainshock().time(), window[0]),
                                    window[1]),
                                progress.silent());
                          } catch (BadInputException e) {
                            failures.incrementAndGet();
                            return Stream.empty();
                          }
                        })
                    .toArray(Entry[]::new));
    List<Entry> all = Arrays.stream(entries).flatMap(Arrays::stream).toList();
    BadInputException.require(!all.isEmpty(), "No model could forecast any of these sequences.");
    boolean uneven =
        all.stream()
                .collect(Collectors.groupingBy(Entry::forecaster, Collectors.counting()))
                .values()
                .stream()
                .distinct()
                .count()
            > 1;
    return new Skill(
        all,
        uneven || failures.get() > 0
            ? List.of(
                Warning.of(
                    "Some models gave no forecast at some times, so their scores are not of the same forecasts."))
            : List.of());
  }

  private static Stream<Entry> forecast(
      Case sequence, double lead, ForecastSettings settings, Progress progress) {
    Forecast forecast =
        Forecast.of(
            sequence.eventsAt(requireNonNull(settings.at())),
            settings.withMainshock(sequence.mainshock().time()),
            progress);

    ForecastWindow window = forecast.window();
    double mainshock = sequence.mainshock().magnitude();
    double largest = window.observed().magnitudes().max().orElse(Double.NEGATIVE_INFINITY);
    return forecast.ready().stream()
        .map(
            model -> {
              List<CountRange> ranges = model.counts().byMagnitude();
              CountRange total = ranges.get(0);
              return new Entry(
                  "Model " + model.model().number(),
                  sequence.name(),
                  sequence.region(),
                  lead,
                  window.days(),
                  new Said(
                      total.low(),
                      total.median(),
                      total.high(),
                      ranges.get(window.levelNear(mainshock)).probability(),
                      ranges.get(window.levelNear(mainshock - 1)).probability()),
                  window.observed().size(),
                  largest - mainshock,
                  largest > model.upperMagnitude().orElse(Double.POSITIVE_INFINITY));
            });
  }

  /** Adds another forecaster's word on the same forecasts, where it has one. */
  public Skill with(String forecaster, Function<Entry, Optional<Said>> word) {
    String first = forecasters().get(forecasters().size() - 1);
    return new Skill(
        Stream.concat(
                entries.stream(),
                entries.stream()
                    .filter(one -> one.forecaster.equals(first))
                    .flatMap(
                        one ->
                            word.apply(one).stream()
                                .map(
                                    said ->
                                        new Entry(
                                            forecaster,
                                            one.sequence,
                                            one.region,
                                            one.lead,
                                            one.days,
                                            said,
                                            one.observed,
                                            one.largest,
                                            one.cameAsLarge() && said.asLarge == 0))))
            .toList(),
        warnings);
  }

  public List<String> forecasters() {
    return entries.stream().map(Entry::forecaster).distinct().sorted().toList();
  }

  public List<String> regions() {
    return entries.stream().map(Entry::region).distinct().sorted().toList();
  }

  public List<Double> lengths() {
    return entries.stream().map(Entry::days).distinct().sorted().toList();
  }

  public List<Entry> of(String forecaster, double days, Predicate<String> region) {
    return entries.stream()
        .filter(
            one -> one.forecaster.equals(forecaster) && one.days == days && region.test(one.region))
        .toList();
  }

  /** Takes one forecaster's record over one length. */
  public interface SummaryUse {
    void accept(String forecaster, double days, Summary summary);
  }

  /** Goes through the records that have any forecast in some regions. */
  public void forEachSummary(Predicate<String> region, SummaryUse use) {
    for (double days : lengths()) {
      for (String forecaster : forecasters()) {
        List<Entry> own = of(forecaster, days, region);
        if (!own.isEmpty()) {
          use.accept(forecaster, days, Summary.of(own));
        }
      }
    }
  }
}
