package yoshin.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.figure.FigureFormat;
import yoshin.figure.chart.Figure;

/** The output side of every command: a table or JSON, a figure, progress and warnings. */
abstract class ReportingCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Option(names = "--json", order = 900, description = "Print one JSON object instead of tables.")
  private boolean json;

  @Option(
      names = "--figure",
      order = 901,
      paramLabel = "FILE",
      description = "Save the figure (.png, .svg or .pdf).")
  private @Nullable Path figureFile;

  abstract Outcome compute(Progress progress);

  @Override
  public final void run() {
    System.setProperty("java.awt.headless", "true");
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    if (figureFile != null) {
      // A wrong name should fail before the work, not after it.
      FigureFormat.of(figureFile);
    }
    Outcome outcome = compute(new ConsoleProgress(err));
    if (figureFile != null) {
      Supplier<Figure> figure = outcome.figure();
      BadInputException.require(figure != null, "This command has no figure to save.");
      FigureFormat.save(requireNonNull(figure).get(), figureFile);
    }
    List<String> warnings = outcome.warnings().stream().map(Warning::text).distinct().toList();
    if (json) {
      outcome.json().get().put("warnings", warnings).writeTo(out);
    } else {
      out.print(
          outcome.text().get().stream()
              .map(block -> block.stripTrailing() + "\n")
              .collect(joining("\n")));
    }
    out.flush();
    warnings.forEach(warning -> err.println("Warning: " + warning));
  }
}
