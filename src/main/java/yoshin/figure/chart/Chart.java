package yoshin.figure.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/**
 * Layers of marks between two axes. JFreeChart lays out and draws the frame, axes, title and
 * legend. A chart is filled by one thread, and may then be drawn by any.
 */
public final class Chart implements Figure {
  /** Chooses the axes once the size of the data area is known, as a map must. */
  public interface Fitting {
    List<Axis> axes(double width, double height);
  }

  static {
    // The workaround draws the y axis's title as outlines, which SVG and PDF should keep as text.
    org.jfree.chart.text.TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private final String title;
  private Axis xAxis;
  private final Axis yAxis;
  private final List<Layer> layers = new ArrayList<>();

  /** Each entry's name, and what makes it from that name as it is worded. */
  private final List<Map.Entry<String, Function<String, LegendItem>>> legend = new ArrayList<>();

  private Fitting fitting;
  private boolean grid = true;
  private double leftSpace;
  private double keyWidth;
  private Layer key = (graphics, area) -> {};
  private Dimension size = Figure.super.naturalSize();

  public Chart(String title, Axis xAxis, Axis yAxis) {
    this.title = title;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
    fitting = (width, height) -> List.of(xAxis, yAxis);
  }

  public Chart add(Layer layer) {
    layers.add(layer);
    return this;
  }

  /** Adds a curve. Here and below, a name that is not empty gets a legend entry. */
  public Chart line(String name, double[] x, double[] y, Pen pen) {
    return add(Series.named(name, Marks.line(x, y, pen))).legend(name, pen);
  }

  public Chart steps(String name, double[] x, double[] y, Pen pen) {
    return add(Series.named(name, Marks.steps(x, y, pen))).legend(name, pen);
  }

  public Chart points(String name, double[] x, double[] y, Symbol symbol) {
    return add(Series.named(name, Marks.points(x, y, symbol))).legend(name, symbol);
  }

  public Chart band(String name, double[] x, double[] low, double[] high, Color fill) {
    return add(Series.named(name, Marks.band(x, low, high, fill))).legend(name, fill);
  }

  public Chart legend(String name, Pen pen) {
    return entry(
        name,
        label ->
            new LegendItem(
                label,
                null,
                null,
                null,
                new Line2D.Double(-10, 0, 10, 0),
                pen.stroke(),
                pen.colour()));
  }

  public Chart legend(String name, Symbol symbol) {
    return entry(
        name,
        label ->
            new LegendItem(
                label,
                null,
                null,
                null,
                symbol.at(0, 0),
                symbol.fill(),
                new BasicStroke(0.8f),
                symbol.colour()));
  }

  public Chart legend(String name, Color fill) {
    return entry(
        name,
        label ->
            new LegendItem(label, null, null, null, new Rectangle2D.Double(-8, -4, 16, 8), fill));
  }

  private Chart entry(String name, Function<String, LegendItem> maker) {
    if (!name.isEmpty()) {
      legend.add(Map.entry(name, maker));
    }
    return this;
  }

  private LegendItemCollection legendItems(Graphics2D graphics) {
    LegendItemCollection items = new LegendItemCollection();
    for (Map.Entry<String, Function<String, LegendItem>> entry : legend) {
      LegendItem item = entry.getValue().apply(Wording.on(graphics, entry.getKey()));
      item.setLabelFont(Fonts.forText(item.getLabel(), Fonts.SMALL));
      items.add(item);
    }
    return items;
  }

  /** For a chart above another with the same x axis. */
  public Chart withoutXLabel() {
    xAxis = xAxis.withLabel("");
    return this;
  }

  /** Fixes the room for the y axis, so that charts above one another line up. */
  public Chart withLeftSpace(double space) {
    leftSpace = space;
    return this;
  }

  /** Keeps a strip on the right for a key, which is painted unclipped. */
  public Chart withKey(double width, Layer painter) {
    keyWidth = width;
    key = painter;
    return this;
  }

  /** Leaves out the grid, and lets the axes follow the size. */
  public Chart fitted(Fitting newFitting) {
    fitting = newFitting;
    grid = false;
    return this;
  }

  public Chart withNaturalSize(int width, int height) {
    size = new Dimension(width, height);
    return this;
  }

  @Override
  public Dimension naturalSize() {
    return new Dimension(size);
  }

  @Override
  public PlotArea draw(Graphics2D graphics, Rectangle2D area) {
    Retouch retouch =
        graphics.getRenderingHint(Retouch.KEY) instanceof Retouch given ? given : Retouch.NONE;
    String words = Fonts.drawable(retouch.title(Wording.on(graphics, title)));
    LayeredPlot plot = new LayeredPlot(graphics, retouch, retouch.axes(List.of(xAxis, yAxis)));
    JFreeChart chart = new JFreeChart(null, null, plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    if (!words.isEmpty()) {
      TextTitle heading = new TextTitle(words, Fonts.forText(words, Fonts.LABEL + 0.5f));
      heading.setPaint(Palette.INK);
      heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
      heading.setTextAlignment(HorizontalAlignment.LEFT);
      heading.setPadding(5, 8, 0, 8);
      chart.setTitle(heading);
    }
    if (!legend.isEmpty()) {
      LegendTitle box = new LegendTitle(() -> legendItems(graphics));
      box.setItemPaint(Palette.INK);
      box.setPosition(RectangleEdge.BOTTOM);
      box.setItemLabelPadding(new RectangleInsets(0.5, 1, 0.5, 7));
      box.setLegendItemGraphicPadding(new RectangleInsets(0, 2, 0, 2));
      box.setPadding(0, 4, 3, 0);
      chart.addLegend(box);
    }
    chart.draw(graphics, area);
    if (plot.area.height() > 30) {
      key.paint(graphics, plot.area);
    }
    retouch.drawn(layers, plot.area);
    return plot.area;
  }

  private final class LayeredPlot extends XYPlot {
    private static final long serialVersionUID = 1;

    private transient PlotArea area = new PlotArea(0, 0, 1, 1, xAxis, yAxis);

    private final transient Retouch retouch;

    LayeredPlot(Graphics2D graphics, Retouch retouch, List<Axis> rough) {
      super(
          null,
          new TickedAxis(rough.get(0), graphics),
          new TickedAxis(rough.get(1), graphics),
          new XYLineAndShapeRenderer());
      this.retouch = retouch;
      setInsets(
          new RectangleInsets(7, 3, xAxis.label().isEmpty() ? 5 : 1, keyWidth > 0 ? keyWidth : 20));
      setAxisOffset(RectangleInsets.ZERO_INSETS);
      setBackgroundPaint(Color.WHITE);
      setOutlinePaint(Palette.INK);
      setOutlineStroke(new BasicStroke(0.8f));
      setDomainGridlinesVisible(grid);
      setRangeGridlinesVisible(grid);
      setDomainGridlinePaint(Palette.GRID);
      setRangeGridlinePaint(Palette.GRID);
      setDomainGridlineStroke(new BasicStroke(0.7f));
      setRangeGridlineStroke(new BasicStroke(0.7f));
      if (leftSpace > 0) {
        AxisSpace space = new AxisSpace();
        space.setLeft(leftSpace);
        setFixedRangeAxisSpace(space);
      }
    }

    /** The first call that knows the data area, and it comes before the axes are drawn. */
    @Override
    public void drawBackground(Graphics2D graphics, Rectangle2D bounds) {
      List<Axis> axes = retouch.axes(fitting.axes(bounds.getWidth(), bounds.getHeight()));
      ((TickedAxis) getDomainAxis()).show(axes.get(0));
      ((TickedAxis) getRangeAxis()).show(axes.get(1));
      area =
          new PlotArea(
              bounds.getX(),
              bounds.getY(),
              bounds.getWidth(),
              bounds.getHeight(),
              axes.get(0),
              axes.get(1));
    }

    @Override
    public void drawAnnotations(
        Graphics2D graphics, Rectangle2D bounds, @Nullable PlotRenderingInfo info) {
      for (Layer layer : layers) {
        layer.paint(graphics, area);
      }
    }
  }
}
