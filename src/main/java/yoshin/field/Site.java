package yoshin.field;

/** A place in a mesh: the corners of its triangle, and its barycentric weights. */
public record Site(int[] corners, double[] weights) {
  /** The value here of the field whose vertices start at an offset. */
  public double value(double[] values, int offset) {
    double sum = 0;
    for (int k = 0; k < corners.length; k++) {
      sum += weights[k] * values[offset + corners[k]];
    }
    return sum;
  }

  /** Shares a derivative by the value here among the corners. */
  public void spread(double slope, double[] gradient, int offset) {
    for (int k = 0; k < corners.length; k++) {
      gradient[offset + corners[k]] += weights[k] * slope;
    }
  }
}
