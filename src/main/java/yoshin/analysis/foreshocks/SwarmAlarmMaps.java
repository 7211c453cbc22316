package yoshin.analysis.foreshocks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import yoshin.alarm.PaperSwarms;
import yoshin.alarm.SwarmAlarms;
import yoshin.alarm.SwarmRule;
import yoshin.alarm.SwarmScore;
import yoshin.analysis.Change;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Preset;
import yoshin.analysis.Values;
import yoshin.base.Keys;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Timeline;
import yoshin.figure.SwarmFigures;
import yoshin.figure.map.MapView;
import yoshin.report.SwarmReport;

/** Maeda's rule, mapped and scored. */
final class SwarmAlarmMaps extends Described<SwarmAlarmMaps.Settings, SwarmAlarmMaps.Result> {
  record Settings(SwarmRule rule, boolean table) {}

  record Result(SelectedEvents selected, SwarmAlarms alarms, List<PaperSwarms.Rerun> table) {}

  private static final Option TABLE =
      Option.flag(
          "paper-table",
          "The paper's Table 1",
          "Also runs each row of Maeda and Hirose's table on the whole catalog.");

  static final Option RULE =
      Option.text(
              "rule",
              "Rule",
              "",
              "Mf0,D,Tf,Nf,Ta,Mm0: the Nf-th event of M ≥ Mf0 within Tf days in a cell of D° raises an alarm, for Ta days, of M ≥ Mm0.")
          .withFallback(SwarmRule.JAPAN_TRENCH.text())
          .inParts(
              "Swarm M ≥",
              "Cell (°)",
              "Within (days)",
              "Events needed",
              "Alarm (days)",
              "Target M ≥");
  static final List<Preset> RULES =
      List.of(
          preset("japan-trench", "Japan Trench", SwarmRule.JAPAN_TRENCH),
          preset("izu", "Izu", SwarmRule.IZU),
          preset("nagano", "Nagano", SwarmRule.NAGANO));

  SwarmAlarmMaps() {
    super(
        "swarm-alarms",
        "Swarm alarms",
        "Raise alarms on swarms by Maeda's rule, and score them.",
        Option.heading("Alarms"),
        RULE,
        TABLE);
  }

  private static Preset preset(String key, String place, SwarmRule rule) {
    return new Preset(
        key, "Maeda and Hirose: " + place, selected -> Change.setting(RULE, rule.text()));
  }

  @Override
  public boolean isRegional() {
    return true;
  }

  @Override
  public List<Preset> presets() {
    return Stream.concat(
            RULES.stream(),
            Arrays.stream(PaperSwarms.values())
                .map(
                    row ->
                        new Preset(
                            "paper-" + Keys.of(row),
                            "Maeda and Hirose's region and period: " + row.place(),
                            selected ->
                                Change.selecting(unused -> row.selection(selected.catalog()))
                                    .and(RULE, row.rule().text())
                                    .and(TABLE, "yes"))))
        .toList();
  }

  @Override
  public Settings settings(Values values) {
    return new Settings(SwarmRule.parse(values.text(RULE)), values.flag(TABLE));
  }

  @Override
  public Result run(
      SelectedEvents selected, Settings settings, Progress progress, Consumer<Result> updates) {
    return new Result(
        selected,
        SwarmAlarms.of(selected, settings.rule, progress),
        Arrays.stream(PaperSwarms.values())
            .filter(row -> settings.table)
            .map(row -> row.rerun(selected.catalog(), progress))
            .toList());
  }

  @Override
  public List<String> plots() {
    return List.of("targets", "candidates");
  }

  @Override
  public Findings present(Result result, Values values) {
    SwarmAlarms alarms = result.alarms;
    Timeline timeline = result.selected.timeline();
    Catalog events = result.selected.located();
    MapView home = MapView.around(result.selected);
    Function<List<SwarmAlarms.Outcome>, List<Json>> outcomes =
        all ->
            all.stream()
                .map(one -> Json.event(one.event(), timeline).put("hit", one.hit()))
                .toList();
    Findings findings =
        new Findings(
                Stream.concat(
                        result.selected.locationWarnings().stream(), alarms.warnings().stream())
                    .toList(),
                () ->
                    json(alarms.score())
                        .put("rule", alarms.rule().text())
                        .put(
                            "paperTable",
                            result.table.stream()
                                .map(
                                    row ->
                                        new Json()
                                            .put("region", Keys.of(row.row()))
                                            .put(
                                                "score",
                                                Optional.ofNullable(row.score())
                                                    .map(SwarmAlarmMaps::json)
                                                    .orElse(null)))
                                .toList())
                        .put("targetEvents", outcomes.apply(alarms.targets()))
                        .put("candidateEvents", outcomes.apply(alarms.candidates()))
                        .put(
                            "inForce",
                            alarms.inForce().stream()
                                .map(
                                    one ->
                                        Json.event(one.candidate(), timeline)
                                            .put("cell", one.cell().text())
                                            .put("until", Json.time(timeline, one.until())))
                                .toList()))
            .saying(SwarmReport.sentence(alarms, timeline), SwarmReport.CAVEAT)
            .row(
                0.72,
                Plate.map("targets", home, view -> SwarmFigures.targets(alarms, events, view)),
                Plate.map(
                    "candidates", home, view -> SwarmFigures.candidates(alarms, events, view)))
            .row(0.28, Plate.TABLES)
            .table("Score", SwarmReport.score(alarms));
    if (!result.table.isEmpty()) {
      findings.tabbed().table("Table 1", SwarmReport.paperTable(result.table));
    }
    return alarms.inForce().isEmpty()
        ? findings
        : findings.table("In force", SwarmReport.inForce(alarms, timeline));
  }

  static Json json(SwarmScore score) {
    return new Json()
        .put("targets", score.targets())
        .put("predicted", score.predicted())
        .put("candidates", score.candidates())
        .put("trueCandidates", score.trueCandidates())
        .put("alarmRate", (double) score.predicted() / score.targets())
        .put("truthRate", (double) score.trueCandidates() / score.candidates())
        .put("alarmShare", score.alarmShare())
        .put("probabilityGain", score.probabilityGain())
        .put("deltaAic", score.deltaAic());
  }
}
