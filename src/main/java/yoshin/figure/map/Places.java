package yoshin.figure.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import yoshin.figure.chart.Pen;
import yoshin.figure.chart.PlotArea;
import yoshin.figure.chart.Wording;
import yoshin.figure.earth.Window;
import yoshin.geo.Towns;

/** Names the largest towns on a map. */
final class Places {
  private static final float SIZE = 8.5f;
  private static final Color INK = new Color(0x3d444d);

  /** In points: the room that a name has to itself, and the least distance between two. */
  private static final double ROOM = 17_000;

  private static final double APART = 52;
  private static final int MOST_TRIED = 600;

  private Places() {}

  static void paint(Graphics2D graphics, PlotArea area, Labels labels) {
    Towns all = Towns.all();
    Window window = Window.of(area);
    boolean japanese = Wording.isJapanese(graphics);
    List<Point2D> named = new ArrayList<>();
    // On a map of a continent, towns would say nothing.
    double most = window.degreesPerPoint() > 0.13 ? 0 : area.width() * area.height() / ROOM;
    for (int town = 0, tried = 0;
        town < all.size() && named.size() < most && tried < MOST_TRIED;
        town++) {
      double latitude = all.latitude(town);
      double longitude = all.longitude(town);
      if (!window.meets(latitude, latitude, longitude, longitude)) {
        continue;
      }
      Point2D at = area.page(longitude, latitude);
      tried++;
      if (area.contains(at.getX(), at.getY())
          && named.stream().allMatch(other -> other.distance(at) > APART)) {

        graphics.setColor(INK);
        if (labels.write(graphics, all.name(town, japanese), SIZE, at, 2, true)) {
          Shape mark = new Rectangle2D.Double(at.getX() - 1.5, at.getY() - 1.5, 3, 3);
          graphics.setColor(Color.WHITE);
          graphics.fill(mark);
          Pen.solid(INK, 0.7).draw(graphics, mark);
          named.add(at);
        }
      }
    }
  }
}
