package yoshin.analysis.forecast;

import java.nio.file.Path;
import java.util.List;
import yoshin.aftershock.Case;
import yoshin.analysis.Option;
import yoshin.analysis.Values;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Incompleteness;
import yoshin.catalog.SelectedEvents;
import yoshin.io.SequenceTable;

/**
 * Where a study of many sequences takes them from.
 *
 * @param table empty to cut them from the selection
 */
record CaseChoice(String table, String set) {
  static final Option TABLE =
      Option.text(
              "sequences",
              "Table",
              "cut from the selection",
              "A table of sequences, in place of the selection's own.")
          .with(Option.Trait.BROWSE);
  static final Option SET =
      Option.text(
          "set", "Set", "all", "Takes only the table's rows with this in their set column.");

  static CaseChoice of(Values values) {
    return new CaseChoice(values.text(TABLE), values.text(SET));
  }

  List<Case> cases(SelectedEvents selected, Progress progress) {
    progress.report(-1, "Cutting the sequences");
    List<Case> cases =
        table.isEmpty()
            ? Case.in(selected)
            : SequenceTable.read(Path.of(table), set, progress).stream()
                .map(
                    row ->
                        Case.of(
                            row.name(),
                            row.region(),
                            row.catalog(),
                            row.mainshock(),
                            row.radiusKm(),
                            row.threshold()))
                .toList();
    BadInputException.require(
        !cases.isEmpty(),
        "No selected event lies 2 above the threshold and within 50 km of the surface, so there is no sequence.");
    return cases;
  }

  List<Warning> warnings(SelectedEvents selected) {
    return table.isEmpty() ? Incompleteness.ofMagnitudes(selected).stream().toList() : List.of();
  }
}
