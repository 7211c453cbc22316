package yoshin.base;

/**
 * A caveat that travels with a result.
 *
 * @param about the key of the number that it concerns, so that a table can mark it; else empty
 */
public record Warning(String about, String text) {
  public static Warning of(String text) {
    return new Warning("", text);
  }
}
