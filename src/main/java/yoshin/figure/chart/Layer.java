package yoshin.figure.chart;

import java.awt.Graphics2D;

/** Marks inside a chart's data area, to which drawing is clipped. */
public interface Layer {
  void paint(Graphics2D graphics, PlotArea area);
}
