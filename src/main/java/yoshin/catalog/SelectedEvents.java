package yoshin.catalog;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Lazy;
import yoshin.base.Numbers;
import yoshin.base.Warning;
import yoshin.geo.Box;

/** A selection applied to a catalog: what every analysis starts from. */
public final class SelectedEvents {
  /** What the warning of a threshold below completeness is about. */
  public static final String INCOMPLETE = "threshold";

  private final Catalog catalog;
  private final Selection selection;
  private final boolean automatic;
  private final Lazy<Coverage> coverage;
  private final @Nullable SequenceLink link;

  /** The coverage of the same limits with no period, kept for the next change of the period. */
  private final @Nullable Lazy<Coverage> allTimes;

  private final Catalog events;
  private final Catalog measured;
  private final List<Warning> warnings;

  /** The period, as indices of the catalog. */
  private final int first;

  private final int end;

  static SelectedEvents of(Catalog catalog, Selection selection) {
    return during(
        catalog,
        selection,
        new Lazy<>(() -> new Coverage(catalog, selection.withPeriod(null, null))));
  }

  private static SelectedEvents during(
      Catalog catalog, Selection selection, Lazy<Coverage> allTimes) {
    SelectedEvents selected =
        of(
            catalog,
            selection,
            new Lazy<>(() -> allTimes.get().during(selection.from(), selection.to())),
            null);
    return new SelectedEvents(selected, null, allTimes);
  }

  private SelectedEvents(
      SelectedEvents other, @Nullable SequenceLink link, @Nullable Lazy<Coverage> allTimes) {
    catalog = other.catalog;
    selection = other.selection;
    automatic = other.automatic;
    coverage = other.coverage;
    events = other.events;
    measured = other.measured;
    warnings = other.warnings;
    first = other.first;
    end = other.end;
    this.link = link;
    this.allTimes = allTimes;
  }

  /** The catalog must be rounded to the selection's bin width already. */
  @Internal
  public static SelectedEvents linked(
      Catalog catalog, Selection selection, @Nullable SequenceLink link) {
    return of(catalog, selection, coverageOf(catalog, selection, link), link);
  }

  private static Lazy<Coverage> coverageOf(
      Catalog catalog, Selection selection, @Nullable SequenceLink link) {
    return new Lazy<>(
        () -> link == null ? new Coverage(catalog, selection) : link.coverage(catalog, selection));
  }

  private static SelectedEvents of(
      Catalog catalog, Selection selection, Lazy<Coverage> coverage, @Nullable SequenceLink link) {
    boolean automatic = selection.autoThreshold();
    return new SelectedEvents(
        catalog,
        automatic ? coverage.get().settle(selection) : selection,
        automatic,
        coverage,
        link);
  }

  private SelectedEvents(
      Catalog catalog,
      Selection selection,
      boolean automatic,
      Lazy<Coverage> coverage,
      @Nullable SequenceLink link) {
    this.link = link;
    this.automatic = automatic;
    allTimes = null;
    this.coverage = coverage;
    this.catalog = catalog;
    this.selection = selection;
    Instant from = selection.from();
    Instant to = selection.to();
    first = from == null ? 0 : catalog.countBefore(from);
    end = to == null ? catalog.size() : catalog.countBefore(to);
    events = catalog.filter(i -> i >= first && i < end && selection.accepts(catalog, i));
    measured = events.filter(events::isMeasured);
    warnings =
        Stream.of(unknownValues(), catalog.rounding().notes(), movedThreshold())
            .flatMap(List::stream)
            .toList();
  }

  /** The whole catalog, rounded to the selection's bin width. */
  public Catalog catalog() {
    return catalog;
  }

  /** The limits that were applied; an automatic threshold is here the number that was chosen. */
  public Selection selection() {
    return selection;
  }

  /** The selection as it was asked for, with its threshold automatic if it was. */
  public Selection request() {
    return automatic ? selection.withAutoThreshold() : selection;
  }

  /** The sequence that they were selected for, if one was chosen. */
  @Internal
  public @Nullable SequenceLink link() {
    return link;
  }

  /** The same events, as part of another sequence or of none. They keep their completeness. */
  @Internal
  public SelectedEvents linkedTo(@Nullable SequenceLink other) {
    return new SelectedEvents(this, other, null);
  }

  /**
   * What the catalog misses in this period, region and range of depths. It is worked out once. That
   * of a sequence goes back to its onset, even if the period starts later.
   */
  @Internal
  public Coverage coverage() {
    return coverage.get();
  }

