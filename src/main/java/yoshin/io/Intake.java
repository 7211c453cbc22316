package yoshin.io;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.TimeParser;
import yoshin.catalog.Timeline;

/** Receives one file's events from its format, checks them, and notes what was amiss. */
final class Intake {
  private final String file;
  private final ReadOptions options;
  private final Progress progress;
  private final TimeParser times;
  private final CatalogBuilder builder = new CatalogBuilder();
  private final List<ReadResult.SkippedRow> skipped = new ArrayList<>();

  Intake(String file, ReadOptions options, Progress progress) {
    this.file = file;
    this.options = options;
    this.progress = progress;
    times = new TimeParser(requireNonNullElse(options.zone(), ZoneOffset.UTC), null);
  }

  TimeParser times() {
    return times;
  }

  /** Adds an event, or throws the reason why it cannot be one. */
  void add(long time, double latitude, double longitude, double depth, double magnitude) {
    check("latitude", latitude, -90, 90);
    check("longitude", longitude, -360, 360);
    check("magnitude", magnitude, -10, 10);
    builder.add(time, latitude, longitude, depth, magnitude);
    if (builder.size() % 20_000 == 0) {
      progress.checkCancelled();
      progress.report(-1, "Reading " + file + ": " + Numbers.count(builder.size(), "event"));
    }
  }

  private static void check(String what, double value, int low, int high) {
    if (value < low || value > high) {
      throw new BadInputException(
          "The "
              + what
              + " "
              + Numbers.exact(value)
              + " is not between "
              + low
              + " and "
              + high
              + ".");
    }
  }

  void text(String column, String value) {
    builder.text(column, value);
  }

  void skip(int line, String reason) {
    skipped.add(new ReadResult.SkippedRow(file, line, reason));
  }

  ReadResult finish(String format) {
    if (builder.size() == 0) {
      throw new BadInputException(
          skipped.isEmpty()
              ? file + " holds no events."
              : "No row of "
                  + file
                  + " can be read; line "
                  + skipped.get(0).line()
                  + ": "
                  + skipped.get(0).reason());
    }
    List<Warning> warnings = new ArrayList<>();
    if (!skipped.isEmpty()) {
      warnings.add(
          Warning.of(
              "Skipped "
                  + Numbers.count(skipped.size(), "row")
                  + " of "
                  + file
                  + ", first line "
                  + skipped.get(0).line()
                  + ": "
                  + skipped.get(0).reason()));
    }
    if (times.usedZone() && options.zone() == null) {
      warnings.add(
          new Warning(
              "zone", file + " does not state its time zone, so its times are read as UTC."));
    }
    ZoneId shown =
        options.zone() != null ? options.zone() : times.commonOffset().orElse(ZoneOffset.UTC);
    return new ReadResult(
        builder.build(file.replaceFirst("(?<=.)\\.[^.]*$", ""), Timeline.in(shown)),
        format,
        List.copyOf(skipped),
        warnings);
  }
}
