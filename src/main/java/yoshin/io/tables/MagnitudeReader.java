package yoshin.io.tables;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yoshin.base.Internal;
import yoshin.catalog.Measure;
import yoshin.io.ColumnRole;
import yoshin.io.CsvCells;
import yoshin.io.ReadTopic;
import yoshin.io.intake.Intake;

/** Reads each row's magnitude and its type, choosing where a row has several. */
@Internal
public final class MagnitudeReader {
  /** A magnitude; NaN if there is none. */
  record Choice(double value, String type) {}

  /** A number with its scale or a flag on either side, as "4.5V" or "ML 3.2". */
  private static final Pattern FLAGGED =
      Pattern.compile(
          "(?:((?i)m[a-z]{1,3})[ =:]*)?(-?\\d\\d?(?:\\.\\d+)?) *(?:\\(?([Mm][A-Za-z_]{0,4}|UK|[Uu]nk?|[VvDdJWwBbSsLlCc])\\)?|[*?†‡#])?");

  /** A scale with other values this near to 0 can measure 0 itself. */
  private static final double NEAR_ZERO = 0.5;

  private static final Choice NONE = new Choice(Double.NaN, "");

  private final List<String> preferred;
  private final int[] columns;
  private final List<String> scales;
  private final int typeColumn;

  /** Whether the first column is the table's main magnitude, and not just one scale's. */
  private final boolean main;

  private final boolean flagged;

  /** For each of the columns, whether 0 is a magnitude there, and not a mark for none. */
  private final boolean[] zeroIsReal;

  private int borrowed;

  /** All of the last row's magnitudes, if the table has several. */
  private final List<Measure> all = new ArrayList<>();

  /** The ISC repeats author, type and magnitude to the end of the row. */
  private final boolean repeating;

  MagnitudeReader(TableLayout layout, Intake intake) {
    preferred = intake.options().magnitudeTypes();
    repeating = layout.kind().id().equals(KnownTables.ISC) && layout.has(ColumnRole.MAG);
    typeColumn = layout.column(ColumnRole.MAG_TYPE);
    columns =
        IntStream.range(0, layout.roles().size())
            .filter(i -> layout.roles().get(i) == ColumnRole.MAG)
            .boxed()
            .sorted(
                Comparator.<Integer, Integer>comparing(
                        i ->
                            layout.stated()
                                ? 0
                                : layout.start().values(i).isEmpty()
                                    ? Integer.MAX_VALUE
                                    : layout.name(i).rank())
                    .thenComparingLong(
                        i ->
                            -layout.start().values(i).stream()
                                .filter(cell -> Cells.plain(cell) != 0)
                                .count()))
            .mapToInt(i -> i)
            .toArray();
    scales = Arrays.stream(columns).mapToObj(i -> layout.name(i).scale()).toList();
    zeroIsReal = new boolean[columns.length];
    for (int i = 0; i < columns.length; i++) {
      zeroIsReal[i] = measuresZero(layout.start().values(columns[i]));
    }
    main =
        columns.length > 0
            && (scales.get(0).isEmpty() || layout.name(columns[0]).rank() < ColumnName.SCALE_RANK);
    flagged =
        columns.length > 0
            && layout.start().values(columns[0]).stream()
                .anyMatch(
                    cell ->
                        !Cells.isNumber(cell)
                            && FLAGGED.matcher(cell).matches()
                            && !cell.matches("M ?[\\d.]+"));
    if (preferred.isEmpty() && repeating) {
      intake.warn(
          ReadTopic.MAGNITUDE_TYPES,
          intake.file() + " marks no magnitude as preferred, so each event's first is used.");
    } else if (preferred.isEmpty() && columns.length > 1 && !main && !layout.stated()) {
      intake.warn(
          ReadTopic.MAGNITUDE_TYPES,
          intake.file()
              + " has several magnitudes; "
              + layout.names().get(columns[0])
              + ", the fullest, is used, and another only where it is missing.");
    }
  }

  /** True zeros lie among other small values, and are not much more common than those. */
  private static boolean measuresZero(List<String> cells) {
    double[] values = cells.stream().mapToDouble(Cells::plain).toArray();
    long near =
        Arrays.stream(values).filter(value -> value != 0 && Math.abs(value) <= NEAR_ZERO).count();
    return near > 0 && Arrays.stream(values).filter(value -> value == 0).count() <= near;
  }