  /**
   * The same selection, with its bin and its threshold chosen from the events up to and at a time,
   * so that no later event can change them.
   */
  public SelectedEvents asKnownAt(Instant time) {
    Instant after = time.plusNanos(1000);
    Instant from = selection.from();
    Instant to = selection.to();
    Catalog early =
        selection.binWidth() != null || (link != null && to != null && !to.isAfter(after))
            ? catalog
            : catalog.preparedFor(
                request()
                    .withPeriod(
                        from != null && from.isBefore(after) ? from : null,
                        to != null && to.isBefore(after) ? to : after));
    Catalog known = early.isRoundedLike(catalog) ? catalog : early;
    SelectedEvents all = early.isRoundedLike(catalog) ? this : linked(known, request(), link);
    if (!automatic && selection.magnitudes().min() != null) {
      return all;
    }
    SelectedEvents past = all.upTo(time).reselect(s -> automatic ? s.withAutoThreshold() : s);
    return past.measured.isEmpty()
        ? all
        : new SelectedEvents(
            known,
            selection.withMinMagnitude(past.threshold().magnitude()),
            automatic,
            all.coverage,
            link);
  }

  /**
   * The part of the selection up to and at a time. No later event has a say in its completeness.
   */
  public SelectedEvents upTo(Instant time) {
    Instant from = selection.from();
    Instant after = (from != null && from.isAfter(time) ? from : time).plusNanos(1000);
    if (selection.to() == null || selection.to().isAfter(after)) {
      return reselect(s -> s.withPeriod(from, after));
    }
    return coverage().isBorrowed() ? linked(catalog, request(), link) : this;
  }

  public Catalog events() {
    return events;
  }

  /**
   * This selection from each of the files that the catalog was merged from, if it holds a
   * magnitude.
   */
  public List<SelectedEvents> byFile() {
    return IntStream.range(0, measured().size())
        .mapToObj(i -> measured.text(Catalog.FILE, i))
        .distinct()
        .map(
            file ->
                of(
                    catalog
                        .filter(i -> catalog.text(Catalog.FILE, i).equals(file))
                        .named(file.isEmpty() ? catalog.name() : file),
                    request()))
        .toList();
  }

  /** The events that the selection leaves out. */
  public Catalog rest() {
    return catalog.without(events);
  }

  public Timeline timeline() {
    return catalog.timeline();
  }

  /** Another selection from the same catalog, at the same bin width. */
  public SelectedEvents reselect(UnaryOperator<Selection> change) {
    Selection changed = change.apply(selection);
    if (changed.equals(selection)) {
      return this;
    }
    Lazy<Coverage> shared =
        Coverage.isShared(selection, changed) ? coverage : coverageOf(catalog, changed, link);
    return changed.autoThreshold()
        ? of(catalog, changed, shared, link)
        : new SelectedEvents(
            catalog,
            changed,
            automatic && Objects.equals(changed.magnitudes().min(), selection.magnitudes().min()),
            shared,
            link);
  }

  /** Any selection from the catalog that this one was made from, without repeating work. */
  @Internal
  public SelectedEvents instead(Selection other, Catalog unrounded) {
    if (allTimes == null
        || !Coverage.isShared(selection.withPeriod(null, null), other.withPeriod(null, null))) {
      return other.applyTo(unrounded);
    }
    Catalog fresh = unrounded.preparedFor(other);
    if (!fresh.isRoundedLike(catalog)) {
      return of(fresh, other);
    }
    Catalog prepared = fresh.roundingNotes().equals(catalog.roundingNotes()) ? catalog : fresh;
    return Coverage.isShared(selection, other)
        ? new SelectedEvents(of(prepared, other, coverage, null), null, allTimes)
        : during(prepared, other, allTimes);
  }

  /** The same events, with the bin and the threshold set to what they are now. */
  public SelectedEvents pinned() {
    return of(
        catalog,
        selection.withMinMagnitude(threshold().magnitude()).withBinWidth(catalog.binWidth()),
        coverage,
        link);
  }

  /** Whether the threshold was chosen from the events. */
  public boolean isAutomatic() {
    return automatic;
  }

  /** The selected events that have a magnitude, of which there must be one. */
  public Catalog measured() {

    if (measured.isEmpty()) {
      throw new BadInputException(
          events.isEmpty()
              ? "The selection holds none of the catalog's "
                  + Numbers.count(catalog.size(), "event")
                  + "."
              : "None of the selected events has a magnitude.");
    }
    return measured;
  }

  /** The selected events that have a magnitude and an epicentre, of which there must be one. */
  public Catalog located() {
    Catalog located = measured().filter(measured::hasEpicentre);
    BadInputException.require(
        !located.isEmpty(), "This needs epicentres, and the selected events have none.");
    return located;
  }

  /** Refuses events that are too few for even one node of a map. */
  @Internal
  public void requireForMap(int fewest) {
    BadInputException.require(
        located().size() >= fewest,
        "This map needs at least "
            + Numbers.count(fewest, "event")
            + ", and the selection has "
            + Numbers.count(located().size())
            + ".");
  }

