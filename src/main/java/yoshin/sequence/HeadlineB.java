package yoshin.sequence;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Event;
import yoshin.catalog.Incompleteness;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;

/**
 * The one b-value that Yoshin quotes for some events. It is the binned estimate, with the error of
 * Shi and Bolt (1982), from the threshold on, or from the sound threshold if that is higher. While
 * Mc is higher still, as after a large event, each event is measured from the Mc of its own time
 * and place, and those below that are left out.
 *
 * @param count the events behind it
 * @param minMagnitude none of them is smaller
 */
public record HeadlineB(double b, double error, int count, double minMagnitude) {
  private static final int FEWEST = 10;

  /** Empty if too few of the events could not have been missed. */
  public static Optional<HeadlineB> of(SelectedEvents selected) {
    return without(selected, null);
  }

  /** The same without one of the events. */
  @Internal
  public static Optional<HeadlineB> without(SelectedEvents selected, @Nullable Event omitted) {
    if (selected.events().largest().isEmpty()) {
      return Optional.empty();
    }
    Threshold threshold = selected.threshold();
    double least =
        Incompleteness.ofMagnitudes(selected).isPresent()
            ? threshold.at(selected.coverage().soundThreshold()).magnitude()
            : threshold.magnitude();
    int index = omitted == null ? -1 : selected.measured().indexOf(omitted);
    double[] heights =
        selected
            .coverage()
            .aboveMc(selected.measured().filter(i -> i != index), least)
            .magnitudes()
            .toArray();
    double mean = Arrays.stream(heights).average().orElse(0);
    if (heights.length < FEWEST || mean < 1e-7) {
      return Optional.empty();
    }
    double b = Magnitudes.binnedB(mean, threshold.binWidth());
    return Optional.of(
        new HeadlineB(
            b,
            Magnitudes.bError(b, StatUtils.populationVariance(heights), heights.length),
            heights.length,
            least));
  }

  /** "1.02 ± 0.04", in the digits that it has wherever it is shown. */
  public String text() {
    return Numbers.withError(b, error);
  }
}
