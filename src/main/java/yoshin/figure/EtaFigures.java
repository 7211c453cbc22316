package yoshin.figure;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.alarm.EtaField;
import yoshin.alarm.EtaMap;
import yoshin.alarm.EtaMapSettings;
import yoshin.alarm.EtaSeries;
import yoshin.alarm.EtaTarget;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.figure.chart.Axis;
import yoshin.figure.chart.Cells;
import yoshin.figure.chart.Chart;
import yoshin.figure.chart.ColourScale;
import yoshin.figure.chart.Dots;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Fonts;
import yoshin.figure.chart.Layer;
import yoshin.figure.chart.Marks;
import yoshin.figure.chart.Palette;
import yoshin.figure.chart.Panels;
import yoshin.figure.chart.Pen;
import yoshin.figure.chart.Series;
import yoshin.figure.chart.Style;
import yoshin.figure.chart.Symbol;
import yoshin.figure.map.MapFigure;
import yoshin.figure.map.MapView;
import yoshin.geo.Circle;
import yoshin.geo.NodeGrid;
import yoshin.magnitude.EtaRange;
import yoshin.magnitude.LawKind;
import yoshin.magnitude.MagnitudeAnalysis;
import yoshin.scoring.AlarmScore;

/** Figures of η against time, and of its alarms. */
public final class EtaFigures {
  private static final Color BAND = Palette.translucent(Palette.MUTED, 0.16);
  private static final Color RIM = new Color(0x4f5b69);
  private static final Pen BEFORE = Pen.of(Palette.VERMILION, Pen.Dash.SOLID);
  private static final Pen AFTER = Pen.of(Palette.BLUE, Pen.Dash.SOLID);
  private static final Pen AREA = Pen.solid(Palette.GREEN, 1.4);
  private static final Pen LEVEL = new Pen(Palette.MUTED, 0.8f, Pen.Dash.SHORT);
  private static final Symbol MAINSHOCK = new Symbol(Symbol.Form.DIAMOND, Palette.INK, false, 8);

  private static final Symbol NODE = new Symbol(Symbol.Form.SQUARE, Palette.INK, false, 8);

  private static final Symbol UNKNOWN =
      new Symbol(Symbol.Form.CIRCLE, new Color(0x9aa0a6), true, 4);

  private EtaFigures() {}

