package yoshin.figure.chart;

import java.awt.Graphics2D;

/**
 * A layer that can tell the numbers it draws.
 *
 * @param z a third number for each point, such as a cell's value or a range's top; empty if there
 *     is none
 */
public record Series(String name, double[] x, double[] y, double[] z, Layer drawing)
    implements Layer {
  public static Series of(double[] x, double[] y, Layer drawing) {
    return new Series("", x, y, new double[0], drawing);
  }

  static Layer named(String name, Layer layer) {
    return layer instanceof Series own ? new Series(name, own.x, own.y, own.z, own.drawing) : layer;
  }

  @Override
  public void paint(Graphics2D graphics, PlotArea area) {
    drawing.paint(graphics, area);
  }
}
