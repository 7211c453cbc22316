package yoshin.figure.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A TrueType font of this machine that has Japanese, and that a PDF can therefore embed as text.
 */
public record JapaneseFont(Path file, Font font) {
  private static final List<String> FILES =
      List.of(
          "/usr/share/fonts/opentype/ipaexfont-gothic/ipaexg.ttf",
          "/usr/share/fonts/truetype/fonts-japanese-gothic.ttf",
          "/usr/share/fonts/ipa-ex-gothic-fonts/ipaexg.ttf",
          "/System/Library/Fonts/Supplemental/Arial Unicode.ttf",
          "C:/Windows/Fonts/ipaexg.ttf",
          "C:/Windows/Fonts/yumin.ttf");

  /** Looked for when first needed. The property yoshin.font names another file. */
  public static final Optional<JapaneseFont> FOUND =
      Stream.concat(Stream.ofNullable(System.getProperty("yoshin.font")), FILES.stream())
          .map(java.io.File::new)
          .filter(java.io.File::isFile)
          .flatMap(file -> load(file).stream())
          .findFirst();

  private static Optional<JapaneseFont> load(java.io.File file) {
    try {
      return Optional.of(
          new JapaneseFont(file.toPath(), Font.createFont(Font.TRUETYPE_FONT, file)));
    } catch (IOException | FontFormatException e) {
      return Optional.empty();
    }
  }
}
