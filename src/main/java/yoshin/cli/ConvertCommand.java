package yoshin.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import yoshin.analysis.CatalogSummary;
import yoshin.analysis.Findings;
import yoshin.base.Progress;
import yoshin.io.OutputFormat;
import yoshin.io.intake.Input;

@Command(description = "Save the selected events in another format.")
final class ConvertCommand extends CatalogCommand {
  @Option(
      names = "--output",
      order = 1,
      required = true,
      paramLabel = "FILE",
      description = "The file to write: .csv, .xml, .zmap, .csep, .geojson or .etas.")
  private Path output = Path.of("");

  @Option(
      names = "--format",
      order = 2,
      paramLabel = "NAME",
      description = "csv, quakeml, zmap, csep, geojson or etas. Default: by the file's extension.")
  private @Nullable OutputFormat format;

  @Override
  boolean listsEvents() {
    return true;
  }

  @Override
  Findings analyse(Input input, Progress progress) {
    return CatalogSummary.saved(
        input.read(),
        input.selected(),
        format != null ? format : OutputFormat.of(output),
        output,
        List.of());
  }
}
