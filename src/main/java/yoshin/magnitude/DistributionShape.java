package yoshin.magnitude;

/** Quick judgements of counts in bins of 0.1 above a threshold. */
public final class DistributionShape {
  private DistributionShape() {}

  /** Whether a Kolmogorov-Smirnov test at 1% rejects G-R. Two bins must be occupied. */
  public static boolean departsFromGutenbergRichter(int[] counts) {
    return GoodnessOfFit.distance(counts, 0) > GoodnessOfFit.CONTINUOUS_ONE_PERCENT;
  }
}
