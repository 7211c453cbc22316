package yoshin.io.intake;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Strays;
import yoshin.geo.Sphere;

/**
 * Finds the rows that are probably typing mistakes. To lie apart is not enough, since real events
 * do too: a row must also bear the mark of a usual slip.
 */
@Internal
public final class StrayRows {
  /** Chile 1960 is given as up to 9.6. */
  private static final double LARGEST_KNOWN = 9.65;

  /** Fewer events do not show what is usual. */
  private static final int FEWEST = 20;

  private static final double YEAR = 365.25;

  /** The dates that programs write for a time of zero. */
  private static final Set<String> ZERO_DATES =
      Set.of("1970-01-01", "1969-12-31", "1900-01-01", "1899-12-30", "1899-12-31");

  private final Catalog events;
  private final Map<Integer, Strays.Fault> faults = new TreeMap<>();

  /** More rows than this are a feature of the catalog. */
  private final int few;

  private StrayRows(Catalog events) {
    this.events = events;
    few = Math.min(20, Math.max(3, events.size() / 200));
  }

  /** The catalog with its stray rows marked, as judged at a time. */
  public static Catalog mark(Catalog events, Instant now) {
    StrayRows search = new StrayRows(events);
    search.magnitudes();
    search.places();
    if (!events.timeline().elapsed()) {
      search.dates(search.future(now));
    }
    int largest = search.faults.isEmpty() ? -1 : events.largest().orElse(-1);
    return events.withStrays(
        new Strays(
            search.faults.entrySet().stream()
                .map(
                    row ->
                        new Strays.Row(
                            events.key(row.getKey()),
                            events.event(row.getKey()),
                            row.getValue(),
                            row.getKey() == largest))
                .toList(),
            events.strays().kept()));
  }

  private void accuse(IntStream rows, Strays.Fault fault) {
    int[] all = rows.toArray();
    if (2 * all.length < events.size()) {
      Arrays.stream(all).forEach(i -> faults.put(i, fault));
    }
  }

  private IntStream rows() {
    return IntStream.range(0, events.size());
  }

  /** Energy classes run on past 9.6 without a gap. */
  private void magnitudes() {
    if (events.magnitudes().filter(m -> m > 8.9 && m <= LARGEST_KNOWN).count()
        <= Math.max(1, events.magnitudes().filter(m -> m > 7.9 && m <= 8.9).count() / 3)) {
      accuse(rows().filter(i -> events.magnitude(i) > LARGEST_KNOWN), Strays.Fault.MAGNITUDE);
    }
  }

  /** The marks are 0, 0, a lost sign, and swapped coordinates. */
  private void places() {
    IntPredicate atZero = i -> events.latitude(i) == 0 && events.longitude(i) == 0;
    int[] placed = rows().filter(i -> events.hasEpicentre(i) && !atZero.test(i)).toArray();
    if (Arrays.stream(placed)
        .noneMatch(i -> Math.abs(events.latitude(i)) + Math.abs(events.longitude(i)) < 0.5)) {
      accuse(rows().filter(atZero), Strays.Fault.PLACE);
    }
    if (placed.length < FEWEST) {
      return;
    }
    int[] sample =
        IntStream.range(0, Math.min(placed.length, 999))
            .map(k -> placed[(int) ((long) k * placed.length / Math.min(placed.length, 999))])
            .toArray();
    double latitude = quantile(Arrays.stream(sample).mapToDouble(events::latitude), 0.5);
    double longitude = quantile(Arrays.stream(sample).mapToDouble(events::longitude), 0.5);
    DoubleBinaryOperator km = (north, east) -> Sphere.distanceKm(latitude, longitude, north, east);
    double usual =
        20
            + 2
                * quantile(
                    Arrays.stream(sample)
                        .mapToDouble(
                            i -> km.applyAsDouble(events.latitude(i), events.longitude(i))),
                    0.9);
    double far = Math.max(300, 2.5 * usual);
    int[] apart =
        Arrays.stream(placed)
            .filter(
                i ->
                    112
                            * (Math.abs(events.latitude(i) - latitude)
                                + Math.abs(events.longitude(i) - longitude))
                        > far)
            .filter(i -> km.applyAsDouble(events.latitude(i), events.longitude(i)) > far)
            .toArray();
    if (apart.length <= few) {
      accuse(
          Arrays.stream(apart)
              .filter(
                  i -> {
                    double north = events.latitude(i);
                    double east = events.longitude(i);
                    return DoubleStream.of(
                            km.applyAsDouble(-north, east),
                            km.applyAsDouble(north, -east),
                            km.applyAsDouble(east, north),
                            north == 0 ? km.applyAsDouble(latitude, east) : far,
                            east == 0 ? km.applyAsDouble(north, longitude) : far)
                        .anyMatch(mended -> mended < usual);
                  }),
          Strays.Fault.PLACE);
    }
  }

