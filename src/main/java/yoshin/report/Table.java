package yoshin.report;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yoshin.base.AtomicFile;
import yoshin.base.Numbers;
import yoshin.io.CsvCells;
import yoshin.io.CsvWriter;

/** A table of text. The first column names the rows. */
public record Table(String title, List<String> headers, List<Row> rows) {

  /**
   * One cell.
   *
   * @param about the key of the warnings that concern this cell; else empty
   */
  public record Cell(String text, String about) {
    public static Cell of(String text) {
      return new Cell(text, "");
    }
  }

  /**
   * One row.
   *
   * @param best whether the row is the one to choose
   */
  public record Row(List<Cell> cells, boolean best) {
    public static Row of(String... texts) {
      return of(Arrays.asList(texts));
    }

    public static Row of(List<String> texts) {
      return new Row(texts.stream().map(Cell::of).toList(), false);
    }

    /** A row whose first cell carries the warnings about a key. */
    public static Row about(String key, String name, List<String> texts) {
      return new Row(
          Stream.concat(Stream.of(new Cell(name, key)), texts.stream().map(Cell::of)).toList(),
          false);
    }
  }

  /** A count or a range of counts, as "1,200" or "900–≥3,400". */
  private static final Pattern COUNTS = Pattern.compile("(–?≥?\\d{1,3}(,\\d{3})*)+");

  public Table {
    headers = List.copyOf(headers);
    rows = List.copyOf(rows);
  }

  /** A list of names and values. */
  public static Table facts(String title, List<Row> rows) {
    return new Table(title, List.of(), rows);
  }

  /** At most so many rows, for showing; the title then says how many there are. */
  public Table abridged(int most) {
    return rows.size() <= most
        ? this
        : new Table(
            (title
                    + " (the first "
                    + most
                    + " of "
                    + Numbers.count(rows.size(), "row")
                    + "; its CSV has all)")
                .strip(),
            headers,
            rows.subList(0, most));
  }

  /** Whether the cells of a column are words, to be aligned left, rather than numbers. */
  public boolean isTextual(int column) {
    return column == 0
        || headers.isEmpty()
        || rows.stream().anyMatch(row -> row.cells.get(column).text.length() > 24);
  }

  /** The name of the CSV file for a table of this short name. */
  public static String fileName(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z\\d]+", "-") + ".csv";
  }

  /** Saves the cells as shown, but with no commas between the thousands. */
  public void saveAsCsv(Path file) {
    AtomicFile.write(
        file,
        out ->
            CsvWriter.write(
                "",
                lines().stream().map(line -> line.stream().map(Table::withoutThousands).toList()),
                out));
  }

  private static String withoutThousands(String cell) {
    return COUNTS.matcher(cell).matches() ? cell.replace(",", "") : cell;
  }

  /** For pasting into a spreadsheet. */
  public String tabSeparated() {
    return lines().stream()
        .map(line -> line.stream().map(CsvCells::guard).collect(joining("\t")) + "\n")
        .collect(joining());
  }

  private List<List<String>> lines() {
    List<List<String>> lines = new ArrayList<>();
    if (!headers.isEmpty()) {
      lines.add(headers);
    }
    rows.forEach(row -> lines.add(row.cells.stream().map(Cell::text).toList()));
    return lines;
  }

  /** Aligned in columns of plain text. */
  public String text() {
    List<List<String>> lines = lines();
    int[] widths = new int[lines.stream().mapToInt(List::size).max().orElse(0)];
    Arrays.setAll(
        widths,
        column -> lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0));
    List<Boolean> textual = IntStream.range(0, widths.length).mapToObj(this::isTextual).toList();
    StringBuilder text = new StringBuilder(title.isEmpty() ? "" : title + "\n");
    for (List<String> line : lines) {
      StringBuilder row = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - line.get(column).length());
        row.append("  ")
            .append(textual.get(column) ? line.get(column) + padding : padding + line.get(column));
      }
      text.append(row.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
