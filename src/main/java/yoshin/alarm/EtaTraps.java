package yoshin.alarm;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.MagnitudeBins;
import yoshin.catalog.Threshold;
import yoshin.geo.GeoPoint;
import yoshin.geo.PlaceIndex;
import yoshin.magnitude.DistributionShape;
import yoshin.sequence.scaling.AftershockScale;

/** Finds the {@link EtaTrap}s of the nodes at one update, from the events before it. */
final class EtaTraps {
  private static final double AFTERSHOCK_DAYS = 90;

  /** An event this far above the threshold has an aftershock zone worth the name. */
  private static final double MAINSHOCK_EXCESS = 2.5;

  /** The largest are enough for a warning, and keep the cost linear. */
  private static final int MOST_MAINSHOCKS = 200;

  private final Catalog events;
  private final PlaceIndex places;
  private final int known;
  private final Threshold threshold;

  /** For each event, the large earlier one in whose aftershock zone it lies, or −1. */
  private final int[] mainshocks;

  /** Only the first events, up to those known, count. */
  EtaTraps(Catalog events, PlaceIndex places, int known, Threshold threshold) {
    this.events = events;
    this.places = places;
    this.known = known;
    this.threshold = threshold;
    mainshocks = new int[known];
    Arrays.fill(mainshocks, -1);
    double[] large =
        events
            .magnitudes()
            .limit(known)
            .filter(m -> threshold.excess(m) >= MAINSHOCK_EXCESS)
            .sorted()
            .toArray();
    for (int i = 0; large.length > 0 && i < known; i++) {
      if (events.magnitude(i) >= large[Math.max(0, large.length - 1 - MOST_MAINSHOCKS)]) {
        claim(i);
      }
    }
  }

  private void claim(int large) {
    double magnitude = events.magnitude(large);
    int end = Math.min(known, events.countBefore(Days.after(events.time(large), AFTERSHOCK_DAYS)));
    places.within(
        events.event(large).epicentre().orElseThrow(),
        AftershockScale.radiusKm(magnitude),
        j -> {
          if (j > large
              && j < end
              && events.magnitude(j) < magnitude
              && (mainshocks[j] < 0 || events.magnitude(mainshocks[j]) < magnitude)) {
            mainshocks[j] = large;
          }
        });
  }

  Set<EtaTrap> at(GeoPoint node, double radiusKm, double eta) {
    int[] bins = new int[100];
    double binWidth = Math.max(0.1, threshold.binWidth());
    double edge = threshold.edge();
    Map<Integer, int[]> byMainshock = new HashMap<>();
    places.within(
        node,
        radiusKm,
        i -> {
          if (i < known) {
            bins[
                Math.min(
                    bins.length - 1, (int) ((events.magnitude(i) - edge) / binWidth + 1e-6))]++;
            if (mainshocks[i] >= 0) {
              byMainshock.computeIfAbsent(mainshocks[i], unused -> new int[1])[0]++;
            }
          }
        });
    int fromOutside =
        byMainshock.entrySet().stream()
            .filter(
                entry ->
                    events.event(entry.getKey()).epicentre().orElseThrow().distanceKm(node)
                        > radiusKm)
            .mapToInt(entry -> entry.getValue()[0])
            .sum();
    Set<EtaTrap> traps = EnumSet.noneOf(EtaTrap.class);
    if (MagnitudeBins.rollsOff(bins)) {
      traps.add(EtaTrap.INCOMPLETE);
    }
    if (2 * fromOutside > Arrays.stream(bins).sum()) {
      traps.add(EtaTrap.ZONE_EDGE);
    }
    if (Math.abs(eta - 2) < 0.1 && DistributionShape.departsFromGutenbergRichter(bins)) {
      traps.add(EtaTrap.MEANDERING);
    }
    return traps;
  }
}
