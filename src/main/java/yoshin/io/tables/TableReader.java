package yoshin.io.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.Measure;
import yoshin.io.AmbiguousFileException;
import yoshin.io.ColumnRole;
import yoshin.io.CsvCells;
import yoshin.io.ReadOptions;
import yoshin.io.ReadTopic;
import yoshin.io.intake.Intake;
import yoshin.io.intake.ReadAhead;

/** Turns the rows of a table into events. */
final class TableReader {
  private static final Map<ColumnRole, String> STANDARD_NAMES =
      Map.of(
          ColumnRole.ID,
          Catalog.ID,
          ColumnRole.EVENT_TYPE,
          Catalog.EVENT_TYPE,
          ColumnRole.PLACE,
          Catalog.PLACE);
  private static final Pattern DECORATION =
      Pattern.compile("[#%<].*|[-=_*`+|: ]*|```.*", Pattern.DOTALL);

  private static final Map<String, Double> KM_PER_UNIT =
      Map.of(
          "mi", 1.609344, "miles", 1.609344, "ft", 0.0003048, "feet", 0.0003048, "cm", 1e-5, "mm",
          1e-6);

  private final TableLayout layout;
  private final Intake intake;
  private final TimeReader times;
  private final MagnitudeReader magnitudes;
  private final RowShapes shapes;
  private final Coordinate latitude;
  private final Coordinate longitude;
  private final int depth;
  private final double depthFactor;
  private final int stack;
  private final List<Kept> kept = new ArrayList<>();

  /** Rows of mere words, which are a footer unless more events follow. */
  private final List<Integer> wordRows = new ArrayList<>();

  private boolean started;
  private int partialDates;
  private @Nullable String stackId;

  private record Kept(int column, String name) {}

  private record Coordinate(
      int column, int minutes, boolean isLatitude, boolean reversed, int hemisphere) {
    double read(Grid.Row row) {
      String cell = row.cell(column);
      double value = Cells.angle(cell, isLatitude);
      if (minutes >= 0) {
        double part = Cells.number(row.cell(minutes), "minutes of arc");
        BadInputException.require(
            !(part < 0 || part > 60), "Its minutes of arc are not between 0 and 60.");
        value = Cells.degrees(value < 0 || cell.startsWith("-"), Math.abs(value), part);
      }
      boolean opposite = reversed || row.cell(hemisphere).equalsIgnoreCase(isLatitude ? "S" : "W");
      return opposite && value > 0 ? -value : value;
    }
  }

