package yoshin.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import yoshin.alarm.SwarmAlarms;
import yoshin.alarm.SwarmSearch;
import yoshin.catalog.Catalog;
import yoshin.catalog.Event;
import yoshin.figure.chart.Axis;
import yoshin.figure.chart.Chart;
import yoshin.figure.chart.Dots;
import yoshin.figure.chart.Layer;
import yoshin.figure.chart.Palette;
import yoshin.figure.chart.Pen;
import yoshin.figure.chart.Symbol;
import yoshin.figure.map.MapFigure;
import yoshin.figure.map.MapView;

/** Swarm alarms, drawn as in Maeda and Hirose's Figs. 2 to 5. */
public final class SwarmFigures {
  private SwarmFigures() {}

  public static MapFigure targets(SwarmAlarms alarms, Catalog events, MapView view) {
    return outcomes(
        "Mainshocks: predicted (filled), missed", alarms.targets(), Palette.BLUE, events, view);
  }

  public static MapFigure candidates(SwarmAlarms alarms, Catalog events, MapView view) {
    return outcomes(
            "Candidates: true (filled), false",
            alarms.candidates(),
            Palette.VERMILION,
            events,
            view)
        .with(
            alarms.inForce().stream()
                .map(alarm -> MapFigure.outline(alarm.cell(), Pen.solid(Palette.ORANGE, 1.5)))
                .toArray(Layer[]::new));
  }

  private static MapFigure outcomes(
      String title, List<SwarmAlarms.Outcome> all, Color colour, Catalog others, MapView view) {
    Function<Boolean, List<Event>> events =
        hit ->
            all.stream().filter(one -> one.hit() == hit).map(SwarmAlarms.Outcome::event).toList();
    return GridFigures.plain(
        title,
        view,
        GridFigures.epicentres(others, others.size(), Palette.FAINT),
        GridFigures.symbols(events.apply(false), Symbol.open(Symbol.Form.CIRCLE, Palette.INK)),
        GridFigures.symbols(events.apply(true), Symbol.filled(Symbol.Form.CIRCLE, colour)));
  }

  /** Each rule's dAIC in the period that ranked it against that in the later one. */
  public static Chart search(SwarmSearch search) {
    double[] train = search.ranked().stream().mapToDouble(one -> one.train().deltaAic()).toArray();
    double[] test = search.ranked().stream().mapToDouble(one -> one.test().deltaAic()).toArray();
    Function<double[], Axis> axis =
        values -> Axis.linear("", StatUtils.min(values) - 3, 1.05 * StatUtils.max(values) + 3);
    return new Chart(
            "",
            axis.apply(train).withLabel("dAIC in training"),
            axis.apply(test).withLabel("dAIC later"))
        .add(Dots.plain(train, test, 1.6, Palette.translucent(Palette.BLUE, 0.5)))
        .legend("A rule", Symbol.filled(Symbol.Form.CIRCLE, Palette.BLUE))
        .points(
            "Best in training",
            Arrays.copyOf(train, 1),
            Arrays.copyOf(test, 1),
            Symbol.filled(Symbol.Form.DIAMOND, Palette.VERMILION));
  }
}
