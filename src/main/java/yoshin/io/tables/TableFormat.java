package yoshin.io.tables;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.io.ReadOptions;
import yoshin.io.TablePreview;
import yoshin.io.intake.CatalogFormat;
import yoshin.io.intake.Input;
import yoshin.io.intake.Intake;

/** Any table of text: CSV and its relatives, and the layouts of {@link KnownTables}. */
@Internal
public final class TableFormat implements CatalogFormat {
  /** An event's numbers are held twice while the catalog is sorted. */
  private static final int LEAST_BYTES_PER_ROW = 100;

  private static final String SEPARATORS = ",;\t| ";

  @Override
  public boolean recognises(Input input) {
    String head = input.headText();
    return head.chars().filter(c -> c < 9 || (c > 13 && c < 26)).count() * 50 <= head.length();
  }

  @Override
  public void read(Input input, Intake intake) throws IOException {
    TableLayout layout = layout(input, intake.options());
    checkMemory(input, Runtime.getRuntime().maxMemory());
    TableReader.read(layout, intake);
  }

  /** Refuses at once a file whose rows, by their number and length, cannot fit. */
  static void checkMemory(Input input, long bytes) throws IOException {
    double perRow = (double) input.headText().length() / Math.max(1, input.head().size());
    try (InputStream stream = input.stream()) {
      double rows = stream.available() / perRow;
      if (rows * (LEAST_BYTES_PER_ROW + perRow / 4) > bytes) {
        throw new BadInputException(
            input.name()
                + " has about "
                + Numbers.significant(rows / 1e6, 2)
                + " million rows, too many for the "
                + Numbers.count(bytes >> 20)
                + " MB of memory that Yoshin has. "
                + BadInputException.MORE_MEMORY);
      }
    }
  }

  @Override
  public Optional<TablePreview> preview(Input input, ReadOptions options) throws IOException {
    return Optional.of(layout(input, options).preview());
  }

  private static TableLayout layout(Input input, ReadOptions options) throws IOException {
    return TableLayout.of(start(input).orElseThrow(() -> noTable(input)), options);
  }

  static Optional<TableStart> start(Input input) throws IOException {
    List<TextGrid> grids =
        SEPARATORS
            .chars()
            .filter(c -> c == ' ' || input.headText().indexOf(c) >= 0)
            .mapToObj(c -> new TextGrid(input, (char) c))
            .toList();
    Optional<TableStart> best = TableStart.best(grids);
    return best.isEmpty() ? best : Optional.of(best.get().mended(input));
  }

  static BadInputException noTable(Input input) {
    return new BadInputException(
        input.name() + " is not a catalog: it has no table of times and numbers.");
  }
}
