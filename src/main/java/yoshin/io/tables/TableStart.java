package yoshin.io.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.io.ColumnRole;
import yoshin.io.CsvCells;
import yoshin.io.intake.Input;

/**
 * Where a table begins in a grid: its header, if it has one, and its first rows of data.
 *
 * @param headerLine the line after which the data start; 0 if there is no header
 * @param namedAt the line of the names, which a row of units may follow
 * @param names empty text where a column has none
 * @param recognised how many kinds of column the header names; 0 unless one of them is a time
 */
record TableStart(
    Grid grid,
    int headerLine,
    int namedAt,
    List<String> names,
    int recognised,
    List<Grid.Row> sample) {
  /** The header line of records, whose names stand in each of them. */
  static final int NAMED_BY_KEYS = -1;

  private static final int ROWS_SEARCHED = 150;
  private static final int ROWS_SAMPLED = 400;
  private static final Pattern STARTS_WITH_DIGIT =
      Pattern.compile("[-+−.(]?\\p{Nd}.*", Pattern.DOTALL);
  private static final Pattern RUN_OF_LETTERS =
      Pattern.compile("[^\\p{Nd}]*\\p{L}.*", Pattern.DOTALL);

  /** Of several ways to split one file, the one that makes most sense of it. */
  static Optional<TableStart> best(List<? extends Grid> grids) throws IOException {
    List<TableStart> found = new ArrayList<>();
    for (Grid grid : grids) {
      TableStart start = find(grid);
      // A separator that parts the header and the rows alike is the one, whatever blanks the cells
      // hold.
      if (start != null
          && !grid.isBlankSeparated()
          && (start.recognised >= 4
              || (start.recognised >= 2
                  && start.names.size() > 2
                  && start.names.size() == usualWidth(start.sample)
                  && start.cellsAreSingle()))) {
        return Optional.of(start);
      }
      Optional.ofNullable(start).ifPresent(found::add);
    }
    return found.stream()
        .max(
            Comparator.comparingInt(TableStart::recognised)
                .thenComparingInt(TableStart::soundness));
  }

  private boolean cellsAreSingle() {
    return sample.stream()
        .limit(5)
        .flatMap(row -> row.cells().stream())
        .noneMatch(cell -> cell.matches("-?\\d+\\.\\d+\\s+-?\\d.*"));
  }

  /**
   * A table that was split at blanks, by the places of its words if some field is blank, and else
   * with its times whole.
   */
  TableStart mended(Input input) throws IOException {
    if (!grid.isBlankSeparated() || !hasHeader()) {
      return this;
    }
    TableStart joined = JoinedGrid.mend(this);
    Optional<FixedGrid> fixed = FixedGrid.of(input, this);
    TableStart placed = fixed.isPresent() ? find(fixed.get()) : null;
    return placed != null && placed.recognised >= recognised && placed.linesUp() ? placed : joined;
  }

  /**
   * Whether each column of numbers has some, with one to a cell and none beside it that no title
   * claims.
   */
  private boolean linesUp() {
    List<ColumnRole> roles = names.stream().map(name -> ColumnName.of(name).role()).toList();
    int last = IntStream.range(0, roles.size()).filter(i -> !roles.get(i).isText()).max().orElse(0);
    return IntStream.rangeClosed(0, last)
        .allMatch(
            i ->
                names.get(i).isEmpty()
                    ? !mostly(i, TableStart::looksLikeValue)
                    : holdsOneValue(i, roles.get(i)));
  }

  private boolean holdsOneValue(int column, ColumnRole role) {
    List<String> cells = values(column);
    boolean single = cells.stream().noneMatch(cell -> cell.contains(" "));
    return switch (role) {
      case MAG -> single || mostly(column, MagnitudeReader::isMagnitude);
      case DEPTH -> single;
      case TIME, DATE ->
          (single && !cells.isEmpty())
              || mostly(column, cell -> cell.matches("(\\S+ )?\\S*[-/:]\\S*( \\p{Alpha}+)?"));
      default -> role.isText() || (single && !cells.isEmpty());
    };
  }

  /** A wrong separator leaves cells that are neither number nor word, or splits decimal commas. */
  private int soundness() {
    List<String> cells = sample.isEmpty() ? List.of() : sample.get(0).cells();
    return cells.stream()
            .mapToInt(
                cell ->
                    cell.matches(".*[;|\t].*")
                        ? -20
                        : cell.matches("[^ ]+ +[^ ]+ +[^ ]+.*") ? 0 : 2)
            .sum()
        - (grid.isBlankSeparated() ? 3 : 0);
  }

  static boolean looksLikeValue(String cell) {
    return STARTS_WITH_DIGIT.matcher(cell).matches();
  }

  private static boolean looksLikeData(Grid.Row row) {
    long values = row.cells().stream().filter(TableStart::looksLikeValue).count();
    return values >= 2 && !row.cell(0).startsWith("#");
  }

  private static @Nullable TableStart find(Grid grid) throws IOException {
    List<Grid.Row> rows = grid.first(ROWS_SEARCHED + ROWS_SAMPLED);
    int header = -1;
    int most = 1;
    boolean taken = false;
    for (int i = 0, dataRun = 0; i < Math.min(rows.size(), ROWS_SEARCHED) && dataRun < 12; i++) {
      Grid.Row row = rows.get(i);
      boolean data = looksLikeData(row);
      dataRun = data ? dataRun + 1 : 0;
      int kinds = data || row.cells().size() < 2 ? 0 : kinds(names(grid, row));
      // A title can name a few kinds too, but the header is the last before the data.
      taken |= header >= 0 && data && row.cells().size() >= rows.get(header).width() - 1;
      if (kinds >= (taken ? most + 1 : Math.max(most, 2))
          && (!grid.isBlankSeparated() || isFollowedByData(rows, i))) {
        most = kinds;
        header = i;
      }
    }
    if (header < 0) {
      return withoutKnownHeader(grid, rows);
    }
    List<Grid.Row> below = rows.subList(header + 1, rows.size());
    List<String> names = new ArrayList<>(names(grid, rows.get(header)));
    int namedAt = rows.get(header).line();
    if (!below.isEmpty() && isRowOfUnits(below.get(0))) {
      Grid.Row units = below.get(0);
      // Split at blanks, the row lacks the cells of the first columns, which have no unit.
      int lacking = grid.isBlankSeparated() ? Math.max(0, names.size() - units.width()) : 0;
      IntStream.range(lacking, names.size())
          .filter(
              i ->
                  !ColumnName.of(names.get(i)).role().isText()
                      && !units.cell(i - lacking).isEmpty())
          .forEach(
              i ->
                  names.set(
                      i,
                      names.get(i)
                          + " ("
                          + units.cell(i - lacking).replaceAll("^\\(|\\)$", "")
                          + ")"));
      header++;
    }
    return new TableStart(
        grid,
        rows.get(header).line(),
        namedAt,
        names,
        most,
        below.stream()
            .filter(
                row ->
                    row.cells().stream().anyMatch(TableStart::looksLikeValue)
                        && row.width() > 1
                        && !row.cell(0).startsWith("#"))
            .toList());
  }

  private static boolean isRowOfUnits(Grid.Row row) {
    return row.cells().stream().noneMatch(TableStart::looksLikeValue)
        && row.cells().stream()
            .anyMatch(cell -> !ColumnName.of("x " + cell).qualifiers().isEmpty());
  }

  private static boolean isFollowedByData(List<Grid.Row> rows, int header) {
    return rows.stream().skip(header + 1L).limit(3).anyMatch(TableStart::looksLikeData);
  }

  private static @Nullable TableStart withoutKnownHeader(Grid grid, List<Grid.Row> rows) {
    List<Grid.Row> data = rows.stream().filter(TableStart::looksLikeData).toList();
    if (data.isEmpty()) {
      return null;
    }
    int width = usualWidth(data);
    Grid.Row first =
        data.stream().filter(row -> row.cells().size() == width).findFirst().orElseThrow();
    int above = rows.indexOf(first) - 1;
    boolean named =
        above >= 0
            && rows.get(above).cells().size() == width
            && !looksLikeData(rows.get(above))
            && rows.get(above).cells().stream()
                .anyMatch(cell -> RUN_OF_LETTERS.matcher(cell).matches());
    return named
        ? new TableStart(
            grid,
            rows.get(above).line(),
            rows.get(above).line(),
            rows.get(above).cells(),
            0,
            data.subList(data.indexOf(first), data.size()))
        : new TableStart(grid, 0, 0, Collections.nCopies(width, ""), 0, data);
  }

  static int usualWidth(List<Grid.Row> rows) {
    Map<Integer, Integer> counts = new TreeMap<>();
    rows.forEach(row -> counts.merge(row.cells().size(), 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  private static int kinds(List<String> names) {
    Set<ColumnRole> roles = EnumSet.noneOf(ColumnRole.class);
    names.stream()
        .limit(300)
        .filter(name -> name.length() < 60)
        .forEach(name -> roles.add(ColumnName.of(name).role()));
    roles.removeIf(ColumnRole::isText);
    boolean timed = roles.stream().anyMatch(role -> role.startsTime() || role == ColumnRole.DAY);
    return timed || roles.size() >= 3 ? roles.size() : 0;
  }

  /** Splitting at blanks also cuts names such as "Origin time" and "Depth (km)" in two. */
  private static List<String> names(Grid grid, Grid.Row row) {
    List<String> names = new ArrayList<>(row.cells());
    names.set(0, names.get(0).replaceFirst("^[#%]+\\s*", ""));
    if (!grid.isBlankSeparated()) {
      return names.stream().map(CsvCells::unguard).toList();
    }
    names.remove("");
    for (int i = 0; i + 1 < Math.min(names.size(), 300); i++) {
      String joined = names.get(i) + " " + names.get(i + 1);
      ColumnName alone = ColumnName.of(names.get(i));
      boolean onePhrase =
          joined.length() > 5
              && ColumnName.of(joined).isSure()
              && ColumnName.of(joined).rank() < 100
              && (alone.role().isText() || alone.key().equals("origin"));
      if (onePhrase || names.get(i + 1).matches("[(\\[].*")) {
        names.set(i, joined);
        names.remove(i + 1);
      }
    }
    return names;
  }

  boolean hasHeader() {
    return headerLine != 0;
  }

  /** The column's cells in the sample, but for those marked as unknown. */
  List<String> values(int column) {
    return sample.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !Cells.isUnknown(cell))
        .toList();
  }

  /** Whether most of the column's values, of which there must be some, pass the test. */
  boolean mostly(int column, Predicate<String> test) {
    List<String> values = values(column);
    return values.stream().filter(test).count() * 10 > values.size() * 7L;
  }

  /** Whether nearly all of the column's values are numbers in the range. */
  boolean within(int column, double low, double high) {
    return mostly(
        column,
        cell ->
            Cells.isNumber(cell)
                && Double.parseDouble(Cells.tidy(cell)) >= low
                && Double.parseDouble(Cells.tidy(cell)) <= high);
  }

  /** "column \"ML\"" or "column 3". */
  String describe(int column) {
    return "column "
        + (names.get(column).isEmpty()
            ? String.valueOf(column + 1)
            : "\"" + names.get(column) + "\"");
  }
}
