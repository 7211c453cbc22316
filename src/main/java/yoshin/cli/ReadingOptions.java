package yoshin.cli;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import yoshin.base.Warning;
import yoshin.catalog.Timeline;
import yoshin.io.ReadOptions;

/** The options that settle what a file leaves unsaid. */
final class ReadingOptions {
  /** By the key of a warning or a question, the option that answers it. */
  private static final Map<String, String> OPTIONS =
      Map.of("zone", "--zone", "duplicates", "--drop-duplicates");

  @Option(
      names = "--zone",
      order = 200,
      paramLabel = "Z",
      description =
          "Zone of times written without an offset, in files and options: +09:00, Asia/Tokyo. Default: UTC.")
  private @Nullable String zone;

  ReadOptions options() {
    return new ReadOptions(zone == null ? null : Timeline.parseZone(zone));
  }

  /** Names the option, which the readers know nothing of. */
  static Warning withOption(Warning warning) {
    String option = OPTIONS.get(warning.about());
    return option == null
        ? warning
        : new Warning(
            warning.about(), warning.text().replaceFirst("\\.$", " (see " + option + ")."));
  }
}
