package yoshin.io;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import yoshin.base.AtomicFile;
import yoshin.base.BadInputException;
import yoshin.base.InputFiles;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Measure;
import yoshin.io.writers.ColumnWriters;
import yoshin.io.writers.GeoJsonWriter;
import yoshin.io.writers.QuakeMlWriter;

/** The kinds of file that a catalog can be saved as. Only CSV keeps everything. */
public enum OutputFormat {
  CSV("CSV", ".csv"),
  QUAKEML("QuakeML", ".xml .quakeml .qml"),
  ZMAP("ZMAP", ".zmap .dat"),
  CSEP("CSEP", ".csep .csep.csv"),
  GEOJSON("GeoJSON", ".geojson .json"),
  ETAS("work.etas", ".etas");

  private final String label;
  private final String extensions;

  OutputFormat(String label, String extensions) {
    this.label = label;
    this.extensions = extensions;
  }

  public String label() {
    return label;
  }

  /** With their dots, the usual one first. */
  public List<String> extensions() {
    return List.of(extensions.split(" ", -1));
  }

  /** The format that a file's name asks for. */
  public static OutputFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> format.extensions().stream().anyMatch(name::endsWith))
        .reduce((earlier, later) -> later)
        .orElseThrow(
            () ->
                new BadInputException(
                    "The name "
                        + file.getFileName()
                        + " ends in none of "
                        + Arrays.stream(values())
                            .map(format -> format.extensions().get(0))
                            .collect(joining(", "))
                        + ", so its format is unknown."));
  }

  /**
   * Saves the catalog atomically, and returns what the format could not hold.
   *
   * @param comment for the first line of a CSV file, or empty
   */
  public List<Warning> save(Catalog catalog, String comment, Path file) {
    BadInputException.require(!catalog.isEmpty(), "The selection holds no events to save.");
    BadInputException.require(
        !catalog.timeline().elapsed() || this == CSV || this == ETAS,
        label + " needs dates, and this catalog has only elapsed days; give it an origin.");
    Catalog written = writable(catalog.asWritten());
    BadInputException.require(
        !written.isEmpty(),
        this == CSEP
            ? label + " needs magnitudes and epicentres, and no selected event has both."
            : label + " needs magnitudes, and no selected event has one.");
    AtomicFile.write(file, InputFiles.Kind.CATALOG, out -> write(written, comment, out));
    return losses(catalog, written);
  }

  /** The events that it can hold. pyCSEP fails on a blank cell. */
  @Internal
  public Catalog writable(Catalog events) {
    return this == CSEP || this == ETAS
        ? events.filter(i -> events.hasMagnitude(i) && (this == ETAS || events.hasEpicentre(i)))
        : events;
  }

  private void write(Catalog events, String comment, OutputStream out) throws IOException {
    switch (this) {
      case CSV -> CsvWriter.write(events, comment, out);
      case QUAKEML -> QuakeMlWriter.write(events, out);
      case GEOJSON -> GeoJsonWriter.write(events, out);
      case ZMAP -> ColumnWriters.zmap(events, out);
      case CSEP -> ColumnWriters.csep(events, out);
      case ETAS -> ColumnWriters.etas(events, out);
    }
  }

  private List<Warning> losses(Catalog catalog, Catalog written) {
    List<Warning> warnings = new ArrayList<>();
    List<String> dropped = new ArrayList<>(catalog.textColumns());
    dropped.removeAll(
        switch (this) {
          case CSV, GEOJSON -> catalog.textColumns();
          case QUAKEML ->
              List.of(Catalog.ID, Catalog.MAGNITUDE_TYPE, Catalog.EVENT_TYPE, Catalog.PLACE);
          case CSEP -> List.of(Catalog.ID);
          case ZMAP, ETAS -> List.<String>of();
        });
    if (!dropped.isEmpty()) {
      dropped.replaceAll(column -> column.equals(Measure.COLUMN) ? "the other magnitudes" : column);
      warnings.add(
          Warning.of(
              label
                  + " has no place for "
                  + String.join(", ", dropped.subList(0, Math.min(6, dropped.size())))
                  + (dropped.size() > 6 ? " and other columns." : ".")));
    }
    if (written.size() < catalog.size()) {
      warnings.add(
          Warning.of(
              "Left out "
                  + Numbers.count(catalog.size() - written.size(), "event")
                  + (this == CSEP
                      ? " with no magnitude or no epicentre."
                      : " with no magnitude.")));
    }
    long unknownDepths =
        IntStream.range(0, written.size())
            .filter(i -> this == CSEP && Double.isNaN(written.depth(i)))
            .count();
    if (unknownDepths > 0) {
      warnings.add(
          Warning.of(
              "The unknown depths of "
                  + Numbers.count(unknownDepths, "event")
                  + " are written as 0, since pyCSEP cannot read a blank."));
    }
    List<String> lost =
        IntStream.range(0, this == QUAKEML ? written.size() : 0)
            .mapToObj(i -> written.text(Catalog.EVENT_TYPE, i))
            .distinct()
            .filter(
                type ->
                    !type.isEmpty()
                        && QuakeMlWriter.standardType(type).matches("|other event")
                        && !type.equals("other event"))
            .limit(6)
            .toList();
    if (!lost.isEmpty()) {
      warnings.add(
          Warning.of(
              "QuakeML has no word for the event types "
                  + String.join(", ", lost)
                  + ", so they are left blank or written as other event."));
    }
    if (this == ETAS && !catalog.timeline().elapsed()) {
      warnings.add(
          Warning.of(
              "Times are written as days since " + catalog.timeline().iso(written.time(0)) + "."));
    }
    return warnings;
  }
}
