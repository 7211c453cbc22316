package yoshin.forecast;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import yoshin.magnitude.LawFit;
import yoshin.numerics.Estimate;
import yoshin.numerics.Parameter;

/**
 * One model's forecast.
 *
 * @param survivals the share of the events that reach each of the window's magnitudes
 * @param branchingRatio the mean number of direct offspring that an event has within the window's
 *     length; null for Omori, and infinite for G-R when α ≥ β
 * @param obstacle why the model gives no forecast; null if it gives one
 */
public record ModelForecast(
    ForecastModel model,
    List<Estimate> estimates,
    List<Double> survivals,
    Counts counts,
    @Nullable Double branchingRatio,
    @Nullable String obstacle) {

  /** One with nothing to show; with no obstacle, it is yet to come. */
  static ModelForecast empty(ForecastModel model, @Nullable String obstacle) {
    return new ModelForecast(model, List.of(), List.of(), Counts.NONE, null, obstacle);
  }

  ModelForecast with(Counts newCounts) {
    return new ModelForecast(model, estimates, survivals, newCounts, branchingRatio, obstacle);
  }

  public Optional<Estimate> estimate(Parameter parameter) {
    return estimates.stream().filter(e -> e.parameter().equals(parameter)).findFirst();
  }

  /** The magnitude above which the model allows no event, if it has one. */
  public Optional<Double> upperMagnitude() {
    return estimate(LawFit.M_UP).map(Estimate::value).filter(Double::isFinite);
  }
}
