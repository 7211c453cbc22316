package yoshin.seismicity;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;
import yoshin.lattice.LatticeSearch;

/**
 * What in a catalog is the network's doing and not the Earth's.
 *
 * @param selected with no automatic threshold, since small events show the most
 * @param quarries null without epicentres or a calendar
 * @param scale null with too few mainshocks, or too short a time
 * @param depths values that far more events have than those beside them, as fixed depths do
 */
@Internal
public record Health(
    SelectedEvents selected,
    Threshold sound,
    @Nullable Quarries quarries,
    List<Gap> gaps,
    @Nullable ScaleShifts scale,
    List<Heap> depths,
    List<Heap> magnitudes,
    List<Steps> steps) {
  /** A period in which the magnitudes have one step. */
  public record Steps(Instant from, Instant to, double step) {}

  /** A change of step is looked for among so many parts of the catalog, of at least 150 events. */
  private static final int PARTS = 20;

  private static List<Steps> steps(Catalog events) {
    int parts = Math.max(1, Math.min(PARTS, events.size() / 150));
    List<Steps> periods = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      Catalog own =
          events.slice(
              (int) ((long) part * events.size() / parts),
              (int) ((part + 1L) * events.size() / parts));
      double step = LatticeSearch.of(own.magnitudes()).step();
      boolean same =
          part > 0 && Math.abs(periods.get(periods.size() - 1).step - step) <= 0.15 * step;
      periods.add(
          new Steps(
              same ? periods.remove(periods.size() - 1).from : own.time(0), own.lastTime(), step));
    }
    return periods;
  }

  /** A value, and the share of the events that have it. */
  public record Heap(double value, double share) {}

  public static Health of(SelectedEvents chosen, Progress progress) {
    SelectedEvents selected = chosen.withoutAutoThreshold();
    Catalog events = selected.measured();
    progress.report(-1, "Checking the catalog");
    double least = Math.max(selected.threshold().magnitude(), selected.coverage().soundThreshold());
    SelectedEvents sound =
        least > selected.largest().magnitude()
            ? selected
            : selected.reselect(selection -> selection.withMinMagnitude(least));
    return new Health(
        selected,
        sound.threshold(),
        Declusterer.hasPlaces(selected) && !events.timeline().elapsed()
            ? Quarries.of(selected.located())
            : null,
        Gap.in(selected.events()),
        ScaleShifts.of(sound, progress).orElse(null),
        heaps(IntStream.range(0, events.size()).mapToDouble(events::depth), 4),
        heaps(events.magnitudes(), 2 * Math.pow(10, 1.3 * Math.max(0, events.binWidth() - 0.1))),
        steps(events.asWritten()));
  }

  /**
   * The values with 2% of the events, and so many times the most of the four nearest values; the
   * commonest first.
   */
  private static List<Heap> heaps(DoubleStream values, double times) {
    double[] sorted = values.filter(Double::isFinite).map(value -> value + 0.0).sorted().toArray();
    int[] starts =
        IntStream.rangeClosed(0, sorted.length)
            .filter(i -> i == 0 || i == sorted.length || sorted[i] != sorted[i - 1])
            .toArray();
    IntUnaryOperator count = k -> k < 0 || k + 1 >= starts.length ? 0 : starts[k + 1] - starts[k];
    return IntStream.range(0, starts.length - 1)
        .filter(
            k ->
                count.applyAsInt(k) >= Math.max(20, 0.02 * sorted.length)
                    && IntStream.of(k - 2, k - 1, k + 1, k + 2)
                        .map(count)
                        .allMatch(
                            beside ->
                                count.applyAsInt(k)
                                    > times * beside + 3 * Math.sqrt(count.applyAsInt(k))))
        .mapToObj(k -> new Heap(sorted[starts[k]], (double) count.applyAsInt(k) / sorted.length))
        .sorted(Comparator.comparingDouble(heap -> -heap.share))
        .toList();
  }
}
