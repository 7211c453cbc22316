package yoshin.ui;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.application.Application;
import javafx.scene.Node;

/** The window's language and theme, which are remembered between runs. */
record Appearance(String language, boolean dark) {
  static final Appearance PLAIN = new Appearance(Words.ENGLISH, false);

  private static final List<String> JAPANESE_FAMILIES =
      List.of(
          "IPAexGothic",
          "Noto Sans CJK JP",
          "Hiragino Sans",
          "Yu Gothic UI",
          "Meiryo UI",
          "Droid Sans Fallback");

  /** Not for the UI thread, and nor is {@link #remember}. */
  static Appearance recall() {
    Appearance kept =
        new Appearance(
            Preferences.get("language").orElse(Locale.getDefault().getLanguage()),
            Preferences.get("theme").orElse("").equals("dark"));
    Words.use(kept.language);
    return kept;
  }

  Appearance remember() {
    Preferences.put(Map.of("language", language, "theme", dark ? "dark" : "light"));
    Words.use(language);
    return this;
  }

  void applyTheme() {
    Application.setUserAgentStylesheet(
        dark
            ? new atlantafx.base.theme.PrimerDark().getUserAgentStylesheet()
            : new atlantafx.base.theme.PrimerLight().getUserAgentStylesheet());
  }

  /** On Linux, the default font shows Japanese as boxes. */
  static void applyFont(Node root) {
    if (Words.language().equals(Words.JAPANESE)) {
      JAPANESE_FAMILIES.stream()
          .filter(javafx.scene.text.Font.getFamilies()::contains)
          .findFirst()
          .ifPresent(family -> root.setStyle("-fx-font-family: \"" + family + "\";"));
    }
  }
}
