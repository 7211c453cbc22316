package yoshin.catalog;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Lazy;
import yoshin.detection.Detection;
import yoshin.detection.Observations;

/** The events of a selection at every magnitude, and the {@link Detection} that they show. */
@Internal
public final class Coverage {
  /** So many events take too long to judge anew for each change of the period. */
  private static final int MANY = 30_000;

  /** A smaller share of the catalog is judged sooner by itself. */
  private static final double LEAST_SHARE = 0.125;

  private final Catalog events;
  private final Lazy<Detection> detection;
  private final Lazy<double[]> safeMcs = new Lazy<>(() -> detection().safeMcs());
  private final Lazy<Double> sound;
  private final boolean borrowed;

  public Coverage(Catalog catalog, Selection selection) {
    this(catalog, selection, List.of(), Coverage::soundByDetection);
  }

  /**
   * Fits some periods apart.
   *
   * @param splits the times at which a new one starts
   * @param soundRule gives the sound threshold
   */
  public Coverage(
      Catalog catalog,
      Selection selection,
      List<Instant> splits,
      ToDoubleFunction<Coverage> soundRule) {
    this(measured(catalog, selection), events -> detect(events, splits), soundRule, false);
  }

  private Coverage(
      Catalog events,
      Function<Catalog, Detection> fit,
      ToDoubleFunction<Coverage> soundRule,
      boolean borrowed) {
    this.events = events;
    this.borrowed = borrowed;
    detection = new Lazy<>(() -> fit.apply(events));
    sound = new Lazy<>(() -> soundRule.applyAsDouble(this));
  }

  private static Catalog measured(Catalog catalog, Selection selection) {
    Selection anySize = selection.withMagnitudes(Limits.NONE);
    int first = selection.from() == null ? 0 : catalog.countBefore(selection.from());
    int end = selection.to() == null ? catalog.size() : catalog.countBefore(selection.to());
    return catalog.filter(
        i -> i >= first && i < end && catalog.isMeasured(i) && anySize.accepts(catalog, i));
  }

  private double soundByDetection() {
    return detection().soundThreshold();
  }

  /** That of a period. One with very many events borrows this fit, which must be of all times. */
  Coverage during(@Nullable Instant from, @Nullable Instant to) {
    int first = from == null ? 0 : events.countBefore(from);
    int end = to == null ? events.size() : events.countBefore(to);
    if (end - first == events.size()) {
      return this;
    }
    boolean borrows = end - first >= Math.max(MANY, LEAST_SHARE * events.size());
    return new Coverage(
        events.slice(first, end),
        part -> borrows ? detection().slice(first, end) : detect(part, List.of()),
        Coverage::soundByDetection,
        borrows);
  }

  /** Whether events outside its period have had a say, which a forecast must not allow. */
  boolean isBorrowed() {
    return borrowed;
  }

  /** Whether two selections differ only in their magnitudes. */
  public static boolean isShared(Selection a, Selection b) {
    return a.withMagnitudes(Limits.NONE).equals(b.withMagnitudes(Limits.NONE));
  }

  private static Detection detect(Catalog events, List<Instant> splits) {
    BadInputException.require(!events.isEmpty(), "None of the selected events has a magnitude.");
    Function<IntToDoubleFunction, double[]> column =
        value -> IntStream.range(0, events.size()).mapToDouble(value).toArray();
    return new Detection(
        new Observations(
            events.daysSince(Instant.EPOCH),
            column.apply(events::magnitude),
            events.binWidth(),
            column.apply(events::latitude),
            column.apply(events::longitude),
            column.apply(events::depth)),
        splits.stream().mapToInt(events::countBefore).toArray());
  }

  /** The selection with the automatic threshold as its least magnitude, if any event has one. */
  Selection settle(Selection automatic) {
    Double most = automatic.magnitudes().max();
    return automatic.withMinMagnitude(
        events.isEmpty()
            ? null
            : Math.min(soundThreshold(), requireNonNullElse(most, Double.MAX_VALUE)));
  }

  /** The least M0 from which b can be trusted, which is the automatic threshold. */
  public double soundThreshold() {
    return sound.get();
  }

  /** All have a magnitude, and they are numbered as in the detection. */
  public Catalog events() {
    return events;
  }

  /** The magnitude of the smallest event. */
  public double smallest() {
    return detection().losses().get(0).least();
  }

  /** Its times are days since 1970. */
  public Detection detection() {
    return detection.get();
  }

  /**
   * Those of some of these events that could not have been missed, each with its height above the
   * Mc of its own place and time, or above a threshold if that is higher, in place of its
   * magnitude. They follow G-R from 0 if the true magnitudes follow it.
   */
  public Catalog aboveMc(Catalog part, double least) {
    double[] mcs = safeMcs.get();
    return above(part, least, i -> mcs[i]);
  }

  /** The same above the network's own Mc, whatever came just before: all that b-positive needs. */
  public Catalog aboveBackground(Catalog part, double least) {
    return above(part, least, detection()::backgroundMc);
  }

  private Catalog above(Catalog part, double least, IntToDoubleFunction mc) {
    double[] heights = new double[part.size()];
    for (int i = 0, at = 0; i < heights.length; i++) {
      while (events.key(at) != part.key(i)) {
        at++;
      }
      heights[i] = Magnitudes.add(part.magnitude(i), -Math.max(least, mc.applyAsDouble(at)));
    }
    return part.withMagnitudes(heights).filter(i -> heights[i] >= 0);
  }
}
