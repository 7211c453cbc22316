package yoshin.cluster;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.Lazy;
import yoshin.catalog.Catalog;
import yoshin.geo.Sphere;

/**
 * Finds the later events near an event that are not yet of its cluster. The events must be asked
 * about in time order.
 *
 * <p>It is a k-d tree in which each node remembers up to which event all its later ones are of one
 * cluster. Clusters only grow, so that stays true, and a dense sequence is passed over at once.
 */
final class LaterNeighbours {
  private static final int LEAF = 32;
  private static final int DEPTH = 3;

  /** So few later events are sooner looked at one by one. */
  private static final int FEW = 200;

  /** In km: three axes through the Earth, and the depth. */
  private final double[][] places;

  /** Each node's events are a range of these, in time order. */
  private final int[] order;

  private final int[] sets;
  private final Lazy<Node> root;

  private static final class Node {
    final double[] low = new double[4];
    final double[] high = new double[4];
    @Nullable Node first;
    @Nullable Node second;
    int from;
    int to;

    /** Every later event before the stranger is of the member's cluster. */
    int member;

    int stranger;
  }

  /** The clusters are read from a {@link Forest}, as they grow. */
  LaterNeighbours(Catalog events, int[] sets) {
    this.sets = sets;
    order = IntStream.range(0, events.size()).filter(events::hasEpicentre).toArray();
    places = new double[4][events.size()];
    for (int i : order) {
      double[] vector = Sphere.vector(events.latitude(i), events.longitude(i));
      for (int axis = 0; axis < DEPTH; axis++) {
        places[axis][i] = vector[axis] * Sphere.RADIUS_KM;
      }
      places[DEPTH][i] = events.depth(i);
    }
    root = new Lazy<>(() -> build(0, order.length, new int[order.length]));
  }

  private Node build(int from, int to, int[] spare) {
    Node node = new Node();
    node.from = from;
    node.to = to;
    int widest = 0;
    for (int axis = 0; axis <= DEPTH; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int k = from; k < to; k++) {
        low = Math.min(low, places[axis][order[k]]);
        high = Math.max(high, places[axis][order[k]]);
      }
      // One unknown depth makes both NaN, which rules nothing out.
      node.low[axis] = low;
      node.high[axis] = high;
      widest = high - low > node.high[widest] - node.low[widest] ? axis : widest;
    }
    if (to - from > LEAF) {
      double middle = (node.low[widest] + node.high[widest]) / 2;
      int split = from;
      int others = 0;
      for (int k = from; k < to; k++) {
        if (places[widest][order[k]] <= middle) {
          order[split++] = order[k];
        } else {
          spare[others++] = order[k];
        }
      }
      System.arraycopy(spare, 0, order, split, others);
      split = others == 0 ? (from + to) >>> 1 : split;
      node.first = build(from, split, spare);
      node.second = build(split, to, spare);
    }
    return node;
  }

  /** In time order, those before an end that may lie within a distance. */
  int[] of(int event, int end, double km) {
    IntStream.Builder found = IntStream.builder();
    double squared = (km + 1e-6) * (km + 1e-6);
    if (end - event > FEW) {
      search(root.get(), event, Forest.root(sets, event), end, squared, found);
    } else {
      for (int other = event + 1; other < end; other++) {
        if (Math.abs(places[2][other] - places[2][event]) <= km + 1e-6
            && sets[other] != sets[event]
            && squaredGap(other, event) <= squared) {
          found.accept(other);
        }
      }
    }
    int[] all = found.build().toArray();
    Arrays.sort(all);
    return all;
  }

  /** Returns an event before which all the node's later ones are of the cluster. */
  private int search(Node node, int event, int own, int end, double squared, IntConsumer found) {
    int known = node.stranger > event && Forest.root(sets, node.member) == own ? node.stranger : 0;
    if (known >= end || squaredGap(node, event) > squared) {
      return known;
    }
    int stranger = Integer.MAX_VALUE;
    if (node.first != null && node.second != null) {
      stranger =
          Math.min(
              search(node.first, event, own, end, squared, found),
              search(node.second, event, own, end, squared, found));
    } else {
      while (node.from < node.to && order[node.from] <= event) {
        node.from++;
      }
      for (int k = node.from;
          k < node.to && (order[k] < end || stranger == Integer.MAX_VALUE);
          k++) {
        int other = order[k];
        if (other >= known && Forest.root(sets, other) != own) {
          stranger = Math.min(stranger, other);
          if (other < end && squaredGap(other, event) <= squared) {
            found.accept(other);
          }
        }
      }
    }
    // A passing small cluster should not make a node forget a large one.
    if (stranger >= node.stranger || node.stranger <= event) {
      node.member = own;
      node.stranger = stranger;
    }
    return Math.max(known, stranger);
  }

  private double squaredGap(Node node, int event) {
    double sum = 0;
    for (int axis = 0; axis <= DEPTH; axis++) {
      double at = places[axis][event];
      double gap =
          at < node.low[axis]
              ? node.low[axis] - at
              : at > node.high[axis] ? at - node.high[axis] : 0;
      sum += gap * gap;
    }
    return sum;
  }

  private double squaredGap(int a, int b) {
    double sum = 0;
    for (int axis = 0; axis <= DEPTH; axis++) {
      double gap = places[axis][a] - places[axis][b];
      sum += Double.isNaN(gap) ? 0 : gap * gap;
    }
    return sum;
  }
}
