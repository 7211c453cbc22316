package yoshin.magnitude;

import java.util.List;
import yoshin.base.Warning;
import yoshin.numerics.Estimate;
import yoshin.numerics.Fit;
import yoshin.numerics.Parameter;

/**
 * A magnitude law fitted to the events above a threshold.
 *
 * @param law G-R's if Utsu's law has no finite Mup, in which case the fit has not converged
 */
public record LawFit(
    LawKind kind,
    MagnitudeLaw law,
    List<Estimate> estimates,
    double logLikelihood,
    boolean converged,
    List<Warning> warnings)
    implements Fit {

  public static final Parameter B = new Parameter("b", "b", "");
  public static final Parameter M_UP = new Parameter("mUp", "Mup", "");
  public static final Parameter B1 = new Parameter("b1", "b1", "");
  public static final Parameter B2 = new Parameter("b2", "b2", "");
  public static final Parameter CORNER = new Parameter("corner", "Mcorner", "");

  public LawFit {
    estimates = List.copyOf(estimates);
    warnings = List.copyOf(warnings);
  }
}
