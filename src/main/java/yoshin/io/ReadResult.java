package yoshin.io;

import java.util.ArrayList;
import java.util.List;
import yoshin.base.Numbers;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Duplicates;

/**
 * A catalog as read, and what was amiss in its files.
 *
 * @param format the format's id; several are joined by "+"
 */
public record ReadResult(
    Catalog catalog, String format, List<SkippedRow> skipped, List<Warning> warnings) {

  /** A row that could not be read. Lines count from 1. */
  public record SkippedRow(String file, int line, String reason) {
    public String describe() {
      return file + ", line " + line + ": " + reason;
    }
  }

  public ReadResult with(Catalog other) {
    return new ReadResult(other, format, skipped, warnings);
  }

  /** The same, with only the first of each set of repeated events. */
  public ReadResult withoutDuplicates() {
    Catalog kept = Duplicates.dropFrom(catalog);
    List<Warning> rest = new ArrayList<>(warnings);
    if (rest.removeIf(warning -> warning.about().equals("duplicates"))) {
      rest.add(
          Warning.of(
              "Dropped " + Numbers.count(catalog.size() - kept.size(), "duplicate event") + "."));
    }
    return new ReadResult(kept, format, skipped, List.copyOf(rest));
  }
}
