package yoshin.seismicity;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Incompleteness;
import yoshin.catalog.SelectedEvents;

/**
 * Changes in a region's rate of events: in every window of a length against the rest, or in the
 * time after a split against that before it. Chance is judged by shuffling the steps, so the
 * clustering within a step counts as chance.
 *
 * @param selected how many there were before declustering
 * @param declustered how many of those declustering left
 * @param events those that are counted: all of them, if declustering left too few
 * @param windows in time order; one for a split
 * @param zs with betas, what the same windows give by chance
 */
@Internal
public record RateChanges(
    int selected,
    int declustered,
    Catalog events,
    TimeSteps steps,
    List<Contrast> windows,
    Extremes zs,
    Extremes betas,
    List<Warning> warnings) {
  private static final int SHUFFLES = 999;
  private static final int FEWEST = 20;
  private static final double USUAL_WINDOW_DAYS = 1.5 * Days.PER_YEAR;

  /** Declustering that leaves less than this share has taken the activity itself, as in a swarm. */
  private static final double LEAST_LEFT = 0.1;

  /**
   * The choices. Null leaves the step and the window to be found from the period.
   *
   * @param mayKeepAll counts every event if declustering leaves too few
   */
  public record Settings(
      Declusterer declusterer,
      @Nullable Double stepDays,
      @Nullable Double windowDays,
      @Nullable Instant split,
      boolean mayKeepAll) {
    public Settings(
        Declusterer declusterer,
        @Nullable Double stepDays,
        @Nullable Double windowDays,
        @Nullable Instant split) {
      this(declusterer, stepDays, windowDays, split, false);
    }

    public Settings {
      BadInputException.require(
          (stepDays == null || stepDays > 0) && (windowDays == null || windowDays > 0),
          "The step and the window must be longer than 0 days.");
    }
  }

  /** Whether every event is counted because declustering left too few. */
  public boolean isRawForWantOfEvents() {
    return events.size() > declustered;
  }

  public static RateChanges of(SelectedEvents selected, Settings settings, Progress progress) {
    Instant last = selected.catalog().lastTime();
    // Time that the catalog does not cover would pass for a quiescence.
    double slack = 0.01 * Days.between(selected.catalog().time(0), last);
    TimeSteps steps =
        TimeSteps.over(
            Days.between(selected.start(), selected.catalog().time(0)) > slack
                ? selected.catalog().time(0)
                : selected.start(),
            Days.between(last, selected.end()) > slack ? last : selected.end(),
            settings.stepDays);
    Catalog raw = steps.within(selected.measured());
    Catalog left = steps.within(settings.declusterer.apply(selected, progress));
    Catalog events =
        settings.mayKeepAll && left.size() < Math.max(FEWEST, LEAST_LEFT * raw.size()) ? raw : left;
    BadInputException.require(
        events.size() >= FEWEST,
        "A change of rate needs "
            + FEWEST
            + " events, and the number left to count is "
            + Numbers.count(events.size())
            + "; lower the least magnitude, or choose no declustering.");
    int length =
        settings.split != null
            ? steps.count() - steps.nearestEdge(settings.split)
            : (int)
                Math.min(
                    steps.count(),
                    Math.round(
                        requireNonNullElse(
                                settings.windowDays,
                                Math.min(
                                    Math.max(USUAL_WINDOW_DAYS, 4 * steps.days()),
                                    Math.max(2, steps.count() / 6.0) * steps.days()))
                            / steps.days()));
    BadInputException.require(
        length >= 2 && length <= steps.count() - 2,
        "Each of the two periods needs at least two steps; move the split, or change the window or the step.");
    int first = settings.split != null ? steps.count() - length : 0;
    int[] counts = steps.counts(Arrays.stream(steps.of(events)));
    IntFunction<Stream<Contrast>> shuffled =
        trial ->
            slide(
                Arrays.stream(steps.shuffled(trial)).map(step -> counts[step]).toArray(),
                first,
                length);
    List<Warning> warnings =
        new ArrayList<>(Incompleteness.ofMagnitudes(selected).stream().toList());
    Gap.in(selected.events()).stream()
        .findFirst()
        .ifPresent(
            gap ->
                warnings.add(
                    Warning.of(
                        "Nothing is reported in "
                            + selected.timeline().describe(gap.from(), gap.to())
                            + ", and that gap passes for a fall.")));
    int all = raw.size();
    if (events.size() < all / 5) {
      warnings.add(
          Warning.of(
              "Declustering took most events, and takes the most when activity is highest, so a swarm can pass for a fall; try Reasenberg's method or the ETAS residual."));
    }
    if (settings.declusterer.method() == null) {
      warnings.add(
          Warning.of(
              "The catalog is not declustered, so any sequence that outlasts a step passes for a change."));
    }
    return new RateChanges(
        all,
        left.size(),
        events,
        steps,
        slide(counts, first, length).toList(),
        Extremes.of(
            SHUFFLES,
            trial ->
                shuffled
                    .apply(trial)
                    .mapToDouble(Contrast::z)
                    .filter(Double::isFinite)
                    .summaryStatistics(),
            progress),
        Extremes.of(
            SHUFFLES,
            trial -> shuffled.apply(trial).mapToDouble(Contrast::beta).summaryStatistics(),
            progress),
        List.copyOf(warnings));
  }

  private static Stream<Contrast> slide(int[] counts, int first, int length) {
    Contrast.Sums sums = new Contrast.Sums(counts);
    return IntStream.rangeClosed(first, counts.length - length)
        .mapToObj(from -> sums.contrast(from, from + length));
  }

  public Contrast quietest() {
    return Collections.min(windows, Comparator.comparingInt(Contrast::inside));
  }

  public Contrast busiest() {
    return Collections.max(windows, Comparator.comparingInt(Contrast::inside));
  }

  /**
   * Of the quietest and the busiest, that which lies farther beyond what chance gives on its side.
   */
  public Contrast strongest() {
    return quietest().beta() / betas.lower() > busiest().beta() / betas.upper()
        ? quietest()
        : busiest();
  }

  /** With the search over the windows allowed for. */
  public double probability(Contrast window) {
    return betas.probability(window.beta());
  }

  /** The window whose end is nearest to a time. */
  public Contrast endingNear(Instant time) {
    return windows.get(
        Math.max(0, Math.min(windows.size() - 1, steps.nearestEdge(time) - windows.get(0).to())));
  }
}
