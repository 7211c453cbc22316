package yoshin.analysis;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;
import yoshin.catalog.Timeline;
import yoshin.spacetime.SpaceTimeData;
import yoshin.spacetime.SpaceTimeFit;
import yoshin.spacetime.SpaceTimeKind;

/**
 * The space-time fits made to each catalog, kept for as long as the catalog is, because they take
 * minutes.
 */
public final class FitStore {

  private static final Map<Object, Map<Key, Map<SpaceTimeKind, SpaceTimeFit>>> KEPT =
      new WeakHashMap<>();

  private record Key(String selection, SavedFits setup) {}

  /** Some fits, and the text of the selection that they were made from. */
  public record Entry(String selection, SavedFits fits) {}

  private FitStore() {}

  static Map<SpaceTimeKind, SpaceTimeFit> of(SpaceTimeData data) {
    SelectedEvents selected = data.selected();
    return of(
        selected.catalog(),
        new Key(
            selected.selection().text(Timeline.UTC),
            SavedFits.of(data.setup(), selected.threshold(), List.of())));
  }

  private static synchronized Map<SpaceTimeKind, SpaceTimeFit> of(Catalog catalog, Key key) {
    Map<Key, Map<SpaceTimeKind, SpaceTimeFit>> own =
        KEPT.computeIfAbsent(catalog.identity(), any -> new LinkedHashMap<>());
    return own.computeIfAbsent(key, any -> new ConcurrentHashMap<>());
  }

  public static synchronized List<Entry> entries(Catalog catalog) {
    return KEPT.getOrDefault(catalog.identity(), Map.of()).entrySet().stream()
        .filter(entry -> !entry.getValue().isEmpty())
        .map(
            entry ->
                new Entry(
                    entry.getKey().selection,
                    with(entry.getKey().setup, entry.getValue().values())))
        .toList();
  }

  public static void restore(Catalog catalog, Entry entry) {
    Map<SpaceTimeKind, SpaceTimeFit> kept =
        of(catalog, new Key(entry.selection, with(entry.fits, List.of())));
    entry.fits.fits().forEach(fit -> kept.put(fit.kind(), fit));
  }

  private static SavedFits with(SavedFits saved, Collection<SpaceTimeFit> fits) {
    return SavedFits.of(saved.setup(), new Threshold(saved.minMagnitude(), saved.bin()), fits);
  }
}
