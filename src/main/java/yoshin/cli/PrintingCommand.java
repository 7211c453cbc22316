package yoshin.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import yoshin.analysis.Findings;
import yoshin.analysis.Plate;
import yoshin.base.AtomicFile;
import yoshin.base.BadInputException;
import yoshin.base.InputFiles;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Incompleteness;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.figure.FigureFormat;
import yoshin.figure.chart.Figure;
import yoshin.figure.look.Dress;
import yoshin.figure.look.Look;
import yoshin.figure.map.LayerStyle;
import yoshin.geo.MapLines;
import yoshin.io.LineFiles;
import yoshin.report.FigureData;
import yoshin.report.NumberTable;
import yoshin.report.Table;
import yoshin.sequence.SequenceSummary;

/** The output side of every command: tables or JSON, a figure, progress and warnings. */
abstract class PrintingCommand implements Runnable {
  private static final int MOST_ROWS = 100;

  @Spec private @Nullable CommandSpec spec;

  @Option(names = "--json", order = 900, description = "Print one JSON object instead of tables.")
  private boolean json;

  @Option(
      names = "--figure",
      order = 901,
      paramLabel = "FILE",
      description = "Save the figure (.png, .svg or .pdf).")
  private @Nullable Path figureFile;

  @Option(
      names = "--plot",
      order = 902,
      paramLabel = "NAME",
      description = "Save only this one of the figure's panels.")
  private @Nullable String plot;

  @Option(
      names = "--overlay",
      order = 903,
      paramLabel = "FILE",
      description =
          "Draw a shapefile, GeoJSON, TopoJSON, KML, GMT text, table of points or GeoTIFF of heights on the maps. It may be repeated.")
  private List<Path> overlays = new ArrayList<>();

  @Option(
      names = "--overlay-style",
      order = 903,
      paramLabel = "KEY=X,...",
      description =
          "The style of each overlay in turn: name, colour, width, dash, symbol, size, labels.")
  private List<String> overlayStyles = new ArrayList<>();

  @Option(
      names = "--csv",
      order = 904,
      paramLabel = "FOLDER",
      description = "Save each table there as CSV.")
  private @Nullable Path csvFolder;

  @Option(
      names = "--csv-numbers",
      order = 905,
      description = "In those files, give each value, error and limit a column of plain numbers.")
  private boolean numbers;

  @Option(
      names = "--figure-data",
      order = 905,
      paramLabel = "FILE",
      description = "Save the figure's points as CSV.")
  private @Nullable Path dataFile;

  @Option(
      names = "--overwrite",
      order = 906,
      description = "Let an output replace a file that was read, and keep no copy of it.")
  private boolean overwrite;

  @picocli.CommandLine.Mixin private FigureOptions look = new FigureOptions();

  private List<MapLines> lines = List.of();

  /** The events that the figure is of, once they are known. */
  @Nullable SelectedEvents plotted;

  /** Doubts about the input, to go before the findings' own. */
  final List<Warning> inputWarnings = new ArrayList<>();

  abstract Findings compute(Progress progress);

  final List<MapLines> overlays() {
    return lines;
  }

  /** What --plot can name, if that is known before the work. */
  List<String> plots() {
    return List.of();
  }

  /** Whether --figure has anything to save. */
  boolean hasFigure() {
    return true;
  }

  final void save(Figure figure, Path file) {
    look.export().save(look.lettered(figure), file);
  }

  final Look givenLook() {
    return look.look();
  }

  /** A plate as the options say that it is to look. */
  final Figure dressed(Plate plate) {
    return Dress.of(look.look(), lines, plotted).on(plate.figure().get());
  }

  private List<MapLines> readOverlays() {
    BadInputException.require(
        overlayStyles.size() <= overlays.size(),
        "There are more --overlay-style options than --overlay files.");
    List<MapLines> layers =
        IntStream.range(0, overlays.size())
            .mapToObj(
                i ->
                    LineFiles.read(overlays.get(i))
                        .withStyle(i < overlayStyles.size() ? overlayStyles.get(i) : ""))
            .toList();
    layers.forEach(layer -> LayerStyle.of(layer, 0));
    return layers;
  }

