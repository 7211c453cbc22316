package yoshin.field;

import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import edu.emory.mathcs.csparsej.tdouble.Dcs_lsolve;
import edu.emory.mathcs.csparsej.tdouble.Dcs_ltsolve;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A precision matrix, as its sparse Cholesky factor.
 *
 * @param places each variable's row in the factor
 */
record Precision(Dcs factor, int[] places) {
  double[] solve(double[] right) {
    double[] work = new double[right.length];
    for (int i = 0; i < right.length; i++) {
      work[places[i]] = right[i];
    }
    Dcs_lsolve.cs_lsolve(factor, work);
    return backSolve(work);
  }

  /** Turns independent standard normals into a draw with this precision. */
  double[] backSolve(double[] work) {
    Dcs_ltsolve.cs_ltsolve(factor, work);
    return Arrays.stream(places).mapToDouble(place -> work[place]).toArray();
  }

  double logDeterminant() {
    return 2 * IntStream.range(0, factor.n).mapToDouble(j -> Math.log(factor.x[factor.p[j]])).sum();
  }
}
