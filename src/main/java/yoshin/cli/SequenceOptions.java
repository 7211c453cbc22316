package yoshin.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import yoshin.base.BadInputException;
import yoshin.catalog.Selection;
import yoshin.sequence.SequenceChoice;

/** The options that choose one sequence of a catalog. */
final class SequenceOptions {
  @Option(
      names = "--sequence",
      order = 98,
      paramLabel = "auto|T",
      description =
          "Work on one sequence: the main one, or that of the event at T. --to is its cut-off, and an analysis then takes --min-mag auto.")
  private @Nullable String event;

  @Option(
      names = "--sequence-radius",
      order = 99,
      paramLabel = "KM",
      description = "Make the sequence's zone a circle of this radius round its mainshock.")
  private @Nullable Double radiusKm;

  /** Null if none is chosen. */
  @Nullable SequenceChoice choice(OptionTimes times) {
    BadInputException.require(
        event != null || radiusKm == null, "--sequence-radius needs --sequence.");
    return event == null
        ? null
        : new SequenceChoice(
            event.equalsIgnoreCase(Selection.AUTO) ? null : times.parse("--sequence", event),
            radiusKm);
  }
}
