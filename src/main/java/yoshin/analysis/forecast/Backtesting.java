package yoshin.analysis.forecast;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.ResultStore;
import yoshin.analysis.Values;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Timeline;
import yoshin.forecast.Backtest;
import yoshin.forecast.ForecastSettings;
import yoshin.forecast.Schedule;
import yoshin.scoring.CountScore;

/** What the two analyses that run a {@link Backtest} share. */
abstract class Backtesting extends Described<Backtesting.Settings, Backtesting.Result> {
  /** The text is that of all the options, under which the result is kept. */
  record Settings(ForecastSettings forecast, Schedule schedule, boolean spaced, String text) {}

  record Result(Backtest backtest, Catalog events, List<Warning> notes) {}

  private final Option models;

  /**
   * @param times the options that say when to forecast
   */
  Backtesting(String command, String title, String description, Option models, Option... times) {
    super(
        command,
        title,
        description,
        Stream.of(
                Stream.of(Option.heading("Forecasts")),
                Stream.of(times),
                Stream.of(
                    ForecastOptions.DAYS,
                    Option.heading("Models"),
                    models,
                    ForecastOptions.SWARM,
                    ForecastOptions.BACKGROUND),
                Stream.of(ForecastOptions.andSimulation()))
            .flatMap(part -> part)
            .toArray(Option[]::new));
    this.models = models;
  }

  abstract Schedule schedule(Values values);

  /** Whether the user has said when to forecast, so that the times must stay as they are. */
  boolean isSpaced(Values values) {
    return true;
  }

  @Override
  public final boolean isQuick() {
    return false;
  }

  @Override
  public final Settings settings(Values values) {
    return new Settings(
        ForecastOptions.settings(values, models),
        schedule(values),
        isSpaced(values),
        options().stream()
            .filter(option -> !values.text(option).isEmpty())
            .map(option -> option.name() + " " + values.text(option))
            .collect(joining("; ")));
  }

  @Override
  public final Result run(
      SelectedEvents selected, Settings settings, Progress progress, Consumer<Result> updates) {
    Schedule schedule = settings.spaced ? settings.schedule : settings.schedule.suiting(selected);
    Backtest backtest =
        ResultStore.backtest(
            selected,
            command(),
            settings.text,
            () -> Backtest.of(selected, settings.forecast, schedule, progress));
    return new Result(
        backtest,
        selected
            .reselect(selection -> selection.withMinMagnitude(backtest.minMagnitude()))
            .measured(),
        schedule.equals(settings.schedule)
            ? List.of()
            : List.of(
                Warning.of(
                    "The forecasts are "
                        + Numbers.days(requireNonNull(schedule.every()))
                        + " apart, to suit this selection. Set their spacing for more or fewer.")));
  }

  static Findings findings(Result result) {
    return new Findings(
            Stream.concat(result.notes.stream(), result.backtest.warnings().stream()).toList(),
            () -> json(result.backtest, result.events.timeline()))
        .judgingCompleteness()
        .tabbed();
  }

  private static Json json(Backtest backtest, Timeline timeline) {
    return new Json()
        .put("days", backtest.days())
        .putThreshold(backtest.threshold())
        .put(
            "models",
            backtest.summaries().stream()
                .map(
                    one ->
                        new Json()
                            .put("model", one.model().number())
                            .put("forecasts", one.forecasts())
                            .put("coverage", (double) one.covered() / one.forecasts())
                            .put("intervalScore", one.intervalScore())
                            .put("numberTestPasses", one.numberPasses())
                            .put("magnitudeTestPasses", one.magnitudePasses())
                            .put("numberGain", one.numberGain())
                            .put("informationGain", one.gain())
                            .put("impossible", one.impossible()))
                .toList())
        .put(
            "forecasts",
            backtest.issues().stream()
                .map(
                    issue ->
                        new Json()
                            .put("sequence", issue.sequence())
                            .putTime(timeline, issue.at())
                            .put("mainshock", mainshock(issue, timeline))
                            .put("observed", issue.events())
                            .put(
                                "models",
                                issue.outcomes().stream()
                                    .map(one -> json(one, backtest.minMagnitude()))
                                    .toList()))
                .toList());
  }

  private static Json mainshock(Backtest.Issue issue, Timeline timeline) {
    Long micros = issue.mainshockMicros();
    return (micros == null
            ? new Json().put("time", null)
            : new Json().putTime(timeline, Days.instant(micros)))
        .put("magnitude", issue.mainshock());
  }

  private static Json json(Backtest.Outcome outcome, double magnitude) {
    CountScore score = outcome.score();
    return new Json()
        .put("model", outcome.model())
        .put("magnitude", magnitude)
        .putRange(outcome.byMagnitude().get(0))
        .put("intervalScore", score.intervalScore())
        .put("delta1", score.atLeast())
        .put("delta2", score.atMost())
        .put("magnitudeQuantile", score.magnitudeQuantile());
  }
}
