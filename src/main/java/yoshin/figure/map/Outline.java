package yoshin.figure.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import yoshin.geo.Sphere;

/** A line of the basemap that is made when first wanted, and the degrees that it spans. */
record Outline(double south, double north, double west, double east, Supplier<Polyline> line) {
  /** The lines that may reach into a range of degrees, whose longitudes may run past 180°. */
  static List<Polyline> reaching(
      List<Outline> outlines, double south, double north, double west, double east) {
    List<Polyline> lines = new ArrayList<>();
    for (Outline outline : outlines) {
      // Antarctica's ring stops short of the pole that it covers.
      double lowest = outline.south < -84 ? -90 : outline.south;
      double apart = Sphere.wrap((outline.west + outline.east - west - east) / 2);
      if (outline.north >= south
          && lowest <= north
          && 2 * Math.abs(apart) <= outline.east - outline.west + east - west) {
        lines.add(outline.line.get());
      }
    }
    return lines;
  }
}
