package yoshin.alarm;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Coverage;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;
import yoshin.detection.Detection;
import yoshin.geo.Box;
import yoshin.geo.NodeGrid;

/**
 * A run of updates that share what was chosen for them: the bin, the threshold, the box of the
 * nodes and the judgement of completeness. All are chosen from the events before the first of the
 * updates, and chosen afresh whenever the catalog has grown by half, and at the last update.
 *
 * @param end the update after its last
 * @param events the located ones above the threshold, before its last update
 * @param biases by event, the share by which missed events raise the mean of M − Mth there
 */
record EtaEpoch(int first, int end, Threshold threshold, Box box, Catalog events, double[] biases) {
  private static final double GROWTH = 1.5;
  private static final double NEGLIGIBLE_BIAS = 0.02;

  static List<EtaEpoch> plan(
      SelectedEvents selected, List<Instant> updates, EtaMapSettings settings, Progress progress) {
    Catalog all = selected.coverage().events();
    List<Integer> firsts = new ArrayList<>();
    for (int update = 0, judged = 0; update < updates.size(); update++) {
      int known = all.countBefore(updates.get(update));
      if (update == updates.size() - 1
          || known >= Math.max(settings.minEvents(), GROWTH * judged)) {
        firsts.add(update);
        judged = known;
      }
    }
    firsts.add(updates.size());
    List<EtaEpoch> epochs = new ArrayList<>();
    for (int k = 0; k + 1 < firsts.size(); k++) {
      progress.checkCancelled();
      progress.report(-1, "Judging completeness");
      of(selected, updates, firsts.get(k), firsts.get(k + 1), settings).ifPresent(epochs::add);
    }
    return epochs;
  }

  private static Optional<EtaEpoch> of(
      SelectedEvents selected, List<Instant> updates, int first, int end, EtaMapSettings settings) {
    Instant judged = updates.get(first).minusNanos(1000);
    SelectedEvents past =
        first == updates.size() - 1
            ? (selected.selection().to() == null ? selected : selected.upTo(judged))
            : keepingCut(selected.upTo(judged).asKnownAt(judged));
    Catalog placed = past.isAutomatic() ? past.coverage().events() : past.events();
    placed = placed.filter(placed::hasEpicentre);
    if (past.events().largest().isEmpty() || placed.isEmpty()) {
      return Optional.empty();
    }
    Catalog above =
        past.pinned().reselect(s -> s.withPeriod(s.from(), updates.get(end - 1))).events();
    Catalog events = above.filter(above::hasEpicentre);
    return Optional.of(
        new EtaEpoch(
            first,
            end,
            past.threshold(),
            box(past, placed, settings),
            events,
            settings.trusting() ? new double[events.size()] : biases(past, events)));
  }

  /**
   * Counts that only flatten toward a catalog's cut are what η looks for, and must not raise an
   * automatic threshold. It stays at the cut unless events are surely missed.
   */
  private static SelectedEvents keepingCut(SelectedEvents past) {
    Coverage coverage = past.coverage();
    if (!past.isAutomatic() || coverage.events().isEmpty()) {
      return past;
    }
    double cut = coverage.smallest();
    double bias =
        IntStream.range(0, coverage.events().size())
            .mapToDouble(i -> coverage.detection().bias(i, cut))
            .average()
            .orElse(0);
    return bias < NEGLIGIBLE_BIAS
        ? past.reselect(selection -> selection.withMinMagnitude(cut))
        : past;
  }

  private static Box box(SelectedEvents past, Catalog placed, EtaMapSettings settings) {
    return settings.box() != null
        ? settings.box()
        : past.selection().regions().isEmpty()
            ? NodeGrid.withNodes(placed.filter(placed::hasMagnitude).bounds(), settings.spacing())
            : NodeGrid.withNodes(past.bounds(), settings.spacing());
  }

  private static double[] biases(SelectedEvents past, Catalog events) {
    Catalog judged = past.coverage().events();
    Detection detection = past.coverage().detection();
    double least = past.threshold().magnitude();
    // Under the smallest event everything is missed, which the detection does not cover.
    double gap = Math.max(0, detection.losses().get(0).least() - least - 0.1) * Math.log(10);
    double[] biases = new double[events.size()];
    for (int i = 0, at = 0; i < biases.length; i++) {
      while (at < judged.size() && judged.key(at) != events.key(i)) {
        at++;
      }
      biases[i] =
          gap
              + (at < judged.size()
                  ? detection.bias(at, least)
                  : detection.biasAt(
                      events.latitude(i), events.longitude(i), events.depth(i), least));
    }
    return biases;
  }
}
