package yoshin.foreshock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Event;
import yoshin.catalog.SelectedEvents;
import yoshin.cluster.Cluster;
import yoshin.cluster.ClusterMethod;
import yoshin.cluster.Clustering;
import yoshin.cluster.SingleLink;
import yoshin.scoring.BinaryScore;

/**
 * A foreshock model, and its record on the test period's clusters.
 *
 * @param links the single-link clusters, which alone can be known as events occur
 * @param score null if no cluster could be tested
 * @param combined the score of pattern and place together; null for the preset
 */
public record ForeshockStudy(
    ForeshockSettings settings,
    ForeshockModel model,
    Clustering links,
    List<Tested> tested,
    @Nullable BinaryScore score,
    @Nullable BinaryScore combined,
    List<Warning> warnings) {
  private static final int MOST_STEPS = 30;
  private static final int MOST_EVENTS = 10;
  private static final double PRESET_LEAST = 4;

  /**
   * One row of the paper's Table 3.
   *
   * @param probabilities after the second event, the third, and so on
   */
  public record Tested(Cluster cluster, double[] probabilities) {}

  /**
   * The probability just after one event.
   *
   * @param known the events in its cluster at that time
   */
  public record Step(Event event, int known, double probability, double byPattern) {}

  public static ForeshockStudy of(
      SelectedEvents chosen, ForeshockSettings settings, Progress progress) {
    SelectedEvents selected = withoutHindsight(chosen, settings);
    Catalog events = selected.located();
    Map<ClusterMethod, Clustering> made = new EnumMap<>(ClusterMethod.class);
    Function<ClusterMethod, Clustering> clusterings =
        method -> made.computeIfAbsent(method, key -> key.apply(events, progress));
    ForeshockModel model = ForeshockModel.of(selected, settings, clusterings, progress);
    List<Tested> tested =
        clusterings.apply(settings.testClusters()).clusters().stream()
            .filter(
                one ->
                    one.usable().length > 1
                        && (settings.trainTo() == null
                            || !events.time(one.first()).isBefore(settings.trainTo())))
            .map(one -> new Tested(one, model.pattern().probabilities(events, one.usable())))
            .toList();
    boolean[] outcomes = new boolean[tested.size()];
    IntStream.range(0, outcomes.length)
        .forEach(i -> outcomes[i] = tested.get(i).cluster.isForeshock());
    Function<ToDoubleFunction<Tested>, BinaryScore> score =
        forecast ->
            BinaryScore.of(
                model.pattern().baseRate(),
                tested.stream().mapToDouble(forecast).toArray(),
                outcomes);
    List<Warning> warnings = new ArrayList<>(model.warnings());
    if (chosen.isAutomatic() && !selected.threshold().equals(chosen.threshold())) {
      warnings.add(
          Warning.of(
              "This uses "
                  + selected.threshold().describe()
                  + ", a threshold that no later event has had a say in."));
    }
    if (settings.fitted() && settings.trainTo() == null) {
      warnings.add(
          Warning.of(
              "The model is scored on the clusters that it was fitted to, which flatters it; end the training earlier for a fair test."));
    }
    if (settings.testClusters() != ClusterMethod.SLC) {
      warnings.add(
          Warning.of(
              "These clusters cannot be known before their mainshock, so this score is better than a real forecast's."));
    }
    return new ForeshockStudy(
        settings,
        model,
        clusterings.apply(ClusterMethod.SLC),
        tested,
        tested.isEmpty() ? null : score.apply(one -> StatUtils.mean(one.probabilities)),
        tested.isEmpty() || model.place() == null
            ? null
            : score.apply(
                one ->
                    StatUtils.mean(
                        Arrays.stream(one.probabilities)
                            .map(p -> model.withPlace(p, events, one.cluster.first()))
                            .toArray())),
        List.copyOf(warnings));
  }

  /** An automatic threshold is chosen from the training, or else is the preset's own. */
  private static SelectedEvents withoutHindsight(
      SelectedEvents selected, ForeshockSettings settings) {
    if (settings.trainTo() != null) {
      return selected.asKnownAt(settings.trainTo().minusNanos(1000));
    }
    if (!selected.isAutomatic() || settings.fitted()) {
      return selected;
    }
    SelectedEvents all = selected.reselect(selection -> selection.withMinMagnitude(null));
    return all.threshold().magnitude() >= PRESET_LEAST
        ? all
        : all.largest().magnitude() < PRESET_LEAST
            ? selected
            : all.reselect(selection -> selection.withMinMagnitude(PRESET_LEAST));
  }

  /**
   * How the probability went in a single-link cluster, each step from only what had happened by
   * then.
   */
  public List<Step> trace(Cluster cluster) {
    Catalog events = links.events();
    List<Step> steps = new ArrayList<>();
    for (int k = 0; k < Math.min(MOST_STEPS, cluster.members().length); k++) {
      int[] known = SingleLink.knownAt(events, cluster, k);
      if (known.length > MOST_EVENTS) {
        break;
      }
      double byPattern =
          known.length == 1
              ? Double.NaN
              : model.pattern().probability(Pair.among(events, known, known.length));
      steps.add(
          new Step(
              events.event(cluster.members()[k]),
              known.length,
              known.length == 1
                  ? model.atFirst(events, known[0])
                  : model.withPlace(byPattern, events, known[0]),
              byPattern));
    }
    return steps;
  }
}
