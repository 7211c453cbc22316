package yoshin.report.seismicity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.report.Table;
import yoshin.seismicity.Contrast;
import yoshin.seismicity.Extremes;
import yoshin.seismicity.OmoriMap;
import yoshin.seismicity.RateChangeMap;
import yoshin.seismicity.RateChanges;

/** Changes of rate and of Omori's p, in sentences and tables. */
@Internal
public final class RateChangeReport {
  public static final String CAVEAT =
      "Dashed lines and dots mark what chance passes once in twenty such searches. A change may be the network's or the declustering's, and is no warning of an earthquake.";

  private RateChangeReport() {}

  private static String period(RateChanges changes, Contrast window) {
    return changes.steps().describe(changes.events().timeline(), window.from(), window.to());
  }

  private static String probability(double value) {
    return value > 0.1 ? Numbers.fixed(value, 2) : Numbers.fixed(value, 3);
  }

  private static String counts(RateChanges changes, Contrast window) {
    return "The time from "
        + period(changes, window)
        + " has "
        + Numbers.count(window.inside(), "event")
        + " where the other times would give "
        + Numbers.significant(window.expected(), 3)
        + " (P = "
        + probability(changes.probability(window))
        + ").";
  }

  public static String sentence(RateChanges changes) {
    List<Contrast> found =
        Stream.of(changes.strongest(), changes.quietest(), changes.busiest())
            .distinct()
            .filter(window -> changes.betas().isBeyondChance(window.beta()))
            .toList();
    List<String> sentences =
        new ArrayList<>(
            List.of(
                found.isEmpty()
                    ? "The whole region shows no change of rate beyond chance."
                    : "The rate is not steady."));
    found.forEach(window -> sentences.add(counts(changes, window)));
    if (changes.isRawForWantOfEvents()) {
      sentences.add(
          0,
          "Declustering would leave only "
              + Numbers.count(changes.declustered())
              + " of "
              + Numbers.count(changes.selected(), "event")
              + ", so this is the raw rate, aftershocks included.");
    } else if (changes.events().size() < changes.selected()) {
      sentences.add(
          "Declustering left "
              + Numbers.count(changes.events().size())
              + " of "
              + Numbers.count(changes.selected(), "event")
              + ".");
    }
    return String.join(" ", sentences);
  }

  public static String sentence(RateChangeMap map, List<Contrast> nodes) {
    IntToLongFunction count =
        side ->
            nodes.stream()
                .filter(node -> side * node.beta() > 0 && map.betas().isBeyondChance(node.beta()))
                .count();
    return count.applyAsLong(-1) + count.applyAsLong(1) == 0
        ? "In the mapped window, no node changed beyond chance."
        : "In the mapped window, the rate is low beyond chance at "
            + Numbers.count(count.applyAsLong(-1))
            + " and high at "
            + Numbers.count(count.applyAsLong(1))
            + " of "
            + Numbers.count(nodes.size(), "node")
            + ".";
  }

  public static Table windows(RateChanges changes, Contrast shown) {
    Map<String, Contrast> rows = new LinkedHashMap<>(Map.of("Shown", shown));
    if (changes.windows().size() > 1) {
      rows.put("Quietest", changes.quietest());
      rows.put("Busiest", changes.busiest());
    }
    return new Table(
        Numbers.count(changes.events().size(), "event")
            + " in steps of "
            + Numbers.days(changes.steps().days()),
        List.of("Window", "Period", "Events", "Expected", "z", "β", "P", "Two-period β"),
        rows.entrySet().stream()
            .map(
                row -> {
                  Contrast window = row.getValue();
                  return Table.Row.of(
                      row.getKey(),
                      period(changes, window),
                      Numbers.count(window.inside()),
                      Numbers.fixed(window.expected(), 1),
                      Numbers.fixed(window.z(), 2),
                      Numbers.fixed(window.beta(), 2),
                      probability(changes.probability(window)),
                      Numbers.fixed(
                          window.outside() == 0 ? Double.NaN : window.twoPeriodBeta(), 2));
                })
            .toList());
  }

  public static String sentence(OmoriMap map) {
    return "After the "
        + map.mainshock().describe(map.events().timeline())
        + ", the whole zone has p = "
        + Numbers.withError(map.whole().p(), map.whole().error())
        + ". "
        + (map.probability() <= Extremes.LEVEL
            ? "Its places differ by more than chance (P = " + probability(map.probability()) + ")."
            : "Its places differ by no more than chance (P = "
                + probability(map.probability())
                + ").");
  }

  public static Table summary(OmoriMap map) {
    double[] all = map.decays().stream().mapToDouble(OmoriMap.Decay::p).toArray();
    return new Table(
        "",
        List.of(
            "Events",
            "From day",
            "To day",
            "c (days)",
            "Nodes",
            "Ill fitted",
            "Least p",
            "Median",
            "Greatest p"),
        List.of(
            Table.Row.of(
                Numbers.count(map.events().size()),
                Numbers.significant(map.from(), 2),
                Numbers.significant(map.to(), 3),
                Numbers.significant(map.c(), 2),
                Numbers.count(all.length),
                Numbers.count(map.decays().stream().filter(decay -> !decay.holds()).count()),
                Numbers.fixed(StatUtils.min(all), 2),
                Numbers.fixed(StatUtils.percentile(all, 50), 2),
                Numbers.fixed(StatUtils.max(all), 2))));
  }
}
