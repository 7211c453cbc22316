package yoshin.numerics;

/**
 * A named number of a model.
 *
 * @param key its name in JSON and on the command line
 * @param symbol its name in tables and figures
 * @param unit empty if it has none
 */
public record Parameter(String key, String symbol, String unit) {
  /** "c (day)". */
  public String label() {
    return unit.isEmpty() ? symbol : symbol + " (" + unit + ")";
  }
}