  private TableReader(TableLayout layout, Intake intake) throws IOException {
    this.layout = layout;
    this.intake = intake;
    times = new TimeReader(layout, intake);
    magnitudes = new MagnitudeReader(layout, intake);
    shapes = new RowShapes(layout, magnitudes);
    latitude = coordinate(ColumnRole.LAT, ColumnRole.LAT_MINUTES, "s");
    longitude = coordinate(ColumnRole.LON, ColumnRole.LON_MINUTES, "w");
    depth = layout.column(ColumnRole.DEPTH);
    depthFactor =
        depth < 0 || intake.options().depthUnit() != null
            ? 1
            : KM_PER_UNIT.entrySet().stream()
                .filter(unit -> layout.name(depth).qualifiers().contains(unit.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .findFirst()
                .orElse(1);
    stack =
        layout.kind().id().equals(KnownTables.CSEP)
            ? Math.max(layout.columnNamed("catalogid"), layout.columnNamed("catid"))
            : -1;
    nameTextColumns();
    settleDepths();
    ColumnAccount account = new ColumnAccount(layout, intake);
    account.list(times.leadColumn(), times.lead(), magnitudes.columns());
    account.warn();
    if (Arrays.stream(magnitudes.columns())
        .anyMatch(
            column ->
                layout.start().within(column, -12, -5)
                    && layout.start().values(column).stream().distinct().count() > 2)) {
      intake.magnitudesAreTiny();
    }
  }

  static void read(TableLayout layout, Intake intake) throws IOException {
    TableReader reader = new TableReader(layout, intake);
    ReadAhead.visit(
        layout.start().grid(),
        row -> {
          if (row.line() > layout.start().headerLine()) {
            reader.take(row);
          }
        });
    if (reader.partialDates > 0) {
      intake.warn(
          "In "
              + Numbers.count(reader.partialDates, "row")
              + " of "
              + intake.file()
              + ", the date lacks a month or a day or is a Julian 29 February; the first day that fits is used, and the column dateNote says so.");
    }
    if (reader.magnitudes.borrowed() > 0 && intake.options().magnitudeTypes().isEmpty()) {
      intake.warn(
          ReadTopic.MAGNITUDE_TYPES,
          "In "
              + Numbers.count(reader.magnitudes.borrowed(), "row")
              + " of "
              + intake.file()
              + ", the main magnitude is missing, so another of its several magnitudes is used.");
    }
    if (!layout.stated() && KnownTables.GENERAL.contains(layout.kind().id())) {
      intake.refuseIfMostAreLost();
    }
  }

  private Coordinate coordinate(ColumnRole role, ColumnRole minutes, String oppositeHemisphere) {
    int column = layout.column(role);
    Set<String> hemispheres = new HashSet<>(layout.name(column).qualifiers());
    hemispheres.retainAll(Set.of("n", "s", "e", "w"));
    String letters = role == ColumnRole.LAT ? "(?i)[ns]" : "(?i)[ew]";
    int beside = Math.max(column, layout.column(minutes)) + 1;
    boolean lettered =
        column >= 0
            && beside < layout.roles().size()
            && layout.start().mostly(beside, cell -> cell.matches(letters));
    return new Coordinate(
        column,
        layout.column(minutes),
        role == ColumnRole.LAT,
        hemispheres.equals(Set.of(oppositeHemisphere)),
        lettered ? beside : -1);
  }

  private void nameTextColumns() {
    Set<String> taken =
        new HashSet<>(magnitudes.isTyped() ? Set.of(Catalog.MAGNITUDE_TYPE) : Set.of());
    layout.roles().stream().map(STANDARD_NAMES::get).filter(Objects::nonNull).forEach(taken::add);
    boolean severalMagnitudes = Collections.frequency(layout.roles(), ColumnRole.MAG) > 1;
    for (int i = 0; i < Math.min(layout.roles().size(), magnitudes.repeatsFrom()); i++) {
      ColumnRole role = layout.roles().get(i);
      String written = layout.names().get(i);
      String standard = STANDARD_NAMES.get(role);
      if (standard != null && layout.column(role) == i) {
        kept.add(new Kept(i, standard));
      } else if ((role == ColumnRole.TEXT
              || standard != null
              || (role == ColumnRole.MAG && severalMagnitudes))
          && !(written.isEmpty() && layout.start().values(i).isEmpty())) {
        String name =
            written.isEmpty()
                ? "column " + (i + 1)
                : written.equals(Catalog.MAGNITUDE_TYPE) ? written + " 2" : written;
        for (int copy = 2; !taken.add(name); copy++) {
          name = written + " " + copy;
        }
        kept.add(new Kept(i, name));
      }
    }
  }

  private void settleDepths() {
    if (!Collections.disjoint(
        layout.name(depth).qualifiers(), Set.of("m", "meters", "metres", "mbsl"))) {
      intake.depthsAreIn(ReadOptions.DepthUnit.M);
    } else if (layout.kind().id().equals(KnownTables.OGATA)
        && layout.start().within(depth, -1000, -0.001)
        && intake.options().depthUnit() == null) {
      intake.depthsAreIn(ReadOptions.DepthUnit.NEGATIVE_KM);
      intake.warn(
          "Depths in "
              + intake.file()
              + " are negative downward, as in Ogata's data, and have been made positive.");
    } else if (depthFactor == 1
        && !layout.name(depth).qualifiers().contains("km")
        && !layout.name(depth).key().endsWith("km")) {
      intake.depthsHaveNoUnit();
    }
  }

  private void take(Grid.Row raw) {
    String lead = raw.cell(times.leadColumn());
    if (!(lead.length() > 0
            && lead.charAt(0) >= '0'
            && lead.charAt(0) <= '9'
            && raw.cells().size() > 1)
        && holdsNoEvent(raw)) {
      boolean repeatedHeader =
          lead.equalsIgnoreCase(layout.start().names().get(times.leadColumn()));
      if (started
          && !repeatedHeader
          && !DECORATION.matcher(String.join("", raw.cells())).matches()
          && wordRows.size() < 1000) {
        wordRows.add(raw.line());
      }
      return;
    }
    started = true;
    wordRows.forEach(line -> intake.skip(line, "It is not a row of the table."));
    wordRows.clear();
    intake.record(raw.line(), () -> add(shapes.mend(raw)));
  }

  /** A damaged row still has values; a title, a note or a rule has none where they belong. */
  private boolean holdsNoEvent(Grid.Row row) {
    boolean comment =
        row.cell(0).startsWith("#")
            && (row.cells().size() != layout.roles().size()
                || layout.start().grid().isBlankSeparated());
    return comment
        || IntStream.range(0, layout.roles().size())
            .noneMatch(
                i -> !layout.roles().get(i).isText() && TableStart.looksLikeValue(row.cell(i)));
  }

  private void add(Grid.Row row) {
    shapes.check(row);
    if (stack >= 0 && !belongsToChosenCatalog(row.cell(stack))) {
      return;
    }
    MagnitudeReader.Choice magnitude = magnitudes.read(row);
    intake.add(
        times.time(row),
        latitude.read(row),
        longitude.read(row),
        inKm(Cells.number(row.cell(depth), "depth")),
        magnitude.value());
    if (magnitudes.isTyped()) {
      intake.text(Catalog.MAGNITUDE_TYPE, magnitude.type());
    }
    String several = magnitudes.several();
    if (!several.isEmpty() && !layout.names().contains(Measure.COLUMN)) {
      intake.text(Measure.COLUMN, several);
    }
    if (!times.note().isEmpty()) {
      partialDates++;
      intake.text("dateNote", times.note());
    }
    for (Kept text : kept) {
      intake.text(text.name, CsvCells.unguard(row.cell(text.column)));
    }
  }

  /** A CSEP forecast stacks many simulated catalogs, which must not be merged. */
  private boolean belongsToChosenCatalog(String id) {
    Integer chosen = intake.options().catalogId();
    if (chosen != null) {
      return Cells.plain(id) == chosen;
    }
    if (stackId != null && !stackId.equals(id)) {
      throw new AmbiguousFileException(
          ReadTopic.CATALOG_ID,
          intake.file()
              + " stacks several catalogs (ids "
              + stackId
              + ", "
              + id
              + " …); say which one to read.");
    }
    stackId = id;
    return true;
  }

  private double inKm(double written) {
    return depthFactor == 1 ? written : Math.rint(written * depthFactor * 1e9) / 1e9;
  }
}
