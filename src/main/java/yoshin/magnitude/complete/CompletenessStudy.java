package yoshin.magnitude.complete;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.Coverage;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.detection.Detection;
import yoshin.geo.GeoPoint;
import yoshin.geo.Sphere;
import yoshin.sequence.Sequence;
import yoshin.sequence.Zones;

/**
 * What a selection misses, at every magnitude: through time, after its large events, and by place.
 *
 * @param recoveries the largest events first
 */
@Internal
public record CompletenessStudy(
    SelectedEvents selected, double usualMc, List<Recovery> recoveries, List<Place> places) {
  /** The times after a large event at which Mc is tabulated. */
  public static final List<Double> HOURS = List.of(0.25, 1.0, 6.0, 24.0, 168.0);

  private static final int MOST_RECOVERIES = 10;
  private static final int FEWEST_AFTER = 20;

  /**
   * Mc after one event.
   *
   * @param around the events that it is judged from
   * @param mcs at each of {@link #HOURS}; NaN beyond the last event, or if too few followed
   */
  public record Recovery(Event event, Coverage around, List<Double> mcs) {}

  /**
   * A district, by its mean hypocentre, with the median of its events' Mc outside any aftermath.
   */
  public record Place(GeoPoint centre, double depth, int[] events, double mc) {}

  public static CompletenessStudy of(SelectedEvents selected) {
    selected.measured();
    Catalog events = selected.coverage().events();
    Detection detection = selected.coverage().detection();

    Catalog large = LargeEvents.of(events);
    Catalog shown = large.isEmpty() ? events.pick(events.largest().stream().toArray()) : large;

    return new CompletenessStudy(
        selected,
        Sequence.chosenIn(selected).map(Sequence::usualMc).orElseGet(detection::usualMc),
        IntStream.range(0, shown.size())
            .mapToObj(shown::event)
            .sorted(Comparator.comparingDouble(event -> -event.magnitude()))
            .limit(MOST_RECOVERIES)
            .map(event -> recovery(selected, event))
            .toList(),
        detection.districts().stream()
            .flatMap(district -> place(events, detection, district).stream())
            .toList());
  }

  /** Where Mc differs by place, only the event's own surroundings speak of its recovery. */
  public static Recovery recovery(SelectedEvents selected, Event event) {
    Coverage around =
        Zones.circle(event)
            .filter(
                unused ->
                    selected.link() == null
                        && selected.coverage().detection().districts().size() > 1)
            .map(
                circle ->
                    Selection.ALL
                        .withRegion(circle)
                        .withPeriod(Days.after(event.time(), -30), Days.after(event.time(), 30))
                        .applyTo(selected.coverage().events())
                        .coverage())
            .orElseGet(selected::coverage);
    Catalog events = around.events();
    boolean followed = events.size() - events.countUpTo(event.time()) >= FEWEST_AFTER;
    return new Recovery(
        event,
        around,
        HOURS.stream()
            .map(hours -> Days.after(event.time(), hours / 24))
            .map(
                time ->
                    !followed || time.isAfter(events.lastTime())
                        ? Double.NaN
                        : around.detection().curve().at(Days.sinceEpoch(time)))
            .toList());
  }

  private static Optional<Place> place(Catalog events, Detection detection, int[] district) {
    int[] located = Arrays.stream(district).filter(events::hasEpicentre).toArray();
    if (located.length == 0) {
      return Optional.empty();
    }
    double near = events.longitude(located[0]);
    return Optional.of(
        new Place(
            new GeoPoint(
                Arrays.stream(located).mapToDouble(events::latitude).average().orElseThrow(),
                Sphere.wrap(
                    Arrays.stream(located)
                        .mapToDouble(i -> Sphere.near(events.longitude(i), near))
                        .average()
                        .orElseThrow())),
            Arrays.stream(located)
                .mapToDouble(events::depth)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN),
            located,
            median(Arrays.stream(located).mapToDouble(detection::backgroundMc))));
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  public Catalog events() {
    return selected.coverage().events();
  }

  public double soundThreshold() {
    return selected.coverage().soundThreshold();
  }

  public Detection detection() {
    return selected.coverage().detection();
  }

  /** Whether the catalog is complete from its smallest event, at all times and places. */
  public boolean findsNothing() {
    return detection().losses().get(0).missed() == 0;
  }
}
