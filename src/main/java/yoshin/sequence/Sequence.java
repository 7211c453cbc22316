package yoshin.sequence;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Lazy;
import yoshin.catalog.Catalog;
import yoshin.catalog.Coverage;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.catalog.SequenceLink;
import yoshin.catalog.Threshold;
import yoshin.catalog.Timeline;
import yoshin.geo.Circle;
import yoshin.geo.Region;

/**
 * One earthquake sequence, as it was known at one time: its mainshock, zone, onset, cut-off,
 * completeness and b. It is immutable, and nothing after its cut-off has a say in it.
 *
 * <p>Give its {@link #events} to any analysis, and that analysis reads these values in place of
 * choosing its own. docs/one-sequence.md has the rules.
 */
public final class Sequence {
  /** A catalog with this share of its events in one sequence is that sequence. */
  private static final double MOST_OF_CATALOG = 0.75;

  private final Catalog unrounded;
  private final Catalog catalog;
  private final Selection asked;
  private final SequenceChoice choice;
  private final Extent extent;
  private final SequenceCompleteness completeness;
  private final Lazy<SelectedEvents> events = new Lazy<>(this::selectEvents);
  private final Lazy<SelectedEvents> surroundings = new Lazy<>(this::selectSurroundings);
  private final Lazy<Optional<HeadlineB>> b = new Lazy<>(this::measureB);
  private final Lazy<List<Event>> rivals = new Lazy<>(this::findRivals);

  /** Ties selected events to this sequence. */
  private final class Link implements SequenceLink {
    private final Event origin;

    Link(Event origin) {
      this.origin = origin;
    }

    Sequence sequence() {
      return Sequence.this;
    }

    @Override
    public Event mainshock() {
      return origin;
    }

    @Override
    public Coverage coverage(Catalog from, Selection selection) {
      return completeness.of(from, selection);
    }
  }

  private Sequence(
      Catalog unrounded,
      Catalog catalog,
      Selection asked,
      SequenceChoice choice,
      Extent extent,
      SequenceCompleteness completeness) {
    this.unrounded = unrounded;
    this.catalog = catalog;
    this.asked = asked;
    this.choice = choice;
    this.extent = extent;
    this.completeness = completeness;
  }

  /** The sequence that leads a catalog at its end, above a threshold that is chosen for it. */
  public static Sequence of(Catalog catalog) {
    return of(catalog, Selection.ALL.withAutoThreshold(), SequenceChoice.AUTO);
  }

  /**
   * Finds a sequence.
   *
   * @param selection its end is the cut-off. With none, that is the catalog's last event, or for an
   *     event that is named the end of its aftershocks if that is sooner. Its other limits narrow
   *     the sequence's {@link #events}
   * @throws BadInputException if no event has the chosen time, or none comes before the cut-off
   */
  public static Sequence of(Catalog catalog, Selection selection, SequenceChoice choice) {
    return find(
        catalog, selection, choice, selection.to() == null ? null : Cutoff.before(selection.to()));
  }

  /**
   * The same with a cut-off of its own, in place of the selection's end. An event at that very time
   * is known.
   */
  @Internal
  public static Sequence of(
      Catalog catalog, Selection selection, SequenceChoice choice, Instant at) {
    return find(catalog, selection, choice, Cutoff.at(at));
  }

  private static Sequence find(
      Catalog unrounded, Selection asked, SequenceChoice choice, @Nullable Cutoff cutoff) {
    BadInputException.require(!unrounded.isEmpty(), "The catalog holds no events.");
    Catalog first =
        asked.binWidth() != null
            ? unrounded.preparedFor(asked)
            : unrounded.withoutStrays().asWritten();
    Extent found = Extent.of(first, asked, choice, cutoff);
    // The sequence's own events decide the magnitude step.
    Catalog catalog = first.preparedFor(found.selection().withMagnitudes(asked.magnitudes()));
    Extent extent =
        catalog.isRoundedLike(first) ? found : Extent.of(catalog, asked, choice, cutoff);
    return new Sequence(
        unrounded, catalog, asked, choice, extent, new SequenceCompleteness(catalog, extent));
  }

  /** The sequence that some events were selected for, if one was chosen. */
  public static Optional<Sequence> chosenIn(SelectedEvents selected) {
    return selected.link() instanceof Link link ? Optional.of(link.sequence()) : Optional.empty();
  }

