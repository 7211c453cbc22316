package yoshin.io.tables;

import static yoshin.io.ColumnRole.DATE;
import static yoshin.io.ColumnRole.DAY;
import static yoshin.io.ColumnRole.DAYS;
import static yoshin.io.ColumnRole.HOUR;
import static yoshin.io.ColumnRole.MAG;
import static yoshin.io.ColumnRole.MAG_TYPE;
import static yoshin.io.ColumnRole.MINUTE;
import static yoshin.io.ColumnRole.MONTH;
import static yoshin.io.ColumnRole.SECOND;
import static yoshin.io.ColumnRole.TEXT;
import static yoshin.io.ColumnRole.TIME;
import static yoshin.io.ColumnRole.YEAR;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import yoshin.io.ColumnRole;

/** Gives each column a role from its name and, where a name can mean two things, its values. */
final class RoleGuesser {
  /** Short names that mean something only after a certain column. */
  private record Follower(ColumnRole after, String keys, ColumnRole role) {}

  private static final List<Follower> FOLLOWERS =
      List.of(
          new Follower(YEAR, "m|mm|mo", MONTH),
          new Follower(MONTH, "d|dd|da", DAY),
          new Follower(DAY, "h|hh|ho|hora|saat|jam|ora", HOUR),
          new Follower(HOUR, "m|mm", MINUTE),
          new Follower(MINUTE, "s|ss|se", SECOND),
          new Follower(SECOND, "msec", ColumnRole.MILLISECOND),
          new Follower(ColumnRole.LAT, "min|minutes|分", ColumnRole.LAT_MINUTES),
          new Follower(ColumnRole.LON, "min|minutes|分", ColumnRole.LON_MINUTES));

  private static final Pattern DATE_ALONE =
      Pattern.compile("\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d(\\d\\d)?");

  private final TableStart start;
  private final List<ColumnName> names;
  private final ColumnRole[] roles;

  private RoleGuesser(TableStart start, List<String> headers) {
    this.start = start;
    names = headers.stream().map(ColumnName::of).toList();
    roles = names.stream().map(ColumnName::role).toArray(ColumnRole[]::new);
  }

  static List<ColumnRole> guess(TableStart start, List<String> headers) {
    RoleGuesser guesser = new RoleGuesser(start, headers);
    boolean ours = TableLayout.isOurs(headers);
    for (int i = 0; i < headers.size(); i++) {
      guesser.roles[i] =
          ours && i >= 5 && !guesser.roles[i].isText() ? TEXT : guesser.byContext(i, ours);
    }
    guesser.dropImplausible();
    for (ColumnRole role : ColumnRole.values()) {
      guesser.keepBest(role);
    }
    guesser.findUnnamedTime();
    guesser.keepOneTime();
    return List.of(guesser.roles);
  }

