package yoshin.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import yoshin.analysis.CatalogSummary;
import yoshin.analysis.Findings;
import yoshin.base.AtomicFile;
import yoshin.base.BadInputException;
import yoshin.base.InputFiles;
import yoshin.base.Progress;
import yoshin.catalog.Selection;
import yoshin.catalog.Timeline;
import yoshin.io.CatalogReader;
import yoshin.io.DownloadRequest;
import yoshin.io.Downloader;
import yoshin.io.EventService;
import yoshin.io.NamedCase;
import yoshin.io.OutputFormat;
import yoshin.io.ReadResult;

@Command(description = "Download a catalog from an FDSN event service, or update one.")
final class DownloadCommand extends PrintingCommand {
  @Option(
      names = "--output",
      order = 1,
      paramLabel = "FILE",
      description = "The file to write. Only .csv can be updated later.")
  private @Nullable Path output;

  @Option(
      names = "--service",
      order = 2,
      paramLabel = "NAME|URL",
      description = "USGS (the default), ISC, EMSC, INGV, GeoNet, or any service's address.")
  private @Nullable String service;

  @Option(
      names = "--case",
      order = 3,
      paramLabel = "NAME",
      completionCandidates = Cases.class,
      description =
          "A known sequence, whose limits the other options override: ${COMPLETION-CANDIDATES}.")
  private @Nullable String namedCase;

  @Option(
      names = "--update",
      order = 4,
      paramLabel = "FILE",
      description = "Bring a downloaded CSV file up to date, in place unless --output is given.")
  private @Nullable Path update;

  @Option(
      names = "--zone",
      order = 200,
      paramLabel = "Z",
      description = "Zone of times written without an offset. Default: UTC.")
  private String zone = "UTC";

  @Option(
      names = "--magnitude-types",
      order = 205,
      paramLabel = "TYPES",
      description =
          "Where an event has several magnitudes, the types or agencies to prefer: JMA:,ISC:MS,Mw.")
  private String magnitudeTypes = "";

  @Mixin private SelectionOptions limits = new SelectionOptions();

  @Override
  Findings compute(Progress progress) {
    Path target =
        Optional.ofNullable(output)
            .or(() -> Optional.ofNullable(update))
            .orElseThrow(() -> new BadInputException("Name the file to write with --output."));
    // A wrong name should fail before the download, not after it.
    OutputFormat format = OutputFormat.of(target);
    AtomicFile.checkFolder(target);
    Selection typed = limits.selection(new OptionTimes(Timeline.UTC, Timeline.parseZone(zone)));
    ReadResult result =
        update != null
            ? updated(update, typed, progress)
            : Downloader.download(request(typed), progress);
    InputFiles.releaseCatalogs();
    return CatalogSummary.saved(
        result,
        Selection.ALL.withBinWidth(typed.binWidth()).applyTo(result.catalog().verbatim()),
        format,
        target,
        result.warnings());
  }

  private ReadResult updated(Path file, Selection typed, Progress progress) {
    BadInputException.require(
        typed.equals(Selection.ALL)
            && service == null
            && namedCase == null
            && magnitudeTypes.isEmpty(),
        "--update repeats the file's own request, so it takes no service, case or limits.");
    ReadResult earlier = CatalogReader.read(file);
    BadInputException.require(
        earlier.skipped().isEmpty(),
        file + " has rows that cannot be read, which an update would lose; 'info' lists them.");
    return Downloader.update(earlier, progress);
  }

  private DownloadRequest request(Selection typed) {
    if (namedCase == null) {
      return new DownloadRequest(
          EventService.parse(requireNonNullElse(service, "USGS")), typed, magnitudeTypes);
    }
    DownloadRequest known = NamedCase.named(namedCase).request();
    return new DownloadRequest(
        service == null ? known.service() : EventService.parse(service),
        typed.orElse(known.selection()),
        magnitudeTypes.isEmpty() ? known.magnitudeTypes() : magnitudeTypes);
  }

  /** The names of the cases, for the help. */
  static final class Cases implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return NamedCase.ALL.stream().map(NamedCase::key).iterator();
    }
  }
}
