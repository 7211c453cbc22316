package yoshin.field;

/**
 * The fields and constants that maximise a penalised likelihood.
 *
 * @param weights each field's w in the penalty w ∫|∇φ|²
 * @param approximationError the log L that the last climb reached, less the exact one there
 */
public record Smoothed(
    double[] values,
    double[] weights,
    double logLikelihood,
    double abic,
    boolean converged,
    double approximationError) {}
