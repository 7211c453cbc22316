package yoshin.figure;

import java.awt.Dimension;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Timeline;
import yoshin.detection.McCurve;
import yoshin.figure.chart.Axis;
import yoshin.figure.chart.Chart;
import yoshin.figure.chart.ColourScale;
import yoshin.figure.chart.Dots;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Layer;
import yoshin.figure.chart.Marks;
import yoshin.figure.chart.Palette;
import yoshin.figure.chart.Panels;
import yoshin.figure.chart.Pen;
import yoshin.figure.chart.Series;
import yoshin.figure.events.EventSizes;
import yoshin.figure.events.McLine;
import yoshin.figure.map.BeachBalls;
import yoshin.figure.map.MapFigure;
import yoshin.figure.map.MapLayer;
import yoshin.figure.map.MapView;
import yoshin.figure.map.Stars;

/** The figures that show a selection itself: its map, M-T plot and cumulative count. */
public final class CatalogFigures {
  /** Room for the y axis of charts that share a time axis. */
  @Internal public static final double TIME_CHART_LEFT = 66;

  @Internal public static final Pen OBSERVED = Pen.solid(Palette.INK, 1.3);

  private static final int UNSELECTED = Palette.translucent(Palette.FAINT, 0.75).getRGB();
  private static final int OPACITY = 0xd8000000;
  private static final Pen REGION = Pen.solid(Palette.VERMILION, 1.4);

  private final SelectedEvents selected;
  private final Catalog events;
  private final Catalog rest;
  private final EventColouring colouring;
  private final ColourScale colours;
  private final EventSizes sizes;

  public CatalogFigures(SelectedEvents selected, EventColouring colouring) {
    this.selected = selected;
    events = selected.events();
    rest = selected.rest();
    this.colouring = colouring.usableFor(selected.catalog());
    colours = this.colouring.scale(events);
    EventSizes usual = EventSizes.of(selected.catalog(), 10);
    // Where the marks are mostly beach balls, the key must show their sizes.
    sizes =
        events.size() <= 300 && BeachBalls.count(events) > events.size() / 2
            ? new EventSizes(usual.smallest(), usual.largest(), BeachBalls.LEAST_RADIUS, 11)
            : usual;
  }

  /** All four views of the selection on one page. */
  public Figure overview() {
    return overview(MapView.around(selected), EnumSet.allOf(MapLayer.class));
  }

  public Figure overview(MapView view, Set<MapLayer> shown) {
    return page(
        List.of(
            map(view, shown),
            magnitudeTime(),
            cumulativeCount(),
            MagnitudeFigures.counts(selected)));
  }

  /** A map, with three charts down its right side. */
  @Internal
  public static Figure page(List<Figure> four) {
    return new Panels(
        new Dimension(860, 560),
        List.of(
            new Panels.Panel(four.get(0), 0, 0, 0.54, 1),
            new Panels.Panel(four.get(1), 0.54, 0, 0.46, 0.33),
            new Panels.Panel(four.get(2), 0.54, 0.33, 0.46, 0.31),
            new Panels.Panel(four.get(3), 0.54, 0.64, 0.46, 0.36)));
  }

  public MapFigure map(MapView view, Set<MapLayer> shown) {
    List<Layer> over = new ArrayList<>();
    if (shown.contains(MapLayer.UNSELECTED)) {
      over.add(
          named(
              "Unselected events",
              sizes.dots(rest, rest::longitude, rest::latitude, i -> UNSELECTED, false, 360)));
    }
    over.add(
        colours.layer(
            colour ->
                named(
                    "Events",
                    sizes.dots(
                        events,
                        events::longitude,
                        events::latitude,
                        colourOfEvent(colour),
                        true,
                        360))));
    over.add(new BeachBalls(events, sizes::radius, colours, i -> colouring.value(events, i)));
    over.add(Stars.of(events.largest().isEmpty() ? List.of() : List.of(selected.mainshock())));
    if (shown.contains(MapLayer.REGION)) {
      selected
          .selection()
          .regions()
          .forEach(region -> over.add(new MapFigure.Selected(MapFigure.outline(region, REGION))));
    }
    if (IntStream.range(0, selected.catalog().size()).noneMatch(selected.catalog()::hasEpicentre)) {
      over.add(Marks.remark("This catalog has no epicentres."));
    }
    return new MapFigure(
        title(selected), view, Set.copyOf(shown), List.of(), over, sizes.key(colours));
  }

  private static Layer named(String name, Dots dots) {
    return new Series(name, dots.x(), dots.y(), new double[0], dots);
  }

  /** What is plotted, in words that can stand in a paper. */
  @Internal
  public static String title(SelectedEvents selected) {
    Catalog events = selected.events();
    Timeline timeline = events.timeline();
    Function<Instant, String> day = timeline::date;
    String count =
        Numbers.count(
            events.size(),
            selected.catalog().name().startsWith("simulated") ? "simulated event" : "event");
    String sized =
        selected.selection().magnitudes().min() == null
            ? count
            : count + " of " + selected.threshold().describe();
    return events.isEmpty()
        ? sized
        : sized + " (" + day.apply(events.time(0)) + " – " + day.apply(events.lastTime()) + ")";
  }

