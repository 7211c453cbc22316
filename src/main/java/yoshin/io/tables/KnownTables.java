package yoshin.io.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The tables that agencies and programs issue: their ids and zones, and the headerless layouts. */
final class KnownTables {
  /**
   * A kind of table.
   *
   * @param names the columns of a layout that has no header; else empty
   */
  record Kind(String id, ZoneRule zone, List<String> names) {}

  /** Told by column names that together occur nowhere else. */
  private record Signature(String id, ZoneRule zone, String keys) {}

  static final String CSEP = "csep_csv";
  static final String ISC = "isc_csv";
  static final String IGN = "ign_csv";
  static final String KOERI = "kandilli_catalog";
  static final String OGATA = "work_etas";
  static final String HYPODD_EVENTS = "hypodd_event";

  /** Those that are told by nothing but their separator, or by their values. */
  static final Set<String> GENERAL = Set.of("csv", "table", "xlsx", "json");

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature("comcat_csv", ZoneRule.UTC, "time magtype net updated"),
          new Signature("fdsn_text", ZoneRule.UTC, "eventid time contributor magauthor"),
          new Signature(CSEP, ZoneRule.UTC, "timestring lon lat"),
          new Signature("iscgem_csv", ZoneRule.UTC, "date smajax sminax mw"),
          new Signature(ISC, ZoneRule.UTC, "eventid author date time depfix"),
          new Signature("scedc", ZoneRule.UTC, "et mag evid nph"),
          new Signature("geonet_csv", ZoneRule.UTC, "publicid origintime modificationtime"),
          new Signature("jma_shindo_csv", ZoneRule.JST, ColumnName.of("地震の発生日").key() + " 震央地名"),
          new Signature("hmtk_csv", ZoneRule.UNSTATED, "eventid year month day magnitude"),
          new Signature(KOERI, ZoneRule.UNSTATED, "olustarihi enlem xm"),
          new Signature("kandilli_recent", ZoneRule.usually(3), "tarih saat enlem md ml"),
          new Signature("cwa_csv", ZoneRule.usually(8), "編號 地震時間 規模"),
          new Signature("ssn_csv", ZoneRule.usually(-6), "fecha referenciadelocalizacion estatus"),
          new Signature("ign_derived", ZoneRule.UNSTATED, "event magtype maxint"),
          new Signature(IGN, ZoneRule.UNSTATED, "evento fecha tipomag"),
          new Signature(
              "hypoinverse_summary", ZoneRule.UNSTATED, "date time sec prefmag dmin qasr"),
          new Signature("bmkg", ZoneRule.UNSTATED, "tgl ot remark"));

  private static final List<String> AFAD =
      List.of("datetime", "latitude", "longitude", "depth", "type", "magnitude", "location", "id");

  private KnownTables() {}

  static Kind withHeader(TableStart start) {
    List<String> keys = start.names().stream().map(name -> ColumnName.of(name).key()).toList();
    boolean commas = start.grid() instanceof TextGrid text && text.separator() == ',';
    for (Signature signature : SIGNATURES) {
      // A file in our own layout may carry any agency's columns along.
      boolean ours = TableLayout.isOurs(start.names()) && !signature.id.equals("comcat_csv");
      if (!ours && keys.containsAll(List.of(signature.keys.split(" ", -1)))) {
        return new Kind(
            signature.id + (signature.id.equals("fdsn_text") && commas ? "_comma" : ""),
            signature.zone,
            List.of());
      }
    }
    // Its names are too common to take its zone on trust.
    String id =
        keys.equals(AFAD)
            ? "afad_csv"
            : start.grid() instanceof JsonGrid
                ? "json"
                : !start.grid().canShift() ? "xlsx" : commas ? "csv" : "table";
    return new Kind(id, ZoneRule.UNSTATED, List.of());
  }

  /** The layout that a table without a header follows, told by its values. */
  static Optional<Kind> withoutHeader(TableStart t) {
    int width = t.names().size();
    if (width == 24 && t.within(1, -90, 90) && isDate(t, 10) && t.within(13, 0, 24)) {
      return kind(
          "hypodd_reloc",
          ZoneRule.UNSTATED,
          "id lat lon depth X_m Y_m Z_m EX EY EZ year month day hour minute second mag NCCP NCCS NCTP NCTS RCC RCT CID",
          width);
    }
    if ((width == 17 || width == 18)
        && t.within(1, -90, 90)
        && isDate(t, 10)
        && t.within(13, 0, 24)) {
      return kind(
          "hypodd_loc",
          ZoneRule.UNSTATED,
          "id lat lon depth X_m Y_m Z_m EX EY EZ year month day hour minute second mag CID",
          width);
    }
    if ((width == 10 || width == 11)
        && t.mostly(0, cell -> cell.matches("(1[89]|20)\\d\\d[01]\\d[0-3]\\d"))
        && t.mostly(1, cell -> cell.matches("\\d{1,8}"))
        && t.within(2, -90, 90)
        && t.within(3, -360, 360)
        && t.within(5, -10, 10)
        && isWhole(t, 9)) {
      return kind(
          HYPODD_EVENTS, ZoneRule.UNSTATED, "date time lat lon depth mag EH EV RMS id", width);
    }
    if (width == 25
        && isDate(t, 0)
        && t.within(3, 0, 24)
        && t.within(7, -90, 90)
        && t.within(22, -90, 90)) {
      return kind(
          "growclust",
          ZoneRule.UNSTATED,
          "year month day hour minute second id lat lon depth mag qID cID nbranch qnpair qndiffP qndiffS rmsP rmsS eh ez etime latC lonC depC",
          width);
    }
    if (width >= 9
        && width <= 16
        && t.within(0, -360, 360)
        && t.within(1, -90, 90)
        && isDate(t, 2)
        && t.within(7, 0, 24)
        && t.within(8, 0, 60)) {
      return kind(
          "zmap",
          ZoneRule.UNSTATED,
          "lon lat year month day mag depth hour minute second"
              + (width == 13 ? " horizontalError depthError magError" : ""),
          width);
    }
    if (width >= 5
        && width <= 7
        && t.mostly(3, cell -> cell.matches("\\d{4}-\\d\\d-\\d\\d[T ].*"))
        && t.within(0, -360, 360)
        && t.within(1, -90, 90)
        && t.within(2, -10, 10)) {
      return kind(CSEP, ZoneRule.UTC, "lon lat mag time depth catalog_id id", width);
    }
    if (width >= 10
        && width <= 16
        && isDate(t, 0)
        && t.within(3, 0, 24)
        && t.within(4, 0, 60)
        && t.within(5, -1, 61)
        && t.within(6, -90, 90)
        && !isWhole(t, 6)
        && t.within(7, -360, 360)
        && t.within(8, -10, 800)
        && t.within(9, -4, 9.9)) {
      return kind(
          "table",
          ZoneRule.UNSTATED,
          "year month day hour minute second lat lon depth mag"
              + (width == 14 ? " EH EZ RMS id" : ""),
          width);
    }
    if (width >= 11
        && isDate(t, 0)
        && t.within(3, 0, 24)
        && t.within(4, 0, 60)
        && t.within(5, -1, 61)
        && isWhole(t, 6)
        && t.within(7, -90, 90)
        && !isWhole(t, 7)
        && t.within(8, -360, 360)
        && !isWhole(t, 8)
        && t.within(9, -10, 800)
        && t.within(10, -4, 9.9)) {
      return kind(
          "table",
          ZoneRule.UNSTATED,
          "year month day hour minute second id lat lon depth mag",
          width);
    }
    int place = t.mostly(1, TimeReader.CLOCK.asMatchPredicate()) ? 2 : 1;
    if (width == place + 4
        && t.mostly(0, TimeReader::hasDate)
        && t.within(place, -90, 90)
        && t.within(place + 1, -360, 360)
        && t.within(place + 2, -10, 800)
        && t.within(place + 3, -4, 9.9)
        && !isWhole(t, place + 3)) {
      return kind(
          "table",
          ZoneRule.UNSTATED,
          (place == 2 ? "date " : "") + "time lat lon depth mag",
          width);
    }
    boolean titled =
        t.grid() instanceof TextGrid text && text.input().headText().contains("formatted_for_etas");
    if ((width == 6 || width == 9)
        && t.within(3, -10, 10)
        && (titled
            || (isCounter(t, 0)
                && isAscending(t, 4)
                && t.within(2, -90, 90)
                && t.sample().size() > 2))) {
      return kind(
          OGATA,
          ZoneRule.UNSTATED,
          "id lon lat mag days depth yearOfEvent monthOfEvent dayOfEvent",
          width);
    }
    int first = width == 3 && isCounter(t, 0) ? 1 : 0;
    if (width - first == 2
        && isAscending(t, first)
        && t.within(first, -1000, 1000)
        && t.within(first + 1, -3, 10)) {
      return kind("table", ZoneRule.UNSTATED, (first == 1 ? "id " : "") + "days mag", width);
    }
    return Optional.empty();
  }

  private static Optional<Kind> kind(String id, ZoneRule zone, String names, int width) {
    String[] known = names.split(" ", -1);
    return Optional.of(
        new Kind(
            id,
            zone,
            IntStream.range(0, width).mapToObj(i -> i < known.length ? known[i] : "").toList()));
  }

  private static boolean isDate(TableStart t, int year) {
    return t.within(year, 400, 3000)
        && t.within(year + 1, 1, 12)
        && t.within(year + 2, 1, 31)
        && isWhole(t, year + 1)
        && isWhole(t, year + 2);
  }

  private static boolean isWhole(TableStart t, int column) {
    return t.mostly(
        column, cell -> Cells.isNumber(cell) && Double.parseDouble(Cells.tidy(cell)) % 1 == 0);
  }

  private static boolean isCounter(TableStart t, int column) {
    return t.within(column, 0, 1e7)
        && isWhole(t, column)
        && isAscending(t, column)
        && t.values(column).stream().distinct().count() == t.sample().size();
  }

  private static boolean isAscending(TableStart t, int column) {
    double[] values =
        t.values(column).stream()
            .filter(Cells::isNumber)
            .mapToDouble(cell -> Double.parseDouble(Cells.tidy(cell)))
            .toArray();
    return values.length > 0
        && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
  }
}
