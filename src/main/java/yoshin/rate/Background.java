package yoshin.rate;

/** Whether a model has a steady rate μ beside its triggered events. */
public enum Background {
  FREE,
  ZERO
}
