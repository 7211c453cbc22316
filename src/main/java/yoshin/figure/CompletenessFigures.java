package yoshin.figure;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.Coverage;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.detection.Losses;
import yoshin.detection.McCurve;
import yoshin.figure.chart.Axis;
import yoshin.figure.chart.Chart;
import yoshin.figure.chart.ColourScale;
import yoshin.figure.chart.Dots;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Layer;
import yoshin.figure.chart.Marks;
import yoshin.figure.chart.Palette;
import yoshin.figure.chart.Pen;
import yoshin.figure.chart.Series;
import yoshin.figure.events.McLine;
import yoshin.figure.map.MapFigure;
import yoshin.figure.map.MapView;
import yoshin.magnitude.complete.CompletenessStudy;

/** Completeness through time, after a large event, by place, and by threshold. */
@Internal
public final class CompletenessFigures {
  private static final Pen SOUND = new Pen(Palette.BLUE, 1.1f, Pen.Dash.SHORT);

  /** A minute. */
  private static final double SHORTEST_HOURS = 1 / 60.0;

  private CompletenessFigures() {}

  public static Figure throughTime(CompletenessStudy study) {
    Catalog events = study.events();
    return chart(
            study,
            study.detection().curve(),
            "Completeness through time",
            SequenceFigures.timeAxis(events, events.time(0), events.lastTime()),
            events,
            0)
        .legend(study.places().size() > 1 ? "Mc of all places together" : "Mc", McLine.PEN)
        .legend("Sound threshold, M" + Numbers.magnitude(study.soundThreshold()), SOUND);
  }

  /** The month after an event, on a logarithmic axis. */
  public static Figure after(CompletenessStudy study, Event event) {
    Coverage around = CompletenessStudy.recovery(study.selected(), event).around();
    Catalog all = around.events();
    Catalog later =
        all.slice(all.countUpTo(event.time()), all.countUpTo(Days.after(event.time(), 30)));
    String title = "After the " + event.describe(all.timeline());
    double first = SHORTEST_HOURS / 24;
    if (later.isEmpty() || Days.between(event.time(), later.lastTime()) < 2 * first) {
      return new Chart(title, Axis.log("Days after it", 0.001, 10), Axis.linear("Magnitude", 0, 8))
          .add(Marks.remark("Too little follows the largest event."));
    }
    return chart(
        study,
        around.detection().curve(),
        title,
        Axis.log("Days after it", first, Days.between(event.time(), later.lastTime())),
        later,
        Days.sinceEpoch(event.time()));
  }

  private static Chart chart(
      CompletenessStudy study,
      McCurve curve,
      String title,
      Axis time,
      Catalog events,
      double origin) {
    double[] days = events.daysSince(Instant.EPOCH);
    double[] magnitudes = events.magnitudes().toArray();
    double[] x = Arrays.stream(days).map(day -> day - origin).toArray();
    double top = StatUtils.max(magnitudes);
    boolean crowded = events.size() > 30_000;
    Dots dots =
        Dots.plain(x, magnitudes, 1, Palette.translucent(Palette.MUTED, crowded ? 0.35 : 0.7));
    for (int i = 0; i < x.length; i++) {
      dots.radii()[i] = (float) ((crowded ? 0.55 : 0.8) + 2.2 * Math.exp(magnitudes[i] - top));
    }
    return new Chart(
            title, time, Axis.linear("Magnitude", StatUtils.min(magnitudes) - 0.3, top + 0.4))
        .add(dots)
        .add(Marks.horizontal(study.soundThreshold(), SOUND))
        .add(McLine.of(curve, days, origin))
        .withLeftSpace(CatalogFigures.TIME_CHART_LEFT);
  }

  /** Each epicentre in the colour of its district's Mc. */
  public static MapFigure byPlace(CompletenessStudy study, MapView view) {
    Catalog events = study.events();
    List<CompletenessStudy.Place> places =
        study.places().stream()
            .sorted(Comparator.comparingDouble(place -> -place.depth()))
            .toList();
    DoubleSummaryStatistics range =
        places.stream().mapToDouble(CompletenessStudy.Place::mc).summaryStatistics();
    ColourScale scale =
        new ColourScale(
            Axis.linear("Mc", range.getMin() - 0.05, range.getMax() + 0.05),
            ColourScale.Ramp.VIRIDIS);

    int[] order = places.stream().flatMapToInt(place -> Arrays.stream(place.events())).toArray();
    double[] mcs =
        places.stream()
            .flatMapToDouble(place -> Arrays.stream(place.events()).mapToDouble(i -> place.mc()))
            .toArray();
    Dots dots =
        Dots.plain(
                Arrays.stream(order).mapToDouble(events::longitude).toArray(),
                Arrays.stream(order).mapToDouble(events::latitude).toArray(),
                order.length > 20_000 ? 0.7 : 1.2,
                Palette.INK)
            .onMap();
    Layer coloured =
        scale.layer(
            colour ->
                new Dots(
                    dots.x(),
                    dots.y(),
                    dots.radii(),
                    Arrays.stream(mcs).mapToInt(mc -> 0xff000000 | colour.applyAsInt(mc)).toArray(),
                    false,
                    360));
    return new MapFigure(
        "Usual Mc by place",
        view,
        GridFigures.ALL_LAYERS,
        List.of(new Series("Mc", dots.x(), dots.y(), mcs, coloured)),
        List.of(),
        scale.key());
  }

  /** What each threshold would miss. */
  public static Figure byThreshold(CompletenessStudy study) {
    List<Losses> all =
        study.detection().losses().stream()
            .filter(one -> one.recorded() >= Math.min(20, study.events().size()))
            .toList();
    double[] least = all.stream().mapToDouble(Losses::least).toArray();
    double sound = study.soundThreshold();
    return new Chart(
            "What a threshold misses",
            Axis.linear("Least magnitude", least[0] - 0.1, least[least.length - 1] + 0.1),
            Axis.linear("Share (%)", -2, 102))
        .line(
            "Events missed",
            least,
            all.stream().mapToDouble(one -> 100 * one.missedShare()).toArray(),
            Pen.of(Palette.VERMILION, Pen.Dash.SOLID))
        .line(
            "b too low by",
            least,
            all.stream().mapToDouble(one -> 100 * one.bias() / (1 + one.bias())).toArray(),
            Pen.of(Palette.INK, Pen.Dash.LONG))
        .add(Marks.vertical(sound, "M ≥ " + Numbers.magnitude(sound), SOUND));
  }
}
