package yoshin.analysis.forecast;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import yoshin.aftershock.Case;
import yoshin.aftershock.PriorFitter;
import yoshin.aftershock.Priors;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Values;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.forecast.SkillFigures;
import yoshin.report.SkillReport;

/** Model 7's priors, fitted to a region's own sequences. */
final class ForecastPriors extends Described<ForecastPriors.Settings, ForecastPriors.Result> {
  record Settings(CaseChoice sequences, boolean fromScratch) {}

  record Result(Priors start, Priors fitted, List<Warning> warnings) {}

  private static final Option SCRATCH =
      Option.flag(
          "from-scratch",
          "From scratch",
          "Starts from vague priors in place of the world's. It needs hundreds of sequences.");
  private static final Option SAVE =
      Option.output(
          "output", "Save the priors…", "Saves the priors, for the other views to use.", ".json");

  ForecastPriors() {
    super(
        "priors",
        "Priors",
        "Fit model 7's priors to all the sequences of a catalog or a table, and save them.",
        Option.heading("Sequences"),
        CaseChoice.TABLE,
        CaseChoice.SET,
        SCRATCH,
        SAVE);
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
    return new Settings(CaseChoice.of(values), values.flag(SCRATCH));
  }

  @Override
  public Result run(
      SelectedEvents selected, Settings settings, Progress progress, Consumer<Result> updates) {
    Priors start = settings.fromScratch ? Priors.VAGUE : Priors.world();
    List<Case> cases = settings.sequences.cases(selected, progress);
    String table = settings.sequences.table();
    String name =
        table.isEmpty()
            ? selected.catalog().name()
            : (Path.of(table).getFileName() + " " + settings.sequences.set()).strip();
    return new Result(
        start,
        PriorFitter.fit(cases, start, name, progress),
        settings.sequences.warnings(selected));
  }

  @Override
  public List<String> plots() {
    return List.of("priors");
  }

  @Override
  public Findings present(Result result, Values values) {
    Priors fitted = result.fitted;
    return new Findings(
            result.warnings,
            () ->
                new Json()
                    .put("name", fitted.name())
                    .put("sequences", fitted.sequences())
                    .put("swarmChance", fitted.swarmChance())
                    .put(
                        "priors",
                        fitted.laws().entrySet().stream()
                            .map(
                                law ->
                                    new Json()
                                        .put("parameter", law.getKey())
                                        .put("mean", law.getValue().mean())
                                        .put("deviation", law.getValue().deviation()))
                            .toList()))
        .judgingCompleteness()
        .saying(
            "The priors were fitted to " + Numbers.count(fitted.sequences(), "sequence") + ".",
            "Score them on other sequences than these before relying on them.")
        .row(0.62, Plate.of("priors", () -> SkillFigures.priors(result.start, fitted)))
        .row(0.38, Plate.TABLES)
        .table("Priors", SkillReport.priors(result.start, fitted))
        .output(
            SAVE,
            (file, progress) -> {
              fitted.save(file);
              return List.of();
            });
  }
}
