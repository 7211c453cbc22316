package yoshin.rate;

import java.util.List;
import yoshin.numerics.Parameter;

/** The models of the rate of events in time. */
public enum RateModel {
  /** λ = μ + K / (t + c)^p, with t measured from the mainshock. */
  OMORI("Omori"),
  /** λ = μ + Σ k exp(α (Mi − Mth)) / (t − ti + c)^p, over strictly earlier events. */
  ETAS("ETAS");

  private final String label;

  RateModel(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** K or k. */
  public Parameter productivity() {
    return this == OMORI ? RateParameters.OMORI_K : RateParameters.K;
  }

  public List<Parameter> parameters() {
    return this == OMORI
        ? List.of(RateParameters.MU, productivity(), RateParameters.C, RateParameters.P)
        : List.of(
            RateParameters.MU,
            productivity(),
            RateParameters.C,
            RateParameters.ALPHA,
            RateParameters.P);
  }
}
