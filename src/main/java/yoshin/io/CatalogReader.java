package yoshin.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import yoshin.base.BadInputException;
import yoshin.base.FileErrors;
import yoshin.base.InputFiles;
import yoshin.base.Internal;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.io.formats.CmtSolutionFormat;
import yoshin.io.formats.GeoJsonFormat;
import yoshin.io.formats.HypoDdPhaseFormat;
import yoshin.io.formats.HypoinverseFormat;
import yoshin.io.formats.IsfFormat;
import yoshin.io.formats.JmaDailyFormat;
import yoshin.io.formats.JmaRecordFormat;
import yoshin.io.formats.NdkFormat;
import yoshin.io.formats.NonLinLocFormat;
import yoshin.io.formats.NordicFormat;
import yoshin.io.formats.QuakeMlFormat;
import yoshin.io.formats.SeisCompFormat;
import yoshin.io.intake.CatalogChecks;
import yoshin.io.intake.CatalogFormat;
import yoshin.io.intake.Input;
import yoshin.io.intake.Intake;
import yoshin.io.intake.Merger;
import yoshin.io.intake.ReadLimits;
import yoshin.io.intake.Scales;
import yoshin.io.intake.Solutions;
import yoshin.io.intake.Unpacker;
import yoshin.io.intake.Unreadable;
import yoshin.io.tables.TableFormat;
import yoshin.io.tables.WorkbookFormat;

/** Opens catalog files, recognising each format by its content. */
public final class CatalogReader {
  private static final int PREVIEW_EVENTS = 200;

  /** The general table comes last, and takes whatever text the others do not. */
  private static final List<CatalogFormat> FORMATS =
      List.of(
          new WorkbookFormat(),
          new SeisCompFormat(),
          new QuakeMlFormat(),
          new GeoJsonFormat(),
          new JmaRecordFormat(),
          new JmaDailyFormat(),
          new NdkFormat(),
          new CmtSolutionFormat(),
          new IsfFormat(),
          new NonLinLocFormat(),
          new NordicFormat(),
          new HypoDdPhaseFormat(),
          new HypoinverseFormat(),
          new TableFormat());

  private CatalogReader() {}

  /** Reads the files into one catalog, which has at least one event. */
  public static ReadResult read(List<Path> files, ReadOptions options, Progress progress) {
    return read(files, options, ReadLimits.STANDARD, progress);
  }

  public static ReadResult read(Path file) {
    return read(List.of(file), ReadOptions.DEFAULT, Progress.NONE);
  }

  static ReadResult read(
      List<Path> files, ReadOptions options, ReadLimits limits, Progress progress) {
    List<ReadResult> parts = new ArrayList<>();
    for (Path file : files) {
      InputFiles.note(file, InputFiles.Kind.CATALOG);
      parts.add(read(file, String.valueOf(file.getFileName()), options, limits, progress));
    }
    ReadResult whole = Merger.merge(parts);
    if (whole.catalog().isEmpty()) {
      throw new BadInputException(files.get(0).getFileName() + " holds no events.");
    }
    boolean several = parts.size() > 1;
    ReadResult joined =
        !options.match().isEmpty()
            ? Solutions.joined(whole, options.match())
            : several ? Solutions.checked(whole) : whole;
    return CatalogChecks.review(Scales.apply(joined, options));
  }

  /** Reads one file under another name. It may hold no events. */
  static ReadResult read(
      Path file, String name, ReadOptions options, ReadLimits limits, Progress progress) {
    return withInputs(file, name, options, limits, inputs -> readAll(inputs, options, progress));
  }

  /** Joins catalogs already read, and looks the whole over for duplicates. */
  public static ReadResult merge(List<ReadResult> parts) {
    return merge(parts, false);
  }

  /** The same, with each earthquake's solutions joined if asked. */
  @Internal
  public static ReadResult merge(List<ReadResult> parts, boolean match) {
    ReadResult whole =
        Merger.merge(parts.stream().map(part -> part.withWarnings(List.of())).toList());
    return CatalogChecks.review(
        match ? Solutions.joined(whole, Solutions.USUAL_LIMITS) : Solutions.checked(whole));
  }