  /** A wrong name or size should fail before the work, not after it. */
  private void checkOutputs() {
    look.export();
    look.look();
    Optional.ofNullable(figureFile).ifPresent(FigureFormat::of);
    List<Path> files =
        Stream.concat(Stream.ofNullable(figureFile), Stream.ofNullable(dataFile)).toList();
    files.forEach(AtomicFile::checkFolder);
    BadInputException.require(
        files.isEmpty() || hasFigure(), spec().name() + " has no figure of its own to save.");
    BadInputException.require(
        plot == null || !files.isEmpty(), "--plot needs --figure or --figure-data.");
    if (plot != null && !plots().isEmpty() && !plots().contains(plot)) {
      throw noSuchPlot(plots());
    }
  }

  final CommandSpec spec() {
    return requireNonNull(spec);
  }

  @Override
  public final void run() {
    new InputFiles(
            overwrite,
            notice -> inputWarnings.add(Warning.of(notice + " Give --overwrite to keep none.")))
        .guard(this::computeAndPrint)
        .flush();
  }

  /** Returns the stream of warnings. */
  private PrintWriter computeAndPrint() {
    System.setProperty("java.awt.headless", "true");
    PrintWriter out = spec().commandLine().getOut();
    PrintWriter err = spec().commandLine().getErr();
    checkOutputs();
    lines = readOverlays();
    Findings findings = compute(new ConsoleProgress(err));
    if (figureFile != null) {
      save(figure(findings), figureFile);
    }
    if (dataFile != null) {
      FigureData.save(figure(findings), dataFile);
    }
    if (csvFolder != null) {
      Path folder = AtomicFile.folder(csvFolder);
      findings
          .tables()
          .forEach(
              (name, table) ->
                  (numbers ? NumberTable.of(table) : table)
                      .saveAsCsv(folder.resolve(spec().name() + "-" + Table.fileName(name))));
    }
    if (json) {
      findings.json(inputWarnings).writeTo(out);
    } else {
      out.print(
          Stream.concat(
                  Stream.of(
                      findings.sequence().map(SequenceSummary::line).orElse(""),
                      findings.sentence() + "\n" + findings.caveat()),
                  findings.tables().values().stream()
                      .map(table -> table.abridged(MOST_ROWS).text()))
              .filter(block -> !block.isBlank())
              .map(block -> block.stripTrailing() + "\n")
              .collect(joining("\n")));
    }
    out.flush();
    findings.warningTexts(inputWarnings).forEach(warning -> err.println("Warning: " + warning));
    List<String> hints = new ArrayList<>();
    if (spec().findOption("--detection") != null) {
      hints.add("--detection allows for the missed events");
    }
    if (Optional.ofNullable(plotted).filter(SelectedEvents::isAutomatic).isEmpty()
        && Optional.ofNullable(spec().findOption("--min-mag"))
            .map(
                option ->
                    !Selection.AUTO.equalsIgnoreCase(String.valueOf(option.<Object>getValue())))
            .orElse(true)) {
      hints.add("--min-mag auto picks a sound threshold");
    }
    if (Incompleteness.among(findings.warnings()).isPresent() && !hints.isEmpty()) {
      err.println("Hint: " + String.join(", and ", hints) + ".");
    }
    return err;
  }

  private Figure figure(Findings findings) {
    if (plot == null) {
      return Dress.of(look.look(), lines, plotted).on(findings.overview());
    }
    return dressed(
        Stream.concat(findings.plates().stream(), findings.extras().stream())
            .filter(plate -> plate.name().equals(plot))
            .findFirst()
            .orElseThrow(() -> noSuchPlot(findings.plates().stream().map(Plate::name).toList())));
  }

  private BadInputException noSuchPlot(List<String> names) {
    return new BadInputException(
        "--plot takes " + String.join(", ", names) + ", not \"" + plot + "\".");
  }
}
