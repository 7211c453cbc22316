package yoshin.alarm;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Parallel;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.MagnitudeBins;
import yoshin.catalog.Threshold;
import yoshin.geo.GeoPoint;
import yoshin.geo.NodeGrid;
import yoshin.geo.PlaceIndex;
import yoshin.magnitude.DistributionShape;

/** η at every node of a grid at every update, each from the events before that update. */
public final class EtaField {
  private static final long MOST_CELLS = 40_000_000;
  private static final double AFTERSHOCK_DAYS = 90;

  /** An event this far above the threshold has an aftershock zone worth the name. */
  private static final double MAINSHOCK_EXCESS = 2.5;

  /** One node through time. */
  private record History(int[] counts, double[] etas, Set<EtaTrap> traps) {}

  private final NodeGrid grid;
  private final Catalog events;
  private final Threshold threshold;
  private final List<Instant> updates;
  private final EtaMapSettings settings;
  private final PlaceIndex places;
  private final @Nullable History[] histories;

  /**
   * @param events all with a magnitude and an epicentre, from the start and before the end
   */
  EtaField(
      NodeGrid grid,
      Catalog events,
      Threshold threshold,
      Instant start,
      Instant end,
      EtaMapSettings settings,
      Progress progress) {
    this.grid = grid;
    this.events = events;
    this.threshold = threshold;
    this.settings = settings;
    double step = settings.stepYears() * Days.PER_YEAR;
    // The last update is at the end itself, after a step that may be short, or a hair long.
    long steps = Math.max(1, (long) Math.ceil(Days.between(start, end) / step - 0.05));
    if (steps * grid.size() > MOST_CELLS) {
      throw new BadInputException(
          Numbers.count(grid.size(), "node")
              + " at "
              + Numbers.count(steps, "update")
              + " exceed the limit of "
              + Numbers.count(MOST_CELLS)
              + " values; widen the spacing or the step.");
    }
    updates =
        LongStream.rangeClosed(1, steps)
            .mapToObj(k -> k == steps ? end : Days.after(start, k * step))
            .toList();
    places = events.places();
    int[] firstUpdate = new int[events.size()];
    for (int update = 0, i = 0; update < updates.size(); update++) {
      for (int before = events.countBefore(updates.get(update)); i < before; i++) {
        firstUpdate[i] = update;
      }
    }
    double[] excess = events.magnitudes().map(threshold::excess).toArray();
    int[] mainshockOf = mainshocks(excess);
    int[] mainshocks = places.bySlot().map(i -> mainshockOf[i]).toArray();
    int[] updateBySlot = places.bySlot().map(i -> firstUpdate[i]).toArray();
    double[] excessBySlot = places.bySlot().mapToDouble(i -> excess[i]).toArray();
    histories = new History[grid.size()];
    Parallel.forEach(
        grid.size(),
        progress,
        "Mapping η",
        node ->
            histories[node] = history(grid.point(node), updateBySlot, excessBySlot, mainshocks));
  }

  /** For each event, the large earlier one in whose aftershock zone it lies, or −1. */
  private int[] mainshocks(double[] excess) {
    int[] mainshocks = new int[excess.length];
    Arrays.fill(mainshocks, -1);
    // The 200 largest are enough for a warning, and keep the cost linear.
    double least =
        Math.max(
            MAINSHOCK_EXCESS,
            Arrays.stream(excess)
                .filter(x -> x >= MAINSHOCK_EXCESS)
                .map(x -> -x)
                .sorted()
                .skip(200)
                .map(x -> -x)
                .findFirst()
                .orElse(0));
    for (int i = 0; i < excess.length; i++) {
      if (excess[i] >= least) {
        int large = i;
        int end = events.countBefore(Days.after(events.time(i), AFTERSHOCK_DAYS));
        places.within(
            events.event(i).epicentre().orElseThrow(),
            AftershockArea.reachKm(events.magnitude(i)),
            j -> {
              if (j > large
                  && j < end
                  && excess[j] < excess[large]
                  && (mainshocks[j] < 0 || excess[mainshocks[j]] < excess[large])) {
                mainshocks[j] = large;
              }
            });
      }
    }
    return mainshocks;
  }

