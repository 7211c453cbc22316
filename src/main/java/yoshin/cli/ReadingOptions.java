package yoshin.cli;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Option;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.io.AmbiguousFileException;
import yoshin.io.CatalogReader;
import yoshin.io.ReadOptions;
import yoshin.io.ReadResult;
import yoshin.io.ReadTopic;
import yoshin.project.Source;

/** The options that settle what a file leaves unsaid. Each is named after its {@link ReadTopic}. */
final class ReadingOptions {
  private final Map<ReadTopic, String> texts = new EnumMap<>(ReadTopic.class);

  @Option(
      names = "--zone",
      order = 200,
      paramLabel = "Z",
      description =
          "Zone of times written without an offset, in files and options: +09:00, Asia/Tokyo. Default: UTC.")
  void zone(String text) {
    texts.put(ReadTopic.ZONE, text);
  }

  @Option(
      names = "--date-order",
      order = 201,
      paramLabel = "dmy|mdy|ymd",
      description = "Order of dates such as 01/02/2004.")
  void dateOrder(String text) {
    texts.put(ReadTopic.DATE_ORDER, text);
  }

  @Option(
      names = "--columns",
      order = 202,
      paramLabel = "ROLES",
      description = "A role for each column (time,lat,lon,skip,mag), or for some (mag=ML,days=3).")
  void columns(String text) {
    texts.put(ReadTopic.COLUMNS, text);
  }

  @Option(
      names = "--depth-unit",
      order = 203,
      paramLabel = "km|m|negative-km",
      description = "How the file writes depths.")
  void depthUnit(String text) {
    texts.put(ReadTopic.DEPTH_UNIT, text);
  }

  @Option(
      names = "--encoding",
      order = 204,
      paramLabel = "NAME",
      description = "The file's encoding: Shift_JIS, Big5, windows-1251.")
  void encoding(String text) {
    texts.put(ReadTopic.ENCODING, text);
  }

  @Option(
      names = "--magnitude-types",
      order = 205,
      paramLabel = "TYPES",
      description = "Where an event has several magnitudes, the types to prefer: Mw,mb.")
  void magnitudeTypes(String text) {
    texts.put(ReadTopic.MAGNITUDE_TYPES, text);
  }

  @Option(
      names = "--origin",
      order = 206,
      paramLabel = "T",
      description = "Time of day 0 in a list of elapsed days.")
  void origin(String text) {
    texts.put(ReadTopic.ORIGIN, text);
  }

  @Option(
      names = "--catalog-id",
      order = 207,
      paramLabel = "N",
      description = "Which catalog to take from a CSEP file that stacks several.")
  void catalogId(String text) {
    texts.put(ReadTopic.CATALOG_ID, text);
  }

  List<String> flags() {
    return Source.flags(texts);
  }

  ReadOptions options() {
    return ReadOptions.parse(texts);
  }

  /** Reads the files. The readers know nothing of options, so a refusal is told which one helps. */
  ReadResult read(List<Path> files, Progress progress) {
    try {
      return CatalogReader.read(files, options(), progress);
    } catch (AmbiguousFileException e) {
      throw new BadInputException(
          e.getMessage().replaceFirst("\\.$", " with --" + e.topic().key() + "."), e);
    }
  }

  static Warning withOption(Warning warning) {
    boolean settled =
        ReadTopic.of(warning).isPresent()
            || Set.of(ReadResult.DUPLICATES, ReadResult.NOT_EARTHQUAKES).contains(warning.about());
    return settled
        ? new Warning(
            warning.about(),
            warning.text().replaceFirst("\\.$", " (see --" + warning.about() + ")."))
        : warning;
  }
}
