package yoshin.magnitude;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Parallel;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.MagnitudeBins;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;
import yoshin.catalog.Timeline;
import yoshin.numerics.IndexSort;

/** The b-value and Mc against the threshold, time or depth. */
public record MagnitudeTrend(
    Settings settings,
    Threshold threshold,
    Timeline timeline,
    List<Point> points,
    List<Warning> warnings) {
  private static final int MOST_WINDOWS = 150;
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
   * @param at the threshold, or the median of the window's times or depths
   * @param completeness of all the events in the window's range, whatever their magnitude
   */
  public record Point(
      double at,
      double from,
      double to,
      int count,
      @Nullable BValue binned,
      @Nullable BValue positive,
      @Nullable Completeness completeness) {}

  public static MagnitudeTrend of(SelectedEvents selected, Settings settings, Progress progress) {
    Threshold threshold = selected.threshold();
    Catalog unlimited = selected.reselect(selection -> selection.withMinMagnitude(null)).measured();
    boolean byThreshold = settings.against == Against.THRESHOLD;
    List<Point> points =
        byThreshold
            ? byThreshold(unlimited)
            : inWindows(selected.measured(), unlimited, threshold, settings, progress);
    BadInputException.require(
        !points.isEmpty(),
        "A b-value needs at least " + FEWEST + " events of differing magnitudes.");
    List<Warning> warnings =
        new ArrayList<>(byThreshold ? List.of() : selected.magnitudeWarnings());
    long incomplete =
        points.stream()
            .filter(
                point ->
                    point.completeness != null
                        && point.completeness.low() > threshold.magnitude() + 0.25)
            .count();
    if (incomplete > 0) {
      warnings.add(
          Warning.of(
              "In "
                  + incomplete
                  + " of "
                  + Numbers.count(points.size(), "window")
                  + " Mc lies well above the threshold, which lowers the binned b there more than b-positive."));
    }
    return new MagnitudeTrend(
        settings, threshold, selected.timeline(), points, List.copyOf(warnings));
  }

  private static List<Point> byThreshold(Catalog events) {
    MagnitudeBins bins = MagnitudeBins.rounded(events);
    List<Point> points = new ArrayList<>();
    double[] above = events.magnitudes().toArray();
    for (int bin = 0; bin < bins.size(); bin++) {
      Threshold threshold = new Threshold(bins.magnitude(bin), events.binWidth());
      above = Arrays.stream(above).filter(m -> threshold.excess(m) >= 0).toArray();
      Point point =
          point(
              threshold.magnitude(),
              threshold.magnitude(),
              threshold.magnitude(),
              above,
              threshold,
              null);
      if (above.length >= FEWEST && point.binned != null) {
        points.add(point);
      }
    }
    return points;
  }

  private static List<Point> inWindows(
      Catalog measured,
      Catalog unlimited,
      Threshold threshold,
      Settings settings,
      Progress progress) {
    boolean byTime = settings.against == Against.TIME;
    ToDoubleBiFunction<Catalog, Integer> variable =
        byTime ? (events, i) -> Days.ofMicros(events.micros(i)) : Catalog::depth;
    Catalog events = measured.filter(i -> byTime || !Double.isNaN(measured.depth(i)));
    int size = settings.window;
    if (events.size() < size) {
      throw new BadInputException(
          "A window holds "
              + Numbers.count(size, "event")
              + ", and the selection has "
              + Numbers.count(events.size())
              + (byTime ? "." : " with a depth."));
    }
    int[] order =
        IndexSort.order(
            events.size(),
            (a, b) ->
                Double.compare(
                    variable.applyAsDouble(events, a), variable.applyAsDouble(events, b)));
    int windows = Math.min(MOST_WINDOWS, (events.size() - size) * 5 / size + 1);
    Point[] points = new Point[windows];
    Parallel.forEach(
        windows,
        w -> {
          progress.checkCancelled();
          int first = windows == 1 ? 0 : (int) ((long) (events.size() - size) * w / (windows - 1));
          double from = variable.applyAsDouble(events, order[first]);
          double to = variable.applyAsDouble(events, order[first + size - 1]);
          Catalog all =
              byTime
                  ? unlimited.slice(
                      unlimited.countBefore(events.time(order[first])),
                      unlimited.countUpTo(events.time(order[first + size - 1])))
                  : unlimited.filter(i -> unlimited.depth(i) >= from && unlimited.depth(i) <= to);
          double[] inTimeOrder =
              Arrays.stream(order, first, first + size)
                  .sorted()
                  .mapToDouble(events::magnitude)
                  .toArray();
          points[w] =
              point(
                  variable.applyAsDouble(events, order[first + size / 2]),
                  from,
                  to,
                  inTimeOrder,
                  threshold,
                  Completeness.of(all, settings.method).orElse(null));
        });
    return List.of(points);
  }

  private static Point point(
      double at,
      double from,
      double to,
      double[] magnitudes,
      Threshold threshold,
      @Nullable Completeness completeness) {
    return new Point(
        at,
        from,
        to,
        magnitudes.length,
        BValue.binned(Arrays.stream(magnitudes), threshold).orElse(null),
        BValue.positive(magnitudes, threshold.binWidth()).orElse(null),
        completeness);
  }
}