  /**
   * The sequence that a forecast of some selected events is about. If none was chosen, it is the
   * one that leads them; and if they reach well beyond its zone, their region stands in for the
   * zone.
   *
   * @param event the time of one of its events, if the user has named one
   * @param end the first instant whose events are not known
   */
  @Internal
  public static Sequence behind(SelectedEvents selected, @Nullable Instant event, Instant end) {
    Optional<Sequence> chosen = chosenIn(selected);
    if (chosen.isPresent()) {
      Sequence sequence = chosen.get();
      return sequence.end().equals(end) ? sequence : sequence.asKnownAt(end.minusNanos(1000));
    }
    Sequence found =
        of(
            selected.catalog(),
            selected.request(),
            SequenceChoice.AUTO.withEvent(event),
            end.minusNanos(1000));
    return found
        .typedCircle()
        .map(found::over)
        .orElseGet(() -> found.fillsSelection() ? found : found.over(null));
  }

  /**
   * Whether the user's region holds little but this zone, judged by the events that a forecast
   * rests on.
   */
  private boolean fillsSelection() {
    Region zone = extent.zone();
    Selection limits =
        Zones.limitsOf(asked)
            .withMinMagnitude(Magnitudes.add(mainshock().magnitude(), -EarlierActivity.WIDEST_GAP));
    return zone == null
        || Zones.holdsMost(
            zone,
            catalog,
            IntStream.range(0, catalog.countBefore(end())).filter(i -> limits.accepts(catalog, i)));
  }

  /** A circle round the very event is a zone of the user's own. */
  private Optional<Region> typedCircle() {
    return asked.regions().stream()
        .filter(
            region ->
                region instanceof Circle circle
                    && picked()
                        .epicentre()
                        .filter(place -> place.distanceKm(circle.centre()) < 1)
                        .isPresent())
        .findFirst();
  }

  private Sequence over(@Nullable Region zone) {
    Extent whole =
        Extent.within(
            catalog, extent.picked(), mainshock(), zone, Zones.limitsOf(asked), extent.cutoff());
    return new Sequence(
        unrounded, catalog, asked, choice, whole, new SequenceCompleteness(catalog, whole));
  }

  /** The main sequence, if the selection holds little else. */
  @Internal
  public static Optional<Sequence> filling(Catalog catalog, Selection selection) {
    Catalog all =
        selection.withMinMagnitude(null).withEarthquakesOnly(true).applyTo(catalog).events();
    if (all.largest().isEmpty()) {
      return Optional.empty();
    }
    Sequence main = of(catalog, selection, SequenceChoice.AUTO);
    Catalog history = main.history();
    return history.size() - history.countBefore(main.onset())
            >= MOST_OF_CATALOG * all.magnitudes().count()
        ? Optional.of(main)
        : Optional.empty();
  }

  /** The same choice, with another cut-off. An event at that very time is known. */
  public Sequence asKnownAt(Instant time) {
    return time.equals(knownUntil()) && catalog.countBefore(end()) == catalog.countUpTo(time)
        ? this
        : of(unrounded, asked, choice, time);
  }

  /** The same sequence, which then stays the chosen one at any other cut-off. */
  @Internal
  public Sequence pinned() {
    return new Sequence(
        unrounded,
        catalog,
        asked,
        choice.withEvent(requireNonNullElse(choice.event(), picked().time())),
        extent,
        completeness);
  }

  /** Any other sequence of the same catalog, without repeating work. */
  @Internal
  public Sequence instead(Selection selection, SequenceChoice other) {
    return other.equals(choice)
            && selection.withMinMagnitude(null).equals(asked.withMinMagnitude(null))
        ? new Sequence(unrounded, catalog, selection, choice, extent, completeness)
        : of(unrounded, selection, other);
  }

  /** "M6.8, 15 km S of Nagaoka, 2004-10-23". */
  public String name() {
    return EventNames.of(mainshock(), timeline(), place -> EventNames.place(place, false));
  }

  /** The chosen event, unless a larger one nearby came soon before it or has come since. */
  public Event mainshock() {
    return extent.mainshock();
  }

  /** The event that was chosen, by the user or by the rule. */
  public Event picked() {
    return extent.picked();
  }

  /** The event whose time was given. It is not the picked one if it comes after the cut-off. */
  @Internal
  public Optional<Event> named() {
    return Optional.ofNullable(choice.event())
        .map(new Mainshocks(catalog, Zones.limitsOf(asked), null)::at);
  }

  /** Up to two events that are nearly as large as the mainshock, or much more recent. */
  public List<Event> rivals() {
    return rivals.get();
  }

  private List<Event> findRivals() {
    return new Mainshocks(catalog, Zones.limitsOf(asked), choice.radiusKm())
        .rivals(mainshock(), extent.cutoff(), choice.event() == null ? null : extent.zone());
  }

  /**
   * The mainshock's circle, joined with those of the large events in it. Empty if it has no
   * epicentre.
   */
  public Optional<Region> zone() {
    return Optional.ofNullable(extent.zone());
  }

  /** The mainshock's own circle, which is the first part of the zone. */
  public Optional<Circle> circle() {
    return zone().map(zone -> (Circle) zone.parts().get(0));
  }

