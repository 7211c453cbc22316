package yoshin.numerics;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** Minus a Hessian on some of its variables, scaled to a unit diagonal and diagonalised. */
final class ScaledInformation {
  /** Keeps a variable that has no effect from dividing by zero. */
  private static final double LEAST_CURVATURE = 1e-9;

  private final int[] variables;
  private final double[] scale;
  private final double[] eigenvalues;
  private final double[][] eigenvectors;

  ScaledInformation(double[][] hessian, int[] variables) {
    this.variables = variables;
    int size = variables.length;
    scale = new double[size];
    double[][] scaled = new double[size][size];
    for (int i = 0; i < size; i++) {
      scale[i] = 1 / Math.sqrt(Math.abs(hessian[variables[i]][variables[i]]) + LEAST_CURVATURE);
      for (int j = 0; j <= i; j++) {
        double entry = -hessian[variables[i]][variables[j]] * scale[i] * scale[j];
        // The decomposition does not converge on entries whose squares underflow.
        scaled[i][j] = Math.abs(entry) < 1e-30 ? 0 : entry;
        scaled[j][i] = scaled[i][j];
      }
    }
    EigenDecomposition decomposition =
        new EigenDecomposition(new Array2DRowRealMatrix(scaled, false));
    eigenvalues = decomposition.getRealEigenvalues();
    eigenvectors = decomposition.getVT().getData();
  }

  boolean isPositiveDefinite() {
    return Arrays.stream(eigenvalues).allMatch(value -> value > 1e-10);
  }

  /**
   * Solves (|information| + damping) x = right. Taking each eigenvalue's size makes x point uphill
   * even at a saddle.
   */
  double[] solve(double[] right, double damping) {
    double[] solution = new double[right.length];
    for (int e = 0; e < variables.length; e++) {
      double along = 0;
      for (int i = 0; i < variables.length; i++) {
        along += eigenvectors[e][i] * scale[i] * right[variables[i]];
      }
      along /= Math.abs(eigenvalues[e]) + damping;
      for (int i = 0; i < variables.length; i++) {
        solution[variables[i]] += along * eigenvectors[e][i] * scale[i];
      }
    }
    return solution;
  }
}
