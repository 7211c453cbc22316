package yoshin.magnitude;

import java.util.Optional;
import java.util.stream.IntStream;
import yoshin.catalog.Catalog;
import yoshin.catalog.MagnitudeBins;
import yoshin.catalog.Magnitudes;

/** Counts in equal magnitude bins, from which completeness is judged. The array is not copied. */
record BinnedCounts(double lowest, double width, int[] counts) {

  /** Magnitudes finer than 0.1 are rounded to it, as is usual for completeness. */
  static BinnedCounts of(Catalog events) {
    MagnitudeBins bins = MagnitudeBins.rounded(events);
    return new BinnedCounts(
        bins.magnitude(0),
        bins.width(),
        IntStream.range(0, bins.size()).map(bins::count).toArray());
  }

  double magnitude(int bin) {
    return Magnitudes.add(lowest, bin * width);
  }

  /** The binned b-value of the events in this bin and above. */
  Optional<BValue> bFrom(int first) {
    int count = 0;
    double sum = 0;
    double squares = 0;
    for (int bin = first; bin < counts.length; bin++) {
      double above = (bin - first) * width;
      count += counts[bin];
      sum += counts[bin] * above;
      squares += counts[bin] * above * above;
    }
    return BValue.ofSums(count, sum, squares, width);
  }
}
