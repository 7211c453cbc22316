package yoshin.report;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import yoshin.base.Numbers;
import yoshin.forecast.GivenParameters;
import yoshin.forecast.Simulation;
import yoshin.numerics.Estimate;

/** A simulated sequence beside the fit to it. */
public final class SimulatorReport {
  private SimulatorReport() {}

  public static String sentence(Simulation simulation) {
    double ratio = simulation.branchingRatio();
    return "This simulated sequence has "
        + Numbers.count(simulation.firstTrial().size(), "event")
        + ". The branching ratio is "
        + Numbers.significant(ratio, 2)
        + (ratio < 1
            ? ": each event has fewer than one child on average, so a family dies out."
            : ": each event has a child or more on average, so a family can explode.");
  }

  public static Table comparison(GivenParameters truth, List<Estimate> estimates) {
    return new Table(
        "Fitted back",
        List.of("Parameter", "Truth", "Estimate", "Errors off"),
        estimates.stream()
            .map(
                estimate -> {
                  double real = requireNonNullElse(truth.get(estimate.parameter()), 0.0);
                  Double error = estimate.error();
                  return Table.Row.of(
                      estimate.parameter().label(),
                      Numbers.significant(real, 3),
                      Estimates.withError(estimate),
                      error == null
                          ? Estimates.NONE
                          : Numbers.fixed((estimate.value() - real) / error, 1));
                })
            .toList());
  }
}
