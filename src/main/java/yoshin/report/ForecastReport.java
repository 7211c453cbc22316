package yoshin.report;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.base.Numbers;
import yoshin.catalog.Timeline;
import yoshin.forecast.Counts;
import yoshin.forecast.Forecast;
import yoshin.forecast.ForecastModel;
import yoshin.forecast.ForecastWindow;
import yoshin.forecast.ModelForecast;
import yoshin.forecast.Simulation;
import yoshin.forecast.Trials;
import yoshin.magnitude.LawFit;
import yoshin.numerics.CountRange;
import yoshin.numerics.Parameter;
import yoshin.rate.RateParameters;
import yoshin.sequence.Sequence;

/** The sentence and the tables of a forecast. */
public final class ForecastReport {

  private ForecastReport() {}

  /** Goes wherever a forecast is quoted. */
  public static String caveat(Forecast forecast, @Nullable ForecastModel wanted) {
    boolean calibrated =
        forecast
            .leading(wanted)
            .filter(model -> model.model() == ForecastModel.CALIBRATED)
            .isPresent();
    return "A statistical estimate, not an official warning. "
        + (calibrated
            ? "The range allows for the parameters' uncertainty; about one count in 20 falls outside it."
            : "The range takes the parameters as exact, so it is too narrow.");
  }

  /**
   * The forecast in plain words.
   *
   * @param wanted the model to quote, or null for the soundest
   * @param magnitude the one whose chance is quoted, or null for one that suits the sequence
   */
  public static String sentence(
      Forecast forecast, @Nullable ForecastModel wanted, @Nullable Double magnitude) {
    Optional<ModelForecast> leading = forecast.leading(wanted);
    if (leading.isEmpty()) {
      return "No trial has finished yet.";
    }
    ForecastWindow window = forecast.window();
    if (leading.get().flaw().isPresent()) {
      return "Model "
          + leading.get().model().number()
          + (leading.get().explodes()
              ? " explodes with these parameters"
              : " is ill fitted to these events")
          + ", so it gives no number to quote.";
    }
    Counts counts = leading.get().counts();
    int level = window.levelNear(requireNonNullElse(magnitude, forecast.headlineMagnitude()));
    CountRange all = counts.byMagnitude().get(0);
    Timeline timeline = window.timeline();
    return "In the "
        + Numbers.days(window.days())
        + " from "
        + timeline.brief(window.at())
        + (timeline.elapsed() ? "" : " " + timeline.name())
        + ", model "
        + leading.get().model().number()
        + " puts the chance of at least one M ≥ "
        + Numbers.magnitude(window.magnitudes().get(level))
        + " at "
        + (leading.get().survivals().get(level) == 0
            ? "nil by its assumed Mup"
            : chance(leading.get(), level))
        + spread(forecast, level)
        + " and expects about "
        + (all.median() > 0
            ? Numbers.count(all.median(), "event")
            : Numbers.significant(all.mean(), 2) + " events")
        + " of "
        + window.threshold().describe()
        + " (95% range "
        + Numbers.count(all.low())
        + " to "
        + high(all, counts, forecast.settings().trials())
        + ")."
        + about(forecast);
  }

  /** Which earthquake it is about. */
  private static String about(Forecast forecast) {
    Sequence sequence = forecast.sequence();
    String mainshock = sequence.mainshock().describe(sequence.timeline());
    return sequence.zone().isEmpty() && sequence.mainshock().epicentre().isPresent()
        ? " That is for the whole selection, which reaches beyond the zone of the "
            + mainshock
            + "."
        : "";
  }

  /** Says how far the simulations of a cancelled forecast got. */
  public static String unfinished(Forecast forecast) {
    int wanted = forecast.settings().trials().count();
    String shortfall =
        forecast.models().stream()
            .filter(
                m ->
                    m.obstacle() == null && m.model().isSimulated() && m.counts().trials() < wanted)
            .map(
                m ->
                    "model "
                        + m.model().number()
                        + " has "
                        + Numbers.count(m.counts().trials())
                        + " of "
                        + Numbers.count(wanted, "trial"))
            .collect(joining(", "));
    return shortfall.isEmpty() ? "Cancelled." : "Cancelled: " + shortfall + ".";
  }

  private static String spread(Forecast forecast, int level) {
    DoubleSummaryStatistics chances =
        forecast.ready().stream()
            .filter(model -> model.flaw().isEmpty())
            .mapToDouble(model -> model.counts().byMagnitude().get(level).probability())
            .summaryStatistics();
    String low = Numbers.chance(chances.getMin());
    String high = Numbers.chance(chances.getMax());
    return low.equals(high) ? "" : " (" + low + " to " + high + " across the models)";
  }

  /** What no trial gave is rare, not impossible, unless the model rules it out. */
  static String chance(ModelForecast model, int level) {
    double probability = model.counts().byMagnitude().get(level).probability();
    if (probability == 0 && model.survivals().get(level) == 0) {
      return "ruled out";
    }
    return probability == 0 && model.counts().trials() > 0
        ? "<" + Numbers.percent(Math.min(0.99, Math.max(0.001, 3.0 / model.counts().trials())))
        : Numbers.chance(probability);
  }

