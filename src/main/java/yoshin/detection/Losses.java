package yoshin.detection;

import java.util.List;
import yoshin.base.Internal;

/**
 * What the missed events do above a threshold, as the fitted detection has it.
 *
 * @param least the threshold, M0
 * @param recorded the events at or above it
 * @param missed how many more there were; a lower bound, since a time with no event adds none
 * @param bias the share by which the mean of M − Mth is too high, and so about that by which b is
 *     too low
 */
@Internal
public record Losses(double least, int recorded, double missed, double bias) {
  /** A smaller bias of b is lost among the faults of any magnitude scale. */
  private static final double NEGLIGIBLE = 0.06;

  /** A bias that may be borne, if raising the threshold would cost as much in precision. */
  private static final double BEARABLE = 0.12;

  /** How near the least error of b is near enough. */
  private static final double SLACK = 0.03;

  private static final double TOLERATED_SHARE = 0.1;

  /** Fewer events than this are no use, however complete. */
  private static final int FEWEST = 20;

  /**
   * The lowest threshold at which b's bias is negligible; or at which it is bearable or within two
   * standard errors, and no other threshold gives a clearly better b.
   */
  static Losses sound(List<Losses> ascending) {
    List<Losses> usable = ascending.stream().filter(one -> one.recorded >= FEWEST).toList();
    double best = usable.stream().mapToDouble(Losses::error).min().orElse(0);
    return usable.stream()
        .filter(one -> one.bias <= NEGLIGIBLE || (one.isBearable() && one.error() <= best + SLACK))
        .findFirst()
        .or(() -> usable.stream().filter(Losses::isBearable).findFirst())
        .orElse(usable.isEmpty() ? ascending.get(0) : usable.get(usable.size() - 1));
  }

  /** Those of two periods together. */
  Losses plus(Losses other) {
    int both = recorded + other.recorded;
    return new Losses(
        Math.min(least, other.least),
        both,
        missed + other.missed,
        (recorded * bias + other.recorded * other.bias) / Math.max(1, both));
  }

  Losses from(double threshold) {
    return new Losses(threshold, recorded, missed, bias);
  }

  private boolean isBearable() {
    return bias <= Math.max(BEARABLE, 2 / Math.sqrt(recorded));
  }

  /** The relative error of b: its bias and its standard error together. */
  private double error() {
    return Math.sqrt(bias * bias + 1.0 / recorded);
  }

  /** Whether a tenth of the events are missing, and that is more than the count's own noise. */
  public boolean biasRates() {
    return missedShare() > TOLERATED_SHARE && missed > 2 * Math.sqrt(recorded);
  }

  public double missedShare() {
    return missed == 0 ? 0 : missed / (missed + recorded);
  }
}
