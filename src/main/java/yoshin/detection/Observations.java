package yoshin.detection;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import yoshin.base.Internal;

/**
 * The events that detection is judged from, in time order. All have a magnitude.
 *
 * @param days since any origin
 * @param latitudes NaN where unknown, as are longitudes and depths
 */
@Internal
public record Observations(
    double[] days,
    double[] magnitudes,
    double binWidth,
    double[] latitudes,
    double[] longitudes,
    double[] depths) {
  int size() {
    return days.length;
  }

  /** The events from one index up to, but without, another. */
  Observations slice(int from, int to) {
    UnaryOperator<double[]> part = column -> Arrays.copyOfRange(column, from, to);
    return to - from == size()
        ? this
        : new Observations(
            part.apply(days),
            part.apply(magnitudes),
            binWidth,
            part.apply(latitudes),
            part.apply(longitudes),
            part.apply(depths));
  }
}
