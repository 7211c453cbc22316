package yoshin.figure.map;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.chart.Axis;
import yoshin.figure.chart.PlotArea;
import yoshin.figure.earth.DegreeTicks;
import yoshin.geo.Box;
import yoshin.geo.Region;
import yoshin.geo.Sphere;
import yoshin.sequence.Scope;

/**
 * The part of the Earth that a map must show. The map adds to one side to fill its frame.
 *
 * <p>The projection is equirectangular, true to scale at the centre's latitude. Boxes are then
 * rectangles, and a polygon's edges are straight exactly as they select.
 */
public record MapView(
    double latitude, double longitude, double latitudeSpan, double longitudeSpan) {
  public static final MapView WORLD = new MapView(0, 150, 180, 360);

  private static final double LEAST_SPAN = 1e-3;
  private static final double LEAST_FITTED_SPAN = 0.05;

  public MapView {
    latitude = Math.max(-90, Math.min(90, latitude));
    longitude = Sphere.near(longitude, 0);
    latitudeSpan = Math.max(LEAST_SPAN, Math.min(180, latitudeSpan));
    longitudeSpan = Math.max(LEAST_SPAN, Math.min(360, longitudeSpan));
  }

  /** The view of all the epicentres. */
  public static MapView around(Catalog events) {
    return IntStream.range(0, events.size()).anyMatch(events::hasEpicentre)
        ? around(events.bounds())
        : WORLD;
  }

  public static MapView around(Region region) {
    Box box = region.bounds();
    if (box.width() > 300 && box.south() < -40 && box.north() > 40) {
      return WORLD;
    }
    if (box.width() > 240 && (box.south() > 45 || box.north() < -45)) {
      return new MapView(
          Math.copySign(90, box.south()),
          0,
          2.2 * (90 - Math.min(Math.abs(box.south()), Math.abs(box.north()))),
          360);
    }
    return new MapView(
        (box.south() + box.north()) / 2,
        box.west() + box.width() / 2,
        Math.max(LEAST_FITTED_SPAN, (box.north() - box.south()) * 1.12),
        Math.max(LEAST_FITTED_SPAN, box.width() * 1.12));
  }

  /** The selection's region if it has one, else its epicentres, else the catalog's. */
  public static MapView around(SelectedEvents selected) {
    // A sequence fills little of its zone.
    List<Region> regions = Scope.of(selected).selection().regions();
    if (!regions.isEmpty()) {
      return around(regions.get(0));
    }
    return around(selected.events().isEmpty() ? selected.catalog() : selected.events());
  }

  /** What a drawn map shows. */
  public static MapView shownIn(PlotArea area) {
    Axis east = area.xAxis();
    Axis north = area.yAxis();
    return new MapView(
        north.valueAt(0.5), east.valueAt(0.5), north.max() - north.min(), east.max() - east.min());
  }

  /** The view as a box, widened to hundredths of a degree. */
  public Box box() {
    DoubleUnaryOperator down = degrees -> Math.floor(degrees * 100) / 100;
    boolean whole = longitudeSpan > 359.9;
    return new Box(
        Math.max(-90, down.applyAsDouble(latitude - latitudeSpan / 2)),
        Math.min(90, -down.applyAsDouble(-latitude - latitudeSpan / 2)),
        whole ? -180 : Sphere.wrap(down.applyAsDouble(longitude - longitudeSpan / 2)),
        whole ? 180 : Sphere.wrap(-down.applyAsDouble(-longitude - longitudeSpan / 2)));
  }

  /** Moved by so many degrees. */
  public MapView panned(double north, double east) {
    return new MapView(latitude + north, longitude + east, latitudeSpan, longitudeSpan);
  }

  /**
   * Magnified about a point that stays put.
   *
   * @param up the point's place from the centre, as a share of the height
   * @param right the same, as a share of the width
   */
  public MapView zoomed(double factor, double up, double right) {
    double shrink = 1 / Math.min(factor, Math.min(latitudeSpan, longitudeSpan) / LEAST_SPAN);
    return new MapView(
        latitude + up * latitudeSpan * (1 - shrink),
        longitude + right * longitudeSpan * (1 - shrink),
        latitudeSpan * shrink,
        longitudeSpan * shrink);
  }

  /** The longitude and latitude axes for a frame of this size. */
  List<Axis> axes(double width, double height) {
    double squeeze = Math.max(0.1, Math.cos(Math.toRadians(latitude)));
    double perUnit = Math.max(latitudeSpan / height, longitudeSpan * squeeze / width);
    double halfHeight = perUnit * height / 2;
    double halfWidth = perUnit * width / squeeze / 2;
    return List.of(
        new Axis("", longitude - halfWidth, longitude + halfWidth, false, DegreeTicks.LONGITUDE),
        new Axis("", latitude - halfHeight, latitude + halfHeight, false, DegreeTicks.LATITUDE));
  }

  /** The view of a box, with no margin. */
  @Internal
  public static MapView showing(Box box) {
    return new MapView(
        (box.south() + box.north()) / 2,
        box.west() + box.width() / 2,
        box.north() - box.south(),
        box.width());
  }
}
