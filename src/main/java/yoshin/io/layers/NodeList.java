package yoshin.io.layers;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import yoshin.base.BadInputException;
import yoshin.base.FileErrors;
import yoshin.base.InputFiles;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.geo.GeoPoint;

/**
 * Reads places as LAT,LON on each line. A header and lines that start with # are passed over, as
 * are further columns.
 */
@Internal
public final class NodeList {
  private static final long MOST_BYTES = 1_000_000;

  private NodeList() {}

  public static List<GeoPoint> read(Path file) {
    try {
      BadInputException.require(
          Files.size(file) <= MOST_BYTES, file + " is too large for a list of nodes.");
      List<String> lines =
          new String(
                  Files.readAllBytes(InputFiles.note(file, InputFiles.Kind.OTHER_INPUT)),
                  StandardCharsets.UTF_8)
              .replace("\ufeff", "")
              .lines()
              .map(String::strip)
              .filter(line -> !line.isEmpty() && !line.startsWith("#"))
              .toList();
      return lines.stream()
          .skip(!lines.isEmpty() && lines.get(0).matches("(?i)\"?lat.*") ? 1 : 0)
          .map(
              line -> {
                String[] cells = line.split("[,;\\s]+", -1);
                BadInputException.require(
                    cells.length >= 2 && Numbers.isDecimal(cells[0]) && Numbers.isDecimal(cells[1]),
                    "Each line of " + file + " must start with a latitude and a longitude.");
                return GeoPoint.parse(cells[0] + "," + cells[1]);
              })
          .toList();
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    }
  }
}
