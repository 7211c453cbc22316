package yoshin.catalog;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import yoshin.geo.Sphere;
import yoshin.numerics.IndexSort;

/** Collects events in any order, and builds one catalog. */
public final class CatalogBuilder {
  private long[] micros = new long[256];
  private double[] latitudes = new double[256];
  private double[] longitudes = new double[256];
  private double[] depths = new double[256];
  private double[] magnitudes = new double[256];
  private final Map<String, TextColumn> text = new LinkedHashMap<>();
  private int size;

  public int size() {
    return size;
  }

  /** Adds an event; NaN stands for an unknown value. */
  public void add(long time, double latitude, double longitude, double depth, double magnitude) {
    if (size == micros.length) {
      int capacity = size + size / 2;
      micros = Arrays.copyOf(micros, capacity);
      latitudes = Arrays.copyOf(latitudes, capacity);
      longitudes = Arrays.copyOf(longitudes, capacity);
      depths = Arrays.copyOf(depths, capacity);
      magnitudes = Arrays.copyOf(magnitudes, capacity);
    }
    micros[size] = time;
    // Adding zero turns -0.0 into 0.0.
    latitudes[size] = latitude + 0.0;
    longitudes[size] = Sphere.wrap(longitude) + 0.0;
    depths[size] = depth + 0.0;
    magnitudes[size++] = magnitude + 0.0;
  }

  /** Adds an event of another catalog, with its text. */
  public void add(Catalog from, int i) {
    add(from.micros(i), from.latitude(i), from.longitude(i), from.depth(i), from.magnitude(i));
    for (String column : from.textColumns()) {
      text(column, from.text(column, i));
    }
  }

  /** Gives the event last added a text, once for each column. */
  public void text(String column, String value) {
    text.computeIfAbsent(column, name -> new TextColumn()).append(size - 1, value);
  }

  /** The catalog, with its bin width detected. The builder cannot be used again. */
  public Catalog build(String name, Timeline timeline) {
    text.values().forEach(TextColumn::seal);
    int[] rows = IntStream.range(0, size).toArray();
    Catalog.Columns sorted =
        new Catalog.Columns(micros, latitudes, longitudes, depths, magnitudes, rows)
            .pick(IndexSort.order(size, this::compare));
    return new Catalog(
        name, timeline, Magnitudes.detectBinWidth(sorted.magnitudes()), sorted, text);
  }

  private int compare(int a, int b) {
    int order = Long.compare(micros[a], micros[b]);
    order = order != 0 ? order : Double.compare(-magnitudes[a], -magnitudes[b]);
    order = order != 0 ? order : Double.compare(latitudes[a], latitudes[b]);
    order = order != 0 ? order : Double.compare(longitudes[a], longitudes[b]);
    return order != 0 ? order : Double.compare(depths[a], depths[b]);
  }
}
