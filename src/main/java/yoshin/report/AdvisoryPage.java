package yoshin.report;

import java.awt.Dimension;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import yoshin.advisory.Advisory;
import yoshin.base.AtomicFile;
import yoshin.base.Glossary;
import yoshin.base.Internal;
import yoshin.base.Release;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Panels;
import yoshin.figure.chart.Wording;
import yoshin.figure.forecast.AdvisoryFigures;
import yoshin.figure.forecast.AdvisoryMap;
import yoshin.sequence.Sequence;

/** An advisory on one page, as PDF or HTML. */
@Internal
public final class AdvisoryPage {
  private AdvisoryPage() {}

  /**
   * Saves the page.
   *
   * @param language "en" or "ja"
   * @param notice goes before everything else, unless it is empty
   */
  public static void save(Advisory advisory, String language, String notice, Path file) {
    Pages page = Pages.of(file, language, true);
    UnaryOperator<String> words = Glossary.into(language);
    Sequence sequence = advisory.sequence();
    String title =
        words.apply(
            (advisory.isSwarm() ? "Swarm forecast: " : "Aftershock forecast: ")
                + sequence.mainshock().describe(sequence.timeline()));

    page.heading(1, title);
    Stream.of(notice, AdvisoryReport.sentence(advisory), AdvisoryReport.account(advisory))
        .filter(text -> !text.isEmpty())
        .map(words)
        .forEach(page::paragraph);
    page.table(worded(AdvisoryReport.chances(advisory), words));
    page.table(worded(AdvisoryReport.numbers(advisory), words));
    Figure fan = AdvisoryFigures.fan(advisory);
    AdvisoryMap map = sequence.zone().isEmpty() ? null : new AdvisoryMap(sequence);
    page.figure(
        Wording.of(
            new Panels(
                new Dimension(700, 320),
                map == null
                    ? List.of(new Panels.Panel(fan, 0, 0, 1, 1))
                    : List.of(
                        new Panels.Panel(map.at(map.home()), 0, 0, 0.52, 1),
                        new Panels.Panel(fan, 0.52, 0, 0.48, 1))),
            words),
        "");
    page.paragraph(words.apply(AdvisoryReport.trust(advisory)));
    advisory.warnings().forEach(warning -> page.note(words.apply(warning.text())));
    page.note(
        words.apply(
            "Made with model 7 of "
                + Release.name()
                + ", from the catalog \""
                + sequence.catalog().name().replace(". ", ".\u00a0")
                + "\"."));
    AtomicFile.write(file, page::writeTo);
  }

  private static Table worded(Table table, UnaryOperator<String> words) {
    return new Table(
        words.apply(table.title()), table.headers().stream().map(words).toList(), table.rows());
  }
}
