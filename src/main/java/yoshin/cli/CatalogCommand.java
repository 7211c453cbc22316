package yoshin.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import yoshin.analysis.Findings;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.io.ReadOptions;
import yoshin.io.ReadResult;
import yoshin.project.ProjectFile;
import yoshin.sequence.Scope;
import yoshin.sequence.SequenceChoice;

/** A command that reads catalogs and works on a selection from them. */
@picocli.CommandLine.Command
abstract class CatalogCommand extends PrintingCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Catalog files; several are merged.")
  private List<Path> files = new ArrayList<>();

  @Mixin private SequenceOptions sequence = new SequenceOptions();
  @Mixin private SelectionOptions selection = new SelectionOptions();

  @Mixin private ReadingOptions reading = new ReadingOptions();

  @Option(
      names = "--drop-duplicates",
      order = 300,
      description = "Keep only the first of events that are repeated.")
  private boolean dropDuplicates;

  /** The catalog as read, the selection from it, and the reader of times given in options. */
  record Input(ReadResult read, SelectedEvents selected, OptionTimes times) {}

  final List<Path> files() {
    return files;
  }

  /** The options that the files are read with. */
  final List<String> readFlags() {
    return Stream.concat(
            reading.flags().stream(), Stream.of("--drop-duplicates").filter(flag -> dropDuplicates))
        .toList();
  }

  final ReadResult read(Progress progress) {
    ReadResult read = reading.read(files, progress);
    return dropDuplicates ? read.withoutDuplicates() : read;
  }

  abstract Findings analyse(Input input, Progress progress);

  /** Whether a sequence's small events are left out unless a least magnitude is given. */
  boolean needsSoundThreshold() {
    return true;
  }

  private SelectedEvents select(ReadResult read, OptionTimes times) {
    Selection typed = selection.selection(times);
    SequenceChoice choice = sequence.choice(times);
    boolean automatic = choice != null && typed.magnitudes().min() == null && needsSoundThreshold();
    try {
      return new Scope(automatic ? typed.withAutoThreshold() : typed, choice)
          .applyTo(read.catalog());
    } catch (BadInputException e) {
      throw times.withZoneHint(e);
    }
  }

  @Override
  final Findings compute(Progress progress) {
    BadInputException.require(
        files.stream().noneMatch(ProjectFile::isNamedSo),
        "That file is a project; 'yoshin rerun' runs it.");
    ReadOptions options = reading.options();
    ReadResult read = read(progress);
    OptionTimes times = new OptionTimes(read.catalog().timeline(), options.zone());
    SelectedEvents selected = select(read, times);
    plotted = selected;
    read.warnings().stream()
        .filter(
            warning ->
                !(selected.selection().earthquakesOnly()
                    && warning.about().equals(ReadResult.NOT_EARTHQUAKES)))
        .forEach(warning -> inputWarnings.add(ReadingOptions.withOption(warning)));
    inputWarnings.addAll(selected.warnings());
    try {
      Findings findings = analyse(new Input(read, selected, times), progress);
      inputWarnings.addAll(times.warnings());
      return findings.sequence().isPresent() ? findings : findings.about(selected);
    } catch (BadInputException e) {
      throw times.withZoneHint(e);
    }
  }
}
