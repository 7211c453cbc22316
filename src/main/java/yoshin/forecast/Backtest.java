package yoshin.forecast;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.scoring.CountScore;

/** Forecasts issued at many times, each fitted only to what came before it, and their scores. */
public record Backtest(ForecastSettings settings, List<Issue> issues, List<Warning> warnings) {
  private static final int MOST_ISSUES = 5000;

  /**
   * When to forecast.
   *
   * @param after days after each sequence's first event; used if there is no {@code every}
   * @param first of a regular series; null for one step after the first event
   * @param every the days between forecasts, up to the end of the selection
   */
  public record Schedule(List<Double> after, @Nullable Instant first, @Nullable Double every) {
    public Schedule {
      after = List.copyOf(after);
      BadInputException.require(
          every != null || !after.isEmpty(), "Give at least one time to forecast at.");
      BadInputException.require(
          after.stream().allMatch(days -> days >= 0 && days < 1e6),
          "Forecasts are issued 0 or more days after the first event.");
      BadInputException.require(
          every == null || (every >= 1e-3 && every < 1e6),
          "Forecasts must be at least 0.001 days apart.");
    }

    List<Instant> times(SelectedEvents sequence) {
      Instant origin = sequence.measured().time(0);
      if (every == null) {
        return after.stream().map(days -> Days.after(origin, days)).toList();
      }
      Instant start = requireNonNullElse(first, Days.after(origin, every));
      double span = Days.between(start, sequence.end());
      BadInputException.require(
          span / every < MOST_ISSUES,
          "That would be more than "
              + Numbers.count(MOST_ISSUES)
              + " forecasts; space them further apart.");
      return IntStream.rangeClosed(0, (int) Math.floor(span / every))
          .mapToObj(i -> Days.after(start, i * every))
          .toList();
    }
  }

  /** One forecast, with the scores of the models that gave one. */
  public record Issue(String sequence, Forecast forecast, Map<ForecastModel, CountScore> scores) {
    public int observed() {
      return forecast.window().observed().size();
    }
  }

  /**
   * One model's record. The gains are in nats an event over model 1, on the forecasts that both
   * gave.
   *
   * @param impossible forecasts in which an event came that the model gave no chance
   */
  public record Summary(
      ForecastModel model,
      int forecasts,
      int covered,
      double intervalScore,
      int numberPasses,
      int magnitudePasses,
      double numberGain,
      double gain,
      int impossible) {}

  /**
   * Unless the forecasts are a regular series, each file is a sequence. Model 1 runs too, except in
   * a swarm.
   */
  public static Backtest of(
      SelectedEvents selected, ForecastSettings chosen, Schedule schedule, Progress progress) {
    ForecastSettings settings =
        chosen.swarm()
            ? chosen
            : chosen.withModels(
                Stream.concat(Stream.of(ForecastModel.OMORI_GR), chosen.models().stream())
                    .toList());
    double least = selected.threshold().magnitude();
    List<Map.Entry<SelectedEvents, Instant>> plan = new ArrayList<>();
    SelectedEvents above = selected.reselect(selection -> selection.withMinMagnitude(least));
    for (SelectedEvents sequence : schedule.every == null ? above.byFile() : List.of(above)) {
      schedule.times(sequence).forEach(time -> plan.add(Map.entry(sequence, time)));
    }
    List<Issue> issues = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (int i = 0; i < plan.size(); i++) {
      SelectedEvents sequence = plan.get(i).getKey();
      try {
        issues.add(
            score(
                sequence.catalog().name(),
                Forecast.of(
                    sequence,
                    settings
                        .withWindow(plan.get(i).getValue(), settings.days())
                        .withFittingPeriod(settings.start(), null),
                    progress.step(i, plan.size()))));
      } catch (BadInputException e) {
        failures.add(e.getMessage());
      }
    }
    BadInputException.require(
        !issues.isEmpty(),
        failures.isEmpty() ? "No forecast time lies within the selection." : failures.get(0));
    return new Backtest(settings, List.copyOf(issues), warnings(issues, failures, settings));
  }