  /** The time of the first foreshock, or else of the mainshock. */
  public Instant onset() {
    return extent.onset();
  }

  /** The cut-off of the data, which is the forecast time too. */
  public Instant knownUntil() {
    return extent.cutoff().at();
  }

  /** The first instant whose events are not known. */
  @Internal
  public Instant end() {
    return extent.cutoff().end();
  }

  /**
   * Whether the cut-off is the end of a period that the catalog outlasts, and not a forecast's own
   * time.
   */
  @Internal
  public boolean endsBeforeCatalog() {
    return knownUntil().equals(end()) && !end().isAfter(catalog.lastTime());
  }

  /** Mc for half of the time since the mainshock. Just after a large event it is higher. */
  public double usualMc() {
    return completeness.levels().mc();
  }

  /** The least magnitude from which b can be trusted. It is never below the usual Mc. */
  public double soundThreshold() {
    return coverage().soundThreshold();
  }

  /** The selection's least magnitude or, if it gives none, the sound threshold. */
  public Threshold threshold() {
    Double least = asked.magnitudes().min();
    return catalog.threshold(least != null ? least : soundThreshold());
  }

  /** That of its events from the onset on; empty if they are too few. */
  public Optional<HeadlineB> b() {
    return b.get();
  }

  private Optional<HeadlineB> measureB() {
    return HeadlineB.of(select(extent.selection().withMinMagnitude(threshold().magnitude())));
  }

  /**
   * Its events within the selection's limits: from the onset, or from the selection's own start, to
   * the cut-off.
   */
  public SelectedEvents events() {
    return events.get();
  }

  private SelectedEvents selectEvents() {
    Instant start = Collections.min(List.of(onset(), picked().time()));
    Selection period = extent.limits().withPeriod(requireNonNullElse(asked.from(), start), end());
    return select(
        asked.autoThreshold()
            ? period.withAutoThreshold()
            : period.withMinMagnitude(asked.magnitudes().min()));
  }

  private SelectedEvents select(Selection selection) {
    return SelectedEvents.linked(catalog, selection, new Link(mainshock()));
  }

  /** Some of its events, with another event as the origin of Omori's law. */
  @Internal
  public SelectedEvents countingFrom(Event origin, SelectedEvents part) {
    return part.linkedTo(new Link(origin));
  }

  /** The selection as it is without the sequence, for an analysis of the whole region. */
  @Internal
  public static SelectedEvents surroundingsOf(SelectedEvents selected) {
    return chosenIn(selected).map(sequence -> sequence.surroundings.get()).orElse(selected);
  }

  private SelectedEvents selectSurroundings() {
    return asked.applyTo(unrounded);
  }

  /** The scope that finds it again, with its cut-off as the selection's end. */
  @Internal
  public Scope scopeWithCutoff() {
    boolean eventAtCutoff = catalog.countBefore(knownUntil()) < catalog.countBefore(end());
    return scope().with(asked.withPeriod(asked.from(), eventAtCutoff ? end() : knownUntil()));
  }

  /** What it was found from. */
  @Internal
  public Scope scope() {
    return new Scope(asked, choice);
  }

  /** The whole catalog, rounded to the sequence's bin width. */
  @Internal
  public Catalog catalog() {
    return catalog;
  }

  @Internal
  public Timeline timeline() {
    return catalog.timeline();
  }

  /** The zone within the selection's limits, with no period or least magnitude. */
  @Internal
  public Selection limits() {
    return extent.limits();
  }

  /**
   * The events within those limits that have a magnitude, from the catalog's start to the cut-off.
   */
  @Internal
  public Catalog history() {
    return extent.history();
  }

  @Internal
  public CatalogFloor floor() {
    return extent.floor();
  }

  /**
   * The first of the events that led straight up to the mainshock. A large event before them makes
   * the onset earlier.
   */
  @Internal
  public Instant startOfRun() {
    return extent.startOfRun();
  }

  @Internal
  public Coverage coverage() {
    return completeness.own();
  }

  /** In days from the mainshock to the cut-off. */
  @Internal
  public double age() {
    return Days.between(mainshock().time(), knownUntil());
  }

  /**
   * The events within its limits of a magnitude or more, after one time and up to another, known or
   * not.
   */
  @Internal
  public Catalog between(double least, Instant after, Instant upTo) {
    return limits()
        .withMinMagnitude(least)
        .applyTo(catalog.slice(catalog.countUpTo(after), catalog.countUpTo(upTo)))
        .events();
  }

  /** Those that are known to have followed the mainshock. */
  @Internal
  public Catalog aftershocks(double least) {
    Catalog history = history();
    int first = history.countUpTo(mainshock().time());
    return history.filter(i -> i >= first && Magnitudes.atLeast(history.magnitude(i), least));
  }
}
