package yoshin.catalog;

import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.lattice.Lattice;
import yoshin.sequence.scaling.AftershockScale;

/** Arithmetic on magnitudes in whole millionths, so that 2.3 is never less than 2.3. */
public final class Magnitudes {
  private static final double SCALE = 1e6;

  private Magnitudes() {}

  public static long scaled(double magnitude) {
    return Math.round(magnitude * SCALE);
  }

  /** False for an unknown magnitude. */
  public static boolean atLeast(double magnitude, double least) {
    return !Double.isNaN(magnitude) && scaled(magnitude) >= scaled(least);
  }

  public static double unscaled(long scaled) {
    return scaled / SCALE;
  }

  /** The nearest multiple of the bin width; halves go up. A width of 0 and NaN pass through. */
  public static double round(double magnitude, double binWidth) {
    return Lattice.of(binWidth).round(magnitude);
  }

  /** Refuses a width that magnitudes cannot be rounded to. */
  public static void checkBinWidth(double width) {
    BadInputException.require(
        width == 0 || (width >= 0.001 && width <= 1),
        "The magnitude bin must be 0, or lie between 0.001 and 1.");
  }

  /** The length of an aftershock area, 10<sup>0.5M − 1.8</sup> km (Utsu 1961). */
  public static double aftershockLengthKm(double magnitude) {
    return AftershockScale.lengthKm(magnitude);
  }

  /** How long aftershocks last: the usual fit to the table of Gardner and Knopoff (1974). */
  public static double aftershockDays(double magnitude) {
    return AftershockScale.days(magnitude);
  }

  /**
   * b = ln(1 + Δ / mean) / (Δ ln 10), which is exact for binned magnitudes; the mean is of M − M0.
   */
  @Internal
  public static double binnedB(double mean, double binWidth) {
    return (binWidth == 0 ? 1 / mean : Math.log1p(binWidth / mean) / binWidth) / Math.log(10);
  }

  /** The standard error of b, ln 10 · b² · √(variance / (n − 1)) (Shi and Bolt 1982). */
  @Internal
  public static double bError(double b, double variance, int count) {
    return Math.log(10) * b * b * Math.sqrt(variance / (count - 1));
  }

  /** The sum, free of binary rounding. */
  public static double add(double magnitude, double step) {
    return unscaled(scaled(magnitude) + scaled(step));
  }

  /** 0.1 or 0.01 if every magnitude is a multiple of it, else 0. */
  static double detectBinWidth(double[] magnitudes) {
    long bin = scaled(0.1);
    for (double magnitude : magnitudes) {
      if (!Double.isNaN(magnitude) && scaled(magnitude) % bin != 0) {
        bin = scaled(0.01);
        if (scaled(magnitude) % bin != 0) {
          return 0;
        }
      }
    }
    return unscaled(bin);
  }
}
