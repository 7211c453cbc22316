package yoshin.sequence;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.EventSearch;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.geo.Sphere;
import yoshin.sequence.scaling.AftershockScale;

/** Finds the many sequences of a catalog. */
@Internal
public final class Sequences {
  private static final int MOST = 200;
  private static final int MOST_MAINSHOCKS = 5000;
  private static final int FEWEST_AFTERSHOCKS = 10;

  /** A large event, by its index, and how many followed in its zone and its time. */
  public record Listed(int mainshock, int aftershocks) {}

  private Sequences() {}

  /**
   * The events that are no larger one's foreshock or aftershock, and have aftershocks of their own;
   * the largest first.
   */
  public static List<Listed> listed(Catalog events) {
    List<Listed> found = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int main :
        EventSearch.largest(
            events,
            IntStream.range(0, events.size()).filter(events::hasMagnitude),
            MOST_MAINSHOCKS)) {
      if (taken.get(main) || found.size() == MOST) {
        continue;
      }
      Instant time = events.time(main);
      double km = Mainshocks.reachKm(events.magnitude(main));
      int[] members =
          IntStream.range(
                  events.countBefore(Days.after(time, -Mainshocks.LINK_DAYS)),
                  events.countUpTo(Days.after(time, AftershockScale.days(events.magnitude(main)))))
              .filter(
                  i ->
                      !taken.get(i)
                          && !(Math.abs(events.latitude(i) - events.latitude(main))
                                  * Sphere.KM_PER_DEGREE
                              > km)
                          && !(events.distanceKm(main, i) > km))
              .toArray();
      Arrays.stream(members).forEach(taken::set);
      int aftershocks = (int) Arrays.stream(members).filter(i -> i > main).count();
      if (aftershocks >= FEWEST_AFTERSHOCKS) {
        found.add(new Listed(main, aftershocks));
      }
    }
    return found;
  }

  /**
   * The shallow mainshocks of a magnitude or more, duds included, by a rule that uses no later
   * event: none lies in the circle of one as large in the 30 days before.
   *
   * @param located all have a magnitude and an epicentre
   */
  public static List<Event> mainshocks(Catalog located, double least) {
    Catalog large = located.filter(i -> Magnitudes.atLeast(located.magnitude(i), least));
    return IntStream.range(0, large.size())
        .filter(
            i ->
                !(large.depth(i) > Zones.SHALLOW_KM)
                    && IntStream.range(
                            large.countBefore(Days.after(large.time(i), -Mainshocks.LINK_DAYS)), i)
                        .noneMatch(
                            j ->
                                large.magnitude(j) >= large.magnitude(i)
                                    && large.distanceKm(i, j)
                                        <= AftershockScale.radiusKm(large.magnitude(j))))
        .mapToObj(large::event)
        .toList();
  }

  /**
   * The sequences of the shallow events of a magnitude or more in the 30 days up to a time, the
   * largest first. No mainshock lies in the zone of another.
   */
  public static List<Sequence> running(
      SelectedEvents selected, Instant at, double least, int most) {
    Catalog located = selected.located();
    Catalog recent =
        located.slice(
            located.countBefore(Days.after(at, -Mainshocks.LINK_DAYS)), located.countUpTo(at));
    List<Sequence> found = new ArrayList<>();
    Predicate<Event> apart =
        event ->
            found.stream()
                .flatMap(other -> other.zone().stream())
                .noneMatch(zone -> zone.contains(event.latitude(), event.longitude()));
    for (int i :
        EventSearch.largest(
            recent,
            IntStream.range(0, recent.size())
                .filter(
                    k ->
                        Magnitudes.atLeast(recent.magnitude(k), least)
                            && !(recent.depth(k) > Zones.DEPTH_KM)),
            recent.size())) {
      if (found.size() < most && apart.test(recent.event(i))) {
        Sequence sequence =
            Sequence.of(
                selected.catalog(),
                Scope.of(selected).selection(),
                SequenceChoice.at(recent.time(i)),
                at);
        if (sequence.zone().isPresent() && apart.test(sequence.mainshock())) {
          found.add(sequence);
        }
      }
    }
    return List.copyOf(found);
  }
}
