package yoshin.foreshock;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.cluster.Cluster;
import yoshin.numerics.Curvature;

/** A {@link LogitModel} fitted by maximum likelihood, with one term for each cluster. */
public record LogitFit(LogitModel model, double[] errors, double logLikelihood) {
  private static final int STEPS = 40;

  /** Empty if the likelihood has no maximum, as when a polynomial separates the two kinds. */
  static Optional<LogitFit> of(
      LogitModel.Form form, Catalog events, List<Cluster> clusters, Progress progress) {
    double[][] terms =
        clusters.stream()
            .map(one -> form.meanTerms(Pair.among(events, one.usable(), one.usable().length)))
            .toArray(double[][]::new);
    double[] outcomes = clusters.stream().mapToDouble(one -> one.isForeshock() ? 1 : 0).toArray();
    double baseRate = Arrays.stream(outcomes).average().orElseThrow();
    double[] coefficients = new double[terms[0].length];
    coefficients[0] = Precursors.logit(baseRate);
    Curvature here = curvature(terms, outcomes, coefficients);
    for (int step = 0; step < STEPS; step++) {
      progress.checkCancelled();
      DecompositionSolver solver =
          new LUDecomposition(new Array2DRowRealMatrix(here.hessian()).scalarMultiply(-1), 1e-13)
              .getSolver();
      if (!solver.isNonSingular()) {
        break;
      }
      double[] move = solver.solve(new ArrayRealVector(here.gradient())).toArray();
      if (Arrays.stream(move).allMatch(part -> Math.abs(part) < 1e-4)) {
        RealMatrix covariance = solver.getInverse();
        return Optional.of(
            new LogitFit(
                new LogitModel(form, coefficients, baseRate),
                IntStream.range(0, move.length)
                    .mapToDouble(i -> Math.sqrt(covariance.getEntry(i, i)))
                    .toArray(),
                here.value()));
      }
      for (double length = 1; length > 1e-6; length /= 2) {
        double[] next = MathArrays.ebeAdd(coefficients, MathArrays.scale(length, move));
        Curvature there = curvature(terms, outcomes, next);
        if (there.value() >= here.value() - 1e-9) {
          coefficients = next;
          here = there;
          break;
        }
      }
    }
    return Optional.empty();
  }

  private static Curvature curvature(double[][] terms, double[] outcomes, double[] coefficients) {
    double sum = 0;
    double[] gradient = new double[coefficients.length];
    double[][] hessian = new double[gradient.length][gradient.length];
    for (int i = 0; i < terms.length; i++) {
      double p = Precursors.probability(MathArrays.linearCombination(coefficients, terms[i]));
      sum += Math.log(outcomes[i] > 0 ? p : 1 - p);
      for (int a = 0; a < gradient.length; a++) {
        gradient[a] += (p - outcomes[i]) * terms[i][a];
        for (int b = 0; b < gradient.length; b++) {
          hessian[a][b] -= p * (1 - p) * terms[i][a] * terms[i][b];
        }
      }
    }
    return new Curvature(sum, gradient, hessian);
  }

  public double aic() {
    return -2 * logLikelihood + 2 * errors.length;
  }
}
