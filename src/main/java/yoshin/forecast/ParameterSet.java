package yoshin.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import yoshin.base.BadInputException;
import yoshin.catalog.Threshold;
import yoshin.magnitude.LawFit;
import yoshin.numerics.Parameter;

/** Named parameters, with the threshold that they belong to, for use on another sequence. */
public record ParameterSet(String name, GivenParameters parameters) {
  /**
   * Those of Ishigaki (2005) that are neither misprinted nor at an unconstrained α; b is the
   * truncated law's.
   */
  public static final List<ParameterSet> BUILT_IN =
      List.of(
          of("tottori-1997", "mu=0,k=0.01,c=0.01,alpha=1.79,p=0.96,b=1,mth=2.45"),
          of("tottori-2000", "mu=0,k=0.02,c=0.05,alpha=1.58,p=1.31,b=0.96,mth=2.45"),
          of("chuetsu-2004", "mu=0,k=0.00364,c=0.03,alpha=2.06,p=1.42,b=0.56,mth=2.95"),
          of("sw-ibaraki", "mu=0.009,k=0.002,c=0.02,alpha=1.9,p=0.86,b=0.74,mUp=6.1,mth=3.95"));

  private static final String HEADER = "yoshin-parameters 1";

  private static ParameterSet of(String name, String text) {
    return new ParameterSet(name, GivenParameters.parse(text));
  }

  /** An ETAS model's parameters. Mup is left out, so that another sequence's mainshock sets it. */
  public static ParameterSet of(String name, ModelForecast model, Threshold threshold) {
    Map<Parameter, Double> values = new HashMap<>(Map.of(GivenParameters.M_TH, threshold.edge()));
    model.estimates().stream()
        .filter(e -> !e.parameter().equals(LawFit.M_UP))
        .forEach(e -> values.put(e.parameter(), e.value()));
    return new ParameterSet(name, new GivenParameters(values));
  }

  /** The content of its file. */
  public String text() {
    return HEADER + "\n" + name.replaceAll("\\R", " ") + "\n" + parameters.text() + "\n";
  }

  public static ParameterSet parse(String text, String source) {
    List<String> lines = text.replace("\uFEFF", "").lines().map(String::strip).toList();
    BadInputException.require(
        lines.size() >= 3 && lines.get(0).equals(HEADER),
        source + " is not a parameter set that this version of Yoshin reads.");
    return of(lines.get(1), lines.get(2));
  }
}