  private ColumnRole byContext(int i, boolean ours) {
    String key = names.get(i).key();
    for (Follower follower : FOLLOWERS) {
      if (i > 0
          && roles[i - 1] == follower.after
          && key.matches(follower.keys)
          && !start.mostly(i, cell -> cell.contains(":"))) {
        return follower.role;
      }
    }
    if (i > 0 && isArcMinutes(i)) {
      return roles[i] == ColumnRole.LAT ? ColumnRole.LAT_MINUTES : ColumnRole.LON_MINUTES;
    }
    if (key.matches("h|z") && roles[i] != ColumnRole.DEPTH && isDepthAfterPlace(i)) {
      return ColumnRole.DEPTH;
    }
    if (isTypedMagnitude(i)) {
      return MAG;
    }
    if (key.equals("ms") && i > 0 && roles[i - 1] == SECOND && start.within(i, 11, 999)) {
      return ColumnRole.MILLISECOND;
    }
    boolean scaleNames = start.mostly(i, cell -> ColumnName.SCALE.matcher(cell).matches());
    if ((key.equals("m") && start.mostly(i, cell -> cell.matches("\\p{Alpha}{1,3}")))
        || (roles[i] == ColumnRole.EVENT_TYPE && scaleNames && !ours)) {
      return MAG_TYPE;
    }
    if (roles[i] == TIME
        && start.mostly(i, cell -> DATE_ALONE.matcher(cell).matches())
        && names.stream().noneMatch(name -> name.role() == DATE && name.isSure())) {
      return DATE;
    }
    if (roles[i] == TIME
        && !start.values(i).isEmpty()
        && start.values(i).stream().noneMatch(cell -> cell.chars().anyMatch(Character::isDigit))
        && !ours) {
      return TEXT;
    }
    boolean alone =
        names.stream()
            .noneMatch(name -> name.role() == YEAR || name.role() == MONTH || name.role() == DATE);
    if (roles[i] == DAY && alone && start.mostly(i, Cells::isNumber)) {
      return DAYS;
    }
    boolean untimed =
        alone
            && names.stream()
                .noneMatch(
                    name ->
                        name.role() == TIME || name.role() == DAY || name.role().isNumericTime());
    if (roles[i] == SECOND && untimed && start.within(i, -1e8, 1e8)) {
      return ColumnRole.ELAPSED_SECONDS;
    }
    Set<String> units = names.get(i).qualifiers();
    if ((roles[i] == DAYS || (roles[i] == TIME && alone)) && start.within(i, -1e8, 1e8)) {
      if (!Collections.disjoint(units, Set.of("s", "sec", "secs", "seconds"))) {
        return ColumnRole.ELAPSED_SECONDS;
      }
      if (!Collections.disjoint(units, Set.of("h", "hr", "hours"))) {
        return ColumnRole.ELAPSED_HOURS;
      }
    }
    if (roles[i] == ColumnRole.EPOCH && !start.within(i, -1e10, 1e10)) {
      return ColumnRole.EPOCH_MS;
    }
    return roles[i];
  }

  /** As "latitude_m" after whole degrees. Elsewhere an m means metres. */
  private boolean isArcMinutes(int i) {
    return (roles[i] == ColumnRole.LAT || roles[i] == ColumnRole.LON)
        && roles[i - 1] == roles[i]
        && start.within(i, 0, 60)
        && start.values(i - 1).stream().allMatch(cell -> cell.matches("[-+]?\\d+(\\.0*)?"))
        && names.get(i).qualifiers().contains("m");
  }

  /**
   * An H is the hour beside a date, and the depth in a table that has its hour and its place
   * already.
   */
  private boolean isDepthAfterPlace(int i) {
    List<ColumnRole> before = Arrays.asList(roles).subList(0, i);
    boolean clocked =
        before.contains(HOUR)
            || IntStream.range(0, i)
                .anyMatch(
                    other ->
                        roles[other].startsTime() && start.mostly(other, TimeReader::hasClock));
    return clocked
        && before.containsAll(List.of(ColumnRole.LAT, ColumnRole.LON))
        && !Arrays.asList(roles).contains(ColumnRole.DEPTH)
        && start.within(i, -10, 800);
  }

  /** A column that is named for the type, or for both, may hold values such as "6.10Mw". */
  private boolean isTypedMagnitude(int i) {
    return (roles[i] == MAG_TYPE || (roles[i] == TEXT && names.get(i).key().startsWith("mag")))
        && start.mostly(
            i,
            cell ->
                cell.contains(".") && !Cells.isNumber(cell) && MagnitudeReader.isMagnitude(cell));
  }

  /** A running sum or a share is named for the magnitude too, but lies far from its values. */
  private boolean isDerived(int column) {
    return !names.get(column).isSure()
        && IntStream.range(0, roles.length)
            .filter(other -> roles[other] == MAG && names.get(other).isSure())
            .limit(1)
            .anyMatch(
                other -> {
                  double[] gaps =
                      start.sample().stream()
                          .filter(
                              row ->
                                  Cells.plain(row.cell(column)) != 0
                                      && Cells.plain(row.cell(other)) != 0)
                          .mapToDouble(
                              row ->
                                  Math.abs(
                                      Cells.plain(row.cell(column)) - Cells.plain(row.cell(other))))
                          .filter(Double::isFinite)
                          .sorted()
                          .toArray();
                  return gaps.length > 0 && gaps[gaps.length / 2] > 1.2;
                });
  }

