package yoshin.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import yoshin.alarm.EtaField;
import yoshin.alarm.EtaMap;
import yoshin.alarm.EtaSeries;
import yoshin.alarm.EtaTarget;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.Event;
import yoshin.magnitude.LawFit;
import yoshin.magnitude.LawKind;
import yoshin.magnitude.MagnitudeAnalysis;
import yoshin.scoring.AlarmScore;
import yoshin.sequence.Zones;

/** The sentences and tables of the η analyses. */
public final class EtaReport {
  /** Goes wherever an alarm is quoted. */
  public static final String CAVEAT =
      "A research index, not an official warning. Most such alarms are never followed by a mainshock.";

  private EtaReport() {}

  /** Before and after the mainshock, as the paper's Table 1. */
  public static Table periods(EtaSeries series) {
    List<Table.Row> rows = new ArrayList<>();
    for (EtaSeries.Period period : series.periods()) {
      MagnitudeAnalysis without = period.without();
      MagnitudeAnalysis with = period.with();
      rows.add(
          without == null
              ? Table.Row.of(
                  period.name(),
                  "too few",
                  Estimates.NONE,
                  Estimates.NONE,
                  Estimates.NONE,
                  Estimates.NONE,
                  Estimates.NONE,
                  Estimates.NONE,
                  Estimates.NONE)
              : Table.Row.of(
                  period.name(),
                  Numbers.count(without.count()),
                  Numbers.fixed(without.eta(), 2),
                  Numbers.fixed(without.etaRange().low(), 2),
                  without.eta() <= without.etaRange().low() ? "yes" : "no",
                  aic(without, LawKind.GUTENBERG_RICHTER),
                  aic(without, LawKind.UTSU),
                  aic(without, LawKind.TWO_SECTION),
                  with == null ? Estimates.NONE : Numbers.fixed(with.eta(), 2)));
    }
    return new Table(
        "Around the "
            + series.mainshock().describe(series.selected().timeline())
            + ", "
            + series.selected().threshold().describe(),
        List.of(
            "Period",
            "Events",
            "η",
            "5% point",
            "Convex",
            "AIC G-R",
            "Utsu",
            "Two-section",
            "η with mainshock"),
        rows);
  }

  private static String aic(MagnitudeAnalysis analysis, LawKind law) {
    return analysis
        .fit(law)
        .filter(LawFit::converged)
        .map(fit -> Numbers.fixed(fit.aic(), 1))
        .orElse(Estimates.NONE);
  }

  public static String sentence(EtaMap map, int update) {
    return (alarms(map, update) + " " + changingThreshold(map.field())).strip();
  }

  private static String alarms(EtaMap map, int update) {
    EtaField field = map.field();
    int[] computed = field.computed(update);
    AlarmScore score = map.score();
    int unknown = field.incomplete(update).length;
    return Numbers.count(
            Arrays.stream(computed).filter(node -> field.isAlarm(node, update)).count())
        + " of "
        + Numbers.count(computed.length - unknown, "node")
        + " have η ≤ "
        + Numbers.exact(map.settings().threshold())
        + " at "
        + field.threshold(update).describe()
        + " on "
        + field.events().timeline().brief(field.updates().get(update))
        + ". "
        + (unknown == 0
            ? ""
            : "Another " + Numbers.count(unknown) + " miss too many events to tell. ")
        + (map.targets().isEmpty()
            ? "No mainshock has the targets' magnitude, so there is no track record here; lower it."
            : score.mainshocks() == 0 || score.alarms() == 0
                ? "There is no track record here."
                : "Over the whole period, "
                    + score.predicted()
                    + " of "
                    + Numbers.count(score.mainshocks(), "mainshock")
                    + " with a known η had an alarm. Of their nodes, "
                    + Numbers.fixed(100.0 * score.hits() / score.targets(), 0)
                    + "% were in alarm, against "
                    + Numbers.percent(score.alarmShare())
                    + " of all node-times: a gain of "
                    + Numbers.fixed(score.probabilityGain(), 2)
                    + (score.beatsChance()
                        ? "."
                        : score.probabilityGain() > 1.005
                            ? ". With so few mainshocks, that may be luck."
                            : ", which is no better than chance."));
  }

