package yoshin.geo;

import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;

/**
 * Nodes at the multiples of a spacing that lie in a box, numbered from 0 eastward along each row,
 * from the south row northward.
 *
 * @param halfway the nodes lie halfway between the multiples instead
 */
public record NodeGrid(
    long firstRow, long firstColumn, int rows, int columns, double spacing, boolean halfway) {
  /** With the nodes on the multiples. */
  public NodeGrid(long firstRow, long firstColumn, int rows, int columns, double spacing) {
    this(firstRow, firstColumn, rows, columns, spacing, false);
  }

  /** The cells that cover a box, with their edges on the multiples, as CSEP's regions have them. */
  @Internal
  public static NodeGrid covering(Box box, double spacing) {
    checkSpacing(spacing);
    long step = Sphere.scaled(spacing);
    long west = Sphere.scaled(box.west());
    long firstRow = Math.floorDiv(Sphere.scaled(box.south()), step);
    long firstColumn = Math.floorDiv(west, step);
    long rows = Math.max(1, -Math.floorDiv(-Sphere.scaled(box.north()), step) - firstRow);
    long columns =
        Math.max(1, -Math.floorDiv(-west - Sphere.scaled(box.width()), step) - firstColumn);
    return sized(firstRow, firstColumn, rows, columns, spacing, true);
  }

  static final int MOST_NODES = 250_000;

  /** Refuses a grid that has no node, or too many. */
  public static NodeGrid over(Box box, double spacing) {
    checkSpacing(spacing);
    long step = Sphere.scaled(spacing);
    long west = Sphere.scaled(box.west());
    long firstRow = -Math.floorDiv(-Sphere.scaled(box.south()), step);
    long firstColumn = -Math.floorDiv(-west, step);
    long rows = Math.floorDiv(Sphere.scaled(box.north()), step) - firstRow + 1;
    long east = west + Math.min(Sphere.scaled(box.width()), Sphere.scaled(360) - 1);
    long columns = Math.floorDiv(east, step) - firstColumn + 1;
    BadInputException.require(
        rows > 0 && columns > 0,
        "No multiple of the spacing lies inside the grid's box, so it has no node.");
    return sized(firstRow, firstColumn, rows, columns, spacing, false);
  }

  /** A box, widened if it lies between the nodes, so that it takes in the nearest. */
  @Internal
  public static Box withNodes(Box box, double spacing) {
    checkSpacing(spacing);
    boolean between =
        Math.floor(box.north() / spacing) < Math.ceil(box.south() / spacing)
            || Math.floor((box.west() + box.width()) / spacing) < Math.ceil(box.west() / spacing);
    double half = spacing / 2;
    return between
        ? new Box(
            Math.max(-90, box.south() - half),
            Math.min(90, box.north() + half),
            Sphere.wrap(box.west() - half),
            Sphere.wrap(box.east() + half))
        : box;
  }

  private static NodeGrid sized(
      long firstRow, long firstColumn, long rows, long columns, double spacing, boolean halfway) {
    if (rows * columns > MOST_NODES) {
      throw new BadInputException(
          "The grid would have "
              + Numbers.count(rows * columns, "node")
              + ", and the limit is "
              + Numbers.count(MOST_NODES)
              + "; widen the spacing or shrink the box.");
    }
    return new NodeGrid(firstRow, firstColumn, (int) rows, (int) columns, spacing, halfway);
  }

  public static void checkSpacing(double spacing) {
    BadInputException.require(
        spacing >= 1e-4 && spacing <= 30, "The spacing must lie between 0.0001° and 30°.");
  }

  public int size() {
    return rows * columns;
  }

  public double latitude(int node) {
    int row = node / columns;
    return (firstRow + row + shift()) * Sphere.scaled(spacing) / 1e9;
  }

  /** It runs on past 180° if the grid does. */
  public double longitude(int node) {
    return (firstColumn + node % columns + shift()) * Sphere.scaled(spacing) / 1e9;
  }

  public GeoPoint point(int node) {
    return new GeoPoint(latitude(node), Sphere.wrap(longitude(node)));
  }

  /** The node nearest to a place, which may lie outside the grid. */
  public int nearest(double latitude, double longitude) {
    double east = Sphere.near(longitude, (longitude(0) + longitude(columns - 1)) / 2);
    long row = Math.max(0, Math.min(rows - 1, Math.round(latitude / spacing - shift()) - firstRow));
    long column =
        Math.max(0, Math.min(columns - 1, Math.round(east / spacing - shift()) - firstColumn));
    return (int) (row * columns + column);
  }

  /** The box that the nodes' cells fill. */
  public Box cells() {
    double half = spacing / 2;
    boolean round = columns * spacing >= 360;
    return new Box(
        Math.max(-90, latitude(0) - half),
        Math.min(90, latitude(size() - 1) + half),
        round ? -180 : Sphere.wrap(longitude(0) - half),
        round ? 180 : Sphere.wrap(longitude(columns - 1) + half));
  }

  /** A round spacing that puts 40 to 100 nodes across a box, unless that is below the least. */
  public static double spacingFor(Box box, double least) {
    return Math.max(
        least, Numbers.roundStep(Math.max(box.north() - box.south(), box.width()) / 100 + 1e-9));
  }

  private double shift() {
    return halfway ? 0.5 : 0;
  }
}
