package yoshin.io.tables;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static yoshin.io.ColumnRole.DATE;
import static yoshin.io.ColumnRole.TIME;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.catalog.TimeParser;
import yoshin.io.AmbiguousFileException;
import yoshin.io.ColumnRole;
import yoshin.io.ReadTopic;
import yoshin.io.intake.Intake;

/** Reads each row's time from the one or several columns that hold it. */
final class TimeReader {
  private static final Pattern HAS_DATE =
      Pattern.compile(
          "(?s).*(\\d\\s*[-/.年]\\s*\\d+\\s*[-/.月]\\s*\\d|\\p{Alpha}{3}.*\\d{4}|\\d-\\p{Alpha}{3}-\\d|\\d{8}T).*");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?) ?([-/.]) ?(\\d\\d?) ?[-/.] ?(\\d{4}|\\d\\d)(?!\\d).*");
  private static final Pattern COMPACT =
      Pattern.compile("(1[5-9]|20)\\d\\d(0\\d|1[0-2])[0-3]\\d(\\d{4}|\\d{6}(\\.\\d+)?)?");
  static final Pattern MIDNIGHT = Pattern.compile("[ T]0?0:00(:00(\\.0+)?)?$");
  static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d?.*");
  private static final Pattern PARTIAL =
      Pattern.compile("(\\d{3,4})(?:[-/.](\\d\\d?)(?:[-/.](\\d\\d?))?)?(?:[ T]0?0:00.*)?");

  /** Later catalogs know their dates, so a part that is missing there is damage. */
  private static final int LAST_HISTORICAL = 1950;

  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  private final TableLayout layout;
  private final Intake intake;
  private final Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
  private final ColumnRole lead;
  private final int leadColumn;
  private final ClockReader clock;

  /**
   * Whether the years have fractions, and so may be rounded; and whether any is written in full.
   */
  private final boolean decimalYears;

  private final boolean fullYears;
  private final boolean shortDates;

  /** How the last time read falls short of a full Gregorian date; empty if it does not. */
  private String note = "";

  private double lastMonth;
  private int newYears;

  /** Settles the kind of time, its zone and the date order, and begins the intake. */
  TimeReader(TableLayout layout, Intake intake) throws IOException {
    this.layout = layout;
    this.intake = intake;
    layout.roles().forEach(role -> columns.put(role, layout.column(role)));
    ColumnRole named =
        Stream.concat(Stream.of(DATE, ColumnRole.YEAR, ColumnRole.SERIAL), layout.roles().stream())
            .filter(role -> layout.has(role) && role.startsTime())
            .findFirst()
            .or(this::monthOfStatedYear)
            .orElseThrow(this::noTime);
    if (named == ColumnRole.YEAR && !(layout.has(ColumnRole.MONTH) && layout.has(ColumnRole.DAY))) {
      throw noTime();
    }
    leadColumn = layout.column(named);
    shortDates =
        named == DATE
            && (layout.name(leadColumn).key().equals("yymmdd")
                || intake.options().dateOrder() == TimeParser.DateOrder.YMD)
            && layout.start().mostly(leadColumn, cell -> cell.matches("\\d{5,6}"));
    lead = (named == TIME || named == DATE) && !shortDates ? kindOfNumber(named) : named;
    clock = new ClockReader(layout, intake, named != TIME);
    List<Double> years =
        layout.start().values(leadColumn).stream()
            .filter(cell -> lead == ColumnRole.YEAR && Cells.isNumber(cell))
            .map(cell -> Cells.number(cell, "year"))
            .toList();
    decimalYears = years.stream().anyMatch(year -> year % 1 != 0);
    fullYears = years.stream().anyMatch(year -> year >= 100 && year < 1500);
    if (shortDates) {
      intake.warn("Two-digit years in " + intake.file() + " are read as 1950 to 2049.");
    }
    ZoneId labelled =
        Optional.ofNullable(
                layout.name(layout.column(layout.has(TIME) ? TIME : ColumnRole.HOUR)).zone())
            .or(() -> Optional.ofNullable(layout.name(leadColumn).zone()))
            .orElseGet(this::zoneInItsOwnColumn);
    intake.begin(
        layout.kind().id(),
        labelled == null ? layout.kind().zone() : new ZoneRule(labelled, true),
        lead == TIME || lead == DATE ? dateOrder() : null);
    if (!lead.isNumericTime()
        && !layout.has(TIME)
        && !layout.has(ColumnRole.HOUR)
        && !layout.start().mostly(leadColumn, cell -> cell.length() > 11)
        && !layout.stated()
        && !layout.start().sample().isEmpty()) {
      intake.warn(
          ReadTopic.COLUMNS,
          intake.file() + " has no column for the time of day, so its events are put at midnight.");
    }
  }

  /** A table with months and days but no year takes that of the origin. */
  private Optional<ColumnRole> monthOfStatedYear() {
    if (!layout.has(ColumnRole.MONTH) || !layout.has(ColumnRole.DAY)) {
      return Optional.empty();
    }
    if (intake.options().origin() == null) {
      throw new AmbiguousFileException(
          ReadTopic.ORIGIN,
          intake.file()
              + " has months and days, but the year is missing; give a date in the first event's year as the origin.");
    }
    intake.warn(
        "The rows of "
            + intake.file()
            + " have no year, so they are taken to be in time order, oldest first.");
    return Optional.of(ColumnRole.MONTH);
  }

  /** The rows are taken to be in time order, so that January after December is the next year. */
  private int statedYear(double month) {
    newYears += month < lastMonth - 6 ? 1 : 0;
    lastMonth = month;
    // Midnight of 1 January in any zone belongs to that year.
    return requireNonNull(intake.options().origin())
            .plus(Duration.ofHours(14))
            .atZone(ZoneOffset.UTC)
            .getYear()
        + newYears;
  }

  private @Nullable ZoneId zoneInItsOwnColumn() {
    int column = Stream.of("timezone", "tz").mapToInt(layout::columnNamed).max().orElseThrow();
    List<String> zones =
        column < 0 ? List.of() : layout.start().values(column).stream().distinct().toList();
    return zones.size() == 1 ? ColumnName.of(zones.get(0)).zone() : null;
  }

  static boolean hasDate(String cell) {
    return cell.length() < 60 && HAS_DATE.matcher(cell).matches();
  }

  static boolean hasClock(String cell) {
    return cell.matches(
        "(?s).*(\\d:\\s?\\d|\\dT\\d|\\d\\s?時|\\d{10}|\\d[ _]\\d{4,6}\\b(?<!\\b(1[5-9]|20)\\d\\d)).*");
  }

  String note() {
    return note;
  }

  ColumnRole lead() {
    return lead;
  }

  int leadColumn() {
    return leadColumn;
  }

  private AmbiguousFileException noTime() {
    String names = layout.start().names().stream().limit(12).collect(joining(", "));
    return new AmbiguousFileException(
        ReadTopic.COLUMNS,
        layout.start().hasHeader()
            ? intake.file()
                + " has no column that is clearly the time among "
                + names.substring(0, Math.min(names.length(), 160))
                + "; say which column is which."
            : intake.file()
                + " has no header, and its "
                + layout.names().size()
                + " columns follow no known layout; say which column is which.");
  }

  /** A bare number under "time" can be several things, and only some are safe to tell by size. */
  private ColumnRole kindOfNumber(ColumnRole named) {
    TableStart start = layout.start();
    if (!start.mostly(leadColumn, Cells::isNumber)
        || start.mostly(leadColumn, cell -> COMPACT.matcher(cell).matches())) {
      return named;
    }
    if (named == DATE
        && start.mostly(leadColumn, cell -> cell.matches("\\d\\d(0[1-9]|1[0-2])[0-3]\\d"))) {
      throw new AmbiguousFileException(
          ReadTopic.DATE_ORDER,
          "Dates such as \""
              + start.values(leadColumn).get(0)
              + "\" in "
              + intake.file()
              + " could be day first or month first or year first; state the order.");
    }
    String column = "The numbers in " + start.describe(leadColumn) + " of " + intake.file();
    boolean unitless = layout.name(leadColumn).qualifiers().isEmpty();
    // Near 1970 the milliseconds are few, and before it negative.
    if (start.within(leadColumn, 1e11, 5e12)
        || (start.within(leadColumn, -2e13, 5e12)
            && 3
                    * start.values(leadColumn).stream()
                        .filter(cell -> Math.abs(Cells.plain(cell)) >= 1e11)
                        .count()
                > start.values(leadColumn).size())) {
      return ColumnRole.EPOCH_MS;
    }
    if (start.within(leadColumn, 3e8, 5e9)) {
      intake.warn(ReadTopic.COLUMNS, column + " are read as seconds since 1970.");
      return ColumnRole.EPOCH;
    }
    if (named == TIME
        && unitless
        && start.values(leadColumn).stream()
            .filter(Cells::isNumber)
            .anyMatch(cell -> Math.abs(Cells.number(cell, "time")) < 400)) {
      intake.warn(ReadTopic.COLUMNS, column + " are read as elapsed days.");
      return ColumnRole.DAYS;
    }
    throw new AmbiguousFileException(
        ReadTopic.COLUMNS,
        column
            + " could be days, elapsed-seconds, decimal-year, serial (spreadsheet dates), epoch or epoch-ms; give the column one of those roles.");
  }

  /** Reads on through the file until a day above 12 shows the order. */
  private TimeParser.@Nullable DateOrder dateOrder() throws IOException {
    TimeParser.DateOrder stated = intake.options().dateOrder();
    if (stated == null && layout.kind().id().equals(KnownTables.IGN)) {
      return TimeParser.DateOrder.DMY;
    }
    Optional<Matcher> example =
        layout.start().values(leadColumn).stream()
            .map(YEAR_LAST::matcher)
            .filter(Matcher::matches)
            .findFirst();
    if (example.isEmpty()
        || (stated == null && !layout.start().mostly(leadColumn, YEAR_LAST.asMatchPredicate()))) {
      return stated;
    }
    boolean shortYear = example.get().group(4).length() == 2;
    if (stated != null) {
      if (shortYear) {
        intake.warn("Two-digit years in " + intake.file() + " are read as 1950 to 2049.");
      }
      return stated;
    }
    Set<TimeParser.DateOrder> shown = EnumSet.noneOf(TimeParser.DateOrder.class);
    layout
        .start()
        .grid()
        .visit(
            row -> {
              Matcher date = YEAR_LAST.matcher(row.cell(leadColumn));
              if (date.matches()
                  && (Integer.parseInt(date.group(1)) > 12)
                      != (Integer.parseInt(date.group(3)) > 12)) {
                shown.add(
                    Integer.parseInt(date.group(1)) > 12
                        ? TimeParser.DateOrder.DMY
                        : TimeParser.DateOrder.MDY);
              }
              return shown.size() < 2;
            });
    if (shown.size() == 1 && !shortYear) {
      return shown.iterator().next();
    }
    throw new AmbiguousFileException(
        ReadTopic.DATE_ORDER,
        "Dates such as \""
            + example.get().group()
            + "\" in "
            + intake.file()
            + " could be day first or month first"
            + (shortYear ? " or year first" : "")
            + "; state the order.");
  }

  long time(Grid.Row row) {
    String cell = row.cell(leadColumn);
    if (cell.isEmpty()) {
      throw new BadInputException("It has no time.");
    }
    note = "";
    return switch (lead) {
      case ELAPSED_HOURS -> intake.afterOrigin(known(cell, "time") / 24);
      case ELAPSED_SECONDS -> intake.afterOrigin(known(cell, "time") / 86_400);
      case DAYS -> intake.afterOrigin(known(cell, "time"));
      case EPOCH -> Math.round(known(cell, "time") * 1e6);
      case EPOCH_MS -> Math.round(known(cell, "time") * 1e3);
      case SERIAL -> serial(row, inRange(known(cell, "time"), 61, 200_000));
      case DECIMAL_YEAR -> decimalYear(inRange(known(cell, "year"), -9999, 9999));
      case YEAR -> calendar(row, known(cell, "year"));
      case MONTH -> calendar(row, statedYear(known(cell, "month")));
      case DATE ->
          written(
                  shortDates ? withCentury(cell) : ascii(cell),
                  clock.text(row) + clock.halfDay(row))
              + clock.micros(row);
      default -> written(ascii(cell) + clock.halfDay(row), "") + clock.micros(row);
    };
  }

  private static String withCentury(String yymmdd) {
    String padded = yymmdd.length() == 5 ? "0" + yymmdd : yymmdd;
    return (padded.charAt(0) < '5' ? "20" : "19") + padded;
  }

  private long written(String date, String time) {
    try {
      return intake.times().parse(dateWith(date, time));
    } catch (BadInputException e) {
      Matcher parts = PARTIAL.matcher(date);
      if (!parts.matches() || Integer.parseInt(parts.group(1)) > LAST_HISTORICAL) {
        throw e;
      }
      IntUnaryOperator part =
          group -> parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
      return intake
          .times()
          .parse(historical(part.applyAsInt(1), part.applyAsInt(2), part.applyAsInt(3)) + time);
    }
  }

  /**
   * A date whose month or day may be 0 for unknown, or that may exist only in the Julian calendar.
   */
  private String historical(int year, int month, int day) {
    boolean julian = month == 2 && day == 29 && year % 4 == 0 && !Year.isLeap(year);
    note = month == 0 ? "year only" : day == 0 ? "month only" : julian ? "Julian 29 February" : "";
    return String.format(
        Locale.ROOT,
        "%s%04d-%d-%d",
        year < 0 ? "-" : "",
        Math.abs(year),
        julian ? 3 : Math.max(1, month),
        julian || month == 0 ? 1 : Math.max(1, day));
  }

  /** Spreadsheets write a date as its midnight, even beside a column for the time of day. */
  private static String dateWith(String date, String clock) {
    return clock.isEmpty() || date.length() <= 10
        ? date + clock
        : MIDNIGHT.matcher(date).replaceFirst("") + clock;
  }

  private static String ascii(String cell) {
    return cell.charAt(0) < 128 ? cell : Cells.tidy(cell);
  }

  private long calendar(Grid.Row row, double year) {
    double month = datePart(row, ColumnRole.MONTH, year);
    double day = datePart(row, ColumnRole.DAY, year);
    BadInputException.require(
        month % 1 == 0 && day % 1 == 0, "Its month and day are not whole numbers.");
    BadInputException.require(
        Math.abs(year) >= 100 || fullYears, "Its year is not written in full.");
    // A decimal year can round up from the last days of December.
    int whole = (int) Math.floor(year) - (decimalYears && month == 12 && year % 1 == 0 ? 1 : 0);
    if (clock.isWritten() || (whole <= LAST_HISTORICAL && (month == 0 || day == 0 || day == 29))) {
      String date =
          whole <= LAST_HISTORICAL
              ? historical(whole, (int) month, (int) day)
              : whole + "-" + (int) month + "-" + (int) day;
      return intake.times().parse(date + clock.text(row) + clock.halfDay(row)) + clock.micros(row);
    }
    return intake.times().of(whole, (int) month, (int) day, clock.hour(row), clock.minute(row), 0)
        + clock.micros(row);
  }

  private double datePart(Grid.Row row, ColumnRole role, double year) {
    String cell = cell(row, role);
    return year <= LAST_HISTORICAL && Cells.isUnknown(cell)
        ? 0
        : known(cell, role == ColumnRole.MONTH ? "month" : "day");
  }

  private long serial(Grid.Row row, double day) {
    String time = clock.text(row);
    return time.isEmpty()
        ? intake.times().inZone(1000 * Math.round((SERIAL_ZERO.toEpochDay() + day) * 86_400_000))
        : intake.times().parse(SERIAL_ZERO.plusDays((long) day) + time) + clock.micros(row);
  }

  private long decimalYear(double value) {
    Year year = Year.of((int) Math.floor(value));
    double days = year.atDay(1).toEpochDay() + (value - year.getValue()) * year.length();
    return intake.times().inZone(1000 * Math.round(days * 86_400_000));
  }

  private String cell(Grid.Row row, ColumnRole role) {
    return row.cell(columns.getOrDefault(role, -1));
  }

  private static double known(String cell, String what) {
    double value = Cells.number(cell, what);
    if (Double.isNaN(value)) {
      throw new BadInputException("Its " + what + " is unknown.");
    }
    return value;
  }

  private static double inRange(double value, double low, double high) {
    if (value < low || value > high) {
      throw new BadInputException(
          "The time " + Numbers.significant(value, 6) + " is out of range.");
    }
    return value;
  }
}
