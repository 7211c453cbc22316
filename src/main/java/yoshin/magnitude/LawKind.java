package yoshin.magnitude;

/** The frequency-magnitude laws that can be fitted. */
public enum LawKind {
  GUTENBERG_RICHTER("gr", "G-R"),
  TRUNCATED("truncated", "truncated G-R"),
  UTSU("utsu", "Utsu"),
  TWO_SECTION("twoSection", "two-section G-R");

  private final String key;
  private final String label;

  LawKind(String key, String label) {
    this.key = key;
    this.label = label;
  }

  /** Its name in JSON. */
  public String key() {
    return key;
  }

  /** Its name inside a sentence. */
  public String label() {
    return label;
  }

  /** Its name as a heading. */
  public String title() {
    return Character.toUpperCase(label.charAt(0)) + label.substring(1);
  }
}
