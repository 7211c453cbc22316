package yoshin.analysis.foreshocks;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import yoshin.alarm.SwarmRule;
import yoshin.alarm.SwarmSearch;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Preset;
import yoshin.analysis.Values;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Timeline;
import yoshin.figure.SwarmFigures;
import yoshin.report.SwarmReport;

/** The search for the best swarm rule. */
final class SwarmRuleSearch extends Described<SwarmRuleSearch.Settings, SwarmRuleSearch.Result> {
  record Settings(SwarmRule around, @Nullable Instant trainTo) {}

  record Result(SwarmSearch search, Timeline timeline) {}

  private static final int SHOWN = 20;
  private static final int FEWEST_TARGETS = 5;
  private static final Option TRAIN_TO =
      Option.time(
              "train-to",
              "Train to",
              "two thirds in",
              "Rules are ranked before this time, and scored after it as well.")
          .with(Option.Trait.UNSHARED);

  SwarmRuleSearch() {
    super(
        "swarm-search",
        "Rule search",
        "Search for the swarm rule with the best dAIC, near a rule's Mf0 and with its Mm0.",
        Option.heading("Search"),
        SwarmAlarmMaps.RULE,
        TRAIN_TO);
  }

  @Override
  public boolean isRegional() {
    return true;
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public List<Preset> presets() {
    return SwarmAlarmMaps.RULES;
  }

  @Override
  public Settings settings(Values values) {
    return new Settings(SwarmRule.parse(values.text(SwarmAlarmMaps.RULE)), values.time(TRAIN_TO));
  }

  @Override
  public Result run(
      SelectedEvents selected, Settings settings, Progress progress, Consumer<Result> updates) {
    return new Result(
        SwarmSearch.of(selected, settings.around, settings.trainTo, progress), selected.timeline());
  }

  @Override
  public List<String> plots() {
    return List.of("rules");
  }

  @Override
  public Findings present(Result result, Values values) {
    SwarmSearch search = result.search;
    List<SwarmSearch.Ranked> best = search.ranked().stream().limit(SHOWN).toList();
    int targets = best.get(0).train().targets();
    return new Findings(
            List.of(),
            () ->
                new Json()
                    .put("tried", search.tried())
                    .put("trainTo", Json.time(result.timeline, search.split()))
                    .put(
                        "rules",
                        best.stream()
                            .map(
                                one ->
                                    new Json()
                                        .put("rule", one.rule().text())
                                        .put("train", SwarmAlarmMaps.json(one.train()))
                                        .put("test", SwarmAlarmMaps.json(one.test())))
                            .toList()))
        .saying(
            targets < FEWEST_TARGETS
                ? "The training period has "
                    + Numbers.count(targets, "target")
                    + ", which is too few to choose a rule by."
                : "Of "
                    + Numbers.count(search.tried(), "rule")
                    + ", "
                    + best.get(0).rule().text()
                    + " did best before "
                    + result.timeline.brief(search.split())
                    + ".",
            "The best of many rules owes some of its score to luck; judge it by the later period.")
        .row(0.5, Plate.of("rules", () -> SwarmFigures.search(search)))
        .row(0.5, Plate.TABLES)
        .table("Rules", SwarmReport.ranking(best));
  }
}
