package yoshin.figure.map;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import yoshin.figure.chart.Axis;
import yoshin.figure.chart.PlotArea;
import yoshin.geo.Box;
import yoshin.geo.GeoPoint;
import yoshin.geo.Sphere;

/** A line on the map, with its longitudes made continuous across 180°. */
public final class Polyline {
  private final double[] longitudes;
  private final double[] latitudes;
  private final DoubleSummaryStatistics east = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics north = new DoubleSummaryStatistics();

  public Polyline(double[] longitudes, double[] latitudes) {
    this.longitudes = longitudes.clone();
    this.latitudes = latitudes.clone();
    for (int i = 1; i < longitudes.length; i++) {
      this.longitudes[i] = Sphere.near(longitudes[i], this.longitudes[i - 1]);
    }
    for (int i = 0; i < longitudes.length; i++) {
      east.accept(this.longitudes[i]);
      north.accept(latitudes[i]);
    }
  }

  /** The closed line through the points. */
  public static Polyline ring(List<GeoPoint> points) {
    List<GeoPoint> closed = new ArrayList<>(points);
    closed.add(points.get(0));
    return new Polyline(
        closed.stream().mapToDouble(GeoPoint::longitude).toArray(),
        closed.stream().mapToDouble(GeoPoint::latitude).toArray());
  }

  List<GeoPoint> points() {
    return IntStream.range(0, latitudes.length)
        .mapToObj(i -> new GeoPoint(latitudes[i], Sphere.wrap(longitudes[i])))
        .toList();
  }

  boolean mayReach(Box box) {
    double apart = Sphere.wrap((east.getMin() + east.getMax()) / 2 - box.west() - box.width() / 2);
    return north.getMax() >= box.south()
        && north.getMin() <= box.north()
        && 2 * Math.abs(apart) <= east.getMax() - east.getMin() + box.width();
  }

  /** For a ring that goes round a pole, the outline of the cap that it bounds. */
  Polyline closedOverPole() {
    int last = longitudes.length - 1;
    if (Math.abs(longitudes[last] - longitudes[0]) < 180) {
      return this;
    }
    double[] x = Arrays.copyOf(longitudes, last + 5);
    double[] y = Arrays.copyOf(latitudes, last + 5);
    for (int i = 0; i <= 3; i++) {
      x[last + 1 + i] = longitudes[last] + (longitudes[0] - longitudes[last]) * i / 3;
      y[last + 1 + i] = Math.copySign(90, north.getAverage());
    }
    return new Polyline(x, y);
  }

  /** The page path of every copy of the lines that is in view. */
  public static Path2D path(Collection<Polyline> lines, PlotArea area) {
    Path2D path = new Path2D.Float(Path2D.WIND_EVEN_ODD);
    Axis x = area.xAxis();
    Axis y = area.yAxis();
    double speck = (y.max() - y.min()) / area.height();
    for (Polyline line : lines) {
      boolean inView = line.north.getMax() >= y.min() && line.north.getMin() <= y.max();
      double extent =
          line.north.getMax() - line.north.getMin() + line.east.getMax() - line.east.getMin();
      if (inView && extent > speck) {
        for (int turn = (int) Math.ceil((x.min() - line.east.getMax()) / 360);
            line.east.getMin() + 360 * turn <= x.max();
            turn++) {
          line.appendTo(path, area, 360.0 * turn);
        }
      }
    }
    return path;
  }

  /** Leaves out points too close to see, and those that only detour outside the frame. */
  private void appendTo(Path2D path, PlotArea area, double shift) {
    double keptX = area.x(longitudes[0] + shift);
    double keptY = area.y(latitudes[0]);
    path.moveTo(keptX, keptY);
    int keptSides = sidesOutside(area, keptX, keptY);
    double x = keptX;
    double y = keptY;
    int sides = keptSides;
    for (int next = 1; next < longitudes.length; next++) {
      double nextX = area.x(longitudes[next] + shift);
      double nextY = area.y(latitudes[next]);
      int nextSides = sidesOutside(area, nextX, nextY);
      if ((keptSides & sides & nextSides) == 0 && Math.abs(x - keptX) + Math.abs(y - keptY) > 0.9) {
        path.lineTo(x, y);
        keptX = x;
        keptY = y;
        keptSides = sides;
      }
      x = nextX;
      y = nextY;
      sides = nextSides;
    }
    path.lineTo(x, y);
  }

  private static int sidesOutside(PlotArea area, double x, double y) {
    return (x < area.left() - 2 ? 1 : x > area.right() + 2 ? 2 : 0)
        | (y < area.top() - 2 ? 4 : y > area.bottom() + 2 ? 8 : 0);
  }
}
