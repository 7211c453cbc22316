package yoshin.catalog;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.geo.Region;

/**
 * Which events to work on. Null leaves a limit open.
 *
 * @param from the first instant of the period
 * @param to the first instant after the period
 * @param depths in km
 * @param regions an event must lie in all of them
 * @param binWidth rounds the magnitudes before anything else; null keeps the detected width
 * @param earthquakesOnly leaves out blasts and other events that the catalog types as such
 * @param autoThreshold the least magnitude is chosen from the events, in place of any that is set
 */
public record Selection(
    @Nullable Instant from,
    @Nullable Instant to,
    Limits magnitudes,
    Limits depths,
    List<Region> regions,
    @Nullable Double binWidth,
    boolean earthquakesOnly,
    boolean autoThreshold) {
  /** What stands for the least magnitude when it is chosen from the events. */
  public static final String AUTO = "auto";

  public static final Selection ALL =
      new Selection(null, null, Limits.NONE, Limits.NONE, List.of(), null, false);

  public Selection {
    regions = List.copyOf(regions);
    magnitudes = autoThreshold ? new Limits(null, magnitudes.max()) : magnitudes;
    BadInputException.require(
        from == null || to == null || from.isBefore(to), "The period must start before it ends.");
    BadInputException.require(magnitudes.isOrdered(), "The least magnitude exceeds the greatest.");
    BadInputException.require(
        magnitudes.staysWithin(12), "A magnitude limit must lie between -12 and 12.");
    BadInputException.require(depths.isOrdered(), "The least depth exceeds the greatest.");
    if (binWidth != null) {
      Magnitudes.checkBinWidth(binWidth);
    }
  }

  /** A selection whose least magnitude is as given. */
  public Selection(
      @Nullable Instant from,
      @Nullable Instant to,
      Limits magnitudes,
      Limits depths,
      List<Region> regions,
      @Nullable Double binWidth,
      boolean earthquakesOnly) {
    this(from, to, magnitudes, depths, regions, binWidth, earthquakesOnly, false);
  }

  public Selection withPeriod(@Nullable Instant newFrom, @Nullable Instant newTo) {
    return new Selection(
        newFrom, newTo, magnitudes, depths, regions, binWidth, earthquakesOnly, autoThreshold);
  }

  /** Sets both limits, so the least is no longer automatic. */
  public Selection withMagnitudes(Limits limits) {
    return new Selection(from, to, limits, depths, regions, binWidth, earthquakesOnly);
  }

  public Selection withMinMagnitude(@Nullable Double least) {
    return withMagnitudes(new Limits(least, magnitudes.max()));
  }

  /** Leaves the least magnitude to be chosen so that missed events do not bias b. */
  public Selection withAutoThreshold() {
    return new Selection(from, to, magnitudes, depths, regions, binWidth, earthquakesOnly, true);
  }

  /** Takes the least magnitude as a user types it: a number, "auto", or nothing. */
  @Internal
  public Selection withMinMagnitudeText(String text, String what) {
    return text.strip().equalsIgnoreCase(AUTO)
        ? withAutoThreshold()
        : withMinMagnitude(text.isBlank() ? null : Numbers.parse(text, what));
  }

  private Selection withMaxMagnitude(double most) {
    return new Selection(
        from,
        to,
        new Limits(magnitudes.min(), most),
        depths,
        regions,
        binWidth,
        earthquakesOnly,
        autoThreshold);
  }

  public Selection withDepths(Limits limits) {
    return new Selection(
        from, to, magnitudes, limits, regions, binWidth, earthquakesOnly, autoThreshold);
  }

  /** Replaces the regions with one, or with none. */
  public Selection withRegion(@Nullable Region region) {
    List<Region> only = region == null ? List.of() : List.of(region);
    return new Selection(
        from, to, magnitudes, depths, only, binWidth, earthquakesOnly, autoThreshold);
  }

  /** An event must lie in all of the regions. */
  @Internal
  public Selection withRegions(List<Region> all) {
    return new Selection(
        from, to, magnitudes, depths, all, binWidth, earthquakesOnly, autoThreshold);
  }

  public Selection withBinWidth(@Nullable Double width) {
    return new Selection(
        from, to, magnitudes, depths, regions, width, earthquakesOnly, autoThreshold);
  }

  public Selection withEarthquakesOnly(boolean only) {
    return new Selection(from, to, magnitudes, depths, regions, binWidth, only, autoThreshold);
  }

  /** This selection, with each limit that it leaves open taken from another. */
  public Selection orElse(Selection other) {
    return new Selection(
        from != null ? from : other.from,
        to != null ? to : other.to,
        magnitudes.orElse(other.magnitudes),
        depths.orElse(other.depths),
        regions.isEmpty() ? other.regions : regions,
        binWidth != null ? binWidth : other.binWidth,
        earthquakesOnly || other.earthquakesOnly,
        autoThreshold || (other.autoThreshold && magnitudes.min() == null));
  }

  /** Each limit that is set, as its option's name and its value. */
  public List<Map.Entry<String, String>> limits(Timeline timeline) {
    List<Map.Entry<String, String>> limits = new ArrayList<>();
    BiConsumer<String, @Nullable Double> number =
        (name, value) ->
            Optional.ofNullable(value)
                .ifPresent(set -> limits.add(Map.entry(name, Numbers.exact(set))));
    Optional.ofNullable(from).ifPresent(time -> limits.add(Map.entry("from", timeline.iso(time))));
    Optional.ofNullable(to).ifPresent(time -> limits.add(Map.entry("to", timeline.iso(time))));
    number.accept("min-mag", magnitudes.min());
    if (autoThreshold) {
      limits.add(Map.entry("min-mag", AUTO));
    }
    number.accept("max-mag", magnitudes.max());
    number.accept("min-depth", depths.min());
    number.accept("max-depth", depths.max());
    regions.forEach(region -> limits.add(Map.entry(region.kind(), region.text())));
    number.accept("bin", binWidth);
    if (earthquakesOnly) {
      limits.add(Map.entry("earthquakes-only", ""));
    }
    return limits;
  }

  /** "from 2004-10-23T00:00:00Z; min-mag 3", the form that {@link #parse} reads. */
  public String text(Timeline timeline) {
    return limits(timeline).stream()
        .map(limit -> (limit.getKey() + " " + limit.getValue()).strip())
        .collect(joining("; "));
  }

  public static Selection parse(String text, Function<String, Instant> times) {
    Selection selection = ALL;
    List<Region> regions = new ArrayList<>();
    for (String limit : text.split(";", -1)) {
      String[] parts = (limit.strip() + " ").split(" ", 2);
      String value = parts[1].strip();
      Supplier<Double> number = () -> Numbers.parse(value, parts[0]);
      switch (parts[0]) {
        case "" -> {}
        case "from" -> selection = selection.withPeriod(times.apply(value), selection.to);
        case "to" -> selection = selection.withPeriod(selection.from, times.apply(value));
        case "min-mag" ->
            selection =
                value.equalsIgnoreCase(AUTO)
                    ? selection.withAutoThreshold()
                    : selection.withMinMagnitude(number.get());
        case "max-mag" -> selection = selection.withMaxMagnitude(number.get());
        case "min-depth" ->
            selection = selection.withDepths(new Limits(number.get(), selection.depths.max()));
        case "max-depth" ->
            selection = selection.withDepths(new Limits(selection.depths.min(), number.get()));
        case "region", "within", "box", "circle", "polygon" -> regions.add(Region.parse(value));
        case "bin" -> selection = selection.withBinWidth(number.get());
        case "earthquakes-only" -> selection = selection.withEarthquakesOnly(true);
        default ->
            throw new BadInputException(
                "\""
                    + parts[0]
                    + "\" is not one of from, to, min-mag, max-mag, min-depth, max-depth, region, bin and earthquakes-only; write each as in \"min-depth 10\".");
      }
    }
    return selection.orElse(
        new Selection(null, null, Limits.NONE, Limits.NONE, regions, null, false));
  }

  public SelectedEvents applyTo(Catalog catalog) {
    // A part of a selection's catalog keeps its steps, so that the results of the two compare.
    boolean prepared =
        binWidth == null && catalog.rounding().source() == Rounding.Source.SELECTED_EVENTS;
    return SelectedEvents.of(prepared ? catalog : catalog.preparedFor(this), this);
  }

  /** Whether an event passes every limit but the period. */
  @Internal
  public boolean accepts(Catalog catalog, int i) {
    double magnitude = catalog.magnitude(i);
    if (!(magnitudes.contains(magnitude) || magnitudes.contains(magnitude + catalog.slack()))
        || !depths.contains(catalog.depth(i))) {
      return false;
    }
    for (int r = 0; r < regions.size(); r++) {
      if (!regions.get(r).contains(catalog.latitude(i), catalog.longitude(i))) {
        return false;
      }
    }
    return !earthquakesOnly || EventTypes.isEarthquake(catalog.text(Catalog.EVENT_TYPE, i));
  }
}
