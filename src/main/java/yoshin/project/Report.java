package yoshin.project;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import yoshin.analysis.Analyses;
import yoshin.analysis.Analysis;
import yoshin.analysis.CatalogSummary;
import yoshin.analysis.Findings;
import yoshin.analysis.Methods;
import yoshin.analysis.Plate;
import yoshin.base.AtomicFile;
import yoshin.base.Glossary;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Release;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.Composite;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Wording;
import yoshin.figure.look.Look;
import yoshin.geo.MapLines;
import yoshin.io.CsvWriter;
import yoshin.io.ReadResult;
import yoshin.report.Pages;
import yoshin.report.Table;
import yoshin.sequence.Sequence;
import yoshin.sequence.SequenceSummary;

/** A self-contained report of a catalog's analyses, as HTML or PDF. */
public final class Report {
  /** A table of up to so many rows is shown whole, and a longer one by its first few. */
  private static final int MOST_ROWS = 14;

  private static final int FIRST_ROWS = 8;

  private final Pages pages;
  private final ReportHeading heading;
  private final UnaryOperator<String> words;
  private int figures;
  private int tables;

  private Report(Path file, ReportHeading heading) {
    this.heading = heading;
    pages = Pages.of(file, heading.language(), false);
    words = Glossary.into(heading.language());
  }

  /** Refuses a name that asks for neither format. */
  public static void checkName(Path file) {
    Pages.checkName(file);
  }

  public static void save(
      Map<Work, List<Section>> catalogs, List<MapLines> overlays, Path file, Progress progress) {
    save(catalogs, overlays, ReportHeading.NONE, file, progress);
  }

  public static void save(
      Map<Work, List<Section>> catalogs,
      List<MapLines> overlays,
      ReportHeading heading,
      Path file,
      Progress progress) {
    checkName(file);
    progress.report(-1, "Writing the report");
    Report report = new Report(file, heading);
    report.addTitle(
        catalogs.keySet().stream()
            .map(work -> work.read().catalog().name())
            .collect(joining(", ")));
    catalogs.forEach(
        (work, sections) -> {
          Function<Plate, Figure> dressed = work.dressing(overlays, Look.PLAIN);
          report.addData(work, dressed);
          for (Section section : sections) {
            progress.checkCancelled();
            report.add(section, dressed);
          }
        });
    AtomicFile.write(file, report.pages::writeTo);
  }

  private void addTitle(String names) {
    pages.heading(1, heading.title().isBlank() ? names : heading.title());
    Stream.concat(Stream.of(heading.author()), heading.notes().lines())
        .filter(text -> !text.isBlank())
        .forEach(pages::paragraph);
    pages.note(
        words.apply(
            "Made by "
                + Release.name()
                + ". Its forecasts and alarms are statistical estimates, not official warnings."));
  }

  private void note(String label, String text) {
    pages.note(words.apply(label) + ": " + text);
  }

  private void addData(Work work, Function<Plate, Figure> dressed) {
    ReadResult read = work.read();
    SelectedEvents selected = work.scope().applyTo(read.catalog());
    pages.heading(2, words.apply("Data") + ": " + read.catalog().name());
    if (!read.label().isEmpty()) {
      pages.paragraph(read.label());
    }
    Sequence.chosenIn(selected).map(SequenceSummary::line).map(words).ifPresent(pages::paragraph);
    String limits = work.scope().text(selected.timeline());
    pages.paragraph(
        words.apply("Selection")
            + ": "
            + (limits.isEmpty() ? words.apply("every event") : limits)
            + ".");
    work.sources()
        .forEach(
            source ->
                note(
                    "Source",
                    source.path().replaceAll(".*[/\\\\]", "")
                        + (source.sha256().isEmpty() ? "" : ", SHA-256 " + source.sha256())));
    note(
        "All events, as Yoshin's CSV without a comment",
        "SHA-256 " + Source.checksum(out -> CsvWriter.write(read.catalog(), "", out)));
    Stream.concat(read.warnings().stream(), selected.warnings().stream())
        .forEach(warning -> warn(warning.text()));
    // Its tables hold the names of the user's columns, which stay as they are.
    addFindings(
        CatalogSummary.info(read, selected),
        words.apply("The selected events"),
        dressed,
        table -> table.headers().isEmpty());
  }

  private void warn(String text) {
    pages.warning(words.apply("Warning") + ": " + words.apply(text));
  }

  private void add(Section section, Function<Plate, Figure> dressed) {
    Analysis<?, ?> analysis = section.analysis();
    String name =
        words.apply(Analyses.groupOf(analysis).title()) + ": " + words.apply(analysis.title());
    pages.heading(2, name);
    Findings findings = section.findings();
    if (findings == null) {
      warn("This analysis could not be made. " + section.refusal());
    } else {
      addFindings(findings, name, dressed, table -> true);
    }
    (words.apply("Method") + ": " + Methods.of(analysis.command(), heading.language()))
        .lines()
        .forEach(pages::note);
    note("References", Methods.sources(analysis.command()));
    note(
        "Settings",
        (section.settings().isEmpty() ? words.apply("the defaults") : section.settings()) + ".");
  }

  private void addFindings(
      Findings findings, String name, Function<Plate, Figure> dressed, Predicate<Table> worded) {
    Stream.of(findings.sentence(), findings.caveat())
        .flatMap(String::lines)
        .map(words)
        .forEach(pages::paragraph);
    if (!findings.plates().isEmpty()) {
      pages.figure(
          Wording.of(Composite.lettered(findings.overview(dressed)), words),
          words.apply("Figure " + ++figures) + ". " + name);
    }
    findings
        .tables()
        .forEach(
            (key, whole) -> {
              Table table = whole.rows().size() > MOST_ROWS ? whole.abridged(FIRST_ROWS) : whole;
              pages.table(
                  new Table(
                      words.apply("Table " + ++tables)
                          + ". "
                          + words.apply(whole.title().isEmpty() ? key : whole.title())
                          + (table.equals(whole)
                              ? ""
                              : " ("
                                  + words.apply(
                                      "the first "
                                          + FIRST_ROWS
                                          + " of "
                                          + Numbers.count(whole.rows().size(), "row"))
                                  + ")"),
                      table.headers().stream().map(words).toList(),
                      table.rows().stream()
                          .map(
                              row ->
                                  Table.Row.of(
                                      row.cells().stream()
                                          .map(Table.Cell::text)
                                          .map(
                                              worded.test(whole) ? words : UnaryOperator.identity())
                                          .toList()))
                          .toList()));
            });
    findings.warningTexts(List.of()).forEach(this::warn);
  }
}
