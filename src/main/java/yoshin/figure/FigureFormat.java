package yoshin.figure;

import java.nio.file.Path;
import java.util.Locale;
import yoshin.base.BadInputException;

/** The kinds of file that a figure can be saved as. */
public enum FigureFormat {
  PNG,
  SVG,
  PDF;

  public String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /** The format that a file's name asks for. */
  public static FigureFormat of(Path file) {
    for (FigureFormat format : values()) {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith(format.extension())) {
        return format;
      }
    }
    throw new BadInputException(
        "A figure's file name must end in .png, .svg or .pdf, and " + file + " does not.");
  }
}
