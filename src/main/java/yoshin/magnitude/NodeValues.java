package yoshin.magnitude;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Parallel;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;
import yoshin.geo.Box;
import yoshin.geo.GeoPoint;
import yoshin.geo.NodeGrid;
import yoshin.geo.PlaceIndex;
import yoshin.geo.Sphere;
import yoshin.magnitude.complete.CompleteEvents;
import yoshin.magnitude.complete.NodeEstimator;

/**
 * The b-value, Mc and event rate around each node of a grid. A node that lacks events holds null.
 *
 * @param events those behind the b-values and rates
 */
public record NodeValues(
    Settings settings,
    NodeGrid grid,
    Threshold threshold,
    Catalog events,
    List<@Nullable Node> nodes,
    List<Warning> warnings) {

  /**
   * The choices of a map.
   *
   * @param box null for the selection's region, or else all its events
   * @param spacing null for 40 to 100 nodes across
   * @param radiusKm of each circle or, with {@code nearest}, the largest allowed; null for three
   *     spacings, or ten, or more where the events are sparse
   * @param nearest if set, each circle grows until it holds so many events
   * @param localThreshold whether b is taken above each node's own Mc, where that exceeds the
   *     threshold
   */
  public record Settings(
      @Nullable Box box,
      @Nullable Double spacing,
      @Nullable Double radiusKm,
      @Nullable Integer nearest,
      int minEvents,
      CompletenessMethod method,
      boolean localThreshold) {
    public Settings {
      Optional.ofNullable(spacing).ifPresent(NodeGrid::checkSpacing);
      BadInputException.require(
          radiusKm == null || radiusKm > 0, "The radius must be more than 0 km.");
      BadInputException.require(minEvents >= 2, "A node needs at least 2 events.");
      BadInputException.require(
          nearest == null || nearest >= minEvents,
          "The nearest N cannot be fewer than the least count.");
    }
  }

  /**
   * One node's values.
   *
   * @param count the events above the threshold
   * @param b from those above the Mc of their own place and time
   * @param mc from the circle's events of all magnitudes; NaN if none passes
   * @param rate events above the threshold, per year and 1,000 km²
   */
  public record Node(
      int count,
      double radiusKm,
      @Nullable BValue b,
      @Nullable BValue positiveB,
      double mc,
      double rate) {}

  public static NodeValues of(SelectedEvents selected, Settings settings, Progress progress) {
    Box box = settings.box != null ? settings.box : selected.bounds();
    double spacing = requireNonNullElse(settings.spacing, NodeGrid.spacingFor(box, 1e-4));
    NodeGrid grid = NodeGrid.over(box, spacing);
    selected.requireForMap(settings.minEvents);
    Catalog events = selected.located();
    CompleteEvents complete =
        CompleteEvents.of(selected).narrowed(all -> all.filter(all::hasEpicentre));
    // Under an automatic threshold the circles are sized by the events that b will rest on.
    Catalog counted =
        selected.isAutomatic() && !complete.heights().isEmpty() ? complete.heights() : events;
    double reach =
        settings.radiusKm != null ? settings.radiusKm : usualRadius(counted, spacing, settings);
    Catalog unlimited = selected.reselect(selection -> selection.withMinMagnitude(null)).located();
    PlaceIndex all = unlimited.places();
    PlaceIndex above =
        settings.nearest == null || counted.size() == unlimited.size() ? all : counted.places();
    Threshold threshold = selected.threshold();
    NodeEstimator estimator = new NodeEstimator(selected, unlimited, complete, settings);
    @Nullable Node[] nodes = new Node[grid.size()];
    Parallel.forEach(
        grid.size(),
        progress,
        "Mapping",
        i -> {
          double radius =
              settings.nearest == null
                  ? reach
                  : above.distanceToNearest(grid.point(i), settings.nearest);
          int[] inside = radius <= reach ? all.within(grid.point(i), radius) : new int[0];
          nodes[i] =
              inside.length < settings.minEvents
                  ? null
                  : estimator.node(inside, Math.max(radius, 0.01));
        });
    if (Arrays.stream(nodes).allMatch(Objects::isNull)) {
      throw new BadInputException(
          "No node has "
              + Numbers.count(requireNonNullElse(settings.nearest, settings.minEvents), "event")
              + " within "
              + Numbers.trimmed(reach, 1)
              + " km; widen the radius or lower the count.");
    }
    Settings used =
        new Settings(
            box,
            spacing,
            reach,
            settings.nearest,
            settings.minEvents,
            settings.method,
            settings.localThreshold);
    List<Warning> warnings = new ArrayList<>(selected.eventWarnings());
    warnings.add(
        Warning.of("Neighbouring nodes share events, so their values are not independent."));
    return new NodeValues(
        used,
        grid,
        threshold,
        selected.isAutomatic() ? complete.pool() : events,
        Collections.unmodifiableList(Arrays.asList(nodes)),
        List.copyOf(warnings));
  }

  /** A few spacings, or more if a circle round a typical event would then hold too few. */
  private static double usualRadius(Catalog events, double spacing, Settings settings) {
    double km = spacing * Sphere.KM_PER_DEGREE * (settings.nearest == null ? 3 : 10);
    int needed = requireNonNullElse(settings.nearest, settings.minEvents);
    if (events.size() >= needed) {
      PlaceIndex places = events.places();
      km =
          Math.max(
              km,
              StatUtils.percentile(
                  IntStream.range(0, 50)
                      .map(k -> (int) ((long) k * events.size() / 50))
                      .mapToDouble(
                          i ->
                              places.distanceToNearest(
                                  new GeoPoint(events.latitude(i), events.longitude(i)), needed))
                      .toArray(),
                  60));
    }
    return Math.max(1, Math.rint(km * 10)) / 10;
  }

  /** The numbers of the nodes that have values. */
  public int[] computed() {
    return IntStream.range(0, nodes.size()).filter(i -> nodes.get(i) != null).toArray();
  }

  /** One of the nodes' values; NaN where there is none. */
  public IntToDoubleFunction column(ToDoubleFunction<Node> value) {
    return i -> Optional.ofNullable(nodes.get(i)).map(value::applyAsDouble).orElse(Double.NaN);
  }
}
