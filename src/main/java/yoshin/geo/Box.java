package yoshin.geo;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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

  /** The box round some places, of which there must be one. It is open where the widest gap is. */
  public static Box around(double[] latitudes, double[] longitudes) {
    boolean[] occupied = new boolean[360];
    for (double longitude : longitudes) {
      occupied[Math.floorMod((int) Math.floor(longitude), 360)] = true;
    }
    double opposite = 0;
    for (int degree = 0, run = 0, widest = 0; degree < 720; degree++) {
      run = occupied[degree % 360] ? 0 : run + 1;
      if (run > widest) {
        widest = run;
        opposite = degree + 1 - run / 2.0 + 180;
      }
    }
    double middle = Sphere.near(opposite, 0);
    DoubleSummaryStatistics north = Arrays.stream(latitudes).summaryStatistics();
    DoubleSummaryStatistics east =
        Arrays.stream(longitudes)
            .map(longitude -> Sphere.near(longitude, middle))
            .summaryStatistics();
    return new Box(
        north.getMin(), north.getMax(), Sphere.wrap(east.getMin()), Sphere.wrap(east.getMax()));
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
