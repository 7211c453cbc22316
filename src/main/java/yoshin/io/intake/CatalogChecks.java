package yoshin.io.intake;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Duplicates;
import yoshin.catalog.EventTypes;
import yoshin.io.ReadResult;
import yoshin.io.ReadTopic;

/** Looks over a catalog just read for things that are valid but probably not what they seem. */
@Internal
public final class CatalogChecks {

  private CatalogChecks() {}

  public static ReadResult review(ReadResult unmarked) {
    Instant now = Instant.now();
    ReadResult read = unmarked.withStraysMarked(now);
    Catalog catalog = read.catalog().withoutStrays();
    List<Warning> warnings = new ArrayList<>(read.warnings());
    zeroSpike(catalog).ifPresent(warnings::add);
    types(catalog, warnings);
    if (!catalog.isEmpty()
        && !catalog.timeline().elapsed()
        && !read.isSimulated()
        && catalog.lastTime().isAfter(now.plus(Duration.ofMinutes(10)))) {
      warnings.add(
          Warning.of(
              "The last event is dated "
                  + catalog.timeline().brief(catalog.lastTime())
                  + ", in the future, which is probably a mistake. Check the dates and the time zone."));
    }
    int repeats = Duplicates.in(catalog).cardinality();
    if (repeats > 0) {
      warnings.add(
          new Warning(
              ReadResult.DUPLICATES,
              "The catalog has "
                  + Numbers.count(repeats, "duplicate event")
                  + ", kept unless you drop duplicates."));
    }
    return read.withWarnings(warnings);
  }

  static Optional<Warning> depths(Catalog catalog, String file) {
    DoubleSummaryStatistics depths =
        IntStream.range(0, catalog.size())
            .mapToDouble(catalog::depth)
            .filter(Double::isFinite)
            .summaryStatistics();
    String key = ReadTopic.DEPTH_UNIT.key();
    if (depths.getMax() > DepthChecks.DEEPEST_KM) {
      return Optional.of(
          new Warning(
              key,
              "Depths in "
                  + file
                  + " reach "
                  + Numbers.trimmed(depths.getMax(), 0)
                  + ", so they may be in metres; they are read as km."));
    }
    return depths.getAverage() < -3
        ? Optional.of(
            new Warning(
                key,
                "Depths in "
                    + file
                    + " are mostly negative, so they may be counted upward; they are read as written."))
        : Optional.empty();
  }

  private static Optional<Warning> zeroSpike(Catalog catalog) {
    long zeros = catalog.magnitudes().filter(m -> m == 0).count();
    boolean spike =
        zeros >= 10
            && zeros > catalog.magnitudes().filter(m -> m != 0 && Math.abs(m) < 0.25).count();
    return spike
        ? Optional.of(
            Warning.of(
                Numbers.count(zeros)
                    + " events have exactly M0.0, which may stand for an unknown magnitude; a least magnitude above 0 leaves them out."))
        : Optional.empty();
  }

  private static void types(Catalog catalog, List<Warning> warnings) {
    Map<String, Integer> scales = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    tally(catalog, Catalog.MAGNITUDE_TYPE, catalog::hasMagnitude)
        .forEach((type, count) -> scales.merge(type, count[0], Integer::sum));
    long untyped =
        catalog.magnitudes().count() - scales.values().stream().mapToInt(count -> count).sum();
    if (untyped > 0 && !scales.isEmpty()) {
      scales.put("untyped", (int) untyped);
    }
    if (scales.size() > 1) {
      String commonest =
          scales.entrySet().stream()
              .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
              .limit(4)
              .map(scale -> scale.getKey() + " " + Numbers.count(scale.getValue()))
              .collect(joining(", "));
      warnings.add(
          Warning.of(
              "Magnitude types are mixed ("
                  + commonest
                  + (scales.size() > 4 ? " and others" : "")
                  + "), which can bend the frequency-magnitude distribution."));
    }
    int others =
        tally(catalog, Catalog.EVENT_TYPE, i -> true).entrySet().stream()
            .filter(type -> !EventTypes.isEarthquake(type.getKey()))
            .mapToInt(type -> type.getValue()[0])
            .sum();
    if (others > 0) {
      warnings.add(
          new Warning(
              ReadResult.NOT_EARTHQUAKES,
              "The catalog has "
                  + Numbers.count(others, "event")
                  + " typed as not earthquakes, kept unless you select earthquakes only."));
    }
  }

  private static Map<String, int[]> tally(Catalog catalog, String column, IntPredicate counts) {
    Map<String, int[]> tally = new HashMap<>();
    if (catalog.textColumns().contains(column)) {
      IntStream.range(0, catalog.size())
          .filter(counts)
          .forEach(i -> tally.computeIfAbsent(catalog.text(column, i), unused -> new int[1])[0]++);
    }
    tally.remove("");
    return tally;
  }
}
