package yoshin.lattice;

import yoshin.base.Internal;

/**
 * The magnitudes that a catalog can hold: the offset, and every whole number of steps from it.
 *
 * @param step Δ; 0 if the magnitudes are not rounded
 * @param offset any one of them, which is reduced to less than a step
 */
@Internal
public record Lattice(double step, double offset) {
  private static final double MILLIONTHS = 1e6;

  public Lattice {
    step = scaled(step) / MILLIONTHS;
    offset = step == 0 ? 0 : Math.floorMod(scaled(offset), scaled(step)) / MILLIONTHS;
  }

  /** The multiples of a step. */
  public static Lattice of(double step) {
    return new Lattice(step, 0);
  }

  static long scaled(double magnitude) {
    return Math.round(magnitude * MILLIONTHS);
  }

  /** The nearest; halves go up. NaN passes through. */
  public double round(double magnitude) {
    return atOrBelow(magnitude, scaled(step) / 2);
  }

  /** How far a value may be written from its step. A converted one is rounded to two decimals. */
  public double slack() {
    long hundredth = scaled(0.01);
    return step > 0.03 && (scaled(step) % hundredth != 0 || scaled(offset) % hundredth != 0)
        ? 0.0075
        : 0;
  }

  /** The least that is not below a magnitude, as it would be written. */
  public double ceiling(double magnitude) {
    return atOrBelow(magnitude - slack(), scaled(step) - 1);
  }

  private double atOrBelow(double magnitude, long added) {
    if (step == 0 || Double.isNaN(magnitude)) {
      return magnitude;
    }
    long value = scaled(magnitude) + added;
    return (value - Math.floorMod(value - scaled(offset), scaled(step))) / MILLIONTHS;
  }
}
