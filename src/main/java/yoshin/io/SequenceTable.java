package yoshin.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import yoshin.base.BadInputException;
import yoshin.base.FileErrors;
import yoshin.base.InputFiles;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Event;
import yoshin.catalog.Timeline;

/**
 * A table of sequences: a catalog of mainshocks, with the columns {@code catalog} (a file beside
 * the table), {@code radius} in km and {@code threshold}, and perhaps {@code id}, {@code region}
 * and {@code set}.
 */
@Internal
public final class SequenceTable {
  /** One sequence, with the catalog that holds it. */
  public record Row(
      String name,
      String region,
      Catalog catalog,
      Event mainshock,
      double radiusKm,
      double threshold) {}

  private static final List<String> NEEDED =
      List.of("catalog", "time", "latitude", "longitude", "radius", "mag", "threshold");

  private SequenceTable() {}

  /** Whether a file starts with such a table's header. */
  public static boolean isOne(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      return cells(
              new String(stream.readNBytes(500), StandardCharsets.UTF_8)
                  .lines()
                  .findFirst()
                  .orElse(""))
          .containsAll(NEEDED);
    } catch (IOException e) {
      return false;
    }
  }

  private static List<String> cells(String line) {
    return Arrays.stream(line.replace("\ufeff", "").split(line.contains("\t") ? "\t" : ",", -1))
        .map(String::strip)
        .toList();
  }

  /** The rows of a table of tabs or commas, each by its header's names. */
  public static List<Map<String, String>> records(Path file, List<String> needed) {
    List<List<String>> lines;
    try {
      lines =
          new String(
                  Files.readAllBytes(InputFiles.note(file, InputFiles.Kind.OTHER_INPUT)),
                  StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.isBlank())
              .map(SequenceTable::cells)
              .toList();
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    }
    BadInputException.require(
        !lines.isEmpty() && lines.get(0).containsAll(needed),
        file + " needs the columns " + String.join(", ", needed) + ".");
    List<String> names = lines.get(0);
    List<Map<String, String>> records = new ArrayList<>();
    for (List<String> line : lines.subList(1, lines.size())) {
      BadInputException.require(
          line.size() == names.size(),
          "Row "
              + (records.size() + 1)
              + " of "
              + file
              + " has "
              + line.size()
              + " cells, and its header "
              + names.size()
              + ".");
      records.add(
          IntStream.range(0, names.size())
              .boxed()
              .collect(Collectors.toMap(names::get, line::get, (first, second) -> first)));
    }
    return records;
  }

  /**
   * Reads a table, and its catalogs.
   *
   * @param set takes only the rows with this in their {@code set} column; empty for all
   */
  public static List<Row> read(Path file, String set, Progress progress) {
    Map<String, Catalog> catalogs = new HashMap<>();
    List<Row> rows = new ArrayList<>();
    for (Map<String, String> record : records(file, NEEDED)) {
      UnaryOperator<String> cell = name -> record.getOrDefault(name, "");
      ToDoubleFunction<String> number =
          name -> Numbers.parse(cell.apply(name), "Each " + name + " in " + file);
      if (set.isEmpty() || set.equals(cell.apply("set"))) {
        Catalog catalog =
            catalogs.computeIfAbsent(
                cell.apply("catalog"),
                name ->
                    CatalogReader.read(
                            List.of(file.resolveSibling(name)), ReadOptions.DEFAULT, progress)
                        .catalog());
        Event mainshock =
            new Event(
                Timeline.UTC.parse(cell.apply("time")),
                number.applyAsDouble("latitude"),
                number.applyAsDouble("longitude"),
                Double.NaN,
                number.applyAsDouble("mag"));
        rows.add(
            new Row(
                record.getOrDefault("id", mainshock.describe(Timeline.UTC)),
                record.getOrDefault("region", catalog.name()),
                catalog,
                mainshock,
                number.applyAsDouble("radius"),
                number.applyAsDouble("threshold")));
      }
    }
    BadInputException.require(
        !rows.isEmpty(),
        file + " has no sequence" + (set.isEmpty() ? "." : " in the set \"" + set + "\"."));
    return rows;
  }
}
