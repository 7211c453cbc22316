package yoshin.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.CatalogFigures;
import yoshin.figure.EventColouring;
import yoshin.io.OutputFormat;
import yoshin.io.ReadResult;

@Command(name = "convert", description = "Save the selected events in another format.")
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
  Outcome analyse(Input input, Progress progress) {
    Catalog events = input.selected().events();
    return save(input.read(), input.selected(), format, output, input.read().labelFor(events));
  }

  static Outcome save(
      ReadResult read,
      SelectedEvents selected,
      @Nullable OutputFormat format,
      Path output,
      String label) {
    OutputFormat chosen = format != null ? format : OutputFormat.of(output);
    Catalog events = selected.events();
    List<Warning> losses = chosen.save(events, label, output);
    return new Outcome(
        () ->
            new Json()
                .put("output", output.toString())
                .put("format", chosen.name().toLowerCase(Locale.ROOT))
                .put("events", events.size())
                .put("skipped", InfoCommand.skipped(read)),
        () ->
            List.of(
                "Wrote "
                    + Numbers.count(events.size(), "event")
                    + " to "
                    + output
                    + " as "
                    + chosen.label()
                    + "."),
        () -> new CatalogFigures(selected, EventColouring.DEPTH).overview(),
        losses);
  }
}
