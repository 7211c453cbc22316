package yoshin.geo;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import yoshin.base.Parallel;

/**
 * Finds places near a point: a k-d tree of unit vectors, so 180° and the poles are nothing special.
 */
public final class PlaceIndex {
  private static final int LEAF = 24;

  private final int[] ids;
  private final double[][] xyz;
  private final byte[] axes;

  /** Indexes places 0 to size − 1, but for those with a NaN coordinate. */
  public PlaceIndex(int size, IntToDoubleFunction latitude, IntToDoubleFunction longitude) {
    ids =
        IntStream.range(0, size)
            .filter(i -> !Double.isNaN(latitude.applyAsDouble(i) + longitude.applyAsDouble(i)))
            .toArray();
    xyz = new double[3][ids.length];
    axes = new byte[ids.length];
    for (int i = 0; i < ids.length; i++) {
      double[] vector =
          Sphere.vector(latitude.applyAsDouble(ids[i]), longitude.applyAsDouble(ids[i]));
      for (int axis = 0; axis < 3; axis++) {
        xyz[axis][i] = vector[axis];
      }
    }
    build(0, ids.length);
  }

  private void build(int from, int to) {
    if (to - from <= LEAF) {
      return;
    }
    int widest = 0;
    double most = -1;
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i += 1 + (to - from) / 64) {
        low = Math.min(low, xyz[axis][i]);
        high = Math.max(high, xyz[axis][i]);
      }
      if (high - low > most) {
        most = high - low;
        widest = axis;
      }
    }
    int middle = (from + to) >>> 1;
    select(xyz[widest], from, to - 1, middle);
    axes[middle] = (byte) widest;
    if (to - from > 200_000) {
      Parallel.forEach(2, half -> build(half == 0 ? from : middle + 1, half == 0 ? middle : to));
    } else {
      build(from, middle);
      build(middle + 1, to);
    }
  }

  /** Hoare's selection, which copes with many equal keys. */
  private void select(double[] keys, int first, int last, int rank) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = keys[rank];
      int i = low;
      int j = high;
      while (i <= j) {
        while (keys[i] < pivot) {
          i++;
        }
        while (keys[j] > pivot) {
          j--;
        }
        if (i <= j) {
          swap(i++, j--);
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
  }

  private void swap(int a, int b) {
    int id = ids[a];
    ids[a] = ids[b];
    ids[b] = id;
    for (double[] column : xyz) {
      double value = column[a];
      column[a] = column[b];
      column[b] = value;
    }
  }

  /** Gives each place within the distance, its edge included, in no particular order. */
  public void within(GeoPoint centre, double km, IntConsumer visitor) {
    slotsWithin(centre, km, slot -> visitor.accept(ids[slot]));
  }

  /**
   * As {@link #within(GeoPoint, double, IntConsumer)}, but gives slots. Neighbours have nearby
   * slots, so values kept by slot are read from the cache.
   */
  public void slotsWithin(GeoPoint centre, double km, IntConsumer visitor) {
    within(
        Sphere.vector(centre.latitude(), centre.longitude()),
        Sphere.chord(km) + 1e-13,
        0,
        ids.length,
        visitor);
  }

  /** The place in each slot. */
  public IntStream bySlot() {
    return Arrays.stream(ids);
  }

  /** The places within the distance, in ascending order of their numbers. */
  public int[] within(GeoPoint centre, double km) {
    IntStream.Builder found = IntStream.builder();
    within(centre, km, found);
    return found.build().sorted().toArray();
  }

  private void within(double[] at, double chord, int from, int to, IntConsumer visitor) {
    boolean leaf = to - from <= LEAF;
    int middle = (from + to) >>> 1;
    for (int i = leaf ? from : middle; i < (leaf ? to : middle + 1); i++) {
      if (squared(at, i) <= chord * chord) {
        visitor.accept(i);
      }
    }
    if (!leaf) {
      double beyond = at[axes[middle]] - xyz[axes[middle]][middle];
      if (beyond <= chord) {
        within(at, chord, from, middle, visitor);
      }
      if (-beyond <= chord) {
        within(at, chord, middle + 1, to, visitor);
      }
    }
  }

  /** The distance in km to the nth nearest place, counted from 1; infinite if there are fewer. */
  public double distanceToNearest(GeoPoint centre, int n) {
    PriorityQueue<Double> nearest = new PriorityQueue<>(Comparator.reverseOrder());
    gather(Sphere.vector(centre.latitude(), centre.longitude()), n, 0, ids.length, nearest);
    return nearest.size() < n
        ? Double.POSITIVE_INFINITY
        : Sphere.kmOfChord(Math.sqrt(nearest.element()));
  }

  private void gather(double[] at, int n, int from, int to, PriorityQueue<Double> nearest) {
    boolean leaf = to - from <= LEAF;
    int middle = (from + to) >>> 1;
    double beyond = leaf ? 0 : at[axes[middle]] - xyz[axes[middle]][middle];
    if (!leaf) {
      gather(at, n, beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, nearest);
    }
    for (int i = leaf ? from : middle; i < (leaf ? to : middle + 1); i++) {
      double squared = squared(at, i);
      if (nearest.size() < n || squared < nearest.element()) {
        nearest.add(squared);
        if (nearest.size() > n) {
          nearest.remove();
        }
      }
    }
    if (!leaf && (nearest.size() < n || beyond * beyond < nearest.element())) {
      gather(at, n, beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, nearest);
    }
  }

  private double squared(double[] at, int i) {
    double x = xyz[0][i] - at[0];
    double y = xyz[1][i] - at[1];
    double z = xyz[2][i] - at[2];
    return x * x + y * y + z * z;
  }
}