  /** A name that is not plain must be borne out by the values, and gives way to a plain one. */
  private void dropImplausible() {
    boolean timed =
        IntStream.range(0, roles.length)
            .anyMatch(i -> roles[i].startsTime() && names.get(i).isSure());
    boolean clocked = Arrays.asList(roles).contains(HOUR);

    for (int i = 0; i < roles.length; i++) {
      ColumnName name = names.get(i);
      boolean empty = start.values(i).isEmpty();
      int own = i;
      boolean measured =
          roles[i] == MAG
              && IntStream.range(0, roles.length)
                  .anyMatch(
                      other ->
                          other != own
                              && roles[other] == MAG
                              && !isCount(other)
                              && start.mostly(other, MagnitudeReader::isMagnitude));
      boolean plausible =
          switch (roles[i]) {
            case MAG ->
                empty
                    || (name.rank() < ColumnName.SCALE_RANK && !measured)
                    || (start.mostly(i, MagnitudeReader::isMagnitude)
                        && !isDerived(i)
                        && !(isCount(i) && (measured || !name.isSure())));
            case LAT -> name.isSure() || start.within(i, -90, 90);
            case LON -> name.isSure() || start.within(i, -360, 360);
            case DEPTH -> name.isSure() || start.within(i, -1e6, 1e6);
            case TIME, DATE ->
                name.isSure()
                    || (timed
                        ? roles[i] == TIME
                            && !clocked
                            && start.mostly(i, TimeReader.CLOCK.asMatchPredicate())
                        : !empty);
            default -> true;
          };
      roles[i] = plausible ? roles[i] : TEXT;
    }
  }

  /** Whole numbers, as of stations or phases. Zeros fill the scales that were not measured. */
  private boolean isCount(int column) {
    List<String> values =
        start.values(column).stream().filter(cell -> Cells.plain(cell) != 0).toList();
    return values.size() > (names.get(column).isSure() ? 3 : 0)
        && values.stream().allMatch(cell -> cell.matches("\\d+"));
  }

  /**
   * Of columns with one role, a stated zone beats a local one, and a sure name beats a loose one.
   */
  private void keepBest(ColumnRole role) {
    List<Integer> rivals =
        IntStream.range(0, roles.length).filter(i -> roles[i] == role).boxed().toList();
    if (role == TEXT || role == MAG || rivals.size() < 2) {
      return;
    }
    int best =
        Collections.min(
            rivals,
            Comparator.<Integer, Boolean>comparing(i -> start.values(i).isEmpty())
                .thenComparing(i -> !names.get(i).isSure() && names.get(i).role() == role)
                .thenComparing(i -> names.get(i).zone() == null)
                .thenComparing(i -> names.get(i).qualifiers().contains("local"))
                .thenComparing(
                    i -> names.get(i).role() == role ? names.get(i).rank() : ColumnName.SCALE_RANK)
                .thenComparing(
                    i -> names.get(i).qualifiers().contains("m") && role != ColumnRole.DEPTH));
    rivals.stream().filter(i -> i != best).forEach(i -> roles[i] = TEXT);
  }

  /** If no name gives the time, the one column of whole dates and times does. */
  private void findUnnamedTime() {
    int[] whole =
        IntStream.range(0, roles.length)
            .filter(
                i -> start.mostly(i, cell -> TimeReader.hasDate(cell) && TimeReader.hasClock(cell)))
            .toArray();
    if (start.hasHeader()
        && whole.length == 1
        && Arrays.stream(roles).noneMatch(role -> role.startsTime() || role == DAY)) {
      roles[whole[0]] = TIME;
    }
  }

