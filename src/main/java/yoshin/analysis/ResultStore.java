package yoshin.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Timeline;
import yoshin.forecast.Backtest;
import yoshin.sequence.Scope;
import yoshin.spacetime.SpaceTimeData;
import yoshin.spacetime.SpaceTimeFit;
import yoshin.spacetime.SpaceTimeKind;

/**
 * The costly results of each catalog, kept for as long as the catalog is, and saved with its
 * project: space-time fits and backtests take minutes.
 */
public final class ResultStore {
  private static final Map<Object, ResultStore> STORES = new WeakHashMap<>();

  /** Some fits, and the text of the selection that they were made from. */
  public record Fits(String selection, SavedFits fits) {}

  /** A command's latest backtest, and the texts of the selection and options that gave it. */
  public record Scored(String command, String selection, String options, Backtest result) {}

  /** All of one catalog's results. */
  public record Contents(List<Fits> fits, List<Scored> backtests) {
    public static final Contents NONE = new Contents(List.of(), List.of());
  }

  /** Each key holds no fits, only what they were made from. */
  private final Map<Fits, Map<SpaceTimeKind, SpaceTimeFit>> fits = new LinkedHashMap<>();

  private final Map<String, Scored> backtests = new TreeMap<>();
  private int backtestsMade;

  private ResultStore() {}

  public static synchronized ResultStore of(Catalog catalog) {
    return STORES.computeIfAbsent(catalog.withoutStrays().identity(), any -> new ResultStore());
  }

  private static String textOf(SelectedEvents selected) {
    return Scope.of(selected).text(Timeline.UTC);
  }

  /** The fits made to some data, to which the caller adds. */
  @Internal
  public static Map<SpaceTimeKind, SpaceTimeFit> fitsTo(SpaceTimeData data) {
    SelectedEvents selected = data.selected();
    return of(selected.catalog())
        .fitsTo(textOf(selected), SavedFits.of(data.setup(), selected.threshold(), List.of()));
  }

  private synchronized Map<SpaceTimeKind, SpaceTimeFit> fitsTo(String selection, SavedFits setup) {
    return fits.computeIfAbsent(
        new Fits(selection, setup.with(List.of())), any -> new ConcurrentSkipListMap<>());
  }

  /** The kept backtest if it is of the same selection and options, or else a new one. */
  @Internal
  public static Backtest backtest(
      SelectedEvents selected, String command, String options, Supplier<Backtest> work) {
    ResultStore store = of(selected.catalog());
    String selection = textOf(selected);
    return store
        .latest(command)
        .filter(kept -> kept.selection.equals(selection) && kept.options.equals(options))
        .orElseGet(() -> store.keep(new Scored(command, selection, options, work.get())))
        .result;
  }

  private synchronized Optional<Scored> latest(String command) {
    return Optional.ofNullable(backtests.get(command));
  }

  private synchronized Scored keep(Scored scored) {
    backtests.put(scored.command, scored);
    backtestsMade++;
    return scored;
  }

  public synchronized Contents contents() {
    return new Contents(
        fits.entrySet().stream()
            .filter(entry -> !entry.getValue().isEmpty())
            .map(
                entry ->
                    new Fits(
                        entry.getKey().selection,
                        entry.getKey().fits.with(entry.getValue().values())))
            .toList(),
        List.copyOf(backtests.values()));
  }

  /** How many results have been made or restored, which tells whether there is a new one. */
  public synchronized int count() {
    return backtestsMade + fits.values().stream().mapToInt(Map::size).sum();
  }

  public void restore(Contents saved) {
    for (Fits some : saved.fits) {
      some.fits.fits().forEach(fit -> fitsTo(some.selection, some.fits).put(fit.kind(), fit));
    }
    saved.backtests.forEach(this::keep);
  }
}
