package yoshin.forecast;

import java.util.List;
import yoshin.numerics.Estimate;
import yoshin.numerics.Parameter;

/**
 * The parameters of model 7, as draws from their posterior.
 *
 * @param draws of each of {@link #parameters}, in that order
 * @param priors the prior's 2.5% and 97.5% points of each, at the medians of the others
 * @param fitted the events behind it; with none, it is the prior
 */
public record Posterior(
    List<Parameter> parameters,
    List<double[]> draws,
    List<double[]> priors,
    int fitted,
    double effectiveSize) {
  /** The mainshock's own productivity, which is Omori's K for its direct aftershocks. */
  static final Parameter MAINSHOCK_K = new Parameter("mainshockK", "K main", "");

  public double[] sorted(Parameter parameter) {
    int column = parameters.indexOf(parameter);
    return draws.stream().mapToDouble(draw -> draw[column]).sorted().toArray();
  }

  /** The medians, each with half the width of its central 68% as its error. */
  public List<Estimate> estimates() {
    return parameters.stream()
        .map(
            parameter -> {
              double[] values = sorted(parameter);
              int tail = values.length * 16 / 100;
              return Estimate.fitted(
                  parameter,
                  values[values.length / 2],
                  (values[values.length - 1 - tail] - values[tail]) / 2);
            })
        .toList();
  }

  /** One value of one draw; 0 for a parameter that the model lacks. */
  double value(int draw, Parameter parameter) {
    int column = parameters.indexOf(parameter);
    return column < 0 ? 0 : draws.get(draw % draws.size())[column];
  }
}
