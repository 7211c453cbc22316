package yoshin.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import yoshin.base.BadInputException;
import yoshin.base.FileErrors;
import yoshin.base.Progress;

/** Opens catalog files, recognising each format by its content. */
public final class CatalogReader {
  private static final List<CatalogFormat> FORMATS = List.of(new CsvFormat());

  private CatalogReader() {}

  /** Reads the files into one catalog. */
  public static ReadResult read(List<Path> files, ReadOptions options, Progress progress) {
    List<ReadResult> parts = new ArrayList<>();
    for (Path file : files) {
      if (Files.isDirectory(file)) {
        throw new BadInputException(file + " is a folder, not a catalog file.");
      }
      try {
        parts.add(
            read(
                String.valueOf(file.getFileName()),
                () -> Files.newInputStream(file),
                options,
                progress));
      } catch (IOException | UncheckedIOException e) {
        throw FileErrors.reading(file, e);
      }
    }
    return CatalogChecks.review(Merger.merge(parts));
  }

  public static ReadResult read(Path file) {
    return read(List.of(file), ReadOptions.DEFAULT, Progress.NONE);
  }

  /** Reads one of the sample catalogs that come with the program. */
  public static ReadResult sample(String fileName) {
    try {
      URL resource =
          requireNonNull(CatalogReader.class.getResource("/yoshin/sample-catalogs/" + fileName));
      return CatalogChecks.review(
          read(fileName, resource::openStream, ReadOptions.DEFAULT, Progress.NONE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ReadResult read(
      String name, Input.Bytes bytes, ReadOptions options, Progress progress) throws IOException {
    Input input = new Input(name, bytes);
    if (input.head().stream().allMatch(String::isBlank)) {
      throw new BadInputException(name + " is empty.");
    }
    for (CatalogFormat format : FORMATS) {
      if (format.recognises(input)) {
        Intake intake = new Intake(name, options, progress);
        return intake.finish(format.read(input, intake));
      }
    }
    throw new BadInputException(
        name + " is not a catalog: it has no header such as time,latitude,longitude,depth,mag.");
  }
}