  private static String changingThreshold(EtaField field) {
    DoubleSummaryStatistics range =
        field.thresholdChanges().stream()
            .mapToDouble(update -> field.threshold(update).magnitude())
            .summaryStatistics();
    return range.getCount() < 2
        ? ""
        : "The threshold changes through time, between M"
            + Numbers.magnitude(range.getMin())
            + " and M"
            + Numbers.magnitude(range.getMax())
            + ".";
  }

  /** The threshold from each time on. */
  @Internal
  public static Table thresholds(EtaField field) {
    return new Table(
        "Threshold, chosen from earlier events",
        List.of("From", "M ≥"),
        field.thresholdChanges().stream()
            .map(
                update ->
                    Table.Row.of(
                        field.events().timeline().date(field.updates().get(update)),
                        Numbers.magnitude(field.threshold(update).magnitude())))
            .toList());
  }

  public static Table score(EtaMap map) {
    AlarmScore score = map.score();
    EtaMap.Spells spells = map.spells();
    return Table.facts(
        "Score at η ≤ " + Numbers.exact(map.settings().threshold()),
        List.of(
            Table.Row.about(
                "score", "Probability gain", List.of(Numbers.fixed(score.probabilityGain(), 2))),
            Table.Row.of(
                "Alarm rate", Numbers.share(score.predicted(), score.mainshocks()) + " mainshocks"),
            Table.Row.of(
                "Truth rate", Numbers.share(score.hits(), score.alarms()) + " alarm node-times"),
            Table.Row.of(
                "Each alarm counted once",
                Numbers.share(spells.hits(), spells.alarms()) + " unbroken alarms"),
            Table.Row.of(
                "Targets", Numbers.share(score.targets(), score.computed()) + " node-times")));
  }

  public static Table targets(EtaMap map) {
    List<Table.Row> rows = new ArrayList<>();
    for (EtaTarget target : map.targets()) {
      long hits =
          target.nodes().stream()
              .filter(node -> map.field().isAlarm(node, target.update()))
              .count();
      rows.add(
          Table.Row.of(
              target.mainshock().describe(map.field().events().timeline()),
              String.valueOf(
                  target.nodes().stream()
                      .filter(node -> !Double.isNaN(map.field().knownEta(node, target.update())))
                      .count()),
              String.valueOf(hits),
              Numbers.fixed(target.lowestEta(), 2),
              !target.isScored() ? "not scored" : hits > 0 ? "hit" : "missed"));
    }
    return new Table(
        "Target mainshocks",
        List.of("Mainshock", "Nodes with η", "In alarm", "Lowest η", "Outcome"),
        rows);
  }

  /** η on each side of the mainshock. */
  @Internal
  public static String sentence(EtaSeries series) {
    MagnitudeAnalysis before = series.periods().get(0).without();
    MagnitudeAnalysis after = series.periods().get(2).without();
    String mainshock = series.mainshock().describe(series.selected().timeline());
    return (before == null
            ? "Too few events came before the " + mainshock + " for an η."
            : "Before the " + mainshock + ", η was " + Numbers.fixed(before.eta(), 2) + ".")
        + (after == null ? "" : " After it, η was " + Numbers.fixed(after.eta(), 2) + ".")
        + (isRegional(series)
            ? " Most of the earlier events lie far from it, so this says nothing of a precursor; select its region first."
            : "");
  }

  @Internal
  public static String caveat(EtaSeries series) {
    return "G-R gives η = 2. A few missed events or a bent magnitude scale lower it as well"
        + (series.selected().isAutomatic() ? ", so check a low η at a higher threshold." : ".");
  }

  private static boolean isRegional(EtaSeries series) {
    Catalog events = series.selected().measured();
    Event mainshock = series.mainshock();
    return Zones.mostlyOutside(mainshock, events.slice(0, events.countBefore(mainshock.time())));
  }
}
