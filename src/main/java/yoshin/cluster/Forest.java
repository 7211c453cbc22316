package yoshin.cluster;

/** Disjoint sets, as an array in which each element points toward its root. */
final class Forest {
  private Forest() {}

  static int root(int[] parents, int element) {
    int at = element;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
