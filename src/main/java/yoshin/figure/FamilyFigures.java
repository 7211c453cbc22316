package yoshin.figure;

import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.stream.IntStream;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.figure.chart.Axis;
import yoshin.figure.chart.Chart;
import yoshin.figure.chart.Dots;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Marks;
import yoshin.figure.chart.Palette;
import yoshin.figure.chart.Panels;
import yoshin.figure.chart.Pen;
import yoshin.figure.chart.Symbol;
import yoshin.forecast.Simulation;

/** A simulated sequence, with who triggered whom. */
public final class FamilyFigures {
  private static final int MOST_LINKS = 3000;

  private FamilyFigures() {}

  public static Figure sequence(Simulation simulation) {
    Catalog events = simulation.firstTrial();
    double days = simulation.settings().days();
    Axis time = Axis.linear("Days", -0.02 * days, days);
    double[] t = events.daysSince(simulation.settings().start());
    return Panels.stack(
        new Chart("Simulated sequence", time, Axis.count("Cumulative number", t.length))
            .add(
                Marks.steps(
                    t,
                    IntStream.rangeClosed(1, t.length).asDoubleStream().toArray(),
                    CatalogFigures.OBSERVED))
            .withLeftSpace(CatalogFigures.TIME_CHART_LEFT)
            .withoutXLabel(),
        0.55,
        CatalogFigures.magnitudeTime(events, time, Days.sinceEpoch(simulation.settings().start())));
  }

  /** Each event at its generation, with a line from its parent. */
  public static Chart tree(Simulation simulation) {
    Catalog events = simulation.firstTrial();
    int[] parents = simulation.parents();
    double first = 1e-4 * simulation.settings().days();
    double[] t =
        Arrays.stream(events.daysSince(simulation.settings().start()))
            .map(day -> Math.max(day, first))
            .toArray();
    double[] generations = new double[t.length];
    Arrays.setAll(generations, i -> parents[i] < 0 ? 0 : generations[parents[i]] + 1);
    float[] radii = new float[t.length];
    IntStream.range(0, t.length)
        .forEach(
            i ->
                radii[i] =
                    (float) (1.2 + simulation.settings().threshold().excess(events.magnitude(i))));
    Pen link = Pen.solid(Palette.translucent(Palette.MUTED, 0.3), 0.5);
    // One decaying sequence needs a logarithmic axis, and steady activity a linear one.
    double days = simulation.settings().days();
    Axis time =
        t[t.length / 2] < days / 5
            ? Axis.log("Days", first / 1.5, days)
            : Axis.linear("Days", -0.02 * days, days);
    double most = Arrays.stream(generations).max().orElse(1);
    return new Chart(
            "Family tree", time, Axis.count("Generation", most).withRange(most + 0.5, -0.5))
        .add(
            (graphics, area) ->
                IntStream.range(0, Math.min(MOST_LINKS, t.length))
                    .filter(i -> parents[i] >= 0)
                    .forEach(
                        i ->
                            link.draw(
                                graphics,
                                new Line2D.Double(
                                    area.x(t[parents[i]]),
                                    area.y(generations[parents[i]]),
                                    area.x(t[i]),
                                    area.y(generations[i])))))
        .add(
            new Dots(
                t,
                generations,
                radii,
                Arrays.stream(parents)
                    .map(parent -> (parent < 0 ? Palette.VERMILION : Palette.BLUE).getRGB())
                    .toArray(),
                true,
                0))
        .legend("Mainshock or background", Symbol.filled(Symbol.Form.CIRCLE, Palette.VERMILION))
        .legend("Triggered", Symbol.filled(Symbol.Form.CIRCLE, Palette.BLUE));
  }
}
