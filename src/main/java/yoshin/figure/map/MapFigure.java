package yoshin.figure.map;

import static java.util.Objects.requireNonNullElse;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yoshin.base.Internal;
import yoshin.figure.chart.Axis;
import yoshin.figure.chart.Chart;
import yoshin.figure.chart.Dots;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Layer;
import yoshin.figure.chart.Palette;
import yoshin.figure.chart.Pen;
import yoshin.figure.chart.Pictures;
import yoshin.figure.chart.PlotArea;
import yoshin.figure.chart.Series;
import yoshin.figure.chart.Style;
import yoshin.figure.chart.Symbol;
import yoshin.figure.earth.MapProjection;
import yoshin.figure.earth.Terrain;
import yoshin.figure.earth.Window;
import yoshin.geo.MapLines;
import yoshin.geo.Region;
import yoshin.geo.Towns;

/**
 * A map: what is plotted, between the ground below it and the coast and scale bar above.
 *
 * @param under layers beneath the coastline, such as a grid of colours
 * @param over layers above it, such as epicentres
 * @param key paints the strip to the right of the frame
 */
public record MapFigure(
    String title, MapView view, Set<MapLayer> shown, List<Layer> under, List<Layer> over, Layer key)
    implements Figure {

  public static final Layer NO_KEY = (graphics, area) -> {};

  private static final double KEY_WIDTH = 68;
  private static final Pen COAST = Pen.solid(new Color(0x596068), 0.55);
  private static final Pen COAST_ON_DATA = Pen.solid(Palette.INK, 0.6);
  private static final Pen CASING = Pen.solid(Palette.translucent(Color.WHITE, 0.6), 1.6);
  private static final Pen BORDER = Pen.solid(new Color(0xa39e93), 0.6);

  /** More marks than this would hide the coast, which then goes over them. */
  private static final int DENSE = 1500;

  /** Loads the coastlines, the font and the charting now, so that the first map need not wait. */
  public static void preload() {
    LineStore.of("shores", 0);
    Towns.all();
    Terrain.world(0);
    MapProjection.bend(new MapView(35, 135, 20, 20).axes(1, 1), 1);
    Pictures.render(new Chart("Map", Axis.linear("x", 0, 1), Axis.linear("y", 0, 1)), 200, 200, 1);
  }

  /** The outline of a region, as a layer. */
  public static Layer outline(Region region, Pen pen) {
    List<Polyline> ring =
        region.parts().stream().map(part -> Polyline.ring(part.outline())).toList();
    return (graphics, area) -> pen.draw(graphics, Polyline.path(ring, area));
  }

  /** The outline of the selection's own region, which a user can hide. */
  @Internal
  public record Selected(Layer outline) implements Layer {
    @Override
    public void paint(Graphics2D graphics, PlotArea area) {
      outline.paint(graphics, area);
    }
  }

  /** A symbol at a place, as a layer. */
  @Internal
  public static Layer symbol(double latitude, double longitude, Symbol symbol) {
    return (graphics, area) -> {
      Point2D at = area.page(longitude, latitude);
      if (!Double.isNaN(at.getX())) {
        symbol.draw(graphics, at.getX(), at.getY());
      }
    };
  }

  /** The same figure, with the lines drawn on every map in it. */
  public static Figure withLines(Figure figure, List<MapLines> files) {
    return files.isEmpty() ? figure : new LineOverlay(files).on(figure);
  }

  public MapFigure with(Layer... more) {
    return new MapFigure(
        title, view, shown, under, Stream.concat(over.stream(), Stream.of(more)).toList(), key);
  }

  public MapFigure withView(MapView newView) {
    return new MapFigure(title, newView, shown, under, over, key);
  }

  @Override
  public Dimension naturalSize() {
    return new Dimension(500, 440);
  }

  @Override
  public PlotArea draw(Graphics2D graphics, Rectangle2D area) {
    MapStyle style = MapStyle.of(graphics);
    Predicate<MapLayer> has = layer -> shown.contains(layer) && !style.hidden().contains(layer);
    MapView place = requireNonNullElse(style.view(), view);
    List<Axis> rough = place.axes(area.getWidth(), area.getHeight());
    LineOverlay own = LineOverlay.of(graphics);
    Chart chart =
        new Chart(title, rough.get(0), rough.get(1))
            .fitted(
                (width, height) ->
                    style.projected()
                        ? MapProjection.bend(place.axes(width, height), width / height)
                        : place.axes(width, height))
            .withLeftSpace(place.latitudeSpan() < 0.1 ? 56 : 47);
    chart.add((into, frame) -> paintGround(into, frame, has, own));
    under.stream().map(MapFigure::onEarth).forEach(chart::add);
    chart.add((into, frame) -> paintLines(into, frame, has));
    List<Layer> data =
        over.stream()
            .filter(
                layer ->
                    !(layer instanceof Stars || layer instanceof BeachBalls)
                        && (has.test(MapLayer.UNSELECTED) || !isUnselected(layer))
                        && (has.test(MapLayer.REGION) || !(layer instanceof Selected)))
            .toList();
    int hiding =
        1 + IntStream.range(0, data.size()).filter(i -> isDense(data.get(i))).max().orElse(-1);
    data.subList(0, hiding).forEach(chart::add);
    if (has.test(MapLayer.COASTLINE)) {
      chart.add((into, frame) -> paintCoast(into, frame, hiding > 0));
    }
    data.subList(hiding, data.size()).forEach(chart::add);
    chart.add(own::paintLines);
    chart.add((into, frame) -> annotate(into, frame, has, own));
    if (has.test(MapLayer.LEGEND)) {
      own.addLegend(chart);
      if (!key.equals(NO_KEY)) {
        chart.withKey(KEY_WIDTH, key);
      }
    }
    return chart.draw(graphics, area);
  }

  /** A field's longitudes wrap, so on a map of the world it would carry on beyond the edge. */
  private static Layer onEarth(Layer layer) {
    if (!(layer instanceof Series field) || field.z().length == 0) {
      return layer;
    }
    return new Series(
        field.name(),
        field.x(),
        field.y(),
        field.z(),
        (graphics, area) -> {
          Graphics2D inside = (Graphics2D) graphics.create();
          if (area.bend() instanceof MapProjection bent && bent.showsWorld()) {
            inside.clip(Ground.earth(area));
          }
          field.paint(inside, area);
          inside.dispose();
        });
  }

  private static boolean isUnselected(Layer layer) {
    return layer instanceof Series series && series.name().startsWith("Unselected");
  }

  private static boolean isDense(Layer layer) {
    return (layer instanceof Series series && series.x().length > DENSE)
        || (layer instanceof Dots dots && dots.x().length > DENSE);
  }

  private static void paintGround(
      Graphics2D graphics, PlotArea area, Predicate<MapLayer> has, LineOverlay own) {
    if (has.test(MapLayer.LAND)) {
      Path2D land = Polyline.path(LineStore.on("shores", area), area, true);
      if (has.test(MapLayer.RELIEF)) {
        Ground.paintRelief(graphics, area, land, own.grids());
      } else {
        Ground.paintPlain(graphics, area, land);
      }
    }
  }

  private static void paintLines(Graphics2D graphics, PlotArea area, Predicate<MapLayer> has) {
    if (has.test(MapLayer.GRATICULE)) {
      Ground.paintGraticule(graphics, area);
    }
    if (has.test(MapLayer.BORDERS)) {
      BORDER.draw(graphics, Polyline.path(LineStore.on("borders", area), area));
    }
    if (area.bend() instanceof MapProjection bent && bent.showsWorld()) {
      COAST.draw(graphics, Ground.earth(area));
    }
  }

  private void paintCoast(Graphics2D graphics, PlotArea area, boolean overEvents) {
    Path2D coast = Polyline.path(LineStore.on("shores", area), area);
    boolean overField =
        under.stream().anyMatch(layer -> layer instanceof Series series && series.z().length > 0);
    if (overField || (overEvents && Window.of(area).degreesPerPoint() < 0.01)) {
      stroke(graphics, CASING, coast);
    }
    stroke(graphics, overField || overEvents ? COAST_ON_DATA : COAST, coast);
  }

  /** Round joins would not show on so thin a line, and are slow. */
  private static void stroke(Graphics2D graphics, Pen pen, Path2D path) {
    graphics.setColor(pen.colour());
    graphics.setStroke(new BasicStroke(pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    graphics.draw(path);
  }

  /** What matters most takes its room first. */
  private void annotate(
      Graphics2D graphics, PlotArea area, Predicate<MapLayer> has, LineOverlay own) {
    Labels labels =
        new Labels(
            area,
            Stream.concat(under.stream(), over.stream())
                .filter(layer -> !isUnselected(layer))
                .toList());
    Style.Legend corner = Style.of(graphics).legend();
    if (corner.name().contains("_") && !own.files().isEmpty()) {
      double height = 12 + 14 * own.files().size();
      labels.take(
          new Rectangle2D.Double(
              corner.name().endsWith("LEFT") ? area.left() : area.right() - 125,
              corner.name().startsWith("TOP") ? area.top() : area.bottom() - height,
              125,
              height));
    }
    if (has.test(MapLayer.SCALE_BAR)) {
      ScaleBar.paint(graphics, area, labels);
    }
    Stars chosen = MapStyle.of(graphics).stars();
    List<Ellipse2D> drawn = new ArrayList<>();
    for (Layer layer :
        chosen == null
            ? over
            : Stream.concat(over.stream().filter(one -> !(one instanceof Stars)), Stream.of(chosen))
                .toList()) {
      if (layer instanceof BeachBalls balls && has.test(MapLayer.MECHANISMS)) {
        drawn.addAll(balls.paint(graphics, area, labels));
      } else if (layer instanceof Stars stars && has.test(MapLayer.STARS)) {
        stars.paint(graphics, area, labels, drawn);
      }
    }
    own.paintPoints(graphics, area, labels);
    if (has.test(MapLayer.INSET) && has.test(MapLayer.LAND)) {
      Inset.place(area, labels).ifPresent(box -> Inset.paint(graphics, area, box));
    }
    if (has.test(MapLayer.PLACES)) {
      Places.paint(graphics, area, labels);
    }
  }
}
