package yoshin.alarm;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Limits;
import yoshin.catalog.SelectedEvents;
import yoshin.numerics.IndexSort;
import yoshin.scoring.AlarmScore;

/**
 * η alarms over a grid and through time, scored against the mainshocks that followed.
 *
 * @param molchan the score at every threshold from 1 to 3, in steps of 0.01
 */
public record EtaMap(
    EtaMapSettings settings,
    EtaField field,
    List<EtaTarget> targets,
    AlarmScore score,
    List<AlarmScore> molchan,
    List<Warning> warnings) {
  private static final int MOLCHAN_STEPS = 200;

  public static EtaMap of(SelectedEvents chosen, EtaMapSettings settings, Progress progress) {
    BadInputException.require(
        chosen.measured().magnitudes().distinct().limit(2).count() > 1,
        "All the magnitudes are equal, so η says nothing.");
    SelectedEvents selected =
        settings.start() == null
            ? chosen
            : chosen.reselect(
                unused -> chosen.request().withPeriod(settings.start(), chosen.selection().to()));
    // The times of the updates must not depend on a threshold that later events chose.
    SelectedEvents timed = selected.withoutAutoThreshold();
    selected.requireForMap(settings.minEvents());
    Instant end =
        requireNonNullElse(
            selected.selection().to(),
            timed.located().lastTime().plusSeconds(1).truncatedTo(ChronoUnit.SECONDS));
    EtaField field = new EtaField(selected, timed.start(), end, settings, progress);
    int last = field.updates().size() - 1;
    if (field.computed(last).length == 0) {
      throw new BadInputException(
          "No node has "
              + Numbers.count(settings.minEvents(), "event")
              + " of "
              + selected.threshold().describe()
              + " within "
              + Numbers.exact(settings.radiusKm())
              + " km; widen the radius, or lower the count or the magnitude.");
    }
    Catalog all =
        selected
            .reselect(
                selection ->
                    selection.withPeriod(selection.from(), null).withMagnitudes(Limits.NONE))
            .located();
    List<EtaTarget> targets = EtaTarget.find(field, all, settings);
    List<AlarmScore> scores =
        scores(
            field,
            targets,
            DoubleStream.concat(
                    IntStream.rangeClosed(0, MOLCHAN_STEPS).mapToDouble(EtaMap::molchanThreshold),
                    DoubleStream.of(settings.threshold()))
                .toArray());
    List<Warning> warnings = new ArrayList<>(selected.magnitudeWarnings());
    warnings.addAll(traps(field, last));
    long scored = targets.stream().filter(EtaTarget::isScored).count();
    warnings.add(
        new Warning(
            "score",
            scored == 0
                ? "No mainshock of the targets' size came where η was known, so these alarms have no track record."
                : "The score rests on "
                    + Numbers.count(scored, "mainshock")
                    + ", and is too good if the settings were chosen after seeing them."));
    return new EtaMap(
        settings,
        field,
        targets,
        scores.get(MOLCHAN_STEPS + 1),
        scores.subList(0, MOLCHAN_STEPS + 1),
        List.copyOf(warnings));
  }

  /**
   * Alarms that count once for as long as they last at a node, and those of them that a mainshock
   * came in.
   */
  public record Spells(long alarms, long hits) {}

  public Spells spells() {
    return new Spells(
        field.spells(),
        targets.stream()
            .filter(EtaTarget::isScored)
            .flatMap(
                target ->
                    target.nodes().stream()
                        .filter(node -> field.isAlarm(node, target.update()))
                        .map(node -> List.of(node, spellStart(node, target.update()))))
            .distinct()
            .count());
  }

  private int spellStart(int node, int update) {
    int first = update;
    while (first > 0 && field.isAlarm(node, first - 1)) {
      first--;
    }
    return first;
  }

  /** The η at or below which a point of the Molchan diagram raises alarms. */
  public static double molchanThreshold(int point) {
    return (100 + point) / 100.0;
  }

  private static List<AlarmScore> scores(
      EtaField field, List<EtaTarget> targets, double[] thresholds) {
    double[] all =
        IntStream.range(0, field.grid().size())
            .boxed()
            .flatMapToDouble(
                node ->
                    IntStream.range(0, field.updates().size())
                        .mapToDouble(update -> field.knownEta(node, update)))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    List<EtaTarget> scored = targets.stream().filter(EtaTarget::isScored).toList();
    double[] atTargets =
        scored.stream()
            .flatMap(target -> target.nodes().stream().map(node -> List.of(node, target.update())))
            .distinct()
            .mapToDouble(cell -> field.knownEta(cell.get(0), cell.get(1)))
            // Where there is no η there could be no alarm, so such a node is no miss.
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double[] lowest = scored.stream().mapToDouble(EtaTarget::lowestEta).sorted().toArray();
    return Arrays.stream(thresholds)
        .mapToObj(
            threshold ->
                new AlarmScore(
                    all.length,
                    alarms(all, threshold),
                    atTargets.length,
                    alarms(atTargets, threshold),
                    lowest.length,
                    alarms(lowest, threshold)))
        .toList();
  }

  private static int alarms(double[] ascending, double threshold) {
    return IndexSort.countWhile(ascending.length, i -> EtaField.isAlarm(ascending[i], threshold));
  }

  private static List<Warning> traps(EtaField field, int update) {
    List<Warning> warnings = new ArrayList<>();
    int[] nodes =
        Arrays.stream(field.computed(update))
            .filter(
                node ->
                    field.isAlarm(node, update) || Math.abs(field.knownEta(node, update) - 2) < 0.1)
            .toArray();
    List<Set<EtaTrap>> found =
        Arrays.stream(nodes).parallel().mapToObj(node -> field.traps(node, update)).toList();
    for (EtaTrap trap : EtaTrap.values()) {
      boolean hidesAlarm = trap == EtaTrap.MEANDERING;
      long count =
          IntStream.range(0, nodes.length)
              .filter(
                  k ->
                      found.get(k).contains(trap)
                          && (hidesAlarm || field.isAlarm(nodes[k], update)))
              .count();
      if (count > 0) {
        warnings.add(
            Warning.of(
                "At "
                    + Numbers.count(count, hidesAlarm ? "node" : "alarm node")
                    + " of the last update, "
                    + trap.explanation()
                    + "."));
      }
    }
    return warnings;
  }
}
