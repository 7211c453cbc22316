package yoshin.alarm;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Lazy;
import yoshin.base.Numbers;
import yoshin.base.Parallel;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;
import yoshin.geo.GeoPoint;
import yoshin.geo.NodeGrid;
import yoshin.geo.PlaceIndex;
import yoshin.numerics.IndexSort;

/** η at every node of a grid at every update, each from the events before that update. */
public final class EtaField {
  private static final long MOST_CELLS = 40_000_000;

  /** A mean magnitude too high by this share lowers η by about 0.15, half its way to an alarm. */
  private static final double MOST_BIAS = 0.1;

  /** One node through time. */
  private record History(int[] counts, double[] etas, BitSet incomplete) {}

  /** An epoch, with the index of its events. */
  private record Indexed(EtaEpoch epoch, PlaceIndex places) {}

  private final NodeGrid grid;
  private final List<Instant> updates;
  private final EtaMapSettings settings;
  private final List<Indexed> epochs;
  private final @Nullable History[] histories;
  private final Map<Integer, EtaTraps> latestTraps = new HashMap<>();
  private final Lazy<Long> spells = new Lazy<>(this::countSpells);

  EtaField(
      SelectedEvents selected,
      Instant start,
      Instant end,
      EtaMapSettings settings,
      Progress progress) {
    this.settings = settings;
    double step = settings.stepYears() * Days.PER_YEAR;
    // The last update is at the end itself, after a step that may be short, or a hair long.
    long steps = Math.max(1, (long) Math.ceil(Days.between(start, end) / step - 0.05));
    grid =
        NodeGrid.over(
            settings.box() != null
                ? settings.box()
                : NodeGrid.withNodes(selected.withoutAutoThreshold().bounds(), settings.spacing()),
            settings.spacing());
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
    epochs =
        EtaEpoch.plan(selected, updates, settings, progress).stream()
            .map(epoch -> new Indexed(epoch, epoch.events().places()))
            .toList();
    histories = new History[grid.size()];
    epochs.forEach(epoch -> fill(epoch, progress));
  }

  private void fill(Indexed indexed, Progress progress) {
    EtaEpoch epoch = indexed.epoch;
    Catalog events = epoch.events();
    int span = epoch.end() - epoch.first();
    int[] firstUpdate = new int[events.size()];
    for (int k = 0, i = 0; k < span; k++) {
      for (int before = events.countBefore(updates.get(epoch.first() + k)); i < before; i++) {
        firstUpdate[i] = k;
      }
    }
    // By the index's slots, which keeps a node's events together in memory.
    int[] since = indexed.places.bySlot().map(i -> firstUpdate[i]).toArray();
    double[] excess =
        indexed
            .places
            .bySlot()
            .mapToDouble(i -> epoch.threshold().excess(events.magnitude(i)))
            .toArray();
    double[] biases = indexed.places.bySlot().mapToDouble(i -> epoch.biases()[i]).toArray();
    Parallel.forEach(
        grid.size(),
        progress,
        "Mapping η",
        node -> {
          GeoPoint place = grid.point(node);
          if (epoch.box().contains(place.latitude(), place.longitude())
              && requireNonNullElse(settings.shape(), epoch.box())
                  .contains(place.latitude(), place.longitude())) {
            // By update: the count, and the sums of x, x² and the bias, of the events that it adds.
            double[] sums = new double[4 * span];
            indexed.places.slotsWithin(
                place,
                settings.radiusKm(),
                slot -> {
                  int at = 4 * since[slot];
                  sums[at]++;
                  sums[at + 1] += excess[slot];
                  sums[at + 2] += excess[slot] * excess[slot];
                  sums[at + 3] += biases[slot];
                });
            record(node, epoch.first(), sums);
          }
        });
  }

  private void record(int node, int first, double[] sums) {
    for (int i = 4; i < sums.length; i++) {
      sums[i] += sums[i - 4];
    }
    if (histories[node] == null && sums[sums.length - 4] >= settings.minEvents()) {
      double[] etas = new double[updates.size()];
      Arrays.fill(etas, Double.NaN);
      histories[node] = new History(new int[etas.length], etas, new BitSet());
    }
    History history = histories[node];
    for (int at = 0; history != null && at < sums.length; at += 4) {
      int update = first + at / 4;
      history.counts[update] = (int) sums[at];
      if (sums[at] >= settings.minEvents()) {
        history.etas[update] = sums[at] * sums[at + 2] / (sums[at + 1] * sums[at + 1]);
        history.incomplete.set(update, sums[at + 3] > MOST_BIAS * sums[at]);
      }
    }
  }

