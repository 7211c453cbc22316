package yoshin.project;

import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Timeline;

/**
 * A catalog as a project file holds it.
 *
 * @param zone an id such as "+09:00", or "elapsed" for a catalog without a calendar
 * @param micros since 1970 UTC
 */
record StoredCatalog(
    String name,
    String zone,
    double bin,
    long[] micros,
    double[] latitude,
    double[] longitude,
    double[] depth,
    double[] magnitude,
    Map<String, List<String>> text) {
  private static final String ELAPSED = "elapsed";

  static StoredCatalog of(Catalog events) {
    Function<IntToDoubleFunction, double[]> column =
        value -> IntStream.range(0, events.size()).mapToDouble(value).toArray();
    Map<String, List<String>> text = new LinkedHashMap<>();
    events
        .textColumns()
        .forEach(
            name ->
                text.put(
                    name,
                    IntStream.range(0, events.size())
                        .mapToObj(i -> events.text(name, i))
                        .toList()));
    return new StoredCatalog(
        events.name(),
        events.timeline().elapsed() ? ELAPSED : events.timeline().zone().getId(),
        events.binWidth(),
        IntStream.range(0, events.size()).mapToLong(events::micros).toArray(),
        column.apply(events::latitude),
        column.apply(events::longitude),
        column.apply(events::depth),
        column.apply(events::magnitude),
        text);
  }

  Catalog catalog() {
    CatalogBuilder builder = new CatalogBuilder();
    for (int i = 0; i < micros.length; i++) {
      builder.add(micros[i], latitude[i], longitude[i], depth[i], magnitude[i]);
      for (Map.Entry<String, List<String>> column : text.entrySet()) {
        builder.text(column.getKey(), column.getValue().get(i));
      }
    }
    Catalog built =
        builder.build(name, zone.equals(ELAPSED) ? Timeline.ELAPSED : Timeline.in(ZoneId.of(zone)));
    Magnitudes.checkBinWidth(bin);
    return built.binWidth() == bin ? built : built.binned(bin);
  }
}