  /** Reads one of the sample catalogs that come with the program. */
  public static ReadResult sample(String fileName) {
    try {
      URL resource =
          Optional.ofNullable(
                  CatalogReader.class.getResource("/yoshin/sample-catalogs/" + fileName))
              .orElseThrow(
                  () -> new BadInputException("There is no sample called \"" + fileName + "\"."));
      Input input = new Input(fileName, resource::openStream, null, ReadLimits.STANDARD);
      return CatalogChecks.review(
          read(input, ReadOptions.DEFAULT, Integer.MAX_VALUE, Progress.NONE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Tries the options on the start of a file. Throws only if the file cannot be opened at all. */
  public static FilePreview preview(Path file, ReadOptions options) {
    return withInputs(
        file,
        String.valueOf(file.getFileName()),
        options,
        ReadLimits.STANDARD,
        inputs -> {
          Input input = inputs.get(0);
          CatalogFormat format = formatOf(input);
          TablePreview table = null;
          ReadResult sample = null;
          String problem = "";
          try {
            table = format.preview(input, options).orElse(null);
            sample =
                Scales.apply(
                    read(input, options, PREVIEW_EVENTS, Progress.NONE),
                    options.withoutOnlyTypes());
          } catch (BadInputException e) {
            problem = e.getMessage();
          }
          return new FilePreview(
              table != null
                  ? String.join(",", table.names())
                  : sample != null ? sample.format() : "",
              table,
              sample,
              problem);
        });
  }

  private interface Use<T> {
    T of(List<Input> inputs) throws IOException;
  }

  private static <T> T withInputs(
      Path file, String name, ReadOptions options, ReadLimits limits, Use<T> use) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder, not a catalog file.");
    }
    try (Unpacker unpacker = new Unpacker(options.encoding(), limits)) {
      List<Input> inputs = unpacker.unpack(file, name);
      BadInputException.require(!inputs.isEmpty(), name + " is an empty archive.");
      return use.of(inputs);
    } catch (IOException | UncheckedIOException e) {
      throw FileErrors.reading(file, e);
    }
  }

  /** An archive may hold a read-me beside its catalogs. */
  private static ReadResult readAll(List<Input> inputs, ReadOptions options, Progress progress)
      throws IOException {
    List<ReadResult> parts = new ArrayList<>();
    List<BadInputException> failures = new ArrayList<>();
    for (Input input : inputs) {
      try {
        parts.add(read(input, options, Integer.MAX_VALUE, progress));
      } catch (ReadLimits.Exceeded e) {
        throw e;
      } catch (BadInputException e) {
        failures.add(e);
      }
    }
    if (parts.isEmpty()) {
      throw failures.stream()
          .filter(AmbiguousFileException.class::isInstance)
          .findFirst()
          .orElse(failures.get(0));
    }
    ReadResult merged = Merger.merge(parts);
    List<Warning> warnings = new ArrayList<>(merged.warnings());
    failures.forEach(
        failure ->
            warnings.add(Warning.of("A file in the archive is left out: " + failure.getMessage())));
    return merged.withWarnings(warnings);
  }

  private static ReadResult read(Input input, ReadOptions options, int wanted, Progress progress)
      throws IOException {
    Intake intake = new Intake(input, options, wanted, progress);
    try {
      formatOf(input).read(input, intake);
    } catch (Intake.Enough e) {
      return intake.finish();
    }
    ReadResult read = intake.finish();
    return read.format().equals(IsfFormat.ID) && options.magnitudeTypes().isEmpty()
        ? Scales.unified(read)
        : read;
  }

  private static CatalogFormat formatOf(Input input) {
    if (input.isWhole() && input.headText().isBlank()) {
      throw new BadInputException(input.name() + " is empty.");
    }
    Unreadable.refuse(input);
    return FORMATS.stream()
        .filter(format -> format.recognises(input))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    input.name()
                        + " is not text, a workbook, gzip or zip, so it is no catalog that Yoshin reads."));
  }
}
