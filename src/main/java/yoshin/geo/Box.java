package yoshin.geo;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;

/** The region between two parallels, running eastward from one meridian to another. */
public record Box(double south, double north, double west, double east) implements Region {
  private static final long FULL_TURN = Sphere.scaled(360);

  public Box {
    Sphere.checkLatitude(south);
    Sphere.checkLatitude(north);
    Sphere.checkLongitude(west);
    Sphere.checkLongitude(east);
    BadInputException.require(
        south <= north,
        "A box is written S,N,W,E, and its south edge cannot lie north of its north edge.");
  }

  /** Reads "S,N,W,E". */
  public static Box parse(String text) {
    double[] edges = Numbers.parseList(text, "S,N,W,E", "A box");
    return new Box(edges[0], edges[1], edges[2], edges[3]);
  }

  /** Degrees of longitude from the west edge to the east edge. */
  public double width() {
    double width = east - west;
    return width < 0 ? width - 360 * Math.floor(width / 360) : Math.min(width, 360);
  }

  @Override
  public boolean contains(double latitude, double longitude) {
    return latitude >= south
        && latitude <= north
        && !Double.isNaN(longitude)
        && Math.floorMod(Sphere.scaled(longitude) - Sphere.scaled(west), FULL_TURN)
            <= Sphere.scaled(width());
  }

  @Override
  public List<GeoPoint> outline() {
    List<GeoPoint> points = new ArrayList<>();
    for (int i = 0; i <= 3; i++) {
      points.add(new GeoPoint(south, Sphere.wrap(west + width() * i / 3)));
    }
    for (int i = 3; i >= 0; i--) {
      points.add(new GeoPoint(north, points.get(i).longitude()));
    }
    return points;
  }

  @Override
  public Box bounds() {
    return this;
  }

  @Override
  public String kind() {
    return "box";
  }

  @Override
  public String text() {
    return DoubleStream.of(south, north, west, east).mapToObj(Numbers::exact).collect(joining(","));
  }
}
