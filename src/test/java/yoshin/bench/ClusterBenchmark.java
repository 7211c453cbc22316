package yoshin.bench;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import yoshin.alarm.SwarmRule;
import yoshin.alarm.SwarmSearch;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Days;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Timeline;
import yoshin.cluster.ClusterMethod;
import yoshin.seismicity.Declusterer;
import yoshin.seismicity.Neighbourhoods;
import yoshin.seismicity.RateChangeMap;
import yoshin.seismicity.RateChanges;
import yoshin.testing.Catalogs;
import yoshin.testing.Reference;

/** Clustering, and the search for swarm rules. */
final class ClusterBenchmark {
  private ClusterBenchmark() {}

  static void run() {
    SelectedEvents japan = Catalogs.all(Reference.catalog("japan-1926-2007-m4.5"));
    Catalog million = withSequences(1_000_000);
    for (ClusterMethod method : EnumSet.range(ClusterMethod.SLC, ClusterMethod.UHRHAMMER)) {
      Stopwatch.time(
          method.label() + ", 13,724 events",
          3,
          7,
          run -> method.apply(japan.located(), Progress.NONE));
      Stopwatch.time(
          method.label() + ", 1,000,000 events", 0, 1, run -> method.apply(million, Progress.NONE));
    }

    Stopwatch.time(
        "nearest neighbour, 1,000,000 events",
        0,
        1,
        run -> ClusterMethod.NEAREST_NEIGHBOUR.apply(million, Progress.NONE));
    SelectedEvents all = Catalogs.all(Reference.catalog("japan-1983-1994-all"));
    for (Declusterer declusterer : List.of(Declusterer.USUAL, Declusterer.NONE)) {
      Stopwatch.time(
          "rate-change curves and map, 141,205 events, "
              + (declusterer.method() == null ? "not " : "")
              + "declustered",
          2,
          5,
          run -> {
            RateChanges changes =
                RateChanges.of(
                    all, new RateChanges.Settings(declusterer, null, null, null), Progress.NONE);
            RateChangeMap.of(
                    changes, new Neighbourhoods.Settings(null, null, 100, null), Progress.NONE)
                .at(changes.quietest());
          });
    }
    Stopwatch.time(
        "Reasenberg, 141,205 events",
        1,
        3,
        run -> ClusterMethod.REASENBERG.apply(all.located(), Progress.NONE));
    for (int events : new int[] {140_000, 1_000_000}) {
      Catalog dense = denseSequence(events);
      Stopwatch.time(
          "Reasenberg, " + Numbers.count(events) + " events of one sequence",
          0,
          1,
          run -> ClusterMethod.REASENBERG.apply(dense, Progress.NONE));
    }
    Stopwatch.time(
        "1,875 swarm rules, 13,724 events",
        0,
        3,
        run -> SwarmSearch.of(japan, SwarmRule.JAPAN_TRENCH, null, Progress.NONE));
  }

  /** Aftershocks of M1 and more in the 100 days after an M7, on a fault of about 50 km. */
  private static Catalog denseSequence(int events) {
    CatalogBuilder builder = new CatalogBuilder();
    Random random = new Random(1);
    for (int i = 0; i < events; i++) {
      builder.add(
          Days.micros(Catalogs.day(i == 0 ? 0 : 0.05 * (Math.pow(2000, random.nextDouble()) - 1))),
          35 + 0.15 * random.nextGaussian(),
          135 + 0.05 * random.nextGaussian(),
          15 * random.nextDouble(),
          i == 0 ? 7 : Magnitudes.round(0.95 - Math.log10(1 - random.nextDouble()), 0.1));
    }
    return builder.build("dense", Timeline.UTC);
  }

  /**
   * Half are spread evenly over 10° and 30 years; half follow five M7.5 events by Omori's law,
   * within about 30 km.
   */
  private static Catalog withSequences(int events) {
    Catalog background = Catalogs.uniform(events / 2, 11_000, 1);
    CatalogBuilder builder = new CatalogBuilder();
    Random random = new Random(1);
    for (int i = 0; i < background.size(); i++) {
      builder.add(background, i);
      int main = i % 5 * (background.size() / 6);
      double lag = i < 5 ? 0 : 0.01 * (Math.pow(30_000, random.nextDouble()) - 1);
      builder.add(
          Days.micros(Days.after(background.time(main), lag)),
          background.latitude(main) + 0.2 * random.nextGaussian(),
          background.longitude(main) + 0.2 * random.nextGaussian(),
          10,
          i < 5 ? 7.5 : background.magnitude(i));
    }
    return builder.build("sequences", Timeline.UTC);
  }
}