  /** Whether rows give their magnitudes a type. */
  boolean isTyped() {
    return repeating
        || flagged
        || typeColumn >= 0
        || scales.stream().anyMatch(scale -> !scale.isEmpty());
  }

  /** The column from which every cell belongs to a magnitude; beyond the row if there is none. */
  int repeatsFrom() {
    return repeating ? columns[0] - 2 : Integer.MAX_VALUE;
  }

  Choice read(Grid.Row row) {
    Choice first = NONE;
    all.clear();
    if (!repeating && (main || columns.length == 1)) {
      first =
          read(
              row.cell(columns[0]),
              typeColumn >= 0 ? CsvCells.unguard(row.cell(typeColumn)) : scales.get(0));
      // The SCEDC writes "0.00 n" for none.
      first =
          first.value == 0 && first.type.equals("n") ? new Choice(Double.NaN, first.type) : first;
      if (columns.length == 1) {
        return first;
      }
    }
    List<Choice> offered = new ArrayList<>(List.of(first));
    if (repeating) {
      for (int at = columns[0]; at < row.cells().size(); at += 3) {
        offered.add(new Choice(Cells.number(row.cell(at), "magnitude"), row.cell(at - 1)));
        keep(offered.get(offered.size() - 1), row.cell(at - 2));
      }
    } else {
      for (int i = main ? 1 : 0; i < columns.length; i++) {
        // Where each scale has a column, 0.0 often fills those that were not measured.
        String cell = row.cell(columns[i]);
        Choice one =
            !Double.isNaN(first.value)
                    && Double.isNaN(Cells.plain(cell))
                    && !FLAGGED.matcher(cell).matches()
                ? NONE
                : read(cell, scales.get(i));
        offered.add(
            (one.value == 0 && !zeroIsReal[i]) || one.value <= -9 || one.value >= 9.9 ? NONE : one);
      }
      offered.forEach(one -> keep(one, ""));
    }
    offered.removeIf(choice -> Double.isNaN(choice.value));
    borrowed += main && !repeating && Double.isNaN(first.value) && !offered.isEmpty() ? 1 : 0;
    return byType(offered, Choice::type, preferred)
        .orElse(offered.isEmpty() ? NONE : offered.get(0));
  }

  private void keep(Choice one, String agency) {
    if (!Double.isNaN(one.value)) {
      all.add(new Measure(one.value, one.type, agency));
    }
  }

  /** The last row's magnitudes as text; empty unless it had several. */
  String several() {
    return all.size() > 1 ? Measure.text(all) : "";
  }

  private static Choice read(String cell, String type) {
    double plain = Cells.plain(cell);
    if (!Double.isNaN(plain)) {
      return new Choice(plain, type);
    }
    Matcher parts = FLAGGED.matcher(cell);
    return parts.matches()
        ? new Choice(
            Double.parseDouble(parts.group(2)),
            requireNonNullElse(
                parts.group(1), type.isEmpty() ? requireNonNullElse(parts.group(3), "") : type))
        : new Choice(Cells.number(cell, "magnitude"), type);
  }

  static boolean isMagnitude(String cell) {
    return Cells.isNumber(cell)
        ? Math.abs(Cells.number(cell, "magnitude")) < 12 || cell.matches("-?9[9.0]*")
        : FLAGGED.matcher(cell.replaceFirst("^M ?(?=\\d)", "")).matches();
  }

  /** The columns, the one that is tried first before the others. */
  int[] columns() {
    return columns.clone();
  }

  /** The rows whose main magnitude was missing, and that took another. */
  int borrowed() {
    return borrowed;
  }

  /** The first of the most preferred type that is on offer. An exact match of case goes first. */
  public static <T> Optional<T> byType(
      List<T> offered, Function<T, String> type, List<String> preferred) {
    return preferred.stream()
        .flatMap(
            wanted ->
                Stream.concat(
                    offered.stream().filter(one -> type.apply(one).equals(wanted)),
                    offered.stream().filter(one -> type.apply(one).equalsIgnoreCase(wanted))))
        .findFirst();
  }
}
