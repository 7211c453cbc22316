package yoshin.figure.chart;

import static java.util.Objects.requireNonNullElse;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** Lets JFreeChart draw an {@link Axis}: its own range is 0 to 1, and the ticks are ours. */
final class TickedAxis extends NumberAxis {
  private static final long serialVersionUID = 1;

  private transient Axis axis;

  TickedAxis(Axis axis, Graphics2D graphics) {
    super(axis.label().isEmpty() ? null : Wording.on(graphics, axis.label()));
    this.axis = axis;
    setRange(0, 1);
    setLabelFont(Fonts.forText(requireNonNullElse(getLabel(), ""), Fonts.LABEL));
    setTickLabelFont(
        Fonts.forText(axis.calendar().isPresent() ? Wording.on(graphics, "Jan") : "", Fonts.SMALL));
    setLabelPaint(Palette.INK);
    setTickLabelPaint(Palette.INK);
    setTickMarkPaint(Palette.INK);
    setTickMarkStroke(new BasicStroke(0.7f));
    setTickMarkOutsideLength(3.5f);
    setMinorTickMarksVisible(true);
    setMinorTickMarkOutsideLength(1.8f);
    setAxisLineVisible(false);
    setLabelInsets(new RectangleInsets(4, 2, 2, 2));
    setTickLabelInsets(new RectangleInsets(4.5, 5.5, 1.5, 5.5));
  }

  void show(Axis newAxis) {
    axis = newAxis;
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean horizontal = RectangleEdge.isTopOrBottom(edge);

    TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<NumberTick> ticks = new ArrayList<>();
    for (Ticks.Tick tick :
        axis.ticksAlong(horizontal ? area.getWidth() : area.getHeight(), horizontal)) {
      TickType type = tick.label().isEmpty() ? TickType.MINOR : TickType.MAJOR;
      ticks.add(
          new NumberTick(
              type,
              axis.share(tick.value()),
              Wording.on(graphics, tick.label()),
              anchor,
              anchor,
              0));
    }
    return ticks;
  }
}
