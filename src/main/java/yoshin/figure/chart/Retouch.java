package yoshin.figure.chart;

import java.awt.RenderingHints;
import java.util.List;

/**
 * Changes to the charts of a figure as it is drawn. It travels as a rendering hint, and so reaches
 * every panel.
 */
public interface Retouch {
  Retouch NONE = new Retouch() {};

  RenderingHints.Key KEY =
      new RenderingHints.Key(2) {
        @Override
        public boolean isCompatibleValue(Object value) {
          return value instanceof Retouch;
        }
      };

  /** Called once for each chart, before the others. */
  default String title(String own) {
    return own;
  }

  /** The x axis and the y axis. */
  default List<Axis> axes(List<Axis> own) {
    return own;
  }

  /** Told of each chart once it is drawn. */
  default void drawn(List<Layer> layers, PlotArea area) {}
}
