package yoshin.alarm;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.cluster.Aftershocks;
import yoshin.geo.Box;
import yoshin.geo.Region;

/** A selection made ready for any rule with one Mm0: aftershocks removed, and targets found. */
final class SwarmData {
  private static final double REMOVED_GAP = 1;

  final Catalog events;
  final int[] targets;
  final long start;
  final long end;
  private final BitSet removed;
  private final List<Region> regions;
  private final double area;

  /** The alarms are measured over the selected region, or else over the given box. */
  SwarmData(SelectedEvents selected, Box box, double targetMagnitude, Progress progress) {
    progress.report(-1, "Removing aftershocks");
    events = selected.located();
    start = Days.micros(selected.start());
    end = Days.micros(selected.end());

    regions =
        selected.selection().regions().isEmpty() ? List.of(box) : selected.selection().regions();
    area =
        SwarmCells.area(
            regions, box.south(), box.west(), box.north() - box.south(), box.width(), 200);
    BadInputException.require(
        area > 0 && end > start,
        "Alarms need an area and a period, but the events are all on one line or at one time; select a region and a period.");
    removed = Aftershocks.of(events, REMOVED_GAP, progress);
    int[] large = atLeast(targetMagnitude).toArray();
    BitSet following = Aftershocks.of(events.pick(large), 0, progress);
    targets =
        IntStream.range(0, large.length)
            .filter(k -> !following.get(k))
            .map(k -> large[k])
            .toArray();
  }

  /**
   * A rule has its own magnitudes, so an automatic threshold, which later events chose, gives way
   * to them.
   */
  static SelectedEvents reaching(SelectedEvents selected, double least, SwarmRule rule) {
    if (!selected.isAutomatic()) {
      return selected;
    }
    SelectedEvents all = selected.reselect(selection -> selection.withMinMagnitude(null));
    double wanted = Math.min(least, rule.targetMagnitude());
    return wanted <= all.threshold().magnitude() || wanted > all.largest().magnitude()
        ? all
        : all.reselect(
            selection ->
                selection
                    .withMinMagnitude(wanted)
                    .withPeriod(
                        all.start(),
                        requireNonNullElse(selection.to(), all.end().plusNanos(1000))));
  }

  private IntStream atLeast(double magnitude) {
    return IntStream.range(0, events.size())
        .filter(i -> Magnitudes.atLeast(events.magnitude(i), magnitude));
  }

  SwarmCells cells(double leastMagnitude, double degrees) {
    return new SwarmCells(
        events, regions, atLeast(leastMagnitude).filter(i -> !removed.get(i)), targets, degrees);
  }

  /** Scores the candidates and targets of a period, both ends included. No later target counts. */
  SwarmScore score(
      SwarmCells cells, List<SwarmCells.Alarm> alarms, SwarmRule rule, long from, long to) {
    IntPredicate inside = i -> events.micros(i) >= from && events.micros(i) <= to;
    BitSet predicted = new BitSet();
    BitSet candidates = new BitSet();
    BitSet right = new BitSet();
    for (SwarmCells.Alarm alarm : alarms) {
      alarm.hits().stream().filter(inside::test).forEach(predicted::set);
      if (inside.test(alarm.event())) {
        candidates.set(alarm.event());
        if (!alarm.hits().isEmpty() && inside.test(alarm.hits().get(0))) {
          right.set(alarm.event());
        }
      }
    }
    double share =
        Math.min(
            1 - 1e-9, cells.volume(alarms, rule, from, to) / (area * Days.ofMicros(to - from)));
    return new SwarmScore(
        (int) Arrays.stream(targets).filter(inside).count(),
        predicted.cardinality(),
        candidates.cardinality(),
        right.cardinality(),
        share);
  }
}
