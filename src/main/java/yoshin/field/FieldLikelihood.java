package yoshin.field;

/**
 * A log-likelihood of some fields and some constants. Its argument holds each field's values at the
 * vertices, one field after another, and then the constants.
 */
public interface FieldLikelihood {
  /** Returns log L, and adds its derivatives to the gradient. */
  double evaluate(double[] values, double[] gradient);

  /** Lets a likelihood that is approximate away from some values become exact at these. */
  default void centreOn(double[] values) {}

  /** Adds minus the Hessian, or a positive semi-definite approximation to it. */
  void inform(double[] values, Information information);
}
