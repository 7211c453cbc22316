package yoshin.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import yoshin.cluster.ClusterType;
import yoshin.figure.chart.Axis;
import yoshin.figure.chart.Chart;
import yoshin.figure.chart.Dots;
import yoshin.figure.chart.Marks;
import yoshin.figure.chart.Palette;
import yoshin.figure.chart.Pen;
import yoshin.figure.chart.Symbol;
import yoshin.foreshock.Pair;
import yoshin.foreshock.StackedClusters;
import yoshin.numerics.Line;

/** Ogata and Utsu's Figs. 1 to 3. */
public final class StackFigures {
  private static final int BINS = 14;

  private StackFigures() {}

  public static Chart time(StackedClusters stack) {
    return decay(
        "Before the mainshock",
        "Days",
        "Events a day",
        0.003,
        StackedClusters.DAYS,
        stack.allPreceding().mapToDouble(Pair::days).toArray(),
        days -> days,
        stack::countWithin);
  }

  public static Chart distance(StackedClusters stack) {
    double[] km =
        stack.allPreceding().filter(StackedClusters::isInRing).mapToDouble(Pair::km).toArray();
    return decay(
        "From the mainshock",
        "Distance (km)",
        "Events a km²",
        StackedClusters.NEAREST_KM,
        StackedClusters.FARTHEST_KM,
        km,
        r -> Math.PI * r * r,
        r -> km.length * stack.distanceShare(r));
  }

  /** Counts over the measure of bins of equal ratio, observed and fitted. */
  private static Chart decay(
      String title,
      String across,
      String up,
      double from,
      double to,
      double[] values,
      DoubleUnaryOperator measure,
      DoubleUnaryOperator fitted) {
    double[] edges =
        Arrays.stream(Line.grid(Math.log(from), Math.log(to), BINS)).map(Math::exp).toArray();
    Function<DoubleUnaryOperator, double[]> density =
        count ->
            IntStream.range(0, BINS)
                .mapToDouble(
                    k ->
                        (count.applyAsDouble(edges[k + 1]) - count.applyAsDouble(edges[k]))
                            / (measure.applyAsDouble(edges[k + 1])
                                - measure.applyAsDouble(edges[k])))
                .toArray();
    double[] middles =
        IntStream.range(0, BINS).mapToDouble(k -> Math.sqrt(edges[k] * edges[k + 1])).toArray();
    double[] curve = density.apply(fitted);
    double[] observed =
        density.apply(
            edge -> (double) Arrays.stream(values).filter(value -> value <= edge).count());
    DoubleSummaryStatistics range =
        DoubleStream.concat(Arrays.stream(curve), Arrays.stream(observed))
            .filter(value -> value > 0)
            .summaryStatistics();
    return new Chart(
            title, Axis.log(across, from, to), Axis.log(up, range.getMin() / 2, range.getMax() * 2))
        .line("Fitted", middles, curve, Pen.solid(Palette.ORANGE, 1.5))
        .points("Observed", middles, observed, Symbol.filled(Symbol.Form.CIRCLE, Palette.INK));
  }

  /** If time and distance were independent, the points would be spread evenly. */
  public static Chart transformed(StackedClusters stack) {
    Chart chart =
        new Chart(
            "Transformed by the fits",
            Axis.linear("Time before", 1, 0),
            Axis.linear("Distance", 0, 1));
    stack
        .preceding()
        .forEach(
            (type, all) -> {
              List<Pair> pairs = all.stream().filter(StackedClusters::isInRing).toList();
              chart
                  .add(
                      Dots.plain(
                          pairs.stream()
                              .mapToDouble(
                                  pair ->
                                      stack.countWithin(pair.days())
                                          / stack.countWithin(StackedClusters.DAYS))
                              .toArray(),
                          pairs.stream()
                              .mapToDouble(pair -> stack.distanceShare(pair.km()))
                              .toArray(),
                          1.3,
                          ClusterFigures.colour(type)))
                  .legend(
                      type.label(), Symbol.filled(Symbol.Form.CIRCLE, ClusterFigures.colour(type)));
            });
    return chart;
  }

  /** For each type, the number of pairs at least so far from zero. */
  public static Chart differences(
      StackedClusters stack, Axis axis, ToDoubleFunction<Pair> difference) {
    Chart chart =
        new Chart(
            "Pairs in a cluster",
            axis,
            Axis.log(
                "Pairs beyond",
                1,
                1.5 * stack.pairs().values().stream().mapToInt(List::size).max().orElse(1)));
    stack
        .pairs()
        .forEach(
            (type, pairs) -> {
              Pen pen =
                  Pen.of(
                      ClusterFigures.colour(type),
                      type == ClusterType.FORESHOCK
                          ? Pen.Dash.SOLID
                          : type == ClusterType.SWARM ? Pen.Dash.SHORT : Pen.Dash.LONG);
              for (int side : new int[] {1, -1}) {
                double[] sizes =
                    pairs.stream()
                        .mapToDouble(difference)
                        .filter(value -> (value >= 0) == (side > 0))
                        .map(Math::abs)
                        .sorted()
                        .toArray();
                chart.add(
                    Marks.line(
                        MathArrays.scale(side, sizes),
                        IntStream.range(0, sizes.length)
                            .mapToDouble(k -> sizes.length - k)
                            .toArray(),
                        pen));
              }
              chart.legend(type.label(), pen);
            });
    return chart;
  }
}