  /** The arrays go by the index's slots. */
  private @Nullable History history(
      GeoPoint node, int[] firstUpdate, double[] excess, int[] mainshocks) {
    int size = updates.size();
    int[] counts = new int[size];
    double[] sums = new double[size];
    double[] squares = new double[size];
    int[] bins = new int[100];
    double binWidth = Math.max(0.1, threshold.binWidth());
    Map<Integer, int[]> byMainshock = new HashMap<>();
    places.slotsWithin(
        node,
        settings.radiusKm(),
        i -> {
          double x = excess[i];
          counts[firstUpdate[i]]++;
          sums[firstUpdate[i]] += x;
          squares[firstUpdate[i]] += x * x;
          bins[Math.min(bins.length - 1, (int) (x / binWidth + 1e-6))]++;
          if (mainshocks[i] >= 0) {
            byMainshock.computeIfAbsent(mainshocks[i], unused -> new int[1])[0]++;
          }
        });
    double sum = 0;
    double sumOfSquares = 0;
    double[] etas = new double[size];
    for (int update = 0; update < size; update++) {
      counts[update] += update == 0 ? 0 : counts[update - 1];
      sum += sums[update];
      sumOfSquares += squares[update];
      etas[update] =
          counts[update] >= settings.minEvents()
              ? counts[update] * sumOfSquares / (sum * sum)
              : Double.NaN;
    }
    if (Double.isNaN(etas[size - 1])) {
      return null;
    }
    int fromOutside =
        byMainshock.entrySet().stream()
            .filter(
                entry ->
                    events.event(entry.getKey()).epicentre().orElseThrow().distanceKm(node)
                        > settings.radiusKm())
            .mapToInt(entry -> entry.getValue()[0])
            .sum();
    Set<EtaTrap> traps = EnumSet.noneOf(EtaTrap.class);
    if (MagnitudeBins.rollsOff(bins)) {
      traps.add(EtaTrap.INCOMPLETE);
    }
    if (2 * fromOutside > counts[size - 1]) {
      traps.add(EtaTrap.ZONE_EDGE);
    }
    if (Math.abs(etas[size - 1] - 2) < 0.1 && DistributionShape.departsFromGutenbergRichter(bins)) {
      traps.add(EtaTrap.MEANDERING);
    }
    return new History(counts, etas, traps);
  }

  public NodeGrid grid() {
    return grid;
  }

  public Catalog events() {
    return events;
  }

  public Threshold threshold() {
    return threshold;
  }

  public List<Instant> updates() {
    return updates;
  }

  /** The last update at or before a time; −1 if there is none. */
  public int updateAt(Instant time) {
    int found = Collections.binarySearch(updates, time);
    return found >= 0 ? found : -found - 2;
  }

  /** NaN while the node has too few events. */
  public double eta(int node, int update) {
    History history = histories[node];
    return history == null ? Double.NaN : history.etas[update];
  }

  /** The events behind a node's η; 0 for a node that never has enough. */
  public int count(int node, int update) {
    History history = histories[node];
    return history == null ? 0 : history.counts[update];
  }

  public boolean isAlarm(int node, int update) {
    return isAlarm(eta(node, update), settings.threshold());
  }

  /** The sums behind η are not exact, and a value on the threshold is an alarm. */
  static boolean isAlarm(double eta, double threshold) {
    return eta <= threshold + 1e-11;
  }

  /** The nodes that have an η at an update. */
  public int[] computed(int update) {
    return IntStream.range(0, grid.size())
        .filter(node -> !Double.isNaN(eta(node, update)))
        .toArray();
  }

  /** Judged on all the node's events, to the last update. */
  public Set<EtaTrap> traps(int node) {
    History history = histories[node];
    return history == null ? Set.of() : Collections.unmodifiableSet(history.traps);
  }

  /** The events in a node's circle before an update. */
  public Catalog eventsAt(int node, int update) {
    int before = events.countBefore(updates.get(update));
    return events.pick(
        Arrays.stream(places.within(grid.point(node), settings.radiusKm()))
            .filter(i -> i < before)
            .toArray());
  }
}