  private IntUnaryOperator colourOfEvent(DoubleToIntFunction colour) {
    return i -> OPACITY | colour.applyAsInt(colouring.value(events, i));
  }

  public Figure magnitudeTime() {
    Axis time = timeAxis();
    Catalog context =
        rest.slice(
            rest.countBefore(Days.after(Instant.EPOCH, time.min())),
            rest.countUpTo(Days.after(Instant.EPOCH, time.max())));
    EventSizes small =
        new EventSizes(sizes.smallest(), sizes.largest(), Math.min(1.4, sizes.leastRadius()), 4);
    Catalog covered = selected.coverage().events();
    // An automatic threshold is explained by what lies under it.
    Catalog spanned =
        events.largest().isEmpty() ? selected.catalog() : selected.isAutomatic() ? covered : events;
    Chart chart =
        new Chart("", time, magnitudeAxis(spanned))
            .add(
                named(
                    "Unselected events",
                    small.dots(
                        context,
                        i -> day(context, i),
                        context::magnitude,
                        i -> UNSELECTED,
                        false,
                        0)))
            .add(stems(events))
            .add(
                colours.layer(
                    colour ->
                        named(
                            "Events",
                            small.dots(
                                events,
                                i -> day(events, i),
                                events::magnitude,
                                colourOfEvent(colour),
                                events.size() <= 5000,
                                0))))
            .withLeftSpace(TIME_CHART_LEFT)
            .withNaturalSize(500, 240);
    if (!covered.isEmpty() && selected.coverage().detection().losses().get(0).missed() > 0) {
      McCurve curve = selected.coverage().detection().curve();
      double[] days = covered.daysSince(Instant.EPOCH);
      chart.add(McLine.of(curve, days, 0)).withKey(20, McLine.label(curve, days, 0));
    }
    return chart;
  }

  /** A plain M-T plot, to go under another chart of the same time axis. */
  @Internal
  public static Chart magnitudeTime(Catalog events, Axis time, double origin) {
    double[] days =
        IntStream.range(0, events.size()).mapToDouble(i -> day(events, i) - origin).toArray();
    double[] magnitudes =
        IntStream.range(0, events.size()).mapToDouble(events::magnitude).toArray();
    return new Chart("", time, magnitudeAxis(events))
        .add(Marks.stems(days, magnitudes, Pen.solid(Palette.MUTED, 0.5)))
        .add(Dots.plain(days, magnitudes, events.size() > 5000 ? 0.8 : 1.3, Palette.INK))
        .withLeftSpace(TIME_CHART_LEFT);
  }

  private static Layer stems(Catalog events) {
    Catalog measured = events.filter(events::hasMagnitude);
    return Marks.stems(
        measured.daysSince(Instant.EPOCH),
        measured.magnitudes().toArray(),
        Pen.solid(Palette.FAINT, 0.6));
  }

  private static Axis magnitudeAxis(Catalog events) {
    DoubleSummaryStatistics range = events.magnitudes().summaryStatistics();
    return range.getCount() == 0
        ? Axis.linear("Magnitude", 0, 8)
        : Axis.linear("Magnitude", range.getMin() - 0.3, range.getMax() + 0.4);
  }

  public Figure cumulativeCount() {
    Axis time = timeAxis();
    double[] period = period();
    return addCount(
            new Chart("", time, Axis.count("Cumulative number", events.size())),
            "",
            events.daysSince(Instant.EPOCH),
            period[0],
            period[1],
            0)
        .withLeftSpace(TIME_CHART_LEFT)
        .withNaturalSize(500, 240);
  }

  /** Adds the staircase of the given times, which rises from the base between two ends. */
  @Internal
  public static Chart addCount(
      Chart chart, String name, double[] times, double from, double to, int base) {
    double[] x = new double[times.length + 2];
    x[0] = from;
    System.arraycopy(times, 0, x, 1, times.length);
    x[x.length - 1] = to;
    double[] y = new double[x.length];
    Arrays.setAll(y, i -> base + Math.min(i, times.length));
    return chart.steps(name, x, y, OBSERVED);
  }

  /** The selected period, with a margin that shows what lies just outside it. */
  private Axis timeAxis() {
    double[] period = period();
    double margin = Math.max(period[1] - period[0], 1e-3) * 0.04;
    return Axis.time(events.timeline(), period[0] - margin, period[1] + margin);
  }

  private double[] period() {
    Catalog catalog = selected.catalog();
    Instant from = selected.selection().from();
    Instant to = selected.selection().to();
    double first = from != null ? Days.sinceEpoch(from) : day(catalog, 0);
    double last = to != null ? Days.sinceEpoch(to) : day(catalog, catalog.size() - 1);
    return new double[] {Math.min(first, last), Math.max(first, last)};
  }

  private static double day(Catalog catalog, int i) {
    return Days.ofMicros(catalog.micros(i));
  }
}
