package yoshin.magnitude;

import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;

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

  /** Fits the law, holding any b or Mup that is given and that it has. */
  public LawFit fit(
      MagnitudeSample sample, UtsuFitter.Method utsu, @Nullable Double b, @Nullable Double mUp) {
    return switch (this) {
      case GUTENBERG_RICHTER -> LawFitter.gutenbergRichter(sample, b);
      case TRUNCATED -> LawFitter.truncated(sample, b, mUp);
      case UTSU -> UtsuFitter.fit(sample, utsu, b, mUp);
      case TWO_SECTION ->
          throw new BadInputException("The two-section law cannot be simulated or forecast with.");
    };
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
