package yoshin.io;

import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;

/**
 * Writes CSV in UTF-8. A catalog is time, latitude, longitude, depth, mag, then its text columns.
 */
public final class CsvWriter {
  /** The reader trims cells that are not quoted. */
  private static final QuoteStrategy KEEP_PADDING =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
          return isPadding(value.charAt(0)) || isPadding(value.charAt(value.length() - 1));
        }
      };

  private CsvWriter() {}

  private static boolean isPadding(char c) {
    return c <= ' ' || Character.isSpaceChar(c);
  }

  /**
   * Writes every value so that it reads back exactly.
   *
   * @param comment a line for the top of the file, or empty
   */
  public static void write(Catalog catalog, String comment, OutputStream out) throws IOException {
    List<String> columns = catalog.textColumns();
    List<String> header =
        new ArrayList<>(
            List.of(
                catalog.timeline().elapsed() ? "days" : "time",
                "latitude",
                "longitude",
                "depth",
                "mag"));
    header.addAll(columns);
    Stream<List<String>> rows =
        IntStream.range(0, catalog.size())
            .mapToObj(
                i -> {
                  List<String> cells =
                      new ArrayList<>(
                          List.of(
                              catalog.timeline().iso(catalog.time(i)),
                              number(catalog.latitude(i)),
                              number(catalog.longitude(i)),
                              number(catalog.depth(i)),
                              number(catalog.magnitude(i))));
                  columns.forEach(column -> cells.add(catalog.text(column, i)));
                  return cells;
                });
    write(comment, Stream.concat(Stream.of(header), rows), out);
  }

  /** Writes any rows, with their text guarded by {@link CsvCells}. */
  public static void write(String comment, Stream<List<String>> rows, OutputStream out)
      throws IOException {
    var csv =
        de.siegmar.fastcsv.writer.CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(KEEP_PADDING)
            .build(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    if (!comment.isEmpty()) {
      csv.writeComment(" " + comment);
    }
    rows.forEachOrdered(row -> csv.writeRecord(row.stream().map(CsvCells::guard).toList()));
    csv.flush();
  }

  /** A number as a cell; empty if it is unknown. */
  public static String number(double value) {
    return Double.isFinite(value) ? Numbers.exact(value) : "";
  }
}
