package yoshin.catalog;

import yoshin.base.Numbers;

/**
 * "M ≥ M0" for magnitudes rounded to a bin width Δ. The true magnitudes then start at Mth = M0 −
 * Δ/2 (Ishigaki 2005, note 1), from which every model measures x = M − Mth.
 *
 * @param magnitude M0, which is raised to the next multiple of Δ if it lies between two
 */
public record Threshold(double magnitude, double binWidth) {
  public Threshold {
    magnitude = Magnitudes.ceiling(magnitude, binWidth);
  }

  /** Mth. */
  public double edge() {
    return Magnitudes.add(magnitude, -binWidth / 2);
  }

  /** x = M − Mth. */
  public double excess(double eventMagnitude) {
    return Magnitudes.add(eventMagnitude, -edge());
  }

  /** The x from which an event counts as "M ≥ m". */
  public double excessFor(double leastMagnitude) {
    return excess(new Threshold(leastMagnitude, binWidth).edge());
  }

  /** "M ≥ 3.0". */
  public String describe() {
    return "M ≥ " + Numbers.magnitude(magnitude);
  }
}
