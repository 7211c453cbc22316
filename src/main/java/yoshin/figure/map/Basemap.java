package yoshin.figure.map;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import yoshin.figure.chart.Axis;
import yoshin.figure.chart.PlotArea;

/** Land, coasts and borders from Natural Earth, read from the TopoJSON files in maps/. */
record Basemap(List<Outline> land, List<Outline> coasts, List<Outline> borders) {
  /** Closer than this many degrees to a unit, the coarse coast looks angular. */
  private static final double FINE_BELOW = 0.03;

  private static final Map<String, Basemap> LOADED = new ConcurrentHashMap<>();

  /** The page path of one part, at the level of detail that suits a map. */
  static Path2D path(Function<Basemap, List<Outline>> part, PlotArea area) {
    Axis x = area.xAxis();
    Axis y = area.yAxis();
    Basemap suiting = at((y.max() - y.min()) / area.height() < FINE_BELOW ? "10m" : "50m");
    return Polyline.path(
        Outline.reaching(part.apply(suiting), y.min(), y.max(), x.min(), x.max()), area);
  }

  static Basemap at(String scale) {
    return LOADED.computeIfAbsent(scale, Basemap::read);
  }

  private static Basemap read(String scale) {
    try (InputStream stream =
        requireNonNull(
            Basemap.class.getResourceAsStream("/yoshin/maps/countries-" + scale + ".json"))) {
      TopoJson file = new TopoJson(stream.readAllBytes());
      Topology topology = new Topology(file);
      // An arc that two countries share is a border; any other is a coast.
      int[] uses = new int[topology.arcs()];
      for (int[] ring : file.rings("countries")) {
        for (int number : ring) {
          uses[Topology.arc(number)]++;
        }
      }
      List<Outline> coasts = new ArrayList<>();
      List<Outline> borders = new ArrayList<>();
      for (int arc = 0; arc < uses.length; arc++) {
        if (uses[arc] > 0) {
          (uses[arc] == 1 ? coasts : borders).add(topology.outline(false, arc));
        }
      }
      return new Basemap(
          file.rings("land").stream().map(ring -> topology.outline(true, ring)).toList(),
          coasts,
          borders);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
