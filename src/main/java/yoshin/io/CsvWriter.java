package yoshin.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;

/** Writes a catalog as CSV: time, latitude, longitude, depth, mag, then its text columns. */
public final class CsvWriter {
  private CsvWriter() {}

  /**
   * Writes every value so that it reads back exactly.
   *
   * @param comment a line for the top of the file, or empty
   */
  public static void write(Catalog catalog, String comment, OutputStream out) throws IOException {
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    var csv =
        de.siegmar.fastcsv.writer.CsvWriter.builder()
            .lineDelimiter(de.siegmar.fastcsv.writer.LineDelimiter.LF)
            .build(text);
    if (!comment.isEmpty()) {
      csv.writeComment(" " + comment);
    }
    List<String> columns = catalog.textColumns();
    List<String> cells = new ArrayList<>(List.of("time", "latitude", "longitude", "depth", "mag"));
    columns.forEach(column -> cells.add(CsvCells.guard(column)));
    csv.writeRecord(cells);
    for (int i = 0; i < catalog.size(); i++) {
      cells.clear();
      cells.add(catalog.timeline().iso(catalog.time(i)));
      for (double value :
          new double[] {
            catalog.latitude(i), catalog.longitude(i), catalog.depth(i), catalog.magnitude(i)
          }) {
        cells.add(Double.isNaN(value) ? "" : Numbers.exact(value));
      }
      for (String column : columns) {
        cells.add(CsvCells.guard(catalog.text(column, i)));
      }
      csv.writeRecord(cells);
    }
    csv.flush();
  }
}
