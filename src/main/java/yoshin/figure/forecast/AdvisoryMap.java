package yoshin.figure.forecast;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.CatalogFigures;
import yoshin.figure.EventColouring;
import yoshin.figure.chart.Layer;
import yoshin.figure.chart.Palette;
import yoshin.figure.chart.Pen;
import yoshin.figure.map.MapFigure;
import yoshin.figure.map.MapLayer;
import yoshin.figure.map.MapView;
import yoshin.figure.map.Polyline;
import yoshin.figure.map.Stars;
import yoshin.geo.Circle;
import yoshin.geo.GeoPoint;
import yoshin.sequence.Sequence;
import yoshin.spacetime.sequence.Footprint;

/** Where a sequence's next events should fall, with those so far and none that came later. */
@Internal
public final class AdvisoryMap {
  private static final Pen WIDE = new Pen(Palette.INDIGO, 1, Pen.Dash.SHORT);
  private static final Pen NARROW = Pen.solid(Palette.INK, 1.3);
  private static final Pen CASING = Pen.solid(Color.WHITE, 3);

  private final Sequence sequence;
  private final MapView home;
  private final List<Polyline> most;
  private final List<Polyline> half;

  /** The sequence must have a zone. */
  public AdvisoryMap(Sequence sequence) {
    this.sequence = sequence;
    Circle circle = sequence.circle().orElseThrow();
    List<List<List<GeoPoint>>> areas =
        Footprint.of(sequence)
            .outlines(new Circle(circle.centre(), 1.3 * circle.radiusKm()).bounds(), 0.9, 0.5);
    most = areas.get(0).stream().map(Polyline::ring).toList();
    half = areas.get(1).stream().map(Polyline::ring).toList();
    double reach =
        areas.get(0).stream()
            .flatMap(List::stream)
            .mapToDouble(circle.centre()::distanceKm)
            .max()
            .orElse(circle.radiusKm());
    home =
        MapView.around(new Circle(circle.centre(), Math.max(0.3 * circle.radiusKm(), 1.2 * reach)));
  }

  public MapView home() {
    return home;
  }

  public MapFigure at(MapView view) {
    Catalog all = sequence.catalog();
    SelectedEvents known =
        sequence
            .events()
            .selection()
            .withMinMagnitude(sequence.threshold().magnitude())
            .applyTo(all.slice(0, all.countBefore(sequence.end())));
    MapFigure events =
        new CatalogFigures(known, EventColouring.DEPTH)
            .map(view, EnumSet.complementOf(EnumSet.of(MapLayer.UNSELECTED)));
    return new MapFigure(
            "Where half (solid) and 90% (dashed) should follow",
            view,
            events.shown(),
            Stream.concat(events.under().stream(), Stream.of(shade(most), shade(half))).toList(),
            events.over().stream()
                .filter(layer -> !(layer instanceof Stars || layer instanceof MapFigure.Selected))
                .toList(),
            events.key())
        .with(
            (graphics, area) -> {
              WIDE.draw(graphics, Polyline.path(most, area));
              CASING.draw(graphics, Polyline.path(half, area));
              NARROW.draw(graphics, Polyline.path(half, area));
            },
            Stars.of(List.of(sequence.mainshock())));
  }

  private static Layer shade(List<Polyline> rings) {
    return (graphics, area) -> {
      Path2D path = Polyline.path(rings, area, true);
      path.setWindingRule(Path2D.WIND_EVEN_ODD);
      graphics.setColor(Palette.translucent(Palette.INDIGO, 0.16));
      graphics.fill(path);
    };
  }
}
