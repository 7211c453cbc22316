package yoshin.foreshock;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.cluster.Cluster;
import yoshin.cluster.ClusterMethod;
import yoshin.cluster.Clustering;
import yoshin.geo.Box;

/**
 * The foreshock probability from a cluster's pattern and from its place, which the preset knows
 * only in Japan.
 *
 * @param fits every form that could be fitted, the best first; empty for the preset
 * @param trained the clusters of two or more usable events that it was fitted to
 */
public record ForeshockModel(
    LogitModel pattern,
    @Nullable FirstEventField place,
    List<LogitFit> fits,
    List<Cluster> trained,
    List<Warning> warnings) {
  private static final int FEWEST = 10;
  private static final String OFFER = "; use the paper's preset instead.";
  private static final Instant PRESET_END = Instant.parse("1994-01-01T00:00:00Z");
  private static final Box JAPAN = new Box(24, 48, 122, 150);

  static ForeshockModel of(
      SelectedEvents selected,
      ForeshockSettings settings,
      Function<ClusterMethod, Clustering> clusterings,
      Progress progress) {
    Catalog events = selected.located();
    if (!settings.fitted()) {
      List<Warning> warnings = new ArrayList<>(unlikeThePreset(selected));
      int first = settings.trainTo() == null ? 0 : events.countBefore(settings.trainTo());
      if (IntStream.range(first, events.countBefore(PRESET_END))
          .anyMatch(i -> JAPAN.contains(events.latitude(i), events.longitude(i)))) {
        warnings.add(
            Warning.of(
                "Japan's events before 1994 may be among those that the preset was fitted to, so its score on them is no fair test."));
      }
      return new ForeshockModel(LogitModel.PRESET, null, List.of(), List.of(), warnings);
    }
    Predicate<Cluster> early =
        one -> settings.trainTo() == null || events.time(one.first()).isBefore(settings.trainTo());
    List<Cluster> trained =
        clusterings.apply(settings.trainClusters()).clusters().stream()
            .filter(early)
            .filter(one -> one.usable().length > 1)
            .toList();
    long foreshocks = trained.stream().filter(Cluster::isForeshock).count();
    BadInputException.require(
        Math.min(foreshocks, trained.size() - foreshocks) >= FEWEST,
        "A fit needs "
            + FEWEST
            + " clusters with two or more foreshocks and "
            + FEWEST
            + " others, and the training period has "
            + foreshocks
            + " and "
            + (trained.size() - foreshocks)
            + OFFER);
    List<LogitFit> fits =
        settings.forms().stream()
            .flatMap(form -> LogitFit.of(form, events, trained, progress).stream())
            .sorted(Comparator.comparingDouble(LogitFit::aic))
            .toList();
    BadInputException.require(
        !fits.isEmpty(),
        "The foreshock clusters are perfectly separated from the others, or too alike, so the likelihood has no maximum"
            + OFFER);
    List<Cluster> firsts =
        clusterings.apply(ClusterMethod.SLC).clusters().stream().filter(early).toList();
    boolean mixed = firsts.stream().map(Cluster::isForeshock).distinct().count() == 2;
    List<Warning> warnings = new ArrayList<>();
    Instant trainTo = settings.trainTo();
    long straddling =
        trained.stream()
            .filter(one -> trainTo != null && !events.time(one.mainshock()).isBefore(trainTo))
            .count();
    if (straddling > 0) {
      warnings.add(
          Warning.of(
              "The fit knows the outcome of "
                  + Numbers.count(straddling, "cluster")
                  + " whose mainshock came after the end of the training."));
    }
    if (foreshocks < 3L * fits.get(0).errors().length) {
      warnings.add(
          Warning.of(
              "With "
                  + foreshocks
                  + " foreshock clusters for "
                  + fits.get(0).errors().length
                  + " coefficients, the fit is uncertain."));
    }
    return new ForeshockModel(
        fits.get(0).model(),
        mixed ? FirstEventField.of(events, firsts, progress) : null,
        fits,
        trained,
        warnings);
  }

  private static List<Warning> unlikeThePreset(SelectedEvents selected) {
    Catalog events = selected.located();
    Predicate<IntPredicate> many =
        test -> IntStream.range(0, events.size()).filter(test).count() > events.size() / 10;
    List<String> ways = new ArrayList<>();
    if (Math.abs(selected.threshold().magnitude() - 4) > 0.25) {
      ways.add("is of " + selected.threshold().describe());
    }
    if (events.filter(i -> !JAPAN.contains(events.latitude(i), events.longitude(i))).size()
        > events.size() / 2) {
      ways.add("lies outside Japan");
    }
    if (many.test(i -> events.depth(i) > 100)) {
      ways.add("has many deeper events");
    }
    if (Days.between(events.time(0), events.lastTime()) < 365) {
      ways.add("spans less than a year");
    }
    return ways.isEmpty()
        ? List.of()
        : List.of(
            Warning.of(
                "The preset was fitted to Japan's events of M ≥ 4 and depth under 100 km in 1926-93, but this catalog "
                    + String.join(" and ", ways)
                    + "."));
  }

  /** The probability when only a cluster's first event has occurred. */
  double atFirst(Catalog events, int first) {
    return fits.isEmpty()
        ? JapanPlaces.preset().atFirst(events.latitude(first), events.longitude(first))
        : place == null
            ? LogitModel.PRESET_FIRST_RATE
            : place.probability(events.latitude(first), events.longitude(first));
  }

  /**
   * The pattern's probability, with its odds multiplied by those of the place over the average
   * place's.
   */
  double withPlace(double byPattern, Catalog events, int first) {
    return fits.isEmpty()
        ? JapanPlaces.preset().adjust(byPattern, events.latitude(first), events.longitude(first))
        : place == null
            ? byPattern
            : Precursors.combine(place.baseRate(), atFirst(events, first), byPattern);
  }
}
