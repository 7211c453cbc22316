package yoshin.numerics;

import java.util.List;
import java.util.Optional;

/** A model fitted by maximum likelihood. */
public interface Fit {
  List<Estimate> estimates();

  double logLikelihood();

  boolean converged();

  /** −2 log L + 2 × (free parameters); a parameter on its bound was free. */
  default double aic() {
    return -2 * logLikelihood() + 2.0 * free().size();
  }

  /** The estimates that were not held. */
  default List<Estimate> free() {
    return estimates().stream().filter(e -> e.status() != Estimate.Status.HELD).toList();
  }

  default Optional<Estimate> estimate(Parameter parameter) {
    return estimates().stream().filter(e -> e.parameter().equals(parameter)).findFirst();
  }

  /** The value of a parameter that this model has. */
  default double value(Parameter parameter) {
    return estimate(parameter).orElseThrow().value();
  }
}
