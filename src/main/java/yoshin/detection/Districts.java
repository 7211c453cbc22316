package yoshin.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import yoshin.geo.Sphere;
import yoshin.numerics.IndexSort;

/**
 * The events parted by hypocentre into districts that are large enough to judge detection in. Each
 * is halved across its longest side, until it would be too small in events or in kilometres.
 */
final class Districts {
  private static final int FEWEST = 150;

  /** Networks are seldom so dense that their reach changes within this. */
  private static final double SMALLEST_KM = 60;

  /** The part of the events that may lie beyond a side, so that strays do not stretch it. */
  private static final int TRIM = 20;

  private static final int PROBES = 101;

  /** By axis and event, in km from the Earth's centre. */
  private final double[][] places;

  private final List<int[]> members = new ArrayList<>();
  private final Node root;

  /** A district, if it has no parts; else the cut between them. */
  private record Node(int district, int axis, double cut, List<Node> parts) {}

  private Districts(Observations observations, boolean parted) {
    int size = observations.size();
    places = new double[3][parted ? size : 0];
    for (int i = 0; parted && i < size; i++) {
      double[] place =
          place(
              observations.latitudes()[i], observations.longitudes()[i], observations.depths()[i]);
      for (int axis = 0; axis < 3; axis++) {
        places[axis][i] = place[axis];
      }
    }
    int[] all = IntStream.range(0, size).toArray();
    root = parted ? part(all) : district(all);
  }

  private Districts(Districts whole, int from, int to) {
    places = new double[3][0];
    root = whole.root;
    for (int[] events : whole.members) {
      int[] part =
          Arrays.copyOfRange(
              events,
              IndexSort.countWhile(events.length, k -> events[k] < from),
              IndexSort.countWhile(events.length, k -> events[k] < to));
      Arrays.setAll(part, k -> part[k] - from);
      members.add(part);
    }
  }

  /**
   * The same districts with only some of their events, which are numbered anew. A district may then
   * be empty.
   */
  Districts slice(int from, int to) {
    return new Districts(this, from, to);
  }

  /** One district if the events are few, close together, or mostly without an epicentre. */
  static Districts of(Observations observations) {
    long located = Arrays.stream(observations.latitudes()).filter(Double::isFinite).count();
    return new Districts(
        observations, located >= 2 * FEWEST && located > 0.9 * observations.size());
  }

  static Districts whole(Observations observations) {
    return new Districts(observations, false);
  }

  /** An event with no epicentre goes to the Earth's centre, among others of its kind. */
  private static double[] place(double latitude, double longitude, double depth) {
    return Double.isNaN(latitude + longitude)
        ? new double[3]
        : MathArrays.scale(
            Sphere.RADIUS_KM - (Double.isNaN(depth) ? 0 : depth),
            Sphere.vector(latitude, longitude));
  }

  private Node district(int[] events) {
    members.add(events);
    return new Node(members.size() - 1, 0, 0, List.of());
  }

  private Node part(int[] events) {
    if (events.length < 2 * FEWEST) {
      return district(events);
    }
    int axis = -1;
    double longest = SMALLEST_KM;
    double cut = 0;
    for (int side = 0; side < 3; side++) {
      double[] probes = new double[PROBES];
      for (int k = 0; k < PROBES; k++) {
        probes[k] = places[side][events[(int) ((long) k * events.length / PROBES)]];
      }
      Arrays.sort(probes);
      double length = probes[PROBES - 1 - PROBES / TRIM] - probes[PROBES / TRIM];
      if (length > longest) {
        longest = length;
        axis = side;
        cut = probes[PROBES / 2];
      }
    }
    if (axis < 0) {
      return district(events);
    }
    int[] low = new int[events.length];
    int[] high = new int[events.length];
    int lows = 0;
    int highs = 0;
    for (int event : events) {
      if (places[axis][event] < cut) {
        low[lows++] = event;
      } else {
        high[highs++] = event;
      }
    }
    return Math.min(lows, highs) < Math.max(FEWEST / 2, events.length / TRIM)
        ? district(events)
        : new Node(
            -1,
            axis,
            cut,
            List.of(part(Arrays.copyOf(low, lows)), part(Arrays.copyOf(high, highs))));
  }

  int count() {
    return members.size();
  }

  /** In time order. */
  int[] members(int district) {
    return members.get(district);
  }

  /** The district of any hypocentre. */
  int at(double latitude, double longitude, double depth) {
    double[] place = place(latitude, longitude, depth);
    Node node = root;
    while (!node.parts.isEmpty()) {
      node = node.parts.get(place[node.axis] < node.cut ? 0 : 1);
    }
    return node.district;
  }

  /**
   * By district, those of some events that lie within their own reach, in km, of its part of space.
   */
  List<int[]> near(int[] events, IntToDoubleFunction reach) {
    List<IntStream.Builder> near = members.stream().map(unused -> IntStream.builder()).toList();
    for (int event : events) {
      spread(root, event, reach.applyAsDouble(event), near);
    }
    return near.stream().map(builder -> builder.build().toArray()).toList();
  }

  private void spread(Node node, int event, double reach, List<IntStream.Builder> near) {
    if (node.parts.isEmpty()) {
      near.get(node.district).add(event);
      return;
    }
    double beyond = places[node.axis][event] - node.cut;
    if (beyond < reach) {
      spread(node.parts.get(0), event, reach, near);
    }
    if (beyond >= -reach) {
      spread(node.parts.get(1), event, reach, near);
    }
  }
}