  /** A table may give its times several ways. The surest is used, and the others kept as text. */
  private void keepOneTime() {
    List<ColumnRole> found = Arrays.asList(roles);
    int time = found.indexOf(TIME);
    boolean calendar = found.containsAll(List.of(YEAR, MONTH, DAY));
    boolean numericTime = time >= 0 && start.mostly(time, Cells::isNumber);
    boolean packedClock =
        numericTime
            && (found.contains(SECOND)
                || names.get(time).key().matches("hhmm.*|hrmi?n")
                || start.values(time).stream()
                    .allMatch(cell -> cell.matches("[0-2]\\d[0-5]\\d[0-6]\\d([.,]\\d+)?")));
    boolean wholeTime = time >= 0 && start.mostly(time, TimeReader::hasDate);
    Set<ColumnRole> used = EnumSet.noneOf(ColumnRole.class);
    Set<ColumnRole> clock =
        time >= 0 && !(numericTime && found.contains(HOUR))
            ? withSeconds(time)
            : Set.of(HOUR, MINUTE, SECOND, ColumnRole.MILLISECOND);
    boolean dateAlone =
        wholeTime
            ? !start.mostly(time, TimeReader::hasClock)
                || start.values(time).stream()
                    .allMatch(cell -> TimeReader.MIDNIGHT.matcher(cell).find())
            : time < 0
                && found.contains(DATE)
                && !start.mostly(found.indexOf(DATE), TimeReader::hasClock);
    if (dateAlone && calendar && found.contains(HOUR)) {
      used.addAll(List.of(YEAR, MONTH, DAY, HOUR, MINUTE, SECOND, ColumnRole.MILLISECOND));
    } else if (wholeTime && dateAlone && found.contains(HOUR) && !found.contains(DATE)) {
      roles[time] = DATE;
      used.addAll(List.of(DATE, HOUR, MINUTE, SECOND, ColumnRole.MILLISECOND));
    } else if (wholeTime) {
      used.addAll(withSeconds(time));
    } else if (found.contains(DATE)) {
      used.add(DATE);
      used.addAll(
          start.mostly(
                  found.indexOf(DATE),
                  cell -> cell.contains(":") && !TimeReader.MIDNIGHT.matcher(cell).find())
              ? (lacksSeconds(found.indexOf(DATE))
                  ? Set.of(SECOND, ColumnRole.MILLISECOND)
                  : Set.of())
              : clock);
    } else if (calendar
        && (found.contains(HOUR) || packedClock || (!numericTime && !found.contains(DAYS)))) {
      used.addAll(List.of(YEAR, MONTH, DAY));
      used.addAll(clock);
    } else if (found.stream().anyMatch(ColumnRole::isNumericTime)) {
      used.add(found.stream().filter(ColumnRole::isNumericTime).findFirst().orElseThrow());
    } else if (time >= 0 && !found.containsAll(List.of(MONTH, DAY))) {
      used.add(TIME);
    } else if (found.contains(YEAR)
        && start.mostly(found.indexOf(YEAR), cell -> cell.matches("\\d+[.,]\\d*[1-9]\\d*"))) {
      roles[found.indexOf(YEAR)] = ColumnRole.DECIMAL_YEAR;
      used.add(ColumnRole.DECIMAL_YEAR);
    } else if (!found.contains(YEAR) && found.containsAll(List.of(MONTH, DAY))) {
      used.addAll(List.of(MONTH, DAY));
      used.addAll(clock);
    }
    found.replaceAll(
        role -> role.compareTo(ColumnRole.LAT) < 0 && !used.contains(role) ? TEXT : role);
  }

  /** A clock that stops at the minute takes the rest from the columns beside it. */
  private Set<ColumnRole> withSeconds(int time) {
    return lacksSeconds(time)
        ? Set.of(TIME, SECOND, ColumnRole.MILLISECOND)
        : start.values(time).stream().noneMatch(cell -> cell.matches(".*(:\\d\\d|\\d{6})[.,]\\d.*"))
            ? Set.of(TIME, ColumnRole.MILLISECOND)
            : Set.of(TIME);
  }

  private boolean lacksSeconds(int column) {
    return start.values(column).stream()
        .allMatch(
            cell ->
                cell.matches(
                    "\\d{1,4}|\\d{12}|[^:]*\\d:\\d\\d?(?!:?\\d)[^:]*([-+]\\d\\d:\\d\\d)?"));
  }
}
