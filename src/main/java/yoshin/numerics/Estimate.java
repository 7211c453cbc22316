package yoshin.numerics;

import org.jspecify.annotations.Nullable;

/**
 * The value of a parameter, and how it came about.
 *
 * @param error the standard error, where the parameter was fitted and the data determine one
 */
public record Estimate(Parameter parameter, double value, @Nullable Double error, Status status) {
  /** How a value came about. */
  public enum Status {
    FITTED,
    /** Fitted, but stopped by a limit of its range. */
    ON_BOUND,
    /** Not fitted: given by the user or by a convention. */
    HELD
  }

  /** A fitted value. An error that is not finite and positive is taken as undetermined. */
  public static Estimate fitted(Parameter parameter, double value, double error) {
    boolean known = Double.isFinite(error) && error > 0;
    return new Estimate(parameter, value, known ? error : null, Status.FITTED);
  }

  public static Estimate onBound(Parameter parameter, double value) {
    return new Estimate(parameter, value, null, Status.ON_BOUND);
  }

  public static Estimate held(Parameter parameter, double value) {
    return new Estimate(parameter, value, null, Status.HELD);
  }
}
