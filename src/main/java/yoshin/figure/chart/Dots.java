package yoshin.figure.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;

/**
 * Many round marks, later ones on top. They are stamped into an image on the screen and when there
 * are too many for a vector file; otherwise each is a circle of its own.
 *
 * @param colours ARGB
 * @param xPeriod 360 for longitudes, so that each mark appears on the copy in view; else 0
 */
public record Dots(
    double[] x, double[] y, float[] radii, int[] colours, boolean outlined, double xPeriod)
    implements Layer {

  private static final int MOST_VECTORS = 10_000;
  private static final double VECTOR_FILE_SCALE = 300 / 72.0;
  private static final Pen OUTLINE =
      Pen.solid(
          Palette.translucent(Palette.INK, DotRaster.OUTLINE_OPACITY), DotRaster.OUTLINE_WIDTH);

  /** Marks of one size and colour. */
  public static Dots plain(double[] x, double[] y, double radius, Color colour) {
    float[] radii = new float[x.length];
    Arrays.fill(radii, (float) radius);
    int[] colours = new int[x.length];
    Arrays.fill(colours, colour.getRGB());
    return new Dots(x, y, radii, colours, false, 0);
  }

  /** The same marks, with x as a longitude. */
  public Dots onMap() {
    return new Dots(x, y, radii, colours, outlined, 360);
  }

  /** The page x of a value, on the copy of a periodic axis that is in view. */
  double pageX(PlotArea area, double value) {
    double middle = (area.xAxis().start() + area.xAxis().end()) / 2;
    return area.x(xPeriod == 0 ? value : value - xPeriod * Math.rint((value - middle) / xPeriod));
  }

  @Override
  public void paint(Graphics2D graphics, PlotArea area) {
    boolean raster = graphics.getRenderingHint(Pictures.RASTER) != null;
    if (!raster && x.length <= MOST_VECTORS) {
      paintCircles(graphics, area);
      return;
    }
    DotRaster image = new DotRaster(graphics.getTransform(), area, raster ? 1 : VECTOR_FILE_SCALE);
    for (int i = 0; i < x.length; i++) {
      image.stamp(pageX(area, x[i]), area.y(y[i]), radii[i], colours[i], outlined);
    }
    image.drawOn(graphics);
  }

  private void paintCircles(Graphics2D graphics, PlotArea area) {
    for (int i = 0; i < x.length; i++) {
      double r = radii[i];
      Ellipse2D circle =
          new Ellipse2D.Double(pageX(area, x[i]) - r, area.y(y[i]) - r, 2 * r, 2 * r);
      if (Double.isFinite(circle.getX() + circle.getY())
          && circle.getFrame().intersects(area.bounds())) {
        graphics.setColor(new Color(colours[i], true));
        graphics.fill(circle);
        if (outlined && r >= DotRaster.LEAST_OUTLINED) {
          OUTLINE.draw(graphics, circle);
        }
      }
    }
  }
}
