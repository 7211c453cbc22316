package yoshin.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.SelectedEvents;
import yoshin.io.ReadOptions;
import yoshin.io.ReadResult;

/** A command that reads catalogs and works on a selection from them. */
abstract class CatalogCommand extends ReportingCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Catalog files; several are merged.")
  private List<Path> files = new ArrayList<>();

  @Mixin private SelectionOptions selection = new SelectionOptions();

  @Mixin private ReadingOptions reading = new ReadingOptions();

  @Option(
      names = "--drop-duplicates",
      order = 300,
      description = "Keep only the first of events that are repeated.")
  private boolean dropDuplicates;

  /** The catalog as read, the selection from it, and the reader of times given in options. */
  record Input(ReadResult read, SelectedEvents selected, OptionTimes times) {}

  abstract Outcome analyse(Input input, Progress progress);

  @Override
  final Outcome compute(Progress progress) {
    ReadOptions options = reading.options();
    ReadResult read = reading.read(files, progress);
    if (dropDuplicates) {
      read = read.withoutDuplicates();
    }
    OptionTimes times = new OptionTimes(read.catalog().timeline(), options.zone());
    SelectedEvents selected = selection.selection(times).applyTo(read.catalog());
    Outcome outcome;
    try {
      outcome = analyse(new Input(read, selected, times), progress);
    } catch (BadInputException e) {
      throw times.withZoneHint(e);
    }
    List<Warning> warnings = new ArrayList<>();
    read.warnings().stream()
        .filter(
            warning ->
                !(selected.selection().earthquakesOnly()
                    && warning.about().equals(ReadResult.NOT_EARTHQUAKES)))
        .forEach(warning -> warnings.add(ReadingOptions.withOption(warning)));
    warnings.addAll(times.warnings());
    warnings.addAll(selected.warnings());
    warnings.addAll(outcome.warnings());
    return new Outcome(outcome.json(), outcome.text(), outcome.figure(), warnings);
  }
}
