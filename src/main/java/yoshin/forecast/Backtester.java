package yoshin.forecast;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Days;
import yoshin.catalog.Incompleteness;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.catalog.Threshold;
import yoshin.magnitude.LawFit;
import yoshin.scoring.CountScore;
import yoshin.sequence.Scope;
import yoshin.sequence.Sequence;
import yoshin.sequence.SequenceChoice;

/** Issues and scores the forecasts of one {@link Backtest}. */
final class Backtester {
  private static final int MOST_DOUBTS = 4;

  /**
   * Every forecast has the first two, and the scores show what they cost; the last is counted
   * apart.
   */
  private static final Set<String> EXPECTED =
      Set.of(ForecastWindow.OBSERVED, LawFit.M_UP.key(), SelectedEvents.INCOMPLETE);

  private final ForecastSettings settings;
  private final List<Backtest.Issue> issues = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  /** The forecasts' warnings, by their wording without its numbers. */
  private final Map<String, List<String>> doubts = new LinkedHashMap<>();

  private int cutShort;
  private int incomplete;

  Backtester(ForecastSettings chosen) {
    settings =
        chosen.swarm()
            ? chosen
            : chosen.withModels(
                Stream.concat(Stream.of(ForecastModel.OMORI_GR), chosen.models().stream())
                    .toList());
  }

  Backtest run(SelectedEvents selected, Schedule schedule, Progress progress) {
    SelectedEvents timed = selected.withoutAutoThreshold();
    List<Map.Entry<SelectedEvents, List<Instant>>> sequences =
        (schedule.every() == null && selected.link() == null ? timed.byFile() : List.of(timed))
            .stream()
                .map(sequence -> Map.entry(sequence, schedule.times(sequence)))
                .filter(one -> !one.getValue().isEmpty())
                .toList();
    BadInputException.require(
        !sequences.isEmpty(),
        "No forecast time lies within the selection; it is too short for these times and this length of forecast.");
    Threshold threshold = threshold(sequences, selected.isAutomatic());
    List<Map.Entry<SelectedEvents, Instant>> plan = new ArrayList<>();
    for (Map.Entry<SelectedEvents, List<Instant>> one : sequences) {
      one.getValue().forEach(time -> plan.add(Map.entry(one.getKey(), time)));
    }
    for (int i = 0; i < plan.size(); i++) {
      issue(plan.get(i).getKey(), threshold, plan.get(i).getValue(), progress.step(i, plan.size()));
    }
    BadInputException.require(!issues.isEmpty(), failures.stream().findFirst().orElse(""));
    Function<List<Warning>, Backtest> result =
        warnings ->
            new Backtest(
                settings.days(),
                threshold.magnitude(),
                threshold.binWidth(),
                List.copyOf(issues),
                warnings);
    return result.apply(warnings(result.apply(List.of()).summaries()));
  }

  /**
   * One threshold for all the forecasts, so that their counts compare. Each sequence has a say only
   * with what it held at its first forecast.
   */
  private static Threshold threshold(
      List<Map.Entry<SelectedEvents, List<Instant>>> sequences, boolean automatic) {
    List<Threshold> own =
        sequences.stream()
            .map(one -> thresholdAt(one.getKey(), Collections.min(one.getValue()), automatic))
            .toList();
    DoubleSummaryStatistics least =
        own.stream().mapToDouble(Threshold::magnitude).summaryStatistics();
    return Collections.max(own, Comparator.comparingDouble(Threshold::binWidth))
        .at(automatic ? least.getMax() : least.getMin());
  }

  private static Threshold thresholdAt(SelectedEvents events, Instant time, boolean automatic) {
    return Sequence.chosenIn(events)
        .map(sequence -> sequence.pinned().asKnownAt(time).events())
        .orElseGet(
            () -> events.reselect(s -> automatic ? s.withAutoThreshold() : s).asKnownAt(time))
        .threshold();
  }

  /**
   * A chosen sequence is found anew at each time, so that its zone and mainshock are those of that
   * time.
   */
  private static SelectedEvents above(Threshold threshold, SelectedEvents events, Instant time) {
    Scope scope =
        Sequence.chosenIn(events)
            .map(sequence -> sequence.pinned().scope())
            .orElseGet(() -> Scope.of(events.selection()));
    Selection selection =
        scope
            .selection()
            .withBinWidth(threshold.binWidth())
            .withMinMagnitude(threshold.magnitude());
    SequenceChoice choice = scope.sequence();
    return choice == null
        ? selection.applyTo(events.catalog())
        : Sequence.of(events.catalog(), selection, choice, time).events();
  }

