package yoshin.spacetime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import yoshin.base.BadInputException;
import yoshin.field.Information;
import yoshin.field.Mesh;
import yoshin.field.Site;

/** Points and weights that integrate e<sup>φ</sup> over an area, for the first field of a mesh. */
final class Quadrature {
  /** No piece of a triangle is longer than the area's extent over this. */
  private static final int RESOLUTION = 80;

  private final List<Site> sites = new ArrayList<>();
  private final double[] weights;

  Quadrature(Mesh mesh, StudyArea area) {
    DoubleStream.Builder sizes = DoubleStream.builder();
    for (int[] t : mesh.triangles()) {
      double[] x = Arrays.stream(t).mapToDouble(mesh::x).toArray();
      double[] y = Arrays.stream(t).mapToDouble(mesh::y).toArray();
      double longest =
          Math.max(StatUtils.max(x) - StatUtils.min(x), StatUtils.max(y) - StatUtils.min(y));
      int cuts = (int) Math.max(2, Math.ceil(RESOLUTION * longest / area.envelope().maxExtent()));
      for (int i = 0; i < cuts; i++) {
        // Along a strip, the pieces point up and down in turn.
        for (int j = 0; j < 2 * (cuts - i) - 1; j++) {
          double third = (1 + j % 2) / 3.0;
          double u = (i + third) / cuts;
          double v = (Math.floorDiv(j, 2) + third) / cuts;
          Site site = new Site(t, new double[] {u, v, 1 - u - v});
          if (area.covers(
              MathArrays.linearCombination(site.weights(), x),
              MathArrays.linearCombination(site.weights(), y))) {
            sites.add(site);
            sizes.add(mesh.area(t) / (cuts * cuts));
          }
        }
      }
    }
    BadInputException.require(!sites.isEmpty(), "The region is too thin to integrate over.");
    weights = MathArrays.normalizeArray(sizes.build().toArray(), area.size());
  }

  /** The integral times a factor. Its derivatives are taken from the gradient. */
  double integrate(double factor, double[] values, double[] gradient) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      double part = factor * weights[k] * Math.exp(sites.get(k).value(values, 0));
      sites.get(k).spread(-part, gradient, 0);
      sum += part;
    }
    return sum;
  }

  /** Adds the Hessian of that, with each row gathered on the diagonal. */
  void inform(double factor, double[] values, int vertices, Information information) {
    double[] lumped = new double[vertices];
    integrate(-factor, values, lumped);
    IntStream.range(0, vertices)
        .forEach(i -> information.add(new Site(new int[] {i}, new double[] {1}), 0, 0, lumped[i]));
  }
}
