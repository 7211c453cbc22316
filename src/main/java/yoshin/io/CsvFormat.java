package yoshin.io;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;

/** Comma-separated values under a header that names the columns. */
final class CsvFormat implements CatalogFormat {
  @Override
  public boolean recognises(Input input) {
    return input.head().stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .limit(1)
        .anyMatch(
            line -> line.contains(",") && line.toLowerCase(Locale.ROOT).matches(".*(time|date).*"));
  }

  @Override
  public String read(Input input, Intake intake) throws IOException {
    try (CsvReader<CsvRecord> rows =
        CsvReader.builder()
            .commentStrategy(CommentStrategy.SKIP)
            .extraFieldStrategy(de.siegmar.fastcsv.reader.FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(de.siegmar.fastcsv.reader.FieldMismatchStrategy.IGNORE)
            .ofCsvRecord(input.reader())) {
      List<String> header = List.of();
      for (CsvRecord row : rows) {
        if (header.isEmpty()) {
          header = row.getFields().stream().map(CsvFormat::standardName).toList();
          continue;
        }
        try {
          readRow(header, row.getFields(), intake);
        } catch (BadInputException e) {
          intake.skip((int) row.getStartingLineNumber(), e.getMessage());
        }
      }
    } catch (CsvParseException e) {
      throw new BadInputException(input.name() + " is not well-formed CSV.", e);
    }
    return "csv";
  }

  private static String standardName(String written) {
    String name = written.replace("\uFEFF", "").strip();
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "time", "date", "depth" -> name.toLowerCase(Locale.ROOT);
      case "lat", "latitude" -> "latitude";
      case "lon", "long", "longitude" -> "longitude";
      case "mag", "magnitude" -> "mag";
      default -> name;
    };
  }

  private static void readRow(List<String> header, List<String> cells, Intake intake) {
    if (cells.size() != header.size()) {
      throw new BadInputException(
          "It has " + cells.size() + " cells, and the header " + header.size() + ".");
    }
    Map<String, String> row = new LinkedHashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      row.put(header.get(i), cells.get(i));
    }
    intake.add(
        intake.times().parse(take(row, "date") + " " + take(row, "time")),
        number(row, "latitude"),
        number(row, "longitude"),
        number(row, "depth"),
        number(row, "mag"));
    row.forEach((column, cell) -> intake.text(column, CsvCells.unguard(cell)));
  }

  private static String take(Map<String, String> row, String column) {
    return requireNonNullElse(row.remove(column), "");
  }

  private static double number(Map<String, String> row, String column) {
    String cell = take(row, column);
    return cell.isBlank() ? Double.NaN : Numbers.parse(cell, "The " + column);
  }
}
