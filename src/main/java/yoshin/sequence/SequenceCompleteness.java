package yoshin.sequence;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import yoshin.base.Lazy;
import yoshin.catalog.Catalog;
import yoshin.catalog.Coverage;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Selection;

/**
 * A sequence's one Mc(t). The time from the mainshock on is fitted by itself, and so is the time
 * from the onset to the mainshock. So neither the start of a selection nor that of a file changes
 * it.
 */
final class SequenceCompleteness {
  /** Fewer events cannot show where a catalog is complete. */
  private static final int FEWEST = 30;

  /** A new sequence borrows its threshold from this much of its zone's past. */
  private static final double PAST_DAYS = 730;

  /** Failing that, from this many of the catalog's latest events. */
  private static final int LATEST_EVENTS = 5000;

  private final Catalog catalog;
  private final Extent extent;
  private final Lazy<Coverage> own;
  private final Lazy<Levels> levels = new Lazy<>(this::ownLevels);

  /** The usual Mc, and the sound threshold, which is never below it. */
  record Levels(double mc, double sound) {}

  SequenceCompleteness(Catalog catalog, Extent extent) {
    this.catalog = catalog;
    this.extent = extent;
    own = new Lazy<>(() -> fit(catalog, extent.selection()));
  }

  Coverage own() {
    return own.get();
  }

  Levels levels() {
    return levels.get();
  }

  private Levels ownLevels() {
    return judge(catalog, extent.selection(), own());
  }

  /** For a selection that is derived from the sequence's. A later start leaves it as it is. */
  Coverage of(Catalog events, Selection selection) {
    Instant from = selection.from();
    Selection widened =
        from != null && from.isAfter(extent.onset())
            ? selection.withPeriod(extent.onset(), selection.to())
            : selection;
    return events.equals(catalog) && Coverage.isShared(widened, extent.selection())
        ? own()
        : fit(events, widened);
  }

  private Coverage fit(Catalog events, Selection selection) {
    return new Coverage(
        events,
        selection,
        List.of(extent.onset(), extent.mainshock().time()),
        coverage ->
            (events.equals(catalog) && isOwnSinceMainshock(selection)
                    ? levels()
                    : judge(events, selection, coverage))
                .sound);
  }

  private boolean isOwnSinceMainshock(Selection selection) {
    return Coverage.isShared(
        selection.withPeriod(null, selection.to()),
        extent.limits().withPeriod(null, extent.cutoff().end()));
  }

  private Levels judge(Catalog all, Selection selection, Coverage coverage) {
    Event mainshock = extent.mainshock();
    Levels found;
    Instant end = requireNonNullElse(selection.to(), extent.cutoff().end());
    if (coverage.events().size() - coverage.events().countBefore(mainshock.time()) >= FEWEST) {
      found = levelsOf(coverage);
    } else {
      Instant from = Days.after(Collections.min(List.of(mainshock.time(), end)), -PAST_DAYS);
      Coverage past = new Coverage(all, selection.withPeriod(from, end));
      found = past.events().size() >= FEWEST ? levelsOf(past) : ofLatest(all, end);
    }
    return new Levels(
        Math.min(mainshock.magnitude(), found.mc), Math.min(mainshock.magnitude(), found.sound));
  }

  private static Levels levelsOf(Coverage coverage) {
    double mc = coverage.detection().usualMc();
    return new Levels(mc, Math.max(mc, coverage.detection().soundThreshold()));
  }

  /** Over a wide region Mc is that of its worst places, so only the threshold is taken. */
  private static Levels ofLatest(Catalog all, Instant end) {
    int known = all.countBefore(end);
    Coverage anywhere =
        new Coverage(all.slice(Math.max(0, known - LATEST_EVENTS), known), Selection.ALL);
    double sound =
        anywhere.events().isEmpty() ? Double.POSITIVE_INFINITY : anywhere.soundThreshold();
    return new Levels(sound, sound);
  }
}
