package yoshin.analysis.forecast;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Values;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.forecast.SkillFigures;
import yoshin.forecast.ForecastSettings;
import yoshin.forecast.Skill;
import yoshin.io.SequenceTable;
import yoshin.report.SkillReport;

/** Models scored over many sequences, each at its own threshold, beside a rival's forecasts. */
final class ForecastSkill extends Described<ForecastSkill.Settings, Skill> {
  record Settings(
      CaseChoice sequences, Skill.Windows windows, ForecastSettings forecast, String rival) {}

  private static final Option MODELS = ForecastOptions.models("7");
  private static final Option WINDOWS =
      Option.choice(
          "windows",
          "Periods",
          List.of(
              Option.Choice.of("benchmark", "3 and 30 days"),
              Option.Choice.of("advisory", "the advisory's")),
          "When each sequence is forecast, and for how long.");
  private static final Option RIVAL =
      Option.text(
              "rival",
              "Rival",
              "none",
              "A table of another model's forecasts of the same sequences.")
          .with(Option.Trait.BROWSE);
  private static final Option APART =
      Option.text("apart", "Apart", "none", "A region that is listed, but left out of the totals.")
          .forDisplay();

  ForecastSkill() {
    super(
        "skill",
        "Skill",
        "Score forecasts over all the sequences of a catalog or a table, with reliability diagrams.",
        ForecastOptions.andSimulation(
            Option.heading("Sequences"),
            CaseChoice.TABLE,
            CaseChoice.SET,
            WINDOWS,
            APART,
            Option.heading("Models"),
            MODELS,
            RIVAL));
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
  public Settings settings(Values values) {
    return new Settings(
        CaseChoice.of(values),
        values.choice(WINDOWS, Skill.Windows.class),
        ForecastOptions.settings(values, MODELS),
        values.text(RIVAL));
  }

  @Override
  public Skill run(
      SelectedEvents selected, Settings settings, Progress progress, Consumer<Skill> updates) {
    Map<String, Skill.Said> rival =
        settings.rival.isEmpty() ? Map.of() : rival(Path.of(settings.rival));
    Skill own =
        Skill.of(
            settings.sequences.cases(selected, progress),
            settings.windows,
            settings.forecast,
            progress);
    List<Warning> warnings = new ArrayList<>(settings.sequences.warnings(selected));
    warnings.addAll(own.warnings());
    Function<Skill.Entry, Optional<Skill.Said>> word =
        one -> Optional.ofNullable(rival.get(key(one.sequence(), one.lead(), one.days())));
    if (!settings.rival.isEmpty()
        && own.entries().stream().anyMatch(one -> word.apply(one).isEmpty())) {
      warnings.add(
          Warning.of(
              "The rival lacks some of these forecasts, so its scores are not of the same ones."));
    }
    return new Skill(own.entries(), warnings).with("Rival", word);
  }

  private static String key(String sequence, double lead, double days) {
    return sequence + " " + Numbers.trimmed(lead, 3) + " " + Numbers.trimmed(days, 3);
  }

  private static Map<String, Skill.Said> rival(Path file) {
    Map<String, Skill.Said> said = new HashMap<>();
    for (Map<String, String> row :
        SequenceTable.records(
            file,
            List.of(
                "id",
                "lead",
                "days",
                "low",
                "median",
                "high",
                "p_mainshock",
                "p_mainshock_less_1"))) {
      ToDoubleFunction<String> cell =
          name -> Numbers.parse(row.getOrDefault(name, ""), "Each " + name + " in " + file);
      said.put(
          key(row.getOrDefault("id", ""), cell.applyAsDouble("lead"), cell.applyAsDouble("days")),
          new Skill.Said(
              Math.round(cell.applyAsDouble("low")),
              Math.round(cell.applyAsDouble("median")),
              Math.round(cell.applyAsDouble("high")),
              cell.applyAsDouble("p_mainshock"),
              cell.applyAsDouble("p_mainshock_less_1")));
    }
    return said;
  }

  @Override
  public List<String> plots() {
    return List.of("as-large", "nearly-as-large");
  }

  @Override
  public Findings present(Skill skill, Values values) {
    String apart = values.text(APART);
    BadInputException.require(
        apart.isEmpty() || (skill.regions().contains(apart) && skill.regions().size() > 1),
        "\"" + apart + "\" is not one of several regions of these sequences.");
    Predicate<String> counted = region -> !region.equals(apart);
    return new Findings(
            skill.warnings(),
            () ->
                new Json()
                    .put("totals", json(skill, counted))
                    .put(
                        "regions",
                        skill.regions().stream()
                            .map(
                                region ->
                                    new Json()
                                        .put("region", region)
                                        .put("scores", json(skill, region::equals)))
                            .toList()))
        .judgingCompleteness()
        .tabbed()
        .saying(
            SkillReport.sentence(skill, counted),
            "The forecasts of one sequence overlap, so they are not independent. Priors score too well on sequences that they were fitted to.")
        .row(
            0.55,
            Plate.of("as-large", () -> SkillFigures.asLarge(skill, counted)),
            Plate.of("nearly-as-large", () -> SkillFigures.nearlyAsLarge(skill, counted)))
        .row(0.45, Plate.TABLES)
        .table("Scores", SkillReport.totals(skill, counted))
        .table("By region", SkillReport.byRegion(skill))
        .table("One by one", SkillReport.each(skill));
  }

  private static List<Json> json(Skill skill, Predicate<String> region) {
    List<Json> rows = new ArrayList<>();
    skill.forEachSummary(
        region,
        (forecaster, days, one) ->
            rows.add(
                new Json()
                    .put("forecaster", forecaster)
                    .put("days", days)
                    .put("forecasts", one.forecasts())
                    .put("coverage", one.coverage())
                    .put("intervalScore", one.intervalScore())
                    .put("expectedAsLarge", one.expectedAsLarge())
                    .put("asLarge", one.asLarge())
                    .put("brier", one.brier())
                    .put("impossible", one.impossible())));
    return rows;
  }
}
