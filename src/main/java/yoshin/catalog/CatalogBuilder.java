package yoshin.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import yoshin.geo.Sphere;
import yoshin.lattice.Lattice;
import yoshin.numerics.IndexSort;

/** Collects events in any order, and builds one catalog. */
public final class CatalogBuilder {
  /** Rows are kept in blocks of 2 to this power, so that growing never copies them. */
  private static final int BLOCK_BITS = 10;

  private static final int IN_BLOCK = (1 << BLOCK_BITS) - 1;
  private static final int LATITUDE = 0;
  private static final int LONGITUDE = 1;
  private static final int DEPTH = 2;
  private static final int MAGNITUDE = 3;
  private static final int VALUES = 4;

  private final List<long[]> times = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();
  private final Map<String, TextColumn> text = new LinkedHashMap<>();
  private int size;

  public int size() {
    return size;
  }

  /** Adds an event; NaN stands for an unknown value. */
  public void add(long time, double latitude, double longitude, double depth, double magnitude) {
    int at = size & IN_BLOCK;
    if (at == 0) {
      times.add(new long[1 << BLOCK_BITS]);
      values.add(new double[VALUES << BLOCK_BITS]);
    }
    times.get(size >> BLOCK_BITS)[at] = time;
    double[] block = values.get(size++ >> BLOCK_BITS);
    // Adding zero turns -0.0 into 0.0.
    block[VALUES * at + LATITUDE] = latitude + 0.0;
    block[VALUES * at + LONGITUDE] = Sphere.wrap(longitude) + 0.0;
    block[VALUES * at + DEPTH] = depth + 0.0;
    block[VALUES * at + MAGNITUDE] = magnitude + 0.0;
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
    TextColumn texts = text.get(column);
    if (texts == null) {
      texts = new TextColumn();
      text.put(column, texts);
    }
    texts.append(size - 1, value);
  }

  /** The catalog, with its bin width detected. The builder cannot be used again. */
  public Catalog build(String name, Timeline timeline) {
    text.values().forEach(TextColumn::seal);
    int[] rows = IndexSort.order(size, this::compare);
    long[] micros = new long[size];
    double[][] columns = new double[VALUES][size];
    for (int i = 0; i < size; i++) {
      micros[i] = time(rows[i]);
      for (int column = 0; column < VALUES; column++) {
        columns[column][i] = value(rows[i], column);
      }
    }
    return new Catalog(
        name,
        timeline,
        Rounding.of(
            Lattice.of(Magnitudes.detectBinWidth(columns[MAGNITUDE])), Rounding.Source.FILE),
        Strays.NONE,
        new Catalog.Columns(
            micros,
            columns[LATITUDE],
            columns[LONGITUDE],
            columns[DEPTH],
            columns[MAGNITUDE],
            columns[MAGNITUDE],
            rows),
        text);
  }

  private long time(int row) {
    return times.get(row >> BLOCK_BITS)[row & IN_BLOCK];
  }

  private double value(int row, int column) {
    return values.get(row >> BLOCK_BITS)[VALUES * (row & IN_BLOCK) + column];
  }

  private int compare(int a, int b) {
    int order = Long.compare(time(a), time(b));
    order = order != 0 ? order : Double.compare(-value(a, MAGNITUDE), -value(b, MAGNITUDE));
    for (int column = LATITUDE; order == 0 && column <= DEPTH; column++) {
      order = Double.compare(value(a, column), value(b, column));
    }
    return order;
  }
}
