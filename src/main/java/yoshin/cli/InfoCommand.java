package yoshin.cli;

import java.util.List;
import picocli.CommandLine.Command;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Timeline;
import yoshin.figure.CatalogFigures;
import yoshin.figure.EventColouring;
import yoshin.io.ReadResult;
import yoshin.report.CatalogReport;

@Command(
    name = "info",
    description =
        "Summarise a catalog. The figure is its map, M-T plot, cumulative count and frequency-magnitude plot.")
final class InfoCommand extends CatalogCommand {
  @Override
  Outcome analyse(Input input, Progress progress) {
    ReadResult read = input.read();
    Catalog events = input.selected().events();
    String summary = CatalogReport.summary(read, events).text();
    return new Outcome(
        () -> json(read, events),
        () ->
            read.skipped().isEmpty()
                ? List.of(summary)
                : List.of(summary, CatalogReport.skipped(read).text()),
        () -> new CatalogFigures(input.selected(), EventColouring.DEPTH).overview(),
        events.isEmpty() ? List.of(Warning.of("The selection holds no events.")) : List.of());
  }

  private static Json json(ReadResult read, Catalog events) {
    return new Json()
        .put("format", read.format())
        .put("events", events.size())
        .put("eventsWithMagnitude", events.magnitudes().count())
        .put("maxMagnitude", events.magnitudes().max().orElse(Double.NaN))
        .put("bin", events.binWidth())
        .put("first", events.isEmpty() ? null : event(events, 0))
        .put("last", events.isEmpty() ? null : event(events, events.size() - 1))
        .put("skipped", skipped(read));
  }

  static List<Json> skipped(ReadResult read) {
    return read.skipped().stream()
        .map(
            row ->
                new Json()
                    .put("file", row.file())
                    .put("line", row.line())
                    .put("reason", row.reason()))
        .toList();
  }

  private static Json event(Catalog events, int i) {
    boolean elapsed = events.timeline().elapsed();
    Json json = new Json().put("time", elapsed ? null : Timeline.UTC.iso(events.time(i)));
    if (elapsed) {
      json.put("day", Days.sinceEpoch(events.time(i)));
    }
    return json.put("latitude", events.latitude(i))
        .put("longitude", events.longitude(i))
        .put("depth", events.depth(i))
        .put("magnitude", events.magnitude(i));
  }
}
