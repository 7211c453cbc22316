package yoshin.magnitude;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Event;
import yoshin.catalog.MagnitudeBins;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;
import yoshin.catalog.Timeline;
import yoshin.magnitude.complete.CompleteEvents;
import yoshin.magnitude.complete.TrendWindows;

/** The b-value and Mc against the threshold, time or depth. */
public record MagnitudeTrend(
    Settings settings,
    Threshold threshold,
    Timeline timeline,
    List<Point> points,
    List<Warning> warnings) {

  private static final int FEWEST = 20;

  /** What the values are set against. */
  public enum Against {
    THRESHOLD,
    TIME,
    DEPTH
  }

  /**
   * The choices of a trend.
   *
   * @param window the events in each window of time or depth
   */
  public record Settings(Against against, int window, CompletenessMethod method) {
    public Settings {
      BadInputException.require(window >= FEWEST, "A window needs at least " + FEWEST + " events.");
    }
  }

  /**
   * One window, or one threshold. Times are days since 1970.
   *
   * @param at the threshold, the end of a window of time, or the median depth
   * @param binned takes all the window's events as complete
   * @param completeness of all the events in the window's range, whatever their magnitude
   * @param complete of the events above the Mc of their own place and time
   * @param bridged the largest of the large events that a window of time reaches across
   */
  public record Point(
      double at,
      double from,
      double to,
      int count,
      @Nullable BValue binned,
      @Nullable BValue positive,
      @Nullable Completeness completeness,
      @Nullable BValue complete,
      @Nullable Event bridged) {
    /** A point of a complete catalog. */
    public Point(
        double at,
        double from,
        double to,
        int count,
        @Nullable BValue binned,
        @Nullable BValue positive,
        @Nullable Completeness completeness) {
      this(at, from, to, count, binned, positive, completeness, binned, null);
    }
  }

  public static MagnitudeTrend of(SelectedEvents selected, Settings settings, Progress progress) {
    boolean byThreshold = settings.against == Against.THRESHOLD;
    SelectedEvents unlimited = selected.reselect(selection -> selection.withMinMagnitude(null));
    CompleteEvents complete = CompleteEvents.of(selected);
    List<Point> points =
        byThreshold
            ? byThreshold(unlimited)
            : new TrendWindows(complete, unlimited.measured(), settings).points(progress);
    BadInputException.require(
        !points.isEmpty(),
        "A b-value needs at least " + FEWEST + " events of differing magnitudes.");
    return new MagnitudeTrend(
        settings,
        byThreshold ? selected.threshold() : complete.threshold(),
        selected.timeline(),
        points,
        byThreshold ? List.of() : selected.eventWarnings());
  }

  /** Whether missed events were allowed for at any point. */
  public boolean allowsForMissed() {
    return points.stream()
        .anyMatch(point -> point.complete != null && point.complete.count() < point.count);
  }

  private static List<Point> byThreshold(SelectedEvents unlimited) {
    Catalog events = unlimited.measured();
    MagnitudeBins bins = MagnitudeBins.rounded(events);
    List<Point> points = new ArrayList<>();
    for (int bin = 0; bin < bins.size(); bin++) {
      Threshold threshold = events.threshold(bins.magnitude(bin));
      double least = threshold.magnitude();
      Catalog above = events;
      events = above.filter(i -> Magnitudes.atLeast(above.magnitude(i), least));
      Optional<BValue> binned = BValue.binned(events.magnitudes(), threshold);
      if (events.size() >= FEWEST && binned.isPresent()) {
        points.add(
            new Point(
                least,
                least,
                least,
                events.size(),
                binned.get(),
                BValue.positive(events.magnitudes().toArray(), threshold.binWidth()).orElse(null),
                null,
                BValue.binned(
                        unlimited.coverage().aboveMc(events, least).magnitudes(),
                        new Threshold(0, threshold.binWidth()))
                    .filter(b -> b.count() >= FEWEST)
                    .orElse(null),
                null));
      }
    }
    return points;
  }
}
