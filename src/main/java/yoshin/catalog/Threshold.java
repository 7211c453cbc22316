package yoshin.catalog;

import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.lattice.Lattice;

/**
 * "M ≥ M0" for magnitudes rounded to a bin width Δ. The true magnitudes then start at Mth = M0 −
 * Δ/2 (Ishigaki 2005, note 1), from which every model measures x = M − Mth.
 *
 * @param magnitude M0, which is raised to the next step if it lies between two
 * @param offset of the steps from the multiples of Δ
 */
public record Threshold(double magnitude, double binWidth, double offset) {
  public Threshold {
    Lattice steps = new Lattice(binWidth, offset);
    magnitude = steps.ceiling(magnitude);
    offset = steps.offset();
  }

  /** On the multiples of Δ. */
  public Threshold(double magnitude, double binWidth) {
    this(magnitude, binWidth, 0);
  }

  /** Another on the same steps. */
  @Internal
  public Threshold at(double least) {
    return new Threshold(least, binWidth, offset);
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
    return excess(at(leastMagnitude).edge());
  }

  /** "M ≥ 3.0". */
  public String describe() {
    return "M ≥ " + Numbers.magnitude(magnitude);
  }
}
