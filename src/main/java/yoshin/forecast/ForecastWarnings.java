package yoshin.forecast;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import yoshin.base.Numbers;
import yoshin.base.Warning;
import yoshin.magnitude.LawFit;
import yoshin.sequence.Sequence;

/** What a reader should be told about the models of a forecast. */
final class ForecastWarnings {
  private ForecastWarnings() {}

  static List<Warning> of(
      ForecastWindow window, ForecastSettings settings, List<ModelForecast> models) {
    List<Warning> warnings = new ArrayList<>();
    group(models, model -> Optional.ofNullable(model.obstacle()))
        .forEach(
            (obstacle, which) ->
                warnings.add(
                    Warning.of("No forecast from " + ForecastModel.list(which) + ": " + obstacle)));
    for (ModelForecast model : models) {
      capped(model.counts(), settings.trials(), "model " + model.model().number())
          .ifPresent(warnings::add);
    }
    group(models, ModelForecast::upperMagnitude)
        .forEach(
            (mUp, which) ->
                warnings.add(new Warning(LawFit.M_UP.key(), upperLimit(window, mUp, which))));
    return warnings;
  }

  /** Says so where the paper's origin is not the sequence's mainshock. */
  static Optional<Warning> ofOrigin(
      ForecastWindow window, Sequence sequence, List<ModelForecast> models) {
    return window.mainshock().equals(sequence.mainshock())
            || models.stream().allMatch(one -> one.model().isSimulated() || one.obstacle() != null)
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "As in the paper, models 1-3 count from the largest event, the "
                    + window.mainshock().describe(window.timeline())
                    + ". The sequence's mainshock is the "
                    + sequence.mainshock().describe(window.timeline())
                    + "."));
  }

  static List<Warning> of(Posterior posterior, ForecastSettings settings) {
    List<Warning> warnings = new ArrayList<>(posterior.warnings());
    if (posterior.isSwarm() && !settings.swarm()) {
      warnings.add(
          Warning.of("Model 7 takes this for a swarm, since no mainshock explains much of it."));
    }
    if (settings.given().values().keySet().stream()
        .anyMatch(parameter -> !parameter.equals(LawFit.M_UP))) {
      warnings.add(Warning.of("Of the given parameters, model 7 uses only Mup."));
    }
    return warnings;
  }

  static Optional<Warning> capped(Counts counts, Trials trials, String what) {
    if (counts.cappedTrials() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            "cappedTrials",
            "In "
                + what
                + ", "
                + Numbers.count(counts.cappedTrials())
                + " of "
                + Numbers.count(counts.trials(), "trial")
                + " exploded and stopped at "
                + Numbers.count(trials.cap())
                + " events, so its means and upper ranges are lower bounds."));
  }

  private static String upperLimit(ForecastWindow window, double mUp, List<ForecastModel> which) {
    double largest = window.history().magnitudes().max().orElseThrow();
    boolean exceeded = largest > Math.max(mUp, window.mainshock().magnitude());
    return "The zero chance above M"
        + Numbers.magnitude(mUp)
        + " in "
        + ForecastModel.list(which)
        + " is an assumption, not a finding"
        + (exceeded ? ", and an M" + Numbers.magnitude(largest) + " has already occurred" : "")
        + "; set Mup to change it.";
  }

  private static <K> Map<K, List<ForecastModel>> group(
      List<ModelForecast> models, Function<ModelForecast, Optional<K>> key) {
    Map<K, List<ForecastModel>> groups = new LinkedHashMap<>();
    for (ModelForecast model : models) {
      key.apply(model)
          .ifPresent(
              k -> groups.computeIfAbsent(k, unused -> new ArrayList<>()).add(model.model()));
    }
    return groups;
  }
}
