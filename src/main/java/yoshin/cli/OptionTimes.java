package yoshin.cli;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Warning;
import yoshin.catalog.Days;
import yoshin.catalog.TimeParser;
import yoshin.catalog.Timeline;

/** Reads the times given in options. One without an offset is in the --zone, or else in UTC. */
final class OptionTimes {
  private final Timeline catalog;
  private final @Nullable ZoneId zone;
  private final TimeParser parser;

  OptionTimes(Timeline catalog, @Nullable ZoneId zone) {
    this.catalog = catalog;
    this.zone = zone;
    parser = new TimeParser(requireNonNullElse(zone, ZoneOffset.UTC), null);
  }

  @Nullable Instant parse(String option, @Nullable String text) {
    try {
      return text == null ? null : parse(text);
    } catch (BadInputException e) {
      throw new BadInputException(option + ": " + e.getMessage(), e);
    }
  }

  Instant parse(String text) {
    return catalog.elapsed() ? catalog.parse(text) : Days.instant(parser.parse(text));
  }

  private boolean mayBeMisread() {
    return zone == null && parser.usedZone() && !catalog.equals(Timeline.UTC);
  }

  List<Warning> warnings() {
    return mayBeMisread()
        ? List.of(
            Warning.of(
                "Times in options without an offset are read as UTC, though the catalog is in "
                    + catalog.name()
                    + "; add --zone "
                    + catalog.zone()
                    + " if that is what you mean."))
        : List.of();
  }

  /** An empty or short period is often a matter of zones, and a failure prints no warnings. */
  BadInputException withZoneHint(BadInputException failure) {
    return mayBeMisread()
        ? new BadInputException(
            failure
                .getMessage()
                .replaceFirst("\\.$", " (times in options are UTC unless --zone is given)."),
            failure)
        : failure;
  }
}
