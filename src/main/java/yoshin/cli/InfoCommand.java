package yoshin.cli;

import java.util.List;
import picocli.CommandLine.Command;
import yoshin.analysis.CatalogSummary;
import yoshin.analysis.Findings;
import yoshin.base.Keys;
import yoshin.base.Progress;
import yoshin.figure.EventColouring;
import yoshin.io.intake.Input;

@Command(
    description =
        "Summarise a catalog. The figure is its map, M-T plot, cumulative count and frequency-magnitude plot.")
final class InfoCommand extends CatalogCommand {
  @picocli.CommandLine.Option(
      names = "--colour-by",
      order = 1,
      paramLabel = "NAME",
      description = "What the events' colours show: depth (the default) or time.")
  private String colouring = "depth";

  @Override
  List<String> plots() {
    return List.of("overview", "map", "magnitude-time", "cumulative", "frequency-magnitude");
  }

  @Override
  boolean listsEvents() {
    return true;
  }

  @Override
  Findings analyse(Input input, Progress progress) {
    return CatalogSummary.info(
        input.read(), input.selected(), Keys.parse(EventColouring.class, "--colour-by", colouring));
  }
}
