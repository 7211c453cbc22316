package yoshin.figure.chart;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jfree.chart.axis.Tick;
import yoshin.catalog.Days;
import yoshin.catalog.Timeline;

/** Ticks at round times of a zone's clock and calendar. */
final class TimeTicks implements Ticks {
  private record Step(int count, ChronoUnit unit, String pattern) {
    double days() {
      return count * (double) unit.getDuration().toSeconds() / 86_400;
    }
  }

  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);
  private static final List<Step> STEPS =
      Stream.of(
              steps(ChronoUnit.SECONDS, "HH:mm:ss", 1, 5, 15, 30),
              steps(ChronoUnit.MINUTES, "HH:mm", 1, 2, 5, 10, 15, 30),
              steps(ChronoUnit.HOURS, "HH:mm", 1, 2, 3, 6, 12),
              steps(ChronoUnit.DAYS, "d MMM", 1, 2, 5, 10, 15),
              steps(ChronoUnit.MONTHS, "MMM", 1, 2, 3, 6),
              steps(ChronoUnit.YEARS, "u", 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000))
          .flatMap(Function.identity())
          .toList();

  private final ZoneId zone;

  TimeTicks(ZoneId zone) {
    this.zone = zone;
  }

  private static Stream<Step> steps(ChronoUnit unit, String pattern, int... counts) {
    return Arrays.stream(counts).mapToObj(count -> new Step(count, unit, pattern));
  }

  /** The axis title, which carries the year or the date that the ticks leave out. */
  static String label(Timeline timeline, double from, double to) {
    ZonedDateTime first = Days.after(Instant.EPOCH, from).atZone(timeline.zone());
    int lastYear = Days.after(Instant.EPOCH, to).atZone(timeline.zone()).getYear();
    String when =
        to - from < 1
            ? " from " + first.toLocalDate()
            : to - from > 1000
                ? ""
                : " in " + first.getYear() + (lastYear > first.getYear() ? "–" + lastYear : "");
    return "Time" + when + " (" + timeline.name() + ")";
  }

  @Override
  public String quantity() {
    return "Time";
  }

  ZoneId zone() {
    return zone;
  }

  @Override
  public List<Tick> between(double min, double max, double room) {
    Step step =
        STEPS.stream()
            .filter(s -> s.days() >= (max - min) / room)
            .findFirst()
            .orElse(STEPS.get(STEPS.size() - 1));
    DateTimeFormatter format = DateTimeFormatter.ofPattern(step.pattern, Locale.ENGLISH);
    List<Tick> ticks = new ArrayList<>();
    LocalDateTime time = floor(LocalDateTime.ofInstant(Days.after(Instant.EPOCH, min), zone), step);
    for (double day = day(time); day <= max; time = next(time, step), day = day(time)) {
      if (day >= min) {
        ticks.add(new Tick(day, text(time, step, format)));
      }
    }
    return ticks;
  }

  private static String text(LocalDateTime time, Step step, DateTimeFormatter format) {
    if (step.unit == ChronoUnit.MONTHS && time.getMonthValue() == 1) {
      return String.valueOf(time.getYear());
    }
    return (step.days() < 1 && time.toLocalTime().equals(LocalTime.MIDNIGHT) ? DAY : format)
        .format(time);
  }

  private double day(LocalDateTime time) {
    return Days.sinceEpoch(time.atZone(zone).toInstant());
  }

  private static LocalDateTime floor(LocalDateTime time, Step step) {
    return switch (step.unit) {
      case YEARS ->
          LocalDate.of(Math.floorDiv(time.getYear(), step.count) * step.count, 1, 1).atStartOfDay();
      case MONTHS -> time.toLocalDate().withDayOfYear(1).atStartOfDay();
      case DAYS -> time.toLocalDate().withDayOfMonth(1).atStartOfDay();
      case HOURS -> time.truncatedTo(ChronoUnit.DAYS);
      default -> time.truncatedTo(ChronoUnit.HOURS);
    };
  }

  /** Steps of days start afresh each month, without a tick crowding the 1st. */
  private static LocalDateTime next(LocalDateTime time, Step step) {
    LocalDateTime next = time.plus(step.count, step.unit);
    if (step.unit != ChronoUnit.DAYS) {
      return next;
    }
    LocalDateTime nextMonth = time.withDayOfMonth(1).plusMonths(1);
    return ChronoUnit.DAYS.between(next, nextMonth) < step.count * 0.75 ? nextMonth : next;
  }
}
