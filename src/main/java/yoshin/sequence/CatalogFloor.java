package yoshin.sequence;

import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.Magnitudes;

/**
 * Where a whole catalog's magnitudes start. A young sequence has too few events to show that.
 *
 * @param cut below this it lists nothing; −∞ if that does not show
 * @param usable below this it is plainly incomplete, since its counts do not yet fall as G-R's do
 */
@Internal
public record CatalogFloor(double cut, double usable) {
  private static final int FEWEST = 10;

  /** With fewer events, the counts of single bins are too noisy to compare. */
  private static final int FEWEST_FOR_BINS = 500;

  /** Counts that fall more slowly than with this b are still thinned by missed events. */
  private static final double LEAST_B = 0.5;

  private static final double NEAR_CUT = 0.55;

  private static final int LOWEST_BIN = -120;
  private static final int BINS = 241;

  /**
   * Judges the first so many events.
   *
   * @param wanted the least magnitude that is of use
   */
  static CatalogFloor of(Catalog catalog, int known, double wanted) {
    double smallest = Double.POSITIVE_INFINITY;
    int count = 0;
    int[] bins = new int[BINS];
    for (int i = 0; i < known; i++) {
      if (catalog.hasMagnitude(i)) {
        smallest = Math.min(smallest, catalog.magnitude(i));
        count++;
        bins[
            (int)
                Math.max(
                    0,
                    Math.min(
                        BINS - 1, Math.floor(10 * catalog.magnitude(i) + 1e-5) - LOWEST_BIN))]++;
      }
    }
    // Under b = 1, n events all miss a gap g with probability 10^(−g n).
    double cut =
        count >= FEWEST && (smallest <= wanted || (smallest - wanted) * count > 3)
            ? smallest
            : Double.NEGATIVE_INFINITY;
    double fullest = count < FEWEST_FOR_BINS ? cut : Math.max(cut, fullest(bins, count));
    // Counts that peak near the start are those of a cut catalog, of which only the first bin is
    // doubted.
    return new CatalogFloor(
        cut, fullest < cut + NEAR_CUT ? Math.min(fullest, Magnitudes.add(cut, 0.1)) : fullest);
  }

  /** Among the bins of the smaller half of the events. */
  private static double fullest(int[] bins, int count) {
    int best = 0;
    for (int bin = 0, below = 0; 2 * below < count; below += bins[bin++]) {
      best = bins[bin] * Math.pow(10, LEAST_B * (bin - best) / 10) > bins[best] ? bin : best;
    }
    return (best + LOWEST_BIN) / 10.0;
  }
}
