package yoshin.magnitude;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import yoshin.catalog.Catalog;
import yoshin.catalog.Magnitudes;

/** The ways to estimate Mc, the magnitude above which a catalog misses nothing. */
public enum CompletenessMethod {
  /** The fullest bin plus 0.2 (Woessner and Wiemer 2005). */
  MAX_CURVATURE("maxCurvature", "maximum curvature"),
  /** The first bin whose b is within one error of the mean b over the next 0.5. */
  B_STABILITY("bStability", "b-stability"),
  /** The first bin from which a Kolmogorov-Smirnov test at 10% does not reject G-R. */
  GOODNESS_OF_FIT("goodnessOfFit", "goodness of fit");

  private static final double CURVATURE_CORRECTION = 0.2;
  private static final double STABILITY_RANGE = 0.5;

  /** With fewer events than this, any bin would pass either test. */
  private static final int FEWEST_ABOVE = 20;

  private final String key;
  private final String label;

  CompletenessMethod(String key, String label) {
    this.key = key;
    this.label = label;
  }

  /** Its name in JSON. */
  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  /** Mc of the events; empty if no magnitude passes. */
  public OptionalDouble estimate(Catalog events) {
    return estimate(BinnedCounts.of(events));
  }

  OptionalDouble estimate(BinnedCounts bins) {
    int[] counts = bins.counts();
    int most = Arrays.stream(counts).max().orElse(0);
    for (int bin = 0; bin < counts.length; bin++) {
      if (counts[bin] == 0) {
        continue;
      }
      if (this == MAX_CURVATURE) {
        if (counts[bin] == most) {
          return OptionalDouble.of(Magnitudes.add(bins.magnitude(bin), CURVATURE_CORRECTION));
        }
        continue;
      }
      Optional<BValue> b = bins.bFrom(bin).filter(value -> value.count() >= FEWEST_ABOVE);
      if (b.isPresent()
          && (this == B_STABILITY
              ? isStable(bins, bin, b.get())
              : GoodnessOfFit.accepts(counts, bin))) {
        return OptionalDouble.of(bins.magnitude(bin));
      }
    }
    return OptionalDouble.empty();
  }

  private static boolean isStable(BinnedCounts bins, int first, BValue b) {
    int steps = Math.max(2, (int) Math.round(STABILITY_RANGE / bins.width()));
    double sum = 0;
    for (int bin = first; bin < first + steps; bin++) {
      Optional<BValue> higher = bins.bFrom(bin);
      if (higher.isEmpty()) {
        return false;
      }
      sum += higher.get().b();
    }
    return Math.abs(sum / steps - b.b()) <= b.error();
  }
}