  /** Before the first epoch no node has enough events, and any will do. */
  private Indexed epochAt(int update) {
    return epochs.get(
        Math.max(
            0,
            IndexSort.countWhile(epochs.size(), k -> epochs.get(k).epoch.first() <= update) - 1));
  }

  public NodeGrid grid() {
    return grid;
  }

  /** Those of the last update. */
  public Catalog events() {
    return epochAt(updates.size() - 1).epoch.events();
  }

  /** The events behind an update. */
  public Catalog events(int update) {
    Catalog events = epochAt(update).epoch.events();
    return events.slice(0, events.countBefore(updates.get(update)));
  }

  /** That of the last update. */
  public Threshold threshold() {
    return threshold(updates.size() - 1);
  }

  /** If the selection leaves it open, it is chosen from the events before the update. */
  public Threshold threshold(int update) {
    return epochAt(update).epoch.threshold();
  }

  /** The first update that has a threshold, and each at which it changes. */
  @Internal
  public List<Integer> thresholdChanges() {
    return IntStream.range(0, epochs.size())
        .filter(
            k ->
                k == 0
                    || epochs.get(k).epoch.threshold().magnitude()
                        != epochs.get(k - 1).epoch.threshold().magnitude())
        .mapToObj(k -> epochs.get(k).epoch.first())
        .toList();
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

  /** Whether missed events lower the node's η so much that it says nothing. */
  public boolean isIncomplete(int node, int update) {
    History history = histories[node];
    return history != null && history.incomplete.get(update);
  }

  /** As {@link #eta}, but NaN too while the node is incomplete. */
  public double knownEta(int node, int update) {
    return isIncomplete(node, update) ? Double.NaN : eta(node, update);
  }

  /** The events behind a node's η; it may be 0 while they are too few. */
  public int count(int node, int update) {
    History history = histories[node];
    return history == null ? 0 : history.counts[update];
  }

  public boolean isAlarm(int node, int update) {
    return isAlarm(knownEta(node, update), settings.threshold());
  }

  /** The unbroken runs of alarm at all nodes. The score table asks at every step of the slider. */
  long spells() {
    return spells.get();
  }

  private long countSpells() {
    return IntStream.range(0, grid.size())
        .mapToLong(
            node ->
                IntStream.range(0, updates.size())
                    .filter(
                        update ->
                            isAlarm(node, update) && (update == 0 || !isAlarm(node, update - 1)))
                    .count())
        .sum();
  }

  /** The sums behind η are not exact, and a value on the threshold is an alarm. */
  static boolean isAlarm(double eta, double threshold) {
    return eta <= threshold + 1e-11;
  }

  /** The nodes that have an η at an update, incomplete ones too. */
  public int[] computed(int update) {
    return IntStream.range(0, grid.size())
        .filter(node -> !Double.isNaN(eta(node, update)))
        .toArray();
  }

  /** The nodes that are incomplete at an update. */
  public int[] incomplete(int update) {
    return IntStream.range(0, grid.size()).filter(node -> isIncomplete(node, update)).toArray();
  }

  /** At the last update. */
  public Set<EtaTrap> traps(int node) {
    return traps(node, updates.size() - 1);
  }

  public Set<EtaTrap> traps(int node, int update) {
    return Double.isNaN(eta(node, update))
        ? Set.of()
        : trapsAt(update).at(grid.point(node), settings.radiusKm(), eta(node, update));
  }

  private synchronized EtaTraps trapsAt(int update) {
    latestTraps.keySet().retainAll(Set.of(update));
    Indexed indexed = epochAt(update);
    Catalog events = indexed.epoch.events();
    return latestTraps.computeIfAbsent(
        update,
        unused ->
            new EtaTraps(
                events,
                indexed.places,
                events.countBefore(updates.get(update)),
                indexed.epoch.threshold()));
  }

  /** The events in a node's circle before an update. */
  public Catalog eventsAt(int node, int update) {
    Indexed indexed = epochAt(update);
    Catalog events = indexed.epoch.events();
    int before = events.countBefore(updates.get(update));
    return events.pick(
        Arrays.stream(indexed.places.within(grid.point(node), settings.radiusKm()))
            .filter(i -> i < before)
            .toArray());
  }
}
