package yoshin.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yoshin.base.AtomicFile;
import yoshin.base.BadInputException;
import yoshin.base.FileErrors;
import yoshin.base.InputFiles;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.TimeParser;
import yoshin.catalog.Timeline;
import yoshin.io.intake.Input;
import yoshin.io.intake.ReadLimits;
import yoshin.io.tables.Cells;
import yoshin.io.tables.TextGrid;
import yoshin.io.writers.ColumnWriters;

/**
 * Many simulated catalogs in one CSV file, in CSEP's layout. An empty catalog is a row with only
 * its id, so that none is lost, the last included.
 */
public final class StackedCatalogs {
  private static final int CATALOG_ID = 5;

  private StackedCatalogs() {}

  /** Makes and writes one catalog at a time. */
  public static void save(int count, IntFunction<Catalog> catalogs, Path file, Progress progress) {
    Stream<List<String>> rows =
        IntStream.range(0, count)
            .boxed()
            .flatMap(
                id -> {
                  progress.checkCancelled();
                  progress.report((double) id / count, "Writing catalogs");
                  Catalog events = catalogs.apply(id);
                  return events.isEmpty()
                      ? Stream.of(List.of("", "", "", "", "", String.valueOf(id), ""))
                      : IntStream.range(0, events.size())
                          .mapToObj(i -> ColumnWriters.csepRow(events, i, id, String.valueOf(i)));
                });
    AtomicFile.write(
        file,
        out -> CsvWriter.write("", Stream.concat(Stream.of(ColumnWriters.CSEP_HEADER), rows), out));
  }

  /** Reads every catalog, from id 0 to the last. */
  public static List<Catalog> read(Path file) {
    String name = String.valueOf(file.getFileName());
    InputFiles.note(file, InputFiles.Kind.OTHER_INPUT);
    List<CatalogBuilder> builders = new ArrayList<>();
    TimeParser times = new TimeParser(ZoneOffset.UTC, null);
    try {
      new TextGrid(
              new Input(name, () -> Files.newInputStream(file), null, ReadLimits.STANDARD), ',')
          .visit(
              row -> {
                double id = Cells.plain(row.cell(CATALOG_ID));
                BadInputException.require(
                    (id >= 0 && id < 1e7) || row.line() == 1,
                    "Line " + row.line() + " of " + name + " has no catalog id.");
                while (builders.size() <= id) {
                  builders.add(new CatalogBuilder());
                }
                if (id >= 0 && !row.cell(3).isEmpty()) {
                  builders
                      .get((int) id)
                      .add(
                          times.parse(row.cell(3)),
                          Cells.angle(row.cell(1), true),
                          Cells.angle(row.cell(0), false),
                          Cells.number(row.cell(4), "depth"),
                          Cells.number(row.cell(2), "magnitude"));
                }
                return true;
              });
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    }
    return builders.stream().map(builder -> builder.build(name, Timeline.UTC)).toList();
  }
}
