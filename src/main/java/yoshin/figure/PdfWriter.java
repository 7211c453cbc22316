package yoshin.figure;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Fonts;
import yoshin.figure.chart.Pictures;

/** Writes a figure as a one-page PDF with its font embedded. */
final class PdfWriter {
  private PdfWriter() {}

  static void write(Figure figure, double width, double height, OutputStream out)
      throws IOException {
    try (PDDocument document = new PDDocument();
        InputStream fontFile = Fonts.file();
        EmbeddedFont text = new EmbeddedFont(PDType0Font.load(document, fontFile))) {
      PDPage page = new PDPage(new PDRectangle((float) width, (float) height));
      document.addPage(page);
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, (float) width, (float) height);
      graphics.setFontTextDrawer(text);
      Pictures.draw(figure, graphics, width, height);
      graphics.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      document.save(out);
    }
  }

  /** Text in any other font is drawn as outlines. */
  private static final class EmbeddedFont extends PdfBoxGraphics2DFontTextDrawer {
    private final PDFont embedded;

    EmbeddedFont(PDFont embedded) {
      this.embedded = embedded;
    }

    @Override
    protected boolean hasDynamicFontMapping() {
      return true;
    }

    @Override
    protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
      return font.getName().equals(Fonts.of(1).getName()) ? embedded : null;
    }
  }
}
