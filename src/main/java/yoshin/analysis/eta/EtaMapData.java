package yoshin.analysis.eta;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import yoshin.alarm.EtaField;
import yoshin.alarm.EtaMap;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.base.Warning;
import yoshin.catalog.Timeline;
import yoshin.io.GridFiles;
import yoshin.scoring.AlarmScore;

/** An η alarm map as data: its JSON, and its file of nodes. */
final class EtaMapData {
  private EtaMapData() {}

  static List<Warning> save(EtaField field, int update, Path file) {
    Map<String, IntToDoubleFunction> columns = new LinkedHashMap<>();
    columns.put("n", node -> field.count(node, update));
    columns.put("eta", node -> field.eta(node, update));
    columns.put("alarm", node -> field.isAlarm(node, update) ? 1 : 0);
    columns.put("incomplete", node -> field.isIncomplete(node, update) ? 1 : 0);
    GridFiles.save(field.grid(), field.computed(update), columns, file);
    return List.of();
  }

  static Json json(EtaMap map, int update) {
    EtaMap.Spells spells = map.spells();
    EtaField field = map.field();
    Timeline timeline = field.events().timeline();
    return new Json()
        .put("at", Json.time(timeline, field.updates().get(update)))
        .putThreshold(field.threshold(update))
        .put(
            "nodes",
            Arrays.stream(field.computed(update))
                .mapToObj(
                    node ->
                        Json.place(field.grid().point(node))
                            .put("n", field.count(node, update))
                            .put("eta", field.eta(node, update))
                            .put("alarm", field.isAlarm(node, update))
                            .put("incomplete", field.isIncomplete(node, update))
                            .put(
                                "traps",
                                field.traps(node, update).stream()
                                    .map(Option.Choice::keyOf)
                                    .toList()))
                .toList())
        .put("updates", field.updates().size())
        .put(
            "thresholds",
            field.thresholdChanges().stream()
                .map(
                    first ->
                        new Json()
                            .put("from", Json.time(timeline, field.updates().get(first)))
                            .putThreshold(field.threshold(first)))
                .toList())
        .put(
            "score",
            json(map.score())
                .put("beatsChance", map.score().beatsChance())
                .put("spells", spells.alarms())
                .put("trueSpells", spells.hits())
                .put("spellTruthRate", (double) spells.hits() / spells.alarms()))
        .put(
            "targets",
            map.targets().stream()
                .map(
                    target ->
                        Json.event(target.mainshock(), timeline)
                            .put("area", target.area().text())
                            .put("nodes", target.nodes().size())
                            .put("lowestEta", target.lowestEta()))
                .toList())
        .put(
            "molchan",
            IntStream.range(0, map.molchan().size())
                .mapToObj(
                    i -> json(map.molchan().get(i)).put("threshold", EtaMap.molchanThreshold(i)))
                .toList());
  }

  private static Json json(AlarmScore score) {
    return new Json()
        .put("computed", score.computed())
        .put("alarms", score.alarms())
        .put("targets", score.targets())
        .put("hits", score.hits())
        .put("mainshocks", score.mainshocks())
        .put("predicted", score.predicted())
        .put("probabilityGain", score.probabilityGain())
        .put("alarmRate", score.alarmRate())
        .put("truthRate", score.truthRate());
  }
}
