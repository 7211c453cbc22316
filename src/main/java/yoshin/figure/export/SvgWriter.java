package yoshin.figure.export;

import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Pictures;

/** Writes a figure as one self-contained SVG file whose text stays text. */
@Internal
public final class SvgWriter {
  private static final Pattern RGB = Pattern.compile("rgb\\((\\d+),(\\d+),(\\d+)\\)");
  private static final String FONT_FAMILY = "font-family";

  private SvgWriter() {}

  public static void write(
      Figure figure, double width, double height, boolean grey, OutputStream out)
      throws IOException {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(4);
      context.setImageHandler(new EmbeddedImages(grey));
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      Pictures.draw(figure, graphics, width, height);
      Element root = graphics.getRoot();
      root.setAttribute("width", Numbers.trimmed(width, 2) + "pt");
      root.setAttribute("height", Numbers.trimmed(height, 2) + "pt");
      root.setAttribute(
          "viewBox", "0 0 " + Numbers.trimmed(width, 2) + " " + Numbers.trimmed(height, 2));
      nameCommonFonts(root);
      blankControls(root);
      if (grey) {
        removeColour(root);
      }
      Transformer serializer = TransformerFactory.newDefaultInstance().newTransformer();
      serializer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      serializer.transform(new DOMSource(root), new StreamResult(out));
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IOException(e);
    }
  }

  /** XML cannot hold these at all, and a user's title or layer name may. */
  private static void blankControls(org.w3c.dom.Node node) {
    if (node.getNodeType() == org.w3c.dom.Node.TEXT_NODE) {
      node.setNodeValue(
          node.getNodeValue().replaceAll("[\\p{Cntrl}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " "));
    }
    for (var child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      blankControls(child);
    }
  }

  private static void removeColour(Element root) {
    NodeList elements = root.getElementsByTagName("*");
    for (int i = 0, count = elements.getLength(); i < count; i++) {
      Element element = (Element) elements.item(i);
      for (String paint : List.of("fill", "stroke")) {
        Matcher rgb = RGB.matcher(element.getAttribute(paint));
        if (rgb.matches()) {
          int level =
              Greys.level(
                  IntStream.of(1, 2, 3)
                      .map(k -> Integer.parseInt(rgb.group(k)))
                      .reduce(0, (sum, part) -> 256 * sum + part));
          element.setAttribute(paint, "rgb(" + level + "," + level + "," + level + ")");
        }
      }
    }
  }

  /** These three have the same widths, and a reader's machine has one of them. */
  private static void nameCommonFonts(Element root) {
    NodeList elements = root.getElementsByTagName("*");
    for (int i = 0, count = elements.getLength(); i < count; i++) {
      ((Element) elements.item(i)).removeAttribute(FONT_FAMILY);
    }
    root.setAttribute(FONT_FAMILY, "'Liberation Sans', Arial, Helvetica, sans-serif");
  }

  /** Batik's own encoder is in a module that would bring in most of Batik. */
  private static final class EmbeddedImages extends ImageHandlerBase64Encoder {
    private final boolean grey;

    EmbeddedImages(boolean grey) {
      this.grey = grey;
    }

    @Override
    public void encodeImage(RenderedImage image, OutputStream out) {
      try {
        PngWriter.write(grey ? Greys.of((BufferedImage) image) : image, 72, out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
