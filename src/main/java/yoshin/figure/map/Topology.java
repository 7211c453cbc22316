package yoshin.figure.map;

import java.util.List;
import yoshin.base.Lazy;

/**
 * The arcs of a quantised TopoJSON file. They are joined into lines only when a map needs them,
 * since most of the world is usually out of view.
 */
final class Topology {
  /** Each arc's steps: dx, dy, dx, dy … */
  private final List<int[]> arcs;

  /** Each arc's least x, least y, greatest x and greatest y. */
  private final List<int[]> bounds;

  private final double[] scale;
  private final double[] origin;

  Topology(TopoJson file) {
    arcs = file.arcs();
    bounds = arcs.stream().map(Topology::boundsOf).toList();
    scale = file.pair("scale");
    origin = file.pair("translate");
  }

  private static int[] boundsOf(int[] steps) {
    int[] box = {steps[0], steps[1], steps[0], steps[1]};
    for (int i = 0, x = 0, y = 0; i < steps.length; i += 2) {
      x += steps[i];
      y += steps[i + 1];
      box[0] = Math.min(box[0], x);
      box[1] = Math.min(box[1], y);
      box[2] = Math.max(box[2], x);
      box[3] = Math.max(box[3], y);
    }
    return box;
  }

  /** The complement of an arc's number runs it backward. */
  static int arc(int number) {
    return number < 0 ? ~number : number;
  }

  int arcs() {
    return arcs.size();
  }

  /** The arcs joined end to end; a ring that goes round a pole is closed over it. */
  Outline outline(boolean ring, int... numbers) {
    int[] box = bounds.get(arc(numbers[0])).clone();
    for (int number : numbers) {
      int[] more = bounds.get(arc(number));
      for (int axis = 0; axis < 2; axis++) {
        box[axis] = Math.min(box[axis], more[axis]);
        box[axis + 2] = Math.max(box[axis + 2], more[axis + 2]);
      }
    }
    return new Outline(
        origin[1] + scale[1] * box[1],
        origin[1] + scale[1] * box[3],
        origin[0] + scale[0] * box[0],
        origin[0] + scale[0] * box[2],
        new Lazy<>(() -> ring ? line(numbers).closedOverPole() : line(numbers)));
  }

  private Polyline line(int[] numbers) {
    int size = 0;
    for (int number : numbers) {
      size += arcs.get(arc(number)).length / 2;
    }
    double[] longitudes = new double[size];
    double[] latitudes = new double[size];
    int filled = 0;
    for (int number : numbers) {
      int[] steps = arcs.get(arc(number));
      int points = steps.length / 2;
      for (int i = 0, x = 0, y = 0; i < points; i++) {
        x += steps[2 * i];
        y += steps[2 * i + 1];
        int at = filled + (number < 0 ? points - 1 - i : i);
        longitudes[at] = origin[0] + scale[0] * x;
        latitudes[at] = origin[1] + scale[1] * y;
      }
      filled += points;
    }
    return new Polyline(longitudes, latitudes);
  }
}
