package yoshin.figure.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;

/** A point's shape and colour. */
public record Symbol(Form form, Color colour, boolean filled, double size) {
  /** The outline of a symbol. */
  public enum Form {
    CIRCLE,
    SQUARE,
    DIAMOND
  }

  public static Symbol filled(Form form, Color colour) {
    return new Symbol(form, colour, true, 5);
  }

  public static Symbol open(Form form, Color colour) {
    return new Symbol(form, colour, false, 5);
  }

  Shape at(double x, double y) {
    double half = size / 2;
    if (form == Form.CIRCLE) {
      return new Ellipse2D.Double(x - half, y - half, size, size);
    }
    Shape square = new Rectangle2D.Double(x - half * 0.9, y - half * 0.9, size * 0.9, size * 0.9);
    return form == Form.SQUARE
        ? square
        : AffineTransform.getRotateInstance(Math.PI / 4, x, y).createTransformedShape(square);
  }

  Color fill() {
    return filled ? colour : Color.WHITE;
  }

  public void draw(Graphics2D graphics, double x, double y) {
    Shape shape = at(x, y);
    graphics.setColor(fill());
    graphics.fill(shape);
    Pen.solid(colour, 0.8).draw(graphics, shape);
  }
}
