package yoshin.figure.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Layer;
import yoshin.figure.chart.Pen;
import yoshin.figure.chart.PlotArea;
import yoshin.geo.MapLines;

/**
 * A user's lines for the maps. They travel as a rendering hint, so that they reach a map however
 * deep it lies among panels.
 */
record LineOverlay(List<MapLines> files) implements Layer {
  private static final List<Color> COLOURS =
      List.of(new Color(0x8c1d18), new Color(0x4b2e83), new Color(0x00594c));
  private static final Map<MapLines, List<Polyline>> PREPARED =
      Collections.synchronizedMap(new WeakHashMap<>());
  private static final RenderingHints.Key LINES =
      new RenderingHints.Key(1) {
        @Override
        public boolean isCompatibleValue(Object value) {
          return value instanceof Layer;
        }
      };

  /** The lines that are to go on a map drawn with these graphics. */
  static Layer layerFor(Graphics2D graphics) {
    return graphics.getRenderingHint(LINES) instanceof Layer lines ? lines : (unused, area) -> {};
  }

  Figure on(Figure figure) {
    return figure.hinted(LINES, this);
  }

  @Override
  public void paint(Graphics2D graphics, PlotArea area) {
    for (int i = 0; i < files.size(); i++) {
      Pen.solid(COLOURS.get(i % COLOURS.size()), 1)
          .draw(
              graphics,
              Polyline.path(PREPARED.computeIfAbsent(files.get(i), LineOverlay::polylines), area));
    }
  }

  private static List<Polyline> polylines(MapLines file) {
    BiFunction<double[], Integer, double[]> every =
        (line, first) ->
            IntStream.range(0, line.length / 2).mapToDouble(i -> line[2 * i + first]).toArray();
    return file.lines().stream()
        .map(line -> new Polyline(every.apply(line, 0), every.apply(line, 1)))
        .toList();
  }
}
