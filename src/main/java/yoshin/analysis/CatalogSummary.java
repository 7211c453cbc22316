package yoshin.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import yoshin.base.Internal;
import yoshin.base.Lazy;
import yoshin.base.Numbers;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.CatalogFigures;
import yoshin.figure.EventColouring;
import yoshin.figure.GridFigures;
import yoshin.figure.MagnitudeFigures;
import yoshin.figure.map.MapView;
import yoshin.io.OutputFormat;
import yoshin.io.ReadResult;
import yoshin.report.CatalogReport;

/** What a catalog holds, for the commands that read or write one. */
public final class CatalogSummary {
  private CatalogSummary() {}

  public static Findings info(ReadResult read, SelectedEvents selected) {
    return info(read, selected, EventColouring.DEPTH);
  }

  @Internal
  public static Findings info(ReadResult read, SelectedEvents selected, EventColouring colouring) {
    Lazy<CatalogFigures> figures = new Lazy<>(() -> new CatalogFigures(selected, colouring));
    Catalog events = selected.events();
    Findings findings =
        new Findings(
                events.isEmpty()
                    ? List.of(Warning.of("The selection holds no events."))
                    : List.of(),
                () -> json(read, events))
            .row(1, Plate.of("overview", () -> figures.get().overview()))
            .offering(
                Plate.of(
                    "map",
                    () -> figures.get().map(MapView.around(selected), GridFigures.ALL_LAYERS)),
                Plate.of("magnitude-time", () -> figures.get().magnitudeTime()),
                Plate.of("cumulative", () -> figures.get().cumulativeCount()),
                Plate.of("frequency-magnitude", () -> MagnitudeFigures.counts(selected)))
            .table("Summary", CatalogReport.summary(read, events));
    if (!read.columns().isEmpty()) {
      findings.table("Columns", CatalogReport.columns(read));
    }
    return read.skipped().isEmpty()
        ? findings
        : findings.table("Skipped", CatalogReport.skipped(read));
  }

  /** Saves the selected events, and says so. */
  public static Findings saved(
      ReadResult read,
      SelectedEvents selected,
      OutputFormat format,
      Path output,
      List<Warning> earlier) {
    List<Warning> losses = format.save(selected.events(), read.labelFor(selected.events()), output);
    Catalog events = format.writable(selected.events());
    return new Findings(
            Stream.concat(earlier.stream(), losses.stream()).toList(),
            () ->
                new Json()
                    .put("output", output.toString())
                    .put("format", Option.Choice.keyOf(format))
                    .put("events", events.size())
                    .put("skipped", skipped(read)))
        .saying(
            "Wrote "
                + Numbers.count(events.size(), "event")
                + " to "
                + output
                + " as "
                + format.label()
                + ".",
            "")
        .row(1, overview(selected));
  }

  private static Plate overview(SelectedEvents selected) {
    return Plate.of(
        "overview", () -> new CatalogFigures(selected, EventColouring.DEPTH).overview());
  }

  private static Json json(ReadResult read, Catalog events) {
    return new Json()
        .put("format", read.format())
        .put("events", events.size())
        .put("eventsWithMagnitude", events.magnitudes().count())
        .put("maxMagnitude", events.magnitudes().max().orElse(Double.NaN))
        .put("bin", CatalogReport.bin(read, events))
        .put("first", events.isEmpty() ? null : Json.event(events.event(0), events.timeline()))
        .put(
            "last",
            events.isEmpty()
                ? null
                : Json.event(events.event(events.size() - 1), events.timeline()))
        .put(
            "columns",
            read.columns().stream()
                .map(
                    one ->
                        new Json()
                            .put("file", one.file())
                            .put("name", one.name())
                            .put("use", one.use()))
                .toList())
        .put("skipped", skipped(read));
  }

  private static List<Json> skipped(ReadResult read) {
    return read.skipped().stream()
        .map(
            row ->
                new Json()
                    .put("file", row.file())
                    .put("line", row.line())
                    .put("reason", row.reason()))
        .toList();
  }
}
