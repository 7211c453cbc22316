package yoshin.io;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Duplicates;
import yoshin.catalog.Strays;
import yoshin.io.intake.StrayRows;

/**
 * A catalog as read, and what was amiss in its files.
 *
 * @param format the format's id; several are joined by "+"
 * @param label the comment on the file's first line, such as where it was downloaded; else empty
 */
public record ReadResult(
    Catalog catalog,
    String format,
    String label,
    List<SkippedRow> skipped,
    List<Warning> warnings,
    List<Column> columns) {
  /** A column of a table, and what it became: a {@link ColumnRole#key}, perhaps with a remark. */
  public record Column(String file, String name, String use) {}

  /** Of a file that is no table. */
  public ReadResult(
      Catalog catalog,
      String format,
      String label,
      List<SkippedRow> skipped,
      List<Warning> warnings) {
    this(catalog, format, label, skipped, warnings, List.of());
  }

  /** The same with another warning. */
  @Internal
  public ReadResult warning(Warning more) {
    return withWarnings(Stream.concat(warnings.stream(), Stream.of(more)).toList());
  }

  @Internal
  public ReadResult withWarnings(List<Warning> instead) {
    return new ReadResult(catalog, format, label, skipped, instead, columns);
  }

  /** The {@link Warning#about} of the warning that there are duplicates. */
  public static final String DUPLICATES = "drop-duplicates";

  /** The {@link Warning#about} of the warning that names stray rows. */
  @Internal public static final String STRAYS = "keep-strays";

  /** The {@link Warning#about} of the warning that there are blasts or the like. */
  public static final String NOT_EARTHQUAKES = "earthquakes-only";

  /** A row that could not be read. Lines count from 1. */
  public record SkippedRow(String file, int line, String reason) {
    public String describe() {
      return file + ", line " + line + ": " + reason;
    }
  }

  public ReadResult {
    skipped = List.copyOf(skipped);
    warnings = List.copyOf(warnings);
    columns = List.copyOf(columns);
  }

  public ReadResult with(Catalog other) {
    return new ReadResult(other, format, label, skipped, warnings, columns);
  }

  /**
   * The label for a file of some of the events: simulated ones stay so, but a part is no download.
   */
  public String labelFor(Catalog part) {
    return part.size() == catalog.size() || isSimulated() ? label : "";
  }

  @Internal
  public boolean isSimulated() {
    return label.startsWith("SIMULATED");
  }

  /** The same with its stray rows found and named. A simulation may run on into the future. */
  @Internal
  public ReadResult withStraysMarked(Instant now) {
    return naming(isSimulated() ? catalog : StrayRows.mark(catalog, now));
  }

  /** The same, with analyses taking its stray rows or not. */
  @Internal
  public ReadResult keepingStrays(boolean keep) {
    return naming(catalog.withStrays(new Strays(catalog.strays().rows(), keep)));
  }

  private ReadResult naming(Catalog marked) {
    String notice = marked.strays().notice(marked.timeline());
    return with(marked)
        .withWarnings(
            Stream.concat(
                    Stream.of(new Warning(STRAYS, notice)).filter(unused -> !notice.isEmpty()),
                    warnings.stream().filter(warning -> !warning.about().equals(STRAYS)))
                .toList());
  }

  /** The same, with only the first of each set of repeated events. */
  public ReadResult withoutDuplicates() {
    Catalog kept = Duplicates.dropFrom(catalog);
    List<Warning> rest = new ArrayList<>(warnings);
    if (rest.removeIf(warning -> warning.about().equals(DUPLICATES))) {
      rest.add(
          Warning.of(
              "Dropped " + Numbers.count(catalog.size() - kept.size(), "duplicate event") + "."));
    }
    return new ReadResult(kept, format, label, skipped, rest, columns);
  }
}
