package yoshin.figure;

import java.awt.Dimension;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import yoshin.base.AtomicFile;
import yoshin.base.BadInputException;
import yoshin.figure.chart.Figure;

/** The kinds of file that a figure can be saved as. */
public enum FigureFormat {
  PNG,
  SVG,
  PDF;

  private static final double PNG_DOTS_PER_INCH = 300;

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

  /** Saves the figure at its natural size, in the format that the name asks for. */
  public static void save(Figure figure, Path file) {
    FigureFormat format = of(file);
    Dimension size = figure.naturalSize();
    AtomicFile.write(file, out -> format.write(figure, size.width, size.height, out));
  }

  /** Writes the figure at a size in points. */
  public void write(Figure figure, double width, double height, OutputStream out)
      throws IOException {
    switch (this) {
      case PNG -> PngWriter.write(figure, width, height, PNG_DOTS_PER_INCH, out);
      case SVG -> SvgWriter.write(figure, width, height, out);
      case PDF -> PdfWriter.write(figure, width, height, out);
    }
  }
}