  private void issue(SelectedEvents sequence, Threshold threshold, Instant at, Progress progress) {
    try {
      Forecast forecast =
          Forecast.of(
              above(threshold, sequence, at),
              settings.withWindow(at, settings.days()).withFittingPeriod(settings.start(), null),
              progress);
      issues.add(score(sequence.catalog().name(), forecast));
      cutShort += forecast.window().observedDays() < settings.days() ? 1 : 0;
      incomplete += Incompleteness.among(forecast.warnings()).isPresent() ? 1 : 0;
      Map<String, String> own = new LinkedHashMap<>();
      forecast.warnings().stream()
          .filter(warning -> !EXPECTED.contains(warning.about()))
          .forEach(
              warning ->
                  own.putIfAbsent(warning.text().replaceAll("[-\\d.,]+", ""), warning.text()));
      own.forEach(
          (wording, text) ->
              doubts.computeIfAbsent(wording, unused -> new ArrayList<>()).add(text));
    } catch (BadInputException e) {
      failures.add(e.getMessage());
    }
  }

  private static Backtest.Issue score(String sequence, Forecast forecast) {
    ForecastWindow window = forecast.window();
    List<Integer> observed = window.magnitudes().stream().map(window::observedCount).toList();
    int[] inBins = Arrays.stream(inBins(observed)).mapToInt(count -> (int) count).toArray();
    return new Backtest.Issue(
        sequence,
        Days.micros(window.at()),
        forecast.sequence().mainshock().magnitude(),
        observed,
        forecast.ready().stream()
            .map(
                model ->
                    new Backtest.Outcome(
                        model.model().number(),
                        List.copyOf(model.counts().byMagnitude()),
                        CountScore.of(
                            model.counts().byMagnitude().get(0),
                            model.counts().total(),
                            inBins(model.survivals()),
                            inBins)))
            .toList(),
        Days.micros(forecast.sequence().mainshock().time()));
  }

  private static double[] inBins(List<? extends Number> atOrAbove) {
    return IntStream.range(0, atOrAbove.size())
        .mapToDouble(
            i ->
                Math.max(
                    0,
                    atOrAbove.get(i).doubleValue()
                        - (i + 1 < atOrAbove.size() ? atOrAbove.get(i + 1).doubleValue() : 0)))
        .toArray();
  }

  private List<Warning> warnings(List<Backtest.Summary> summaries) {
    List<Warning> warnings = new ArrayList<>();
    if (incomplete > 0) {
      warnings.add(
          new Warning(
              SelectedEvents.INCOMPLETE,
              "In "
                  + incomplete
                  + " of "
                  + Numbers.count(issues.size(), "forecast")
                  + " the threshold lay below completeness, so missed events bias them."));
    }
    if (!failures.isEmpty()) {
      warnings.add(
          Warning.of(
              "No model could forecast at "
                  + Numbers.count(failures.size(), "time")
                  + "; the first: "
                  + failures.get(0)));
    }
    if (cutShort > 0) {
      warnings.add(
          Warning.of(
              "In "
                  + Numbers.count(cutShort, "forecast")
                  + " the catalog's last event comes before the window ends; the rest is taken as quiet."));
    }
    summaries.stream()
        .filter(one -> one.impossible() > 0 && !Double.isFinite(one.gain()))
        .forEach(
            one ->
                warnings.add(
                    new Warning(
                        "gain" + one.model().number(),
                        "In "
                            + Numbers.count(one.impossible(), "forecast")
                            + " an event came where model "
                            + one.model().number()
                            + " has a rate of zero, so its information gain is −∞.")));
    if (summaries.stream().anyMatch(one -> one.forecasts() < issues.size())) {
      warnings.add(
          Warning.of(
              "Some models gave no forecast at some times, so their scores are not of the same forecasts."));
    }
    doubts.values().stream()
        .sorted(Comparator.comparingInt(texts -> -texts.size()))
        .limit(MOST_DOUBTS)
        .forEach(
            texts ->
                warnings.add(
                    Warning.of(
                        texts.get(0)
                            + " This concerns "
                            + texts.size()
                            + " of the forecasts, and the numbers are of the first.")));
    return List.copyOf(warnings);
  }
}
