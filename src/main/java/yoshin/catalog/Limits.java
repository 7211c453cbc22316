package yoshin.catalog;

import org.jspecify.annotations.Nullable;

/** A range of magnitudes or depths that includes both ends. Null leaves an end open. */
public record Limits(@Nullable Double min, @Nullable Double max) {
  public static final Limits NONE = new Limits(null, null);

  boolean isOpen() {
    return min == null && max == null;
  }

  /** These limits, with each open end taken from the others. */
  Limits orElse(Limits others) {
    return new Limits(min != null ? min : others.min, max != null ? max : others.max);
  }

  public boolean isOrdered() {
    return min == null || max == null || min <= max;
  }

  boolean staysWithin(double size) {
    return (min == null || Math.abs(min) <= size) && (max == null || Math.abs(max) <= size);
  }

  /** An unknown value passes only if there is no limit at all. */
  public boolean contains(double value) {
    if (Double.isNaN(value)) {
      return isOpen();
    }
    long scaled = Magnitudes.scaled(value);
    return (min == null || scaled >= Magnitudes.scaled(min))
        && (max == null || scaled <= Magnitudes.scaled(max));
  }
}
