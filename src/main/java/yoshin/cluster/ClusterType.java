package yoshin.cluster;

/** The kinds of cluster in Ogata and Utsu's §3. */
public enum ClusterType {
  ISOLATED("Isolated"),
  /** The largest event is the first. */
  MAINSHOCK_AFTERSHOCK("Mainshock-aftershock"),
  /** An earlier event comes within 0.5 of the largest. */
  SWARM("Swarm"),
  /** Every earlier event is smaller than the largest by 0.5 or more. */
  FORESHOCK("Foreshock");

  private final String label;

  ClusterType(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
