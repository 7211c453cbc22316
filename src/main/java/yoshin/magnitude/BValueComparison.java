package yoshin.magnitude;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.MagnitudeBins;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.catalog.Threshold;

/**
 * Utsu's test of whether two sets of events have one b-value: ΔAIC = −2N ln N + 2N₁ ln(N₁ +
 * N₂b₁/b₂) + 2N₂ ln(N₁b₂/b₁ + N₂) − 2, and P = exp(−ΔAIC/2 − 2).
 *
 * @param deltaAic the AIC of one b less that of two; above 2 the difference is significant
 * @param probability Utsu's approximation to the chance of so large a difference under one b
 */
public record BValueComparison(
    Side first, Side second, double deltaAic, double probability, List<Warning> warnings) {

  /** One of the two sets. */
  public record Side(Threshold threshold, BValue b, MagnitudeBins bins) {
    static Side of(Catalog events, Threshold threshold, String which) {
      BValue b =
          BValue.binned(events.magnitudes(), threshold)
              .filter(value -> value.count() >= MagnitudeSample.FEWEST)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "The "
                              + which
                              + " has too few events of "
                              + threshold.describe()
                              + " for a b-value."));
      return new Side(threshold, b, MagnitudeBins.alignedTo(events, threshold.magnitude()));
    }
  }

  /**
   * Compares the selection with another.
   *
   * @param other takes the first's threshold unless it sets its own; null for the rest of the
   *     catalog
   */
  public static BValueComparison of(SelectedEvents selected, @Nullable Selection other) {
    Threshold threshold = selected.threshold();
    BadInputException.require(
        other == null || other.binWidth() == null || other.binWidth() == threshold.binWidth(),
        "The second selection cannot have a bin of its own.");
    SelectedEvents second =
        selected.reselect(
            unused ->
                requireNonNullElse(other, Selection.ALL)
                    .orElse(
                        Selection.ALL
                            .withMinMagnitude(threshold.magnitude())
                            .withEarthquakesOnly(selected.selection().earthquakesOnly())));
    Catalog apart = second.events().without(selected.events());
    if (apart.isEmpty() && other == null) {
      return ofHalves(selected);
    }
    BadInputException.require(
        !apart.isEmpty(), "The second selection holds no event that the first does not.");
    List<Warning> warnings = new ArrayList<>(selected.magnitudeWarnings());
    if (other != null && apart.size() < second.events().size()) {
      warnings.add(
          Warning.of(
              "The second set leaves out "
                  + Numbers.count(second.events().size() - apart.size(), "event")
                  + " that the first also holds."));
    }
    return of(
        Side.of(selected.measured(), threshold, "selection"),
        Side.of(apart, second.threshold(), "second set"),
        warnings);
  }

  private static BValueComparison ofHalves(SelectedEvents selected) {
    Catalog events = selected.measured();
    int half = events.size() / 2;
    List<Warning> warnings = new ArrayList<>(selected.magnitudeWarnings());
    warnings.add(
        0,
        Warning.of(
            "No other event reaches the threshold, so the selection's first half is compared with its second, from "
                + events.timeline().brief(events.time(half))
                + "."));
    return of(
        Side.of(events.slice(0, half), selected.threshold(), "selection"),
        Side.of(events.slice(half, events.size()), selected.threshold(), "second set"),
        warnings);
  }

  private static BValueComparison of(Side a, Side b, List<Warning> warnings) {
    if (b.bins.rollsOff()) {
      warnings.add(
          Warning.of("The second set is incomplete at its threshold, which lowers its b."));
    }
    double deltaAic = deltaAic(a.b.count(), a.b.b(), b.b.count(), b.b.b());
    return new BValueComparison(a, b, deltaAic, Math.exp(-deltaAic / 2 - 2), List.copyOf(warnings));
  }

  static double deltaAic(double n1, double b1, double n2, double b2) {
    double n = n1 + n2;
    return -2 * n * Math.log(n)
        + 2 * n1 * Math.log(n1 + n2 * b1 / b2)
        + 2 * n2 * Math.log(n1 * b2 / b1 + n2)
        - 2;
  }

  public boolean differs() {
    return deltaAic > 2;
  }
}
