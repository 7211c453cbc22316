package yoshin.analysis.seismicity;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import yoshin.analysis.Option;
import yoshin.analysis.SharedOptions;
import yoshin.analysis.Values;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.cluster.ClusterMethod;
import yoshin.cluster.Reasenberg;
import yoshin.figure.chart.Axis;
import yoshin.geo.Box;
import yoshin.io.GridFiles;
import yoshin.seismicity.Declusterer;
import yoshin.seismicity.Neighbourhoods;

/** What the views of the Seismicity tab share. */
final class SeismicityOptions {
  private static final String NONE = "none";
  private static final String AUTO = "auto";

  static final Option DECLUSTER =
      Option.choice(
              "decluster",
              "Decluster",
              Stream.of(
                      List.of(Option.Choice.of(AUTO, "automatic")),
                      Option.Choice.of(ClusterMethod.class, ClusterMethod::label),
                      List.of(Option.Choice.of(NONE, "no declustering")))
                  .flatMap(List::stream)
                  .toList(),
              "Only each cluster's largest event is counted. The automatic method is Gardner and Knopoff's, which a search for rate changes drops if it leaves almost nothing.")
          .withFallback(AUTO);
  static final Option SPACING =
      Option.number("spacing", "Spacing (°)", "auto", "Nodes lie at its multiples.");
  static final Option NEAREST =
      Option.whole(
          "nearest", "Nearest N", 100, "Each circle grows until it holds this many events.");
  static final Option RADIUS =
      Option.number(
          "radius", "Radius (km)", "auto", "A node whose circle would be larger is left blank.");
  static final Option OUTPUT =
      Option.output(
          "output", "Export the grid…", "Saves every value of every node.", ".csv", ".geojson");

  private SeismicityOptions() {}

  static Declusterer declusterer(Values values) {
    return new Declusterer(
        values.choice(DECLUSTER).equals(NONE)
            ? null
            : isAutomatic(values)
                ? ClusterMethod.GARDNER_KNOPOFF
                : values.choice(DECLUSTER, ClusterMethod.class),
        Reasenberg.parse(values.text(SharedOptions.REASENBERG)));
  }

  static boolean isAutomatic(Values values) {
    return values.choice(DECLUSTER).equals(AUTO);
  }

  static Neighbourhoods.Settings nodes(Values values) {
    return new Neighbourhoods.Settings(
        values.parsed(SharedOptions.GRID, Box::parse).orElse(null),
        values.optionalNumber(SPACING),
        values.count(NEAREST),
        values.optionalNumber(RADIUS));
  }

  static BiFunction<Path, Progress, List<Warning>> writer(
      Neighbourhoods places, Map<String, IntToDoubleFunction> columns) {
    return (file, progress) -> {
      GridFiles.save(places.grid(), places.nodes(), columns, file);
      return List.of();
    };
  }

  /** The selected period, with a little room at each end. */
  static Axis time(SelectedEvents selected) {
    double margin = 0.01 * Math.max(1e-3, Days.between(selected.start(), selected.end()));
    return Axis.time(
        selected.timeline(),
        Days.sinceEpoch(selected.start()) - margin,
        Days.sinceEpoch(selected.end()) + margin);
  }
}
