package yoshin.catalog;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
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
 */
public record Selection(
    @Nullable Instant from,
    @Nullable Instant to,
    Limits magnitudes,
    Limits depths,
    List<Region> regions,
    @Nullable Double binWidth,
    boolean earthquakesOnly) {

  public static final Selection ALL =
      new Selection(null, null, Limits.NONE, Limits.NONE, List.of(), null, false);

  public Selection {
    regions = List.copyOf(regions);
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

  public Selection withPeriod(@Nullable Instant newFrom, @Nullable Instant newTo) {
    return new Selection(newFrom, newTo, magnitudes, depths, regions, binWidth, earthquakesOnly);
  }

  public Selection withMagnitudes(Limits limits) {
    return new Selection(from, to, limits, depths, regions, binWidth, earthquakesOnly);
  }

  public Selection withMinMagnitude(@Nullable Double least) {
    return withMagnitudes(new Limits(least, magnitudes.max()));
  }

  public Selection withDepths(Limits limits) {
    return new Selection(from, to, magnitudes, limits, regions, binWidth, earthquakesOnly);
  }

  /** Replaces the regions with one, or with none. */
  public Selection withRegion(@Nullable Region region) {
    List<Region> only = region == null ? List.of() : List.of(region);
    return new Selection(from, to, magnitudes, depths, only, binWidth, earthquakesOnly);
  }

  public Selection withBinWidth(@Nullable Double width) {
    return new Selection(from, to, magnitudes, depths, regions, width, earthquakesOnly);
  }

  public Selection withEarthquakesOnly(boolean only) {
    return new Selection(from, to, magnitudes, depths, regions, binWidth, only);
  }

  public SelectedEvents applyTo(Catalog catalog) {
    return new SelectedEvents(binWidth == null ? catalog : catalog.binned(binWidth), this);
  }

  boolean accepts(Catalog catalog, int i) {
    if (!magnitudes.contains(catalog.magnitude(i)) || !depths.contains(catalog.depth(i))) {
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