  private static Issue score(String sequence, Forecast forecast) {
    ForecastWindow window = forecast.window();
    int levels = window.magnitudes().size();
    int[] observed =
        IntStream.range(0, levels)
            .map(
                i ->
                    window.observedCount(window.magnitudes().get(i))
                        - (i + 1 < levels
                            ? window.observedCount(window.magnitudes().get(i + 1))
                            : 0))
            .toArray();
    Map<ForecastModel, CountScore> scores = new EnumMap<>(ForecastModel.class);
    for (ModelForecast model : forecast.ready()) {
      double[] shares =
          IntStream.range(0, levels)
              .mapToDouble(
                  i ->
                      Math.max(
                          0,
                          model.survivals().get(i)
                              - (i + 1 < levels ? model.survivals().get(i + 1) : 0)))
              .toArray();
      scores.put(
          model.model(),
          CountScore.of(
              model.counts().byMagnitude().get(0), model.counts().total(), shares, observed));
    }
    return new Issue(sequence, forecast, scores);
  }

  private static List<Warning> warnings(
      List<Issue> issues, List<String> failures, ForecastSettings settings) {
    List<Warning> warnings = new ArrayList<>();
    if (!failures.isEmpty()) {
      warnings.add(
          Warning.of(
              "No model could forecast at "
                  + Numbers.count(failures.size(), "time")
                  + "; the first: "
                  + failures.get(0)));
    }
    long cutShort =
        issues.stream()
            .filter(issue -> issue.forecast.window().observedDays() < settings.days())
            .count();
    if (cutShort > 0) {
      warnings.add(
          Warning.of(
              "In "
                  + Numbers.count(cutShort, "forecast")
                  + " the catalog's last event comes before the window ends; the rest is taken as quiet."));
    }
    for (ForecastModel model : settings.models()) {
      long impossible = summary(model, issues).impossible;
      if (impossible > 0) {
        warnings.add(
            new Warning(
                "gain" + model.number(),
                "In "
                    + Numbers.count(impossible, "forecast")
                    + " an event came where model "
                    + model.number()
                    + " has a rate of zero, so its information gain is −∞."));
      }
    }
    return List.copyOf(warnings);
  }

  /** The records of the models that gave any forecast. */
  public List<Summary> summaries() {
    return settings.models().stream()
        .map(model -> summary(model, issues))
        .filter(summary -> summary.forecasts > 0)
        .toList();
  }

  private static Summary summary(ForecastModel model, List<Issue> issues) {
    List<CountScore> scores =
        issues.stream().flatMap(issue -> Stream.ofNullable(issue.scores.get(model))).toList();
    ToIntFunction<Predicate<CountScore>> count = test -> (int) scores.stream().filter(test).count();
    List<Issue> shared =
        issues.stream()
            .filter(
                issue ->
                    issue.scores.containsKey(model)
                        && issue.scores.containsKey(ForecastModel.OMORI_GR))
            .toList();
    ToDoubleFunction<ToDoubleFunction<CountScore>> gain =
        log ->
            shared.stream()
                    .mapToDouble(
                        issue ->
                            log.applyAsDouble(requireNonNull(issue.scores.get(model)))
                                - log.applyAsDouble(
                                    requireNonNull(issue.scores.get(ForecastModel.OMORI_GR))))
                    .sum()
                / shared.stream().mapToInt(Issue::observed).sum();
    return new Summary(
        model,
        scores.size(),
        count.applyAsInt(CountScore::covered),
        scores.stream().mapToDouble(CountScore::intervalScore).average().orElse(Double.NaN),
        count.applyAsInt(CountScore::passesNumberTest),
        count.applyAsInt(CountScore::passesMagnitudeTest),
        gain.applyAsDouble(CountScore::logCount),
        gain.applyAsDouble(score -> score.logCount() + score.logMagnitudes()),
        count.applyAsInt(score -> Double.isInfinite(score.logMagnitudes())));
  }
}
