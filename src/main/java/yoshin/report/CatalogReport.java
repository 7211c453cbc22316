package yoshin.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.Event;
import yoshin.catalog.Timeline;
import yoshin.geo.GeoPoint;
import yoshin.io.ReadResult;
import yoshin.lattice.LatticeSearch;
import yoshin.numerics.IndexSort;

/** What a catalog holds. */
public final class CatalogReport {

  private CatalogReport() {}

  /** The bin that an analysis of these events would take, since they may be listed unrounded. */
  @Internal
  public static double bin(ReadResult read, Catalog events) {
    boolean asInFile = events.binWidth() == read.catalog().binWidth();
    return asInFile && events.magnitudes().count() >= LatticeSearch.FEWEST
        ? LatticeSearch.of(events.magnitudes()).step()
        : events.binWidth();
  }

  public static Table summary(ReadResult read, Catalog events) {
    double bin = bin(read, events);
    List<Table.Row> rows = new ArrayList<>();
    rows.add(Table.Row.of("Format", read.format()));
    rows.add(
        Table.Row.of(
            "Events",
            Numbers.count(events.size())
                + (events.size() < read.catalog().size()
                    ? " of " + Numbers.count(read.catalog().size())
                    : "")));
    rows.add(Table.Row.of("With a magnitude", Numbers.count(events.magnitudes().count())));
    if (!events.isEmpty()) {
      rows.add(
          Table.Row.of("Period", events.timeline().describe(events.time(0), events.lastTime())));
      rows.add(Table.Row.of("Latitude", range(events, events::latitude, 4)));
      rows.add(Table.Row.of("Longitude", range(events, events::longitude, 4)));
      rows.add(Table.Row.of("Depth (km)", range(events, events::depth, 2)));
      rows.add(Table.Row.of("Magnitude", range(events, events::magnitude, 2)));
      rows.add(Table.Row.of("Magnitude bin", bin == 0 ? "0 (not rounded)" : Numbers.exact(bin)));
      events
          .largest()
          .ifPresent(
              i -> rows.add(Table.Row.of("Largest", events.event(i).describe(events.timeline()))));
    }
    if (!read.label().isEmpty()) {
      rows.add(
          Table.Row.of(
              "Note",
              read.label().length() <= 70 ? read.label() : read.label().substring(0, 69) + "…"));
    }
    return Table.facts(events.name(), rows);
  }

  private static String range(Catalog events, IntToDoubleFunction column, int decimals) {
    DoubleSummaryStatistics range =
        IntStream.range(0, events.size())
            .mapToDouble(column)
            .filter(Double::isFinite)
            .summaryStatistics();
    return range.getCount() == 0
        ? "unknown"
        : Numbers.trimmed(range.getMin(), decimals)
            + " to "
            + Numbers.trimmed(range.getMax(), decimals);
  }

  /** The rows that could not be read. */
  public static Table skipped(ReadResult read) {
    return Table.facts(
        "Skipped rows",
        read.skipped().stream()
            .map(row -> Table.Row.of(row.file() + " line " + row.line(), row.reason()))
            .toList());
  }

  /** The events of the file's first rows, to check a reading by. */
  public static Table firstEvents(Catalog events, int count) {
    return new Table(
        "Read as",
        List.of(
            "Time (" + events.timeline().name() + ")",
            "Latitude",
            "Longitude",
            "Depth (km)",
            "Magnitude"),
        Arrays.stream(IndexSort.order(events.size(), (a, b) -> events.key(a) - events.key(b)))
            .limit(count)
            .mapToObj(
                i ->
                    Table.Row.of(
                        events.timeline().format(events.time(i)),
                        Numbers.fixed(events.latitude(i), 4),
                        Numbers.fixed(events.longitude(i), 4),
                        Numbers.fixed(events.depth(i), 2),
                        Numbers.magnitude(events.magnitude(i))))
            .toList());
  }

  /** One event in a few lines. */
  public static String describe(Catalog catalog, int i) {
    Event event = catalog.event(i);
    Timeline timeline = catalog.timeline();
    return Stream.of(
            (catalog.hasMagnitude(i) ? "M" + Numbers.magnitude(event.magnitude()) : "No magnitude")
                + (Double.isNaN(event.depth())
                    ? ""
                    : ", " + Numbers.trimmed(event.depth(), 1) + " km deep"),
            timeline.format(event.time()) + " " + timeline.name(),
            event.epicentre().map(GeoPoint::describe).orElse(""),
            catalog.text(Catalog.PLACE, i))
        .filter(line -> !line.isEmpty())
        .collect(joining("\n"));
  }

  /** What each column of a table became. */
  @Internal
  public static Table columns(ReadResult read) {
    boolean several = read.columns().stream().map(ReadResult.Column::file).distinct().count() > 1;
    return Table.facts(
        "Columns",
        read.columns().stream()
            .map(one -> Table.Row.of((several ? one.file() + ": " : "") + one.name(), one.use()))
            .toList());
  }
}
