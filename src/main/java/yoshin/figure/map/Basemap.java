package yoshin.figure.map;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import yoshin.figure.chart.PlotArea;

/** Land, coasts and borders from Natural Earth, read from the TopoJSON files in maps/. */
record Basemap(List<Polyline> land, List<Polyline> coasts, List<Polyline> borders) {
  /** Closer than this many degrees to a unit, the coarse coast looks angular. */
  private static final double FINE_BELOW = 0.03;

  private static final Map<String, Basemap> LOADED = new ConcurrentHashMap<>();

  /** The level of detail that suits a map. */
  static Basemap suiting(PlotArea area) {
    double perUnit = (area.yAxis().max() - area.yAxis().min()) / area.height();
    return at(perUnit < FINE_BELOW ? "10m" : "50m");
  }

  static Basemap at(String scale) {
    return LOADED.computeIfAbsent(scale, Basemap::read);
  }

  private static Basemap read(String scale) {
    try (InputStream file =
        requireNonNull(
            Basemap.class.getResourceAsStream("/yoshin/maps/countries-" + scale + ".json"))) {
      Topology topology = Topology.read(file);
      // An arc that two countries share is a border; any other is a coast.
      int[] uses = new int[topology.arcs()];
      topology
          .rings("countries")
          .forEach(ring -> Arrays.stream(ring).forEach(arc -> uses[arc < 0 ? ~arc : arc]++));
      IntFunction<List<Polyline>> used =
          times ->
              IntStream.range(0, uses.length)
                  .filter(arc -> Math.min(uses[arc], 2) == times)
                  .mapToObj(topology::line)
                  .toList();
      return new Basemap(
          topology.rings("land").stream()
              .map(ring -> topology.line(ring).closedOverPole())
              .toList(),
          used.apply(1),
          used.apply(2));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
