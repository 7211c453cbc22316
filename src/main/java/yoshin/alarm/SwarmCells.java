package yoshin.alarm;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.geo.Box;
import yoshin.geo.Region;
import yoshin.geo.Sphere;
import yoshin.numerics.IndexSort;

/**
 * The events that count under one Mf0 and D, filed by cell. Cells start at multiples of D/2, so
 * each is four quarters, and each quarter is in four cells.
 */
final class SwarmCells {
  private static final int AREA_SAMPLES = 4;

  private final Catalog events;
  private final List<Region> regions;
  private final long half;
  private final long round;
  private final Map<Spot, int[]> counted = new HashMap<>();
  private final Map<Spot, List<Integer>> targets = new HashMap<>();
  private final Map<Spot, Double> areas = new HashMap<>();

  /** A quarter, or the cell of which it is the south-west one. */
  record Spot(long row, long column) {}

  /** An event that brought a cell's count to Nf, and the targets that followed there in time. */
  record Alarm(int event, Spot cell, List<Integer> hits) {}

  SwarmCells(
      Catalog events, List<Region> regions, IntStream counting, int[] mainshocks, double degrees) {
    this.events = events;
    this.regions = regions;
    half = Sphere.scaled(degrees / 2);
    round = Math.floorDiv(Sphere.scaled(360) - 1, half) + 1;
    Map<Spot, IntStream.Builder> filling = new HashMap<>();
    counting.forEach(
        i ->
            square(quarter(i), -1)
                .forEach(cell -> filling.computeIfAbsent(cell, key -> IntStream.builder()).add(i)));
    filling.forEach((cell, members) -> counted.put(cell, members.build().toArray()));
    Arrays.stream(mainshocks)
        .forEach(
            i ->
                square(quarter(i), -1)
                    .forEach(
                        cell -> targets.computeIfAbsent(cell, key -> new ArrayList<>()).add(i)));
  }

  private Spot quarter(int event) {
    return new Spot(
        Math.floorDiv(Sphere.scaled(events.latitude(event)), half),
        Math.floorDiv(Sphere.scaled(events.longitude(event)), half));
  }

  /**
   * With −1, the cells of a quarter; with +1, the quarters of a cell. They carry on across 180°.
   */
  private List<Spot> square(Spot spot, int step) {
    LongUnaryOperator wrap = column -> Math.floorMod(column + round / 2, round) - round / 2;
    long here = wrap.applyAsLong(spot.column);
    long beside = wrap.applyAsLong(spot.column + step);
    return List.of(
        new Spot(spot.row, here),
        new Spot(spot.row, beside),
        new Spot(spot.row + step, here),
        new Spot(spot.row + step, beside));
  }

  Box box(Spot cell) {
    double side = (double) half / Sphere.scaled(1);
    return new Box(
        Math.max(-90, cell.row * side),
        Math.min(90, (cell.row + 2) * side),
        Sphere.wrap(cell.column * side),
        Sphere.wrap((cell.column + 2) * side));
  }

  /** In time order. */
  List<Alarm> alarms(SwarmRule rule) {
    long within = Math.round(rule.withinDays() * Days.MICROS_PER_DAY);
    long lasts = Math.round(rule.alarmDays() * Days.MICROS_PER_DAY);
    List<Alarm> alarms = new ArrayList<>();
    counted.forEach(
        (cell, members) -> {
          for (int k = rule.count() - 1; k < members.length; k++) {
            long now = events.micros(members[k]);
            int oldest = k - rule.count() + 1;
            if (now - events.micros(members[oldest]) <= within
                && (oldest == 0 || now - events.micros(members[oldest - 1]) > within)) {
              List<Integer> near = targets.getOrDefault(cell, List.of());
              IntUnaryOperator upTo =
                  end ->
                      IndexSort.countWhile(
                          near.size(), t -> events.micros(near.get(t)) <= now + end * lasts);
              alarms.add(
                  new Alarm(
                      members[k], cell, near.subList(upTo.applyAsInt(0), upTo.applyAsInt(1))));
            }
          }
        });
    alarms.sort(Comparator.comparingInt(Alarm::event));
    return alarms;
  }

  /** The square degrees times days under alarm within a period, with overlaps counted once. */
  double volume(List<Alarm> alarms, SwarmRule rule, long from, long to) {
    Map<Spot, Long> coveredTo = new HashMap<>();
    double sum = 0;
    for (Alarm alarm : alarms) {
      long start = Math.max(from, events.micros(alarm.event));
      long end =
          Math.min(
              to, events.micros(alarm.event) + Math.round(rule.alarmDays() * Days.MICROS_PER_DAY));
      for (Spot quarter : end > start ? square(alarm.cell, 1) : List.<Spot>of()) {
        long covered = requireNonNullElse(coveredTo.put(quarter, end), start);
        sum +=
            Days.ofMicros(end - Math.max(start, covered))
                * areas.computeIfAbsent(quarter, this::area);
      }
    }
    return sum;
  }

  private double area(Spot quarter) {
    double side = (double) half / Sphere.scaled(1);
    // A quarter that an edge only grazes still holds events, and so some area.
    return Math.max(
        1e-3 * side * side,
        area(regions, quarter.row * side, quarter.column * side, side, side, AREA_SAMPLES));
  }

  /** The square degrees of arc of a rectangle that lie in all the regions. */
  static double area(
      List<Region> regions, double south, double west, double height, double width, int samples) {
    double sum = 0;
    for (int k = 0; k < samples * samples; k++) {
      double latitude = south + height * (Math.floorDiv(k, samples) + 0.5) / samples;
      double longitude = Sphere.wrap(west + width * (k % samples + 0.5) / samples);
      sum +=
          regions.stream().allMatch(region -> region.contains(latitude, longitude))
              ? Math.cos(Math.toRadians(latitude))
              : 0;
    }
    return sum * height * width / (samples * samples);
  }
}
