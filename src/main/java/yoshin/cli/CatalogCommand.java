package yoshin.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import yoshin.analysis.Findings;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.catalog.Strays;
import yoshin.io.ReadOptions;
import yoshin.io.ReadResult;
import yoshin.project.ProjectFile;
import yoshin.sequence.Scope;
import yoshin.sequence.Sequence;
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

  @Option(
      names = "--keep-strays",
      order = 301,
      description = "Analyse the rows that look mistyped too. One in the future is still left out.")
  private boolean keepStrays;

  @Option(
      names = "--drop-strays",
      order = 302,
      description =
          "Leave out the rows that look mistyped. Only info and convert keep them unasked.")
  private boolean dropStrays;

  /** The catalog as read, the selection from it, and the reader of times given in options. */
  record Input(ReadResult read, SelectedEvents selected, OptionTimes times) {}

  final List<Path> files() {
    return files;
  }

  /** The options that the files are read with. */
  final List<String> readFlags() {
    List<String> flags = new ArrayList<>(reading.flags());
    if (dropDuplicates) {
      flags.add("--drop-duplicates");
    }
    if (keepStrays) {
      flags.add("--keep-strays");
    }
    return flags;
  }

  final ReadResult read(Progress progress) {
    BadInputException.require(
        !(keepStrays && dropStrays), "Give --keep-strays or --drop-strays, not both.");
    ReadResult read = reading.read(files, progress).keepingStrays(keepStrays);
    return dropDuplicates ? read.withoutDuplicates() : read;
  }

  abstract Findings analyse(Input input, Progress progress);

  /** Whether it shows or copies the events as they are, with none rounded or left out unasked. */
  boolean listsEvents() {
    return false;
  }

  private Warning worded(Warning warning, Catalog catalog) {
    if (!warning.about().equals(ReadResult.STRAYS)) {
      return ReadingOptions.withOption(warning);
    }
    return listsEvents() && !dropStrays
        ? new Warning(
            warning.about(),
            catalog.strays().describe(catalog.timeline())
                + " Give --drop-strays to leave out such stray rows.")
        : keepStrays
                || dropStrays
                || catalog.strays().rows().stream()
                    .allMatch(row -> row.fault() == Strays.Fault.FUTURE)
            ? warning
            : new Warning(warning.about(), warning.text() + " Give --keep-strays to keep them.");
  }

  private SelectedEvents select(ReadResult read, OptionTimes times) {
    Selection typed = selection.selection(times);
    SequenceChoice choice = sequence.choice(times);
    boolean automatic = choice != null && typed.magnitudes().min() == null && !listsEvents();
    Catalog trusted = dropStrays ? read.catalog().withoutStrays() : read.catalog();
    try {
      return new Scope(automatic ? typed.withAutoThreshold() : typed, choice)
          .applyTo(listsEvents() && choice == null ? trusted.verbatim() : trusted);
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
        .forEach(warning -> inputWarnings.add(worded(warning, read.catalog())));
    inputWarnings.addAll(selected.warnings());
    try {
      Findings findings = analyse(new Input(read, selected, times), progress);
      inputWarnings.addAll(times.warnings());
      return findings.sequence().isPresent() ? findings : findings.about(selected);
    } catch (BadInputException e) {
      throw naming(selected, times.withZoneHint(e));
    }
  }

  /** Too few events may mean that the automatic choice is not the sequence that the user meant. */
  private static BadInputException naming(SelectedEvents selected, BadInputException refusal) {
    return Sequence.chosenIn(selected)
        .filter(
            sequence ->
                sequence.named().isEmpty()
                    && String.valueOf(refusal.getMessage()).matches(".*(events|forecast time).*"))
        .map(
            sequence ->
                new BadInputException(
                    refusal.getMessage()
                        + " The sequence is that of "
                        + sequence.name()
                        + "; give --sequence the date of another to change it.",
                    refusal))
        .orElse(refusal);
  }
}
