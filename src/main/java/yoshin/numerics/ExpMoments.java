package yoshin.numerics;

/**
 * The integrals E<sub>r</sub>(z) = ∫₀¹ v<sup>r</sup> e<sup>zv</sup> dv.
 *
 * <p>Omori's law at p = 1 and the bounded magnitude laws at b = 0 are the case z = 0, where their
 * textbook formulas divide by zero. Written through these integrals they are smooth there.
 */
public final class ExpMoments {
  private ExpMoments() {}

  /** E₀(z) = (e<sup>z</sup> − 1) / z. */
  public static double zeroth(double z) {
    return Math.abs(z) < 1e-10 ? 1 + z / 2 : Math.expm1(z) / z;
  }

  /** E₀(z) to E<sub>order</sub>(z), for an order up to 3. */
  public static double[] upTo(int order, double z) {
    double[] moments = new double[order + 1];
    fill(z, Math.exp(z), moments);
    return moments;
  }

  /** Fills the array with E₀(z), E₁(z) …, for a caller that already has e<sup>z</sup>. */
  public static void fill(double z, double expZ, double[] moments) {
    int top = moments.length - 1;
    if (Math.abs(z) >= 0.25) {
      moments[0] = (expZ - 1) / z;
      for (int r = 1; r <= top; r++) {
        moments[r] = (expZ - r * moments[r - 1]) / z;
      }
      return;
    }
    // Near zero the recurrence cancels upward but is stable downward.
    double sum = 0;
    double term = 1;
    for (int i = 0; Math.abs(term) > 1e-17; i++) {
      sum += term / (top + i + 1);
      term *= z / (i + 1);
    }
    moments[top] = sum;
    for (int r = top; r > 0; r--) {
      moments[r - 1] = (expZ - z * moments[r]) / r;
    }
  }
}
