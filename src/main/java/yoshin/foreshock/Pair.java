package yoshin.foreshock;

import java.util.List;
import java.util.stream.IntStream;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Magnitudes;

/**
 * Two events of a cluster.
 *
 * @param rise the later one's magnitude less the earlier one's
 */
public record Pair(double days, double km, double rise) {
  public static Pair of(Catalog events, int earlier, int later) {
    return new Pair(
        Days.ofMicros(events.micros(later) - events.micros(earlier)),
        events.distanceKm(earlier, later),
        Magnitudes.add(events.magnitude(later), -events.magnitude(earlier)));
  }

  /** Every pair among the first of some events. */
  static List<Pair> among(Catalog events, int[] members, int count) {
    return IntStream.range(1, count)
        .boxed()
        .flatMap(j -> IntStream.range(0, j).mapToObj(i -> of(events, members[i], members[j])))
        .toList();
  }

  /** The paper's τ, ρ and γ (§6), each from 0 to 1. */
  double[] unit() {
    return new double[] {
      Math.min(1, Math.log(Math.max(1, 100 * days)) / Math.log(3000)),
      1 - Math.exp(-km / 20),
      rise < 0 ? 2.0 / 3 * Math.exp(rise / 0.65) : 1 - Math.exp(-rise / 0.45) / 3
    };
  }
}