  /**
   * The box round the selection's region, or else round its epicentres. A sequence fills little of
   * its zone, so it takes the latter.
   */
  public Box bounds() {
    return selection.regions().isEmpty() || link != null
        ? located().bounds()
        : selection.regions().get(0).bounds();
  }

  /**
   * The mainshock of the chosen sequence, which the selection need not hold. If no sequence was
   * chosen, or the period ends before its mainshock, it is the largest selected event.
   */
  public Event mainshock() {
    Instant to = selection.to();
    return link != null && (to == null || link.mainshock().time().isBefore(to))
        ? link.mainshock()
        : largest();
  }

  /** The largest selected event. */
  @Internal
  public Event largest() {
    return measured().event(measured.largest().orElseThrow());
  }

  /** The start of the period, or else the time of the first event. */
  public Instant start() {
    return selection.from() != null ? selection.from() : measured().time(0);
  }

  /**
   * The end of the period, or else the time of the last event; under an automatic threshold, of any
   * magnitude.
   */
  public Instant end() {
    return selection.to() != null
        ? selection.to()
        : automatic && !measured().isEmpty()
            ? coverage().events().lastTime()
            : measured().lastTime();
  }

  /** The selection's least magnitude or, if it sets none, that of its smallest event. */
  public Threshold threshold() {
    Double least = selection.magnitudes().min();
    return catalog.threshold(least != null ? least : measured().magnitudes().min().orElseThrow());
  }

  private List<Warning> movedThreshold() {
    Double least = selection.magnitudes().min();
    double step = least == null ? 0 : catalog.lattice().ceiling(least);
    return least == null || automatic || catalog.binWidth() <= 0.01 || step - least < 0.005
        ? List.of()
        : List.of(
            Warning.of(
                "M"
                    + Numbers.exact(least)
                    + " lies between two magnitude steps, so the threshold is moved up to M"
                    + Numbers.magnitude(step)
                    + "."));
  }

  /** What the limits left out only because the catalog lacks the value, and what was rounded. */
  public List<Warning> warnings() {
    return warnings;
  }

  private List<Warning> unknownValues() {
    List<Warning> warnings = new ArrayList<>();
    if (!selection.depths().isOpen()) {
      noteUnknown(
          warnings,
          "depth",
          selection.withDepths(Limits.NONE),
          i -> Double.isNaN(catalog.depth(i)));
    }
    if (!selection.regions().isEmpty()) {
      noteUnknown(warnings, "epicentre", selection.withRegion(null), i -> !catalog.hasEpicentre(i));
    }
    return warnings;
  }

  private void noteUnknown(
      List<Warning> warnings, String what, Selection otherLimits, IntPredicate unknown) {
    long count =
        IntStream.range(first, end)
            .filter(i -> unknown.test(i) && otherLimits.accepts(catalog, i))
            .count();
    if (count > 0) {
      warnings.add(
          Warning.of(
              "The selection leaves out "
                  + Numbers.count(count, "event")
                  + " with no "
                  + what
                  + "."));
    }
  }

  /** What a method that needs magnitudes and epicentres has to leave out. */
  public List<Warning> locationWarnings() {
    long partial = events.magnitudes().count() - measured.size();
    long missing = events.size() - partial - located().size();
    return missing == 0
        ? List.of()
        : List.of(
            Warning.of(
                "The analysis leaves out "
                    + Numbers.count(missing, "event")
                    + " with no magnitude or no epicentre."));
  }

  /** Doubts about taking these events as all there were above the threshold. */
  public List<Warning> magnitudeWarnings() {
    return Stream.concat(eventWarnings().stream(), Incompleteness.ofMagnitudes(this).stream())
        .toList();
  }

  /** The same but for completeness, for an analysis that judges that itself. */
  @Internal
  public List<Warning> eventWarnings() {
    List<Warning> warnings = new ArrayList<>();
    long unknown =
        measured().size() == events.size() ? 0 : events.size() - events.magnitudes().count();
    if (unknown > 0) {
      warnings.add(
          Warning.of(
              "The analysis leaves out "
                  + Numbers.count(unknown, "event")
                  + " with no magnitude."));
    }
    double quiet = Days.between(end(), catalog.lastTime());
    if (selection.to() == null
        && quiet > 0.1 * Days.between(measured.time(0), measured.lastTime())) {
      warnings.add(
          Warning.of(
              "The period ends at the last selected event, "
                  + Numbers.days(quiet)
                  + " before the catalog does; give it an end to count that quiet time."));
    }
    return warnings;
  }

  /** With the events of every magnitude, unless the user chose the threshold. */
  @Internal
  public SelectedEvents withoutAutoThreshold() {
    return isAutomatic() ? reselect(asked -> asked.withMinMagnitude(null)) : this;
  }
}
