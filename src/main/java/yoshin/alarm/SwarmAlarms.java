package yoshin.alarm;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.geo.Box;

/**
 * A rule's alarms over a selection, and its record.
 *
 * @param inForce the alarms that are still on at the end
 */
public record SwarmAlarms(
    SwarmRule rule,
    SwarmScore score,
    List<Outcome> targets,
    List<Outcome> candidates,
    List<InForce> inForce,
    Instant end,
    List<Warning> warnings) {
  /** A target that was predicted or not, or a candidate that came true or not. */
  public record Outcome(Event event, boolean hit) {}

  /** An alarm in one cell. */
  public record InForce(Event candidate, Box cell, Instant until) {}

  public static SwarmAlarms of(SelectedEvents chosen, SwarmRule rule, Progress progress) {
    SelectedEvents selected = SwarmData.reaching(chosen, rule.leastMagnitude(), rule);
    SwarmData data = new SwarmData(selected, selected.bounds(), rule.targetMagnitude(), progress);
    Catalog events = data.events;
    SwarmCells cells = data.cells(rule.leastMagnitude(), rule.cellDegrees());
    List<SwarmCells.Alarm> alarms = cells.alarms(rule);
    BitSet predicted = new BitSet();
    Map<Integer, Boolean> candidates = new TreeMap<>();
    for (SwarmCells.Alarm alarm : alarms) {
      alarm.hits().forEach(predicted::set);
      candidates.merge(alarm.event(), !alarm.hits().isEmpty(), Boolean::logicalOr);
    }
    List<Warning> warnings = new ArrayList<>();
    if (selected.threshold().magnitude() > rule.leastMagnitude() + 1e-9) {
      warnings.add(
          Warning.of(
              "The rule counts events from M"
                  + Numbers.magnitude(rule.leastMagnitude())
                  + ", but the selection holds only "
                  + selected.threshold().describe()
                  + "."));
    }
    if (!Magnitudes.atLeast(rule.leastMagnitude(), selected.coverage().soundThreshold())
        && selected.threshold().magnitude() <= rule.leastMagnitude()) {
      warnings.add(
          Warning.of(
              "The catalog misses events of the rule's M"
                  + Numbers.magnitude(rule.leastMagnitude())
                  + ", so it raises fewer alarms than it should."));
    }
    warnings.add(
        Warning.of(
            "Gain and dAIC are over "
                + (selected.selection().regions().isEmpty()
                    ? "the box round the epicentres"
                    : "the selected region")
                + ", quiet parts included, so they also reward knowing where earthquakes occur."));
    return new SwarmAlarms(
        rule,
        data.score(cells, alarms, rule, data.start, data.end),
        Arrays.stream(data.targets)
            .mapToObj(i -> new Outcome(events.event(i), predicted.get(i)))
            .toList(),
        candidates.entrySet().stream()
            .map(entry -> new Outcome(events.event(entry.getKey()), entry.getValue()))
            .toList(),
        alarms.stream()
            .map(
                alarm ->
                    new InForce(
                        events.event(alarm.event()),
                        cells.box(alarm.cell()),
                        Days.after(events.time(alarm.event()), rule.alarmDays())))
            .filter(one -> one.until.isAfter(selected.end()))
            .toList(),
        selected.end(),
        List.copyOf(warnings));
  }
}
