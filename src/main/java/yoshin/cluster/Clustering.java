package yoshin.cluster;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import yoshin.catalog.Catalog;

/**
 * Every event of a catalog in one cluster.
 *
 * @param clusters in the order of their first events
 * @param numbers each event's place in that list
 */
public record Clustering(Catalog events, List<Cluster> clusters, int[] numbers) {
  /** Groups the events that have the same label, which is the index of any event. */
  public static Clustering of(Catalog events, IntUnaryOperator label) {
    int[] numberOfLabel = new int[events.size()];
    int[] numbers = new int[events.size()];
    int[] sizes = new int[events.size()];
    int count = 0;
    for (int i = 0; i < numbers.length; i++) {
      int own = label.applyAsInt(i);
      if (numberOfLabel[own] == 0) {
        numberOfLabel[own] = ++count;
      }
      numbers[i] = numberOfLabel[own] - 1;
      sizes[numbers[i]]++;
    }
    int[][] members = Arrays.stream(sizes, 0, count).mapToObj(int[]::new).toArray(int[][]::new);
    for (int i = numbers.length - 1; i >= 0; i--) {
      members[numbers[i]][--sizes[numbers[i]]] = i;
    }
    return new Clustering(
        events, Arrays.stream(members).map(own -> Cluster.of(events, own)).toList(), numbers);
  }

  /** Joins each event to its parent, an earlier event; −1 is none. */
  public static Clustering ofParents(Catalog events, IntUnaryOperator parent) {
    int[] roots = new int[events.size()];
    for (int i = 0; i < roots.length; i++) {
      int own = parent.applyAsInt(i);
      roots[i] = own < 0 ? i : roots[own];
    }
    return of(events, i -> roots[i]);
  }

  public Cluster clusterOf(int event) {
    return clusters.get(numbers[event]);
  }

  public long count(ClusterType type) {
    return clusters.stream().filter(cluster -> cluster.type() == type).count();
  }

  /** The cluster with the most events. */
  public Cluster largest() {
    return Collections.max(clusters, Comparator.comparingInt(cluster -> cluster.members().length));
  }

  /** The mainshock of each cluster. */
  public Catalog declustered() {
    return events.filter(i -> clusterOf(i).mainshock() == i).named(events.name() + " declustered");
  }

  public Catalog catalogOf(Cluster cluster) {
    return events
        .pick(cluster.members())
        .named(events.name() + " cluster " + (numbers[cluster.first()] + 1));
  }
}
