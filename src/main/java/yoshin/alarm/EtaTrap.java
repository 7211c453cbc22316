package yoshin.alarm;

/** The ways in which η misleads (Hirose and Maeda 2017, §3 and §6). */
public enum EtaTrap {
  INCOMPLETE("the counts peak above the threshold, and missed small events lower η"),
  ZONE_EDGE(
      "most events are aftershocks of a mainshock outside the circle, and such an edge lacks the larger ones"),
  MEANDERING("η is near 2 although the distribution meanders away from G-R");

  private final String explanation;

  EtaTrap(String explanation) {
    this.explanation = explanation;
  }

  /** A clause that says what is wrong at a node. */
  public String explanation() {
    return explanation;
  }
}
