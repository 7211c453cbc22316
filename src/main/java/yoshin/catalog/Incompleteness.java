package yoshin.catalog;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.base.Warning;
import yoshin.detection.Detection;
import yoshin.detection.Losses;

/** Whether missed events would change a result, and the sentence that says so. */
@Internal
public final class Incompleteness {
  private Incompleteness() {}

  /** For a result that rests on the distribution of magnitudes. */
  public static Optional<Warning> ofMagnitudes(SelectedEvents selected) {
    Threshold threshold = selected.threshold();
    Detection detection = selected.coverage().detection();
    double sound = selected.coverage().soundThreshold();
    MagnitudeBins bins = MagnitudeBins.alignedTo(selected.measured(), threshold.magnitude());
    double smallest = detection.losses().get(0).least();
    // A sequence's completeness goes back to its onset, and a later part may need less.
    int first = selected.coverage().events().countBefore(selected.start());
    if (Magnitudes.atLeast(threshold.magnitude(), sound)
        || (selected.link() != null
            && selected.start().isAfter(selected.mainshock().time())
            && Magnitudes.atLeast(threshold.magnitude(), detection.soundThreshold(first)))
        || (sound == smallest && !bins.isIncompleteFrom(threshold.magnitude()))) {
      return Optional.empty();
    }
    return doubt(
        threshold.describe()
            + " lies below completeness, so missed events bias this result; M ≥ "
            + Numbers.magnitude(sound)
            + " would be sound for b.");
  }

  /** For a rate that is fitted to the events after a time. */
  public static Optional<Warning> ofRate(SelectedEvents selected, Instant start) {
    Coverage coverage = selected.coverage();
    Threshold threshold = selected.threshold();
    int first = coverage.events().countUpTo(start);
    Losses losses = coverage.detection().losses(threshold.magnitude(), first);
    if (!losses.biasRates()) {
      return first <= 1 ? ofMagnitudes(selected) : Optional.empty();
    }
    return doubt(
        Magnitudes.atLeast(threshold.magnitude(), coverage.soundThreshold())
            ? threshold.describe()
                + " is sound for b, but not for a plain rate fit: about "
                + Numbers.percent(losses.missedShare())
                + " of the events were missed, which biases this fit unless it allows for them."
            : threshold.describe()
                + " lies below completeness: about "
                + Numbers.percent(losses.missedShare())
                + " of the events were missed, which biases this fit unless it allows for them.");
  }

  /** The doubt among some warnings, if there is one. */
  public static Optional<Warning> among(List<Warning> warnings) {
    return warnings.stream()
        .filter(warning -> warning.about().equals(SelectedEvents.INCOMPLETE))
        .findFirst();
  }

  private static Optional<Warning> doubt(String text) {
    return Optional.of(new Warning(SelectedEvents.INCOMPLETE, text));
  }
}
