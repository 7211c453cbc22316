package yoshin.forecast;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;
import yoshin.numerics.CountRange;
import yoshin.scoring.CountScore;

/**
 * Forecasts issued at many times, each fitted only to what came before it, and their scores. It is
 * plain numbers, and project files hold it under these names.
 */
public record Backtest(
    double days, double minMagnitude, double bin, List<Issue> issues, List<Warning> warnings) {
  /**
   * One model's part in a forecast.
   *
   * @param byMagnitude for each "M ≥ m", every 0.1 from the least magnitude
   */
  public record Outcome(int model, List<CountRange> byMagnitude, CountScore score) {}

  /**
   * One forecast.
   *
   * @param micros its time, since 1970 UTC
   * @param mainshock the magnitude of its mainshock
   * @param observed the events of each "M ≥ m" that came
   * @param mainshockMicros the time of its mainshock; null in a project from before that was kept
   */
  public record Issue(
      String sequence,
      long micros,
      double mainshock,
      List<Integer> observed,
      List<Outcome> outcomes,
      @JsonSetter(nulls = Nulls.SET) @Nullable Long mainshockMicros) {

    public Issue(
        String sequence,
        long micros,
        double mainshock,
        List<Integer> observed,
        List<Outcome> outcomes) {
      this(sequence, micros, mainshock, observed, outcomes, null);
    }

    public Instant at() {
      return Days.instant(micros);
    }

    /** Empty if the model gave no forecast. */
    public Optional<Outcome> of(ForecastModel model) {
      return outcomes.stream().filter(one -> one.model == model.number()).findFirst();
    }

    /** The events that came, of all magnitudes. */
    public int events() {
      return observed.get(0);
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
      SelectedEvents selected, ForecastSettings settings, Schedule schedule, Progress progress) {
    return new Backtester(settings).run(selected, schedule, progress);
  }

  public Threshold threshold() {
    return new Threshold(minMagnitude, bin, minMagnitude);
  }

  /** The records of the models that gave any forecast. */
  public List<Summary> summaries() {
    return Arrays.stream(ForecastModel.values())
        .map(this::summary)
        .filter(summary -> summary.forecasts > 0)
        .toList();
  }

  private Summary summary(ForecastModel model) {
    List<CountScore> scores =
        issues.stream().flatMap(issue -> issue.of(model).stream()).map(Outcome::score).toList();
    ToIntFunction<Predicate<CountScore>> count = test -> (int) scores.stream().filter(test).count();
    return new Summary(
        model,
        scores.size(),
        count.applyAsInt(CountScore::covered),
        scores.stream().mapToDouble(CountScore::intervalScore).average().orElse(Double.NaN),
        count.applyAsInt(CountScore::passesNumberTest),
        count.applyAsInt(CountScore::passesMagnitudeTest),
        gain(model, CountScore::logCount),
        gain(model, score -> score.logCount() + score.logMagnitudes()),
        count.applyAsInt(score -> Double.isInfinite(score.logMagnitudes())));
  }

  /** NaN if no event came. */
  private double gain(ForecastModel model, ToDoubleFunction<CountScore> log) {
    double sum = 0;
    int events = 0;
    for (Issue issue : issues) {
      Optional<Outcome> own = issue.of(model);
      Optional<Outcome> base = issue.of(ForecastModel.OMORI_GR);
      if (own.isPresent() && base.isPresent()) {
        sum += log.applyAsDouble(own.get().score) - log.applyAsDouble(base.get().score);
        events += issue.events();
      }
    }
    return events == 0 ? Double.NaN : sum / events;
  }
}
