package yoshin.field;

/**
 * The fields and constants that maximise a penalised likelihood.
 *
 * @param weights each field's w in the penalty w ∫|∇φ|²
 */
public record Smoothed(
    double[] values, double[] weights, double logLikelihood, double abic, boolean converged) {}
