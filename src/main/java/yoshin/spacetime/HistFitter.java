package yoshin.spacetime;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.field.Mesh;
import yoshin.field.Smoothed;
import yoshin.field.Smoother;

/** Fits the models that have smoothed fields. */
final class HistFitter {
  private static final double[] FIRST_WEIGHTS = {0.3, 2, 30, 100, 30};

  private HistFitter() {}

  /** Ogata's variables for a start: half the events are background. */
  static double[] start(Scene scene) {
    double p = 1.1;
    double q = 1.7;
    double c = 0.01;
    double d = 0.003;
    double k = 0.2 * (p - 1) / c * (q - 1) / (Math.PI * d);
    return DoubleStream.of(scene.meanRate() / 2, k, 1.2, p, q, c, d).map(Math::log).toArray();
  }

  /** A simpler fit on the same scene, if there is one, is the start. */
  static SpaceTimeFit fit(
      Scene scene, SpaceTimeKind kind, @Nullable SpaceTimeFit simpler, Progress progress) {
    Mesh mesh = Mesh.over(scene.x, scene.y, scene.area.envelope());
    int vertices = mesh.size();
    double[] flat = simpler == null ? start(scene) : simpler.meanVariables();
    double[] values = new double[kind.fields * vertices + kind.constants()];
    Arrays.setAll(
        values,
        i -> flat[i < kind.fields * vertices ? i / vertices : i - kind.fields * (vertices - 1)]);
    double[] weights = Arrays.copyOf(FIRST_WEIGHTS, kind.fields);
    if (simpler != null) {
      System.arraycopy(simpler.values(), 0, values, 0, simpler.kind().fields * vertices);
      System.arraycopy(simpler.weights(), 0, weights, 0, simpler.weights().length);
    }
    progress.report(-1, "Fitting " + kind.label());
    HistLikelihood likelihood = new HistLikelihood(scene, mesh, kind, progress);
    Smoother smoother = new Smoother(mesh, kind.fields, likelihood, progress);
    DoubleConsumer onFall =
        abic -> progress.report(-1, kind.label() + ": ABIC " + Numbers.fixed(abic, 1));
    likelihood.centreOn(values);
    Smoothed fit = smoother.search(values, weights, onFall);
    // The search ends on a weight that it rejected.
    likelihood.centreOn(fit.values());
    return new SpaceTimeFit(
        kind,
        IntStream.range(0, vertices).mapToDouble(mesh::x).toArray(),
        IntStream.range(0, vertices).mapToDouble(mesh::y).toArray(),
        fit.values(),
        smoother.deviations(fit),
        fit.weights(),
        fit.logLikelihood(),
        fit.abic(),
        fit.converged(),
        fit.approximationError());
  }
}
