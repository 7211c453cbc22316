package yoshin.io.tables;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;

/** Reads numbers and coordinates as files write them. A value marked as unknown is NaN. */
@Internal
public final class Cells {
  private static final Set<String> UNKNOWN =
      Set.of(
          "",
          "-",
          "--",
          "---",
          "-.-",
          ".",
          "?",
          "nan",
          "na",
          "n/a",
          "#n/a",
          "null",
          "none",
          "unknown",
          "不明",
          "no calculable",
          "en revision");
  private static final Pattern UNIT = Pattern.compile("(?i)^約|\\s*(kms?\\.?|公里)$");

  /** Bulletins mark a value as fixed, doubtful or rough. A letter does so only after a depth. */
  private static final Pattern MARKED =
      Pattern.compile(
          "[~≈(\\[]?\\s*([-+]?\\d+(?:\\.\\d*)?)\\s*(?:[*?†‡#)\\]]|(?:±|\\+/?-)\\s*[\\d.]+)?");

  private static final Pattern DEPTH_FLAG = Pattern.compile("(?<=\\d)\\s*\\(?[fFGNDRr]\\)?$");

  private static final String PART = "(\\d+(?:\\.\\d*)?)";
  private static final Pattern ANGLE =
      Pattern.compile(
          "([NSEW]?)\\s*([-+]?)\\s*"
              + PART
              + "(?:[°O度: ]+(?:"
              + PART
              + "(?:['′’分: ]+(?:"
              + PART
              + "[\"′”秒']*)?)?)?)?\\s*([NSEW]?)");
  private static final double[] POWERS_OF_TEN =
      IntStream.rangeClosed(0, 15).mapToDouble(i -> Math.pow(10, i)).toArray();

  private Cells() {}

  /** A plain decimal of up to 15 digits, exactly as the library would read it; else NaN. */
  public static double plain(String cell) {
    int length = cell.length();
    boolean negative = length > 0 && cell.charAt(0) == '-';
    long digits = 0;
    int count = 0;
    int point = -1;
    for (int i = negative ? 1 : 0; i < length; i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9' && count < 15) {
        digits = digits * 10 + (c - '0');
        count++;
      } else if (c == '.' && point < 0) {
        point = count;
      } else {
        return Double.NaN;
      }
    }
    return count == 0
        ? Double.NaN
        : (negative ? -digits : digits) / POWERS_OF_TEN[point < 0 ? 0 : count - point];
  }

  /** Full-width digits, typographic minus signs and a decimal comma, made plain. */
  static String tidy(String cell) {
    String text =
        Normalizer.normalize(cell, Normalizer.Form.NFKC)
            .replace('−', '-')
            .replace('–', '-')
            .strip();
    return text.indexOf('.') < 0 && text.indexOf(',') == text.lastIndexOf(',')
        ? text.replace(',', '.')
        : text;
  }

  static boolean isUnknown(String cell) {
    // Fortran writes stars where a value overflows its field.
    return UNKNOWN.contains(cell.toLowerCase(Locale.ROOT)) || cell.startsWith("**");
  }

  public static boolean isNumber(String cell) {
    return !Double.isNaN(plain(cell)) || Numbers.isDecimal(tidy(cell));
  }

  /**
   * Reads a number; NaN if the cell says that it is unknown.
   *
   * @param what names the value in an error: "depth"
   */
  public static double number(String cell, String what) {
    double value = plain(cell);
    if (!Double.isNaN(value) || cell.isEmpty()) {
      return value;
    }
    if (Numbers.isDecimal(cell)) {
      return Numbers.parse(cell, "The " + what);
    }
    String text = tidy(cell);
    text = what.equals("depth") ? UNIT.matcher(text.replace("ごく浅い", "0")).replaceAll("") : text;
    text = what.equals("magnitude") ? text.replaceFirst("^M ?(?=\\d)", "") : text;
    if (isUnknown(text)) {
      return Double.NaN;
    }
    if (what.equals("depth") || what.equals("magnitude")) {
      text = unmarked(what.equals("depth") ? DEPTH_FLAG.matcher(text).replaceFirst("") : text);
    }
    BadInputException.require(
        Numbers.isDecimal(text), "The " + what + " \"" + cell + "\" is not a number.");
    return Numbers.parse(text, "The " + what);
  }

  private static String unmarked(String text) {
    Matcher marked = MARKED.matcher(text);
    return marked.matches() ? marked.group(1) : text;
  }

  /** Decimal degrees, or degrees, minutes and seconds, with a sign or a hemisphere letter. */
  public static double angle(String cell, boolean latitude) {
    double value = plain(cell);
    String what = latitude ? "latitude" : "longitude";
    if (!Double.isNaN(value)
        || Numbers.isDecimal(cell)
        || isNumber(cell)
        || isUnknown(tidy(cell))) {
      return Double.isNaN(value) ? number(cell, what) : value;
    }
    Matcher parts =
        ANGLE.matcher(
            tidy(cell)
                .replaceFirst("[*?†‡]$", "")
                .toUpperCase(Locale.ROOT)
                .replaceAll("北[緯纬]", "N")
                .replaceAll("南[緯纬]", "S")
                .replaceAll("[東东][経經经]", "E")
                .replaceAll("西[経經经]", "W"));
    String refusal = "The " + what + " \"" + cell + "\" is not in degrees.";
    // NFKC turns the º that is often typed for ° into an o, but a last O is Ost or Oeste.
    BadInputException.require(parts.matches() && !cell.matches(".*[oO]"), refusal);
    String hemisphere = parts.group(1) + parts.group(6);
    double minutes = parts.group(4) == null ? 0 : Double.parseDouble(parts.group(4));
    double seconds = parts.group(5) == null ? 0 : Double.parseDouble(parts.group(5));
    boolean signed = parts.group(2).equals("-");
    boolean opposite = hemisphere.equals("S") || hemisphere.equals("W");
    BadInputException.require(
        hemisphere.matches(latitude ? "[NS]?" : "[EW]?")
            && minutes <= 60
            && seconds <= 60
            && (parts.group(4) == null || !parts.group(3).contains(".")),
        refusal);
    return degrees(signed || opposite, Double.parseDouble(parts.group(3)), minutes + seconds / 60);
  }

  public static double degrees(boolean negative, double whole, double minutes) {
    double size = minutes == 0 ? whole : Math.rint((whole + minutes / 60) * 1e8) / 1e8;
    return negative ? -size : size;
  }
}