  static String high(CountRange range, Counts counts, Trials trials) {
    boolean cutShort =
        counts.cappedTrials() > 0.025 * counts.trials() || range.high() >= trials.cap();
    return (cutShort && counts.trials() > 0 ? "≥" : "") + Numbers.count(range.high());
  }

  /** The parameters by model, laid out as Table 2 of Ishigaki (2005). */
  public static Table parameters(Forecast forecast) {
    List<ModelForecast> models = forecast.models();
    List<Table.Row> rows = new ArrayList<>();
    BiConsumer<Table.Cell, Function<ModelForecast, Optional<String>>> add =
        (name, text) ->
            rows.add(
                Table.Row.about(
                    name.about(),
                    name.text(),
                    models.stream()
                        .map(
                            model ->
                                text.apply(model)
                                    .orElse(model.obstacle() == null ? Estimates.NONE : "n/a"))
                        .toList()));
    for (Parameter parameter :
        List.of(
            RateParameters.MU,
            RateParameters.K,
            RateParameters.C,
            RateParameters.ALPHA,
            RateParameters.P,
            LawFit.B,
            LawFit.M_UP)) {
      boolean productivity = parameter.equals(RateParameters.K);
      add.accept(
          new Table.Cell(
              productivity
                  ? "K or k"
                  : parameter.equals(LawFit.B) ? "b of the model" : parameter.label(),
              parameter.key()),
          model ->
              model
                  .estimate(productivity ? model.model().rate().productivity() : parameter)
                  .map(Estimates::brief));
    }
    add.accept(
        Table.Cell.of("Branching"),
        model ->
            Optional.ofNullable(model.branchingRatio())
                .map(ratio -> Numbers.significant(ratio, 3)));
    add.accept(
        new Table.Cell("Exploded", "cappedTrials"),
        model ->
            Optional.of(model.counts())
                .filter(counts -> counts.trials() > 0)
                .map(counts -> Numbers.percent((double) counts.cappedTrials() / counts.trials())));
    List<String> headers =
        Stream.concat(
                Stream.of("Model"),
                models.stream().map(model -> String.valueOf(model.model().number())))
            .toList();
    ForecastWindow window = forecast.window();
    return new Table(
        "Parameters at "
            + window.threshold().describe()
            + " (Mth "
            + Numbers.exact(window.threshold().edge())
            + ")",
        headers,
        rows);
  }

  /** Each model's numbers at M0 and at each whole magnitude above it. */
  public static Table numbers(Forecast forecast) {
    ForecastWindow window = forecast.window();
    boolean observed = window.observedDays() > 0;
    List<Table.Row> rows = new ArrayList<>();
    for (int level : roundLevels(window.magnitudes())) {
      double magnitude = window.magnitudes().get(level);

      for (ModelForecast model : forecast.ready()) {
        List<String> cells =
            new ArrayList<>(
                List.of(Numbers.magnitude(magnitude), String.valueOf(model.model().number())));
        if (model.flaw().isPresent()) {
          cells.addAll(List.of(model.flaw().get(), Estimates.NONE, Estimates.NONE, Estimates.NONE));
        } else {
          cells.add(chance(model, level));
          cells.addAll(cells(model.counts(), level, forecast.settings().trials()));
        }
        if (observed) {
          cells.add(Numbers.count(window.observedCount(magnitude)));
        }
        rows.add(Table.Row.of(cells));
      }
    }
    List<String> headers =
        List.of("M ≥", "Model", "Chance", "Mean", "Median", "95% range", "Observed");
    return new Table(
        "Forecast for " + window.timeline().describe(window.at(), window.end()),
        headers.subList(0, observed ? 7 : 6),
        rows);
  }

  public static Table numbers(Simulation simulation) {
    List<Table.Row> rows = new ArrayList<>();
    for (int level : roundLevels(simulation.magnitudes())) {
      List<String> cells =
          new ArrayList<>(List.of(Numbers.magnitude(simulation.magnitudes().get(level))));
      cells.add(Numbers.chance(simulation.counts().byMagnitude().get(level).probability()));
      cells.addAll(cells(simulation.counts(), level, simulation.settings().trials()));
      rows.add(Table.Row.of(cells));
    }
    return new Table(
        Numbers.count(simulation.counts().trials(), "simulated trial")
            + " of "
            + Numbers.days(simulation.settings().days())
            + ", branching ratio "
            + Numbers.significant(simulation.branchingRatio(), 3),
        List.of("M ≥", "Chance", "Mean", "Median", "95% range"),
        rows);
  }

  private static List<String> cells(Counts counts, int level, Trials trials) {
    CountRange range = counts.byMagnitude().get(level);
    return List.of(
        (counts.cappedTrials() > 0 ? "≥" : "") + Numbers.significant(range.mean(), 3),
        (2 * counts.cappedTrials() > counts.trials() ? "≥" : "") + Numbers.count(range.median()),
        Numbers.count(range.low()) + "–" + high(range, counts, trials));
  }

  private static int[] roundLevels(List<Double> magnitudes) {
    return IntStream.range(0, magnitudes.size())
        .filter(
            level ->
                level == 0
                    || Math.floor(magnitudes.get(level)) > Math.floor(magnitudes.get(level - 1)))
        .toArray();
  }
}
