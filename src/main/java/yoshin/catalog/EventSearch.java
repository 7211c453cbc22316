package yoshin.catalog;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.geo.GeoPoint;
import yoshin.geo.PlaceIndex;

/** Finds events by what a user types. Each search gives their indices, the largest first. */
@Internal
public final class EventSearch {
  private static final int MOST = 200;
  private static final double NEAR_KM = 50;

  private EventSearch() {}

  /** A time stands for all of its last unit: a year, a month, a day, a minute or a second. */
  public static int[] byIdOrTime(Catalog events, String text) {
    int[] named =
        largest(
            events,
            IntStream.range(0, events.size())
                .filter(i -> events.text(Catalog.ID, i).equalsIgnoreCase(text)),
            MOST);
    if (named.length > 0) {
      return named;
    }
    boolean elapsed = events.timeline().elapsed();
    int parts =
        elapsed
            ? 0
            : (int)
                Pattern.compile("\\d+")
                    .matcher(text.replaceFirst("(?<=:\\d\\d)(\\.\\d+)?([-+].*)?$", ""))
                    .results()
                    .count();
    try {
      Instant from =
          events.timeline().parse(parts == 1 || parts == 2 ? text + "-01".repeat(3 - parts) : text);
      Instant to =
          from.atZone(events.timeline().zone())
              .plus(
                  1,
                  List.of(
                          ChronoUnit.SECONDS,
                          ChronoUnit.YEARS,
                          ChronoUnit.MONTHS,
                          ChronoUnit.DAYS,
                          ChronoUnit.HOURS,
                          ChronoUnit.MINUTES,
                          ChronoUnit.SECONDS)
                      .get(Math.min(6, parts)))
              .toInstant();
      return largest(
          events, IntStream.range(events.countBefore(from), events.countBefore(to)), MOST);
    } catch (BadInputException e) {
      return named;
    }
  }

  /**
   * Tries an id, a time, "LAT,LON", the catalog's own names of places, and then towns.
   *
   * @param towns the places of a name
   */
  public static int[] byAnything(
      Catalog events, String text, Function<String, List<GeoPoint>> towns) {
    if (text.matches("-?[\\d.]+ *, *-?[\\d.]+")) {
      return near(events, GeoPoint.parseAll(text.replace(" ", "")));
    }
    String part = text.toLowerCase(Locale.ROOT);
    return Stream.<Supplier<int[]>>of(
            () -> byIdOrTime(events, text),
            () ->
                largest(
                    events,
                    IntStream.range(0, events.size())
                        .filter(
                            i ->
                                events
                                    .text(Catalog.PLACE, i)
                                    .toLowerCase(Locale.ROOT)
                                    .contains(part)),
                    MOST),
            () -> near(events, towns.apply(text)))
        .map(Supplier::get)
        .filter(found -> found.length > 0)
        .findFirst()
        .orElse(new int[0]);
  }

  private static int[] near(Catalog events, List<GeoPoint> places) {
    PlaceIndex index = events.places();
    return largest(
        events,
        places.stream()
            .flatMapToInt(place -> Arrays.stream(index.within(place, NEAR_KM)))
            .distinct(),
        MOST);
  }

  /** So many of some indices, those of the largest events first. */
  public static int[] largest(Catalog events, IntStream indices, int most) {
    return indices
        .boxed()
        .sorted(Comparator.comparingDouble(i -> events.hasMagnitude(i) ? -events.magnitude(i) : 99))
        .limit(most)
        .mapToInt(i -> i)
        .toArray();
  }
}
