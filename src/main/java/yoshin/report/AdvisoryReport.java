package yoshin.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import yoshin.advisory.Advisory;
import yoshin.advisory.Journal;
import yoshin.advisory.TrackRecord;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Timeline;
import yoshin.forecast.trials.Projection;
import yoshin.numerics.CountRange;
import yoshin.sequence.EventNames;
import yoshin.sequence.Sequence;
import yoshin.sequence.SequenceSummary;

/** The sentences and tables of an advisory. */
@Internal
public final class AdvisoryReport {
  private AdvisoryReport() {}

  /** The forecast in plain words. */
  public static String sentence(Advisory advisory) {
    Sequence sequence = advisory.sequence();
    Projection period = advisory.headline();
    CountRange count = period.at(advisory.counted());
    return "In the "
        + ForecastStudyReport.period(period.days())
        + " from "
        + zoned(sequence.timeline(), sequence.knownUntil())
        + ", the chance of an event as large as the M"
        + Numbers.magnitude(sequence.mainshock().magnitude())
        + " or larger is "
        + Numbers.chance(period.at(sequence.mainshock().magnitude()).probability())
        + ", and that of an M ≥ "
        + Numbers.magnitude(advisory.quoted())
        + " is "
        + Numbers.chance(period.at(advisory.quoted()).probability())
        + ". The likely number of M ≥ "
        + Numbers.magnitude(advisory.counted())
        + " is "
        + rounded(count.median())
        + " (95% range "
        + rounded(count.low())
        + " to "
        + rounded(count.high())
        + ").";
  }

  /** What has happened. */
  public static String account(Advisory advisory) {
    Sequence sequence = advisory.sequence();
    Timeline timeline = sequence.timeline();
    Event mainshock = sequence.mainshock();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "The "
            + mainshock.describe(timeline)
            + " came "
            + duration(sequence.age())
            + " before this forecast.");
    mainshock
        .epicentre()
        .ifPresent(
            place -> sentences.add("Its epicentre is " + EventNames.place(place, false) + "."));
    sentences.addAll(SequenceSummary.choices(sequence));
    Catalog since = sequence.aftershocks(advisory.counted());
    SequenceSummary.zone(sequence).ifPresent(sentences::add);
    sentences.add(
        since.isEmpty()
            ? "No event of M ≥ " + Numbers.magnitude(advisory.counted()) + " has followed."
            : "It has been followed by "
                + Numbers.count(since.size(), "event")
                + " of M ≥ "
                + Numbers.magnitude(advisory.counted())
                + ", up to M"
                + Numbers.magnitude(since.magnitudes().max().orElseThrow())
                + ".");
    if (advisory.isSwarm()) {
      sentences.add(
          "The activity behaves as a swarm, which no mainshock explains, so it may not die away soon.");
    }
    return String.join(" ", sentences);
  }

  /** How far to trust it. */
  public static String trust(Advisory advisory) {
    TrackRecord record = advisory.record();
    return "A statistical estimate, not an official warning. "
        + (record == null
            ? "These priors are your own, so the model's track record does not apply."
            : "On "
                + record.sequences()
                + " sequences new to the model, its 95% range held "
                + Numbers.percent(record.shortCoverage())
                + " of the 3-day counts and "
                + Numbers.percent(record.longCoverage())
                + " of the 30-day ones. It expected an event as large as the mainshock in "
                + Numbers.fixed(record.expectedAsLarge(), 0)
                + " of the 3-day periods, and one came in "
                + record.asLarge()
                + ".");
  }

  private static String zoned(Timeline timeline, Instant time) {
    return timeline.brief(time) + (timeline.elapsed() ? "" : " " + timeline.name());
  }

  /** In the unit that suits it. */
  public static String duration(double days) {
    return days < 1.5 / 24
        ? Numbers.count(Math.round(days * 1440), "minute")
        : days < 2
            ? Numbers.count(Math.round(days * 24), "hour")
            : days < 730
                ? Numbers.count(Math.round(days), "day")
                : Numbers.count(Math.round(days / Days.PER_YEAR), "year");
  }

  /** A forecast count is good to two digits at best. */
  private static String rounded(long count) {
    return Numbers.count(new BigDecimal(count).round(new MathContext(2)).longValue());
  }

  public static Table chances(Advisory advisory) {
    return table(
        advisory,
        "Chance of one or more in the next",
        false,
        range -> Numbers.chance(range.probability()));
  }

  public static Table numbers(Advisory advisory) {
    return table(
        advisory,
        "Likely number (95% range) in the next",
        true,
        range ->
            range.high() == 0
                ? "0"
                : rounded(range.median())
                    + " ("
                    + rounded(range.low())
                    + "–"
                    + rounded(range.high())
                    + ")");
  }

  private static Table table(
      Advisory advisory, String title, boolean numbers, Function<CountRange, String> cell) {
    Sequence sequence = advisory.sequence();
    double mainshock = sequence.mainshock().magnitude();
    List<Table.Row> rows = new ArrayList<>();
    for (double magnitude :
        Stream.concat(
                advisory.magnitudes().stream(), Stream.of(numbers ? advisory.counted() : mainshock))
            .distinct()
            .sorted()
            .toList()) {
      List<String> cells = new ArrayList<>(List.of("M ≥ " + Numbers.magnitude(magnitude)));
      advisory.periods().forEach(period -> cells.add(cell.apply(period.at(magnitude))));
      if (!numbers) {
        int listed = sequence.aftershocks(magnitude).size();
        boolean missed =
            magnitude < sequence.soundThreshold() && sequence.soundThreshold() < mainshock;
        cells.add((missed ? "≥" : "") + Numbers.count(listed));
      }
      rows.add(Table.Row.of(cells));
    }
    return new Table(
        title,
        Stream.of("", "day", "week", "month", "year", "So far").limit(numbers ? 5 : 6).toList(),
        rows);
  }

  /** The forecasts against what came. */
  public static Table scores(List<Journal.Score> scores, Timeline timeline) {
    List<Journal.Score> passed = scores.stream().filter(Journal.Score::passed).toList();
    return new Table(
        passed.isEmpty()
            ? "No period has passed yet"
            : "What came: "
                + passed.stream().filter(Journal.Score::isCovered).count()
                + " of "
                + passed.size()
                + " in range",
        List.of("From", "Period", "M ≥", "95% range", "Observed", "In range", "As large"),
        scores.stream()
            .map(
                one ->
                    Table.Row.of(
                        timeline.brief(one.at()),
                        ForecastStudyReport.period(one.count().days()),
                        Numbers.magnitude(one.count().magnitude()),
                        rounded(one.count().low()) + "–" + rounded(one.count().high()),
                        Numbers.count(one.observed()),
                        !one.passed() ? "running" : one.isCovered() ? "yes" : "no",
                        Numbers.chance(one.asLarge().probability())
                            + (one.cameAsLarge() ? ", came" : "")))
            .toList());
  }
}