  /** η with G-R's range, above the M-T plot. */
  public static Figure series(EtaSeries series, boolean moving) {
    List<EtaSeries.Curve> curves = moving ? series.moving() : series.accumulating();
    Catalog events = series.selected().measured();
    double first = Days.sinceEpoch(series.selected().start());
    double last = Days.sinceEpoch(series.selected().end());
    Axis time =
        Axis.time(events.timeline(), first - (last - first) * 0.01, last + (last - first) * 0.01);
    Chart chart =
        new Chart(
            moving
                ? "η of the last " + series.settings().window() + " events"
                : "η of all events so far, afresh from the mainshock",
            time.withLabel(""),
            etaAxis(curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.eta()))));
    chart
        .add(Marks.horizontal(2, LEVEL))
        .add(Marks.horizontal(EtaMapSettings.DEFAULT.threshold(), LEVEL));
    curves.forEach(curve -> chart.band("", curve.days(), curve.low(), curve.high(), BAND));
    curves.forEach(
        curve ->
            chart.steps("", curve.days(), curve.eta(), curve.afterMainshock() ? AFTER : BEFORE));
    Event mainshock = series.mainshock();
    chart.add(
        Marks.vertical(
            Days.sinceEpoch(mainshock.time()),
            "M" + Numbers.magnitude(mainshock.magnitude()),
            Pen.solid(Palette.GREEN, 1.2)));
    Chart lower =
        CatalogFigures.magnitudeTime(events, time, 0)
            .legend("Before", BEFORE)
            .legend("After", AFTER)
            .legend("5% to 95% under G-R", BAND);
    return Panels.stack(chart.withLeftSpace(CatalogFigures.TIME_CHART_LEFT), 0.56, lower);
  }

  private static Axis etaAxis(DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    return Axis.linear(
        "η", Math.min(1.5, range.getMin() - 0.05), Math.max(2.3, range.getMax() + 0.08));
  }

  /** The threshold is the neutral colour, so that warm nodes are the alarms. */
  private static ColourScale scale(EtaMap map) {
    double threshold = map.settings().threshold();
    return new ColourScale(
        Axis.linear("η", threshold - 0.25, threshold + 0.5), ColourScale.Ramp.WARM_COOL);
  }

  /**
   * The nodes at one update, over the epicentres so far, with the areas of the mainshocks to come.
   *
   * @param node whose circle is drawn
   */
  public static MapFigure map(EtaMap map, MapView view, int update, int node) {
    EtaField field = map.field();
    NodeGrid grid = field.grid();
    Instant time = field.updates().get(update);
    Catalog events = field.events(update);
    int[] computed = field.computed(update);
    ColourScale scale =
        scale(map).over(Arrays.stream(computed).mapToDouble(n -> field.knownEta(n, update)));
    Layer nodes =
        (graphics, area) -> {
          DoubleToIntFunction colour = Style.of(graphics).colours(scale).colours();
          double radius = Math.max(1, Math.min(7, 0.4 * (area.x(grid.spacing()) - area.x(0))));
          for (boolean alarm : new boolean[] {false, true}) {
            int[] some =
                Arrays.stream(computed).filter(n -> field.isAlarm(n, update) == alarm).toArray();
            double[] x = Arrays.stream(some).mapToDouble(grid::longitude).toArray();
            double[] y = Arrays.stream(some).mapToDouble(grid::latitude).toArray();
            // Every node has a rim, or the pale ones would vanish into the sea.
            Dots rims =
                Dots.plain(x, y, radius + (alarm ? 1.1 : 0.5), alarm ? Color.BLACK : RIM).onMap();
            Dots dots = Dots.plain(x, y, radius, Palette.INK).onMap();
            Arrays.setAll(
                dots.colours(),
                i ->
                    field.isIncomplete(some[i], update)
                        ? UNKNOWN.colour().getRGB()
                        : 0xff000000 | colour.applyAsInt(field.eta(some[i], update)));
            for (int i = 0; i < some.length; i++) {
              dots.radii()[i] *= field.isIncomplete(some[i], update) ? 0.6f : 1;
              rims.radii()[i] *= field.isIncomplete(some[i], update) ? 0 : 1;
            }
            rims.paint(graphics, area);
            dots.paint(graphics, area);
          }
        };
    Function<IntToDoubleFunction, double[]> each =
        part -> Arrays.stream(computed).mapToDouble(part).toArray();
    List<Layer> over = new ArrayList<>();
    List<EtaTarget> coming =
        map.targets().stream().filter(target -> target.update() >= update).toList();
    coming.forEach(target -> over.add(MapFigure.outline(target.area(), AREA)));
    over.add(GridFigures.symbols(coming.stream().map(EtaTarget::mainshock).toList(), MAINSHOCK));
    over.add(
        MapFigure.outline(
            new Circle(grid.point(node), map.settings().radiusKm()), Pen.solid(Palette.INK, 1)));
    over.add(MapFigure.symbol(grid.latitude(node), grid.longitude(node), NODE));
    Layer key =
        (graphics, area) -> {
          scale.key().paint(graphics, area);
          double y = area.top() + Math.min(ColourScale.KEY_HEIGHT, area.height()) + 16;
          Ellipse2D alarm = new Ellipse2D.Double(area.right() + 9.5, y - 3.5, 7, 7);
          graphics.setColor(
              new Color(
                  Style.of(graphics)
                      .colours(scale)
                      .colours()
                      .applyAsInt(map.settings().threshold() - 0.12)));
          graphics.fill(alarm);
          Pen.solid(Color.BLACK, 1.3).draw(graphics, alarm);
          Fonts.write(graphics, "Alarm", area.right() + 22, y, 0);
          MAINSHOCK.draw(graphics, area.right() + 13, y + 15);
          Fonts.write(graphics, "Target", area.right() + 22, y + 15, 0);
          AREA.draw(graphics, new Rectangle2D.Double(area.right() + 9, y + 26, 8, 8));
          graphics.setColor(Palette.INK);
          Fonts.write(graphics, "Its area", area.right() + 22, y + 30, 0);
          NODE.draw(graphics, area.right() + 13, y + 45);
          Fonts.write(graphics, "Node", area.right() + 22, y + 45, 0);
          if (field.incomplete(update).length > 0) {
            UNKNOWN.draw(graphics, area.right() + 13, y + 60);
            graphics.setColor(Palette.INK);
            Fonts.write(graphics, "Unknown", area.right() + 22, y + 60, 0);
          }
        };
    return new MapFigure(
        "η up to " + field.events().timeline().brief(time),
        view,
        GridFigures.ALL_LAYERS,
        List.of(
            GridFigures.epicentres(events, events.size(), 0.22),
            new Series(
                "η",
                each.apply(grid::longitude),
                each.apply(grid::latitude),
                each.apply(n -> field.knownEta(n, update)),
                nodes)),
        over,
        key);
  }

  /** One node's η through time. */
  public static Figure history(EtaMap map, int node, int update) {
    EtaField field = map.field();
    int size = field.updates().size();
    double[] days = field.updates().stream().mapToDouble(Days::sinceEpoch).toArray();
    double[] etas = IntStream.range(0, size).mapToDouble(u -> field.knownEta(node, u)).toArray();
    double[] doubtful =
        IntStream.range(0, size)
            .mapToDouble(u -> field.isIncomplete(node, u) ? field.eta(node, u) : Double.NaN)
            .toArray();
    List<EtaRange> ranges =
        IntStream.range(0, size)
            .mapToObj(
                u ->
                    Double.isNaN(field.eta(node, u))
                        ? new EtaRange(Double.NaN, Double.NaN)
                        : EtaRange.of(field.count(node, u), 1, field.threshold().binWidth()))
            .toList();
    Chart chart =
        new Chart(
            "η at " + field.grid().point(node).describe(),
            Axis.time(
                field.events().timeline(),
                days[0],
                days[size - 1] + 0.02 * (days[size - 1] - days[0])),
            etaAxis(DoubleStream.concat(Arrays.stream(etas), Arrays.stream(doubtful))));
    field.thresholdChanges().stream()
        .skip(1)
        .forEach(
            first ->
                chart.add(
                    Marks.vertical(
                        days[first],
                        field.threshold(first).describe(),
                        Pen.of(Palette.MUTED, Pen.Dash.DOTTED))));
    if (Arrays.stream(doubtful).anyMatch(Double::isFinite)) {
      chart.steps("Incomplete", days, doubtful, Pen.of(UNKNOWN.colour(), Pen.Dash.DOTTED));
    }
    return chart
        .band(
            "5% to 95% under G-R",
            days,
            ranges.stream().mapToDouble(EtaRange::low).toArray(),
            ranges.stream().mapToDouble(EtaRange::high).toArray(),
            BAND)
        .add(Marks.horizontal(map.settings().threshold(), LEVEL))
        .legend("Alarm level", LEVEL)
        .steps("", days, etas, AFTER)
        .points("", days, etas, new Symbol(Symbol.Form.CIRCLE, Palette.BLUE, true, 3))
        .add(Marks.vertical(days[update], "", Pen.solid(Palette.INK, 0.7)));
  }

  private static Axis timeAxis(EtaMap map) {
    List<Instant> updates = map.field().updates();
    double first = Days.sinceEpoch(updates.get(0));
    return Axis.time(
        map.field().events().timeline(),
        first,
        first + updates.size() * map.settings().stepYears() * Days.PER_YEAR);
  }

  /** Every node against time (the paper's Fig. 7). */
  public static Figure diagram(EtaMap map) {
    EtaField field = map.field();
    int updates = field.updates().size();
    int stride = field.grid().size() / 3000 + 1;
    int rows = (field.grid().size() + stride - 1) / stride;
    Axis time = timeAxis(map);
    ColourScale scale =
        scale(map)
            .over(
                IntStream.range(0, field.grid().size() * updates)
                    .mapToDouble(k -> field.knownEta(k / updates, k % updates)));
    Layer cells =
        scale.layer(
            colour -> {
              int[] colours = new int[rows * updates];
              for (int node = 0; node < field.grid().size(); node++) {
                for (int update = 0; update < updates; update++) {
                  int cell = node / stride * updates + update;
                  double eta = field.eta(node, update);
                  // Where nodes share a row, an alarm is what must show.
                  if (!Double.isNaN(eta) && (colours[cell] == 0 || field.isAlarm(node, update))) {
                    colours[cell] =
                        field.isIncomplete(node, update)
                            ? UNKNOWN.colour().getRGB()
                            : 0xff000000 | colour.applyAsInt(eta);
                  }
                }
              }
              return new Cells(time.start(), time.end(), 0, rows * stride, updates, colours);
            });
    NodeGrid grid = field.grid();
    return new Chart(
            "η at every node",
            time,
            Axis.linear("Node, numbered from the south-west", 0, grid.size()))
        .add(cells)
        .points(
            "Target mainshock",
            map.targets().stream()
                .mapToDouble(target -> Days.sinceEpoch(target.mainshock().time()))
                .toArray(),
            map.targets().stream()
                .mapToDouble(
                    target ->
                        grid.nearest(target.mainshock().latitude(), target.mainshock().longitude()))
                .toArray(),
            MAINSHOCK)
        .legend(map.settings().trusting() ? "" : "Unknown", UNKNOWN.colour())
        .withKey(52, scale.key());
  }

  /** Misses against the share under alarm, as the threshold varies. */
  public static Figure molchan(EtaMap map) {
    Chart chart =
        new Chart(
            "Molchan diagram",
            Axis.linear("Share of node-times under alarm", -0.02, 1.02),
            Axis.linear("Share missed", -0.02, 1.02));
    chart.line("Chance, by nodes", new double[] {0, 1}, new double[] {1, 0}, LEVEL);
    if (map.score().mainshocks() == 0) {
      return chart.add(Marks.remark("No target to score."));
    }
    double[] share = map.molchan().stream().mapToDouble(AlarmScore::alarmShare).toArray();
    ToDoubleFunction<AlarmScore> nodesMissed = score -> 1 - (double) score.hits() / score.targets();
    AlarmScore chosen = map.score();
    return chart
        .line(
            "Target nodes", share, map.molchan().stream().mapToDouble(nodesMissed).toArray(), AFTER)
        .steps(
            "Mainshocks",
            share,
            map.molchan().stream().mapToDouble(score -> 1 - score.alarmRate()).toArray(),
            Pen.of(Palette.ORANGE, Pen.Dash.LONG))
        .points(
            "η ≤ " + Numbers.exact(map.settings().threshold()),
            new double[] {chosen.alarmShare(), chosen.alarmShare()},
            new double[] {nodesMissed.applyAsDouble(chosen), 1 - chosen.alarmRate()},
            Symbol.filled(Symbol.Form.CIRCLE, Palette.INK))
        .withNaturalSize(380, 380);
  }

  /** The distribution of some events, or a remark if there is none to show. */
  public static Figure fits(String heading, @Nullable MagnitudeAnalysis analysis) {
    return analysis == null
        ? new Chart(heading, Axis.linear("Magnitude", 0, 8), Axis.log("Number of events", 1, 100))
            .add(Marks.remark("Too few events."))
        : MagnitudeFigures.fits(
            heading + ": ", analysis, EnumSet.complementOf(EnumSet.of(LawKind.TRUNCATED)));
  }
}
