package yoshin.figure.chart;

import java.awt.geom.Rectangle2D;

/** Where a chart's data lie on the page: converts between data and page coordinates. */
public record PlotArea(
    double left, double top, double width, double height, Axis xAxis, Axis yAxis) {
  public double x(double value) {
    return left + width * xAxis.share(value);
  }

  public double y(double value) {
    return top + height * (1 - yAxis.share(value));
  }

  public double valueX(double x) {
    return xAxis.valueAt((x - left) / width);
  }

  public double valueY(double y) {
    return yAxis.valueAt(1 - (y - top) / height);
  }

  /** The values at which the x axis has ticks. */
  public double[] xTicks() {
    return xAxis.ticksAlong(width, true).stream().mapToDouble(Ticks.Tick::value).toArray();
  }

  public double[] yTicks() {
    return yAxis.ticksAlong(height, false).stream().mapToDouble(Ticks.Tick::value).toArray();
  }

  public double right() {
    return left + width;
  }

  public double bottom() {
    return top + height;
  }

  public boolean contains(double x, double y) {
    return x >= left && x <= right() && y >= top && y <= bottom();
  }

  public Rectangle2D bounds() {
    return new Rectangle2D.Double(left, top, width, height);
  }
}
