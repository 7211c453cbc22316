package yoshin.analysis;

import yoshin.base.Texts;

/** What each analysis does, in a few lines with its formula, and where it comes from. */
public final class Methods {
  private Methods() {}

  /**
   * Explains a command.
   *
   * @param language "en" or "ja"
   */
  public static String of(String command, String language) {
    return Texts.entry("methods", command, language).orElse("");
  }

  public static String sources(String command) {
    return Texts.entry("methods", command, "source").orElse("");
  }
}
