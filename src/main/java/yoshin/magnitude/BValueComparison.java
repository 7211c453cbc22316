package yoshin.magnitude;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Incompleteness;
import yoshin.catalog.MagnitudeBins;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.catalog.Threshold;
import yoshin.magnitude.complete.CompleteEvents;

/**
 * Utsu's test of whether two sets of events have one b-value: ΔAIC = −2N ln N + 2N₁ ln(N₁ +
 * N₂b₁/b₂) + 2N₂ ln(N₁b₂/b₁ + N₂) − 2, and P = exp(−ΔAIC/2 − 2).
 *
 * <p>Where small events are missed, each b is taken above Mc. The test is then also made on
 * b-positive, and the weaker of the two results stands.
 *
 * @param deltaAic the AIC of one b less that of two; above 2 the difference is significant
 * @param probability Utsu's approximation to the chance of so large a difference under one b
 */
public record BValueComparison(
    Side first, Side second, double deltaAic, double probability, List<Warning> warnings) {
  /**
   * One of the two sets.
   *
   * @param bins of the magnitudes behind b; of M − Mc if it is taken above Mc
   * @param plain the b-value if every event is taken as complete; null if that is b
   */
  public record Side(
      Threshold threshold,
      BValue b,
      MagnitudeBins bins,
      String name,
      @Nullable BValue plain,
      @Nullable BValue positive) {
    /** A complete set. */
    public Side(Threshold threshold, BValue b, MagnitudeBins bins) {
      this(threshold, b, bins, "Selection", null, null);
    }

    static Side of(CompleteEvents events, boolean aboveMc, String name) {
      Threshold from = aboveMc ? events.zero() : events.threshold();
      Catalog used = aboveMc ? events.heights() : events.pool();
      BValue b =
          BValue.binned(used.magnitudes(), from)
              .filter(value -> value.count() >= MagnitudeSample.FEWEST)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "One of the two sets has too few events of "
                              + events.threshold().describe()
                              + " for a b-value."));
      return new Side(
          events.threshold(),
          b,
          MagnitudeBins.alignedTo(used, from.magnitude()),
          name,
          aboveMc ? BValue.binned(events.pool().magnitudes(), events.threshold()).orElse(b) : null,
          (aboveMc
                  ? events.positiveB()
                  : BValue.positive(used.magnitudes().toArray(), from.binWidth()))
              .orElse(null));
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
    Selection shared =
        (selected.isAutomatic()
                ? Selection.ALL.withAutoThreshold()
                : Selection.ALL.withMinMagnitude(threshold.magnitude()))
            .withEarthquakesOnly(selected.selection().earthquakesOnly());
    Selection limits = requireNonNullElse(other, Selection.ALL).orElse(shared);
    SelectedEvents second =
        selected.link() == null
            ? selected.reselect(unused -> limits)
            : limits
                .orElse(Selection.ALL.withPeriod(null, knownUntil(selected, limits)))
                .applyTo(selected.catalog());
    CompleteEvents own = CompleteEvents.of(selected);
    boolean missed =
        Incompleteness.ofMagnitudes(selected).isPresent()
            || (selected.isAutomatic() && own.differs());
    List<Warning> warnings = new ArrayList<>(selected.eventWarnings());
    CompleteEvents whole = second.events().largest().isEmpty() ? own : CompleteEvents.of(second);
    CompleteEvents apart = whole.narrowed(events -> events.without(own.pool()));
    if (apart.pool().isEmpty() && other == null) {
      return ofHalves(own, missed, warnings);
    }
    BadInputException.require(
        !apart.pool().isEmpty(), "The second selection holds no event that the first does not.");
    if (other != null && apart.pool().size() < whole.pool().size()) {
      warnings.add(
          Warning.of(
              "The second set leaves out "
                  + Numbers.count(whole.pool().size() - apart.pool().size(), "event")
                  + " that the first also holds."));
    }
    missed |=
        Incompleteness.ofMagnitudes(second).isPresent()
            || (second.isAutomatic() && apart.differs());
    return of(Side.of(own, missed, "Selection"), Side.of(apart, missed, "Second set"), warnings);
  }

  /** A sequence's cut-off holds for the second set too, unless that is asked to start later. */
  private static @Nullable Instant knownUntil(SelectedEvents selected, Selection second) {
    Instant end = selected.selection().to();
    return second.from() == null || (end != null && second.from().isBefore(end)) ? end : null;
  }

  private static BValueComparison ofHalves(
      CompleteEvents events, boolean missed, List<Warning> warnings) {
    Catalog counted = missed && !events.heights().isEmpty() ? events.heights() : events.pool();
    int half = counted.size() / 2;
    Instant split = counted.time(half);
    warnings.add(
        0,
        Warning.of(
            "No other event reaches the threshold, so the selection's first half is compared with its second, from "
                + counted.timeline().brief(split)
                + "."));
    ToIntFunction<Catalog> cut =
        all -> missed ? all.countBefore(split) : Math.min(half, all.size());
    return of(
        Side.of(events.narrowed(all -> all.slice(0, cut.applyAsInt(all))), missed, "First half"),
        Side.of(
            events.narrowed(all -> all.slice(cut.applyAsInt(all), all.size())),
            missed,
            "Second half"),
        warnings);
  }

  private static BValueComparison of(Side a, Side b, List<Warning> warnings) {
    double deltaAic = deltaAic(a.b, b.b);
    if (a.plain != null && a.positive != null && b.positive != null) {
      deltaAic = Math.min(deltaAic, deltaAic(a.positive, b.positive));
    }
    return new BValueComparison(a, b, deltaAic, Math.exp(-deltaAic / 2 - 2), List.copyOf(warnings));
  }

  private static double deltaAic(BValue a, BValue b) {
    return deltaAic(a.count(), a.b(), b.count(), b.b());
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

  /** Whether small events were missed, so that each b is taken above Mc. */
  public boolean allowsForMissed() {
    return first.plain != null;
  }

  /** Whether the b-values above Mc differ, though b-positive does not bear that out. */
  public boolean isUnconfirmed() {
    return !differs() && deltaAic(first.b, second.b) > 2;
  }
}
