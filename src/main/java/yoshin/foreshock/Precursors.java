package yoshin.foreshock;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import yoshin.base.BadInputException;

/** Utsu's multiple prediction formula (Ogata and Utsu, eq. A.1), and the paper's logit. */
public final class Precursors {
  private Precursors() {}

  /**
   * The probability given several independent precursors, from that given each one and given none.
   */
  public static double combine(double baseRate, double... each) {
    BadInputException.require(
        DoubleStream.concat(DoubleStream.of(baseRate), Arrays.stream(each))
            .allMatch(p -> p > 0 && p < 1),
        "Each probability must lie above 0% and below 100%.");
    return probability(
        Arrays.stream(each).map(Precursors::logit).sum() - (each.length - 1) * logit(baseRate));
  }

  /** ln((1 − p) / p), the reverse of the usual sign. */
  static double logit(double probability) {
    return Math.log((1 - probability) / probability);
  }

  /** It never reaches 0 or 1, so that a score stays finite. */
  static double probability(double logit) {
    return 1 / (1 + Math.exp(Math.max(-30, Math.min(30, logit))));
  }
}