  private static double quantile(DoubleStream values, double share) {
    double[] sorted = values.sorted().toArray();
    return sorted[(int) (share * (sorted.length - 1))];
  }

  /** Returns how many rows are left. A catalog that runs on into the future is a simulation. */
  private int future(Instant now) {
    int past = events.countUpTo(now.plus(Duration.ofMinutes(10)));
    // Many events in the next hours mean a wrong time zone, which a warning of its own says.
    int end = events.size() - past <= few ? past : events.countUpTo(now.plus(Duration.ofDays(1)));
    if (events.size() - end > few && end > 0 && days(end - 1, end) <= 3 * longestGap(0, end)) {
      return events.size();
    }
    accuse(IntStream.range(end, events.size()), Strays.Fault.FUTURE);
    return 2 * end > events.size() ? end : events.size();
  }

  private void dates(int end) {
    if (end < FEWEST) {
      return;
    }
    int first = 0;
    while (first < end / 2
        && ZERO_DATES.contains(
            LocalDate.ofInstant(events.time(first), ZoneOffset.UTC).toString())) {
      first++;
    }
    if (first > 0
        && days(first - 1, first) > 2 * YEAR
        && days(first - 1, first) > 10 * longestGap(first, end - few)) {
      accuse(IntStream.range(0, first), Strays.Fault.TIME);
    } else {
      first = 0;
    }
    // The body of the catalog grows outward until it meets a gap unlike any within it.
    int from = first + few;
    int to = end - few;
    double longest = longestGap(from, to);
    double apart = Math.max(YEAR / 2, 20 * longest);
    // A wrong month moves a row less far, and at the end it would still set the forecast's time.
    double late = Math.min(apart, Math.max(25, (to - from >= 100 ? 15 : 100) * longest));
    while (from > first && days(from - 1, from) < apart) {
      from--;
    }
    while (to < end && days(to - 1, to) < late) {
      to++;
    }
    Catalog body = from == first && to == end ? null : events.slice(from, to);
    if (body != null && body.size() >= FEWEST) {
      accuse(
          IntStream.range(first, from).filter(i -> isMistyped(i, body, true)), Strays.Fault.TIME);
      accuse(IntStream.range(to, end).filter(i -> isMistyped(i, body, false)), Strays.Fault.TIME);
    }
  }

  /**
   * The mark is that another year or month would put an ordinary event among the rest, or a large
   * one just at their start.
   */
  private boolean isMistyped(int row, Catalog body, boolean before) {
    double large =
        Math.max(quantile(DoubleStream.concat(DoubleStream.of(-12), body.magnitudes()), 0.99), 4.5);
    double span = Days.between(body.time(0), body.lastTime());
    double shifted = Days.between(body.time(0), events.time(row)) + 2;
    double inYear = shifted - YEAR * Math.floor(shifted / YEAR);
    boolean fits =
        inYear <= span + 4 || (!before && shifted < YEAR && shifted % (YEAR / 12) <= span + 4);
    int years = (int) Math.round(shifted / YEAR);
    double lead =
        Days.between(
            events.time(row).atZone(ZoneOffset.UTC).minusYears(years).toInstant(), body.time(0));
    if (lead >= 0 && lead < 0.1) {
      return true;
    }
    // A long sequence may well start in a place that had one small event years before.
    boolean steady = Days.between(body.time(0), body.time(body.size() / 5)) > 0.05 * span;
    boolean ancient = shifted < -100 * YEAR && events.magnitude(row) < 4;
    return !(events.magnitude(row) > large) && fits && (!before || span < 45 || steady || ancient);
  }

  private double days(int from, int to) {
    return Days.ofMicros(events.micros(to) - events.micros(from));
  }

  private double longestGap(int from, int to) {
    return IntStream.range(from + 1, to).mapToDouble(i -> days(i - 1, i)).max().orElse(0);
  }
}
