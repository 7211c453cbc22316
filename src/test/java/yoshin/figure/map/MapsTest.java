package yoshin.figure.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yoshin.base.Glossary;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Timeline;
import yoshin.figure.Export;
import yoshin.figure.FigureFormat;
import yoshin.figure.chart.Axis;
import yoshin.figure.chart.ColourScale;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Layer;
import yoshin.figure.chart.Pictures;
import yoshin.figure.chart.PlotArea;
import yoshin.figure.chart.Wording;
import yoshin.figure.earth.MapProjection;
import yoshin.figure.look.Dress;
import yoshin.figure.look.Look;
import yoshin.geo.GeoPoint;
import yoshin.geo.Sphere;
import yoshin.geo.Towns;

class MapsTest {
  private static Pictures.Picture drawn(MapView view, Set<MapLayer> shown, Layer... over) {
    return Pictures.render(dressed(view, shown, over), 600, 500, 1);
  }

  private static Figure dressed(MapView view, Set<MapLayer> shown, Layer... over) {
    return Dress.of(Look.PLAIN, List.of(), null)
        .on(new MapFigure("", view, shown, List.of(), List.of(over), MapFigure.NO_KEY));
  }

  private static Color colourAt(Pictures.Picture picture, double latitude, double longitude) {
    Point2D at = picture.area().page(longitude, latitude);
    return new Color(picture.image().getRGB((int) at.getX(), (int) at.getY()));
  }

  /**
   * Expected: on Lambert's azimuthal map, a place c radians from the centre lies 2 sin(c/2) from
   * it, at its true bearing.
   */
  @Property(seed = "1", tries = 60)
  void aRegionalOrPolarMapIsEqualArea(
      @ForAll @DoubleRange(min = -89, max = 89) double latitude,
      @ForAll @DoubleRange(min = -180, max = 180) double longitude,
      @ForAll @DoubleRange(min = 0, max = 360) double bearing) {
    List<Axis> axes = MapProjection.bend(new MapView(latitude, longitude, 40, 1).axes(400, 400), 1);
    PlotArea area = new PlotArea(0, 0, 400, 400, axes.get(0), axes.get(1));
    GeoPoint place = new GeoPoint(latitude, longitude).toward(bearing, 18 * Sphere.KM_PER_DEGREE);
    double points = 10 * Math.toDegrees(2 * Math.sin(Math.toRadians(9)));
    Point2D expected =
        new Point2D.Double(
            200 + points * Math.sin(Math.toRadians(bearing)),
            200 - points * Math.cos(Math.toRadians(bearing)));

    assertThat(area.page(place.longitude(), place.latitude()).distance(expected)).isLessThan(0.2);
    Point2D back = area.data(expected.getX(), expected.getY());
    assertThat(Sphere.distanceKm(back.getY(), back.getX(), place.latitude(), place.longitude()))
        .isLessThan(1);
  }

  /**
   * Expected: Robinson's table, in which the parallel of 60° has 0.7986 of the equator's length.
   */
  @Test
  void theWorldIsRobinsons() {
    PlotArea area = drawn(MapView.WORLD, Set.of()).area();
    DoubleUnaryOperator length =
        latitude -> area.page(240, latitude).getX() - area.page(60, latitude).getX();

    assertThat(length.applyAsDouble(60) / length.applyAsDouble(0)).isCloseTo(0.7986, within(0.003));
    assertThat(area.data(area.page(200, 35).getX(), area.page(200, 35).getY()).distance(200, 35))
        .isLessThan(0.05);
  }

  /** Expected: an atlas. */
  @ParameterizedTest
  @CsvSource({
    "75,-40,90,true",
    "89,100,90,false",
    "-85,60,-90,true",
    "-60,0,-90,false",
    "66.5,179,70,true"
  })
  void landIsRightAroundThePoles(double latitude, double longitude, double centre, boolean land) {
    Color colour =
        colourAt(
            drawn(new MapView(centre, 170, 75, 1), Set.of(MapLayer.LAND)), latitude, longitude);

    assertThat(colour.getRed() > colour.getBlue()).isEqualTo(land);
  }

  @Test
  void theJapanTrenchIsDarkerThanTheShelfUntilTheReliefFades() {
    Set<MapLayer> ground = Set.of(MapLayer.LAND, MapLayer.RELIEF);
    Pictures.Picture region = drawn(new MapView(38, 142, 12, 12), ground);

    assertThat(colourAt(region, 38, 144).getRed())
        .isLessThan(colourAt(region, 38, 141.3).getRed() - 30);
    assertThat(colourAt(drawn(new MapView(38, 144, 0.2, 0.2), ground), 38, 144))
        .isEqualTo(Ground.SEA);
  }

  @Test
  void townsAreNamedInEitherLanguage() throws IOException {
    Figure map = dressed(new MapView(32.8, 130.8, 1, 1), EnumSet.allOf(MapLayer.class));
    ByteArrayOutputStream svg = new ByteArrayOutputStream();

    Export.PLAIN.write(map, FigureFormat.SVG, svg);
    Export.PLAIN.write(Wording.of(map, Glossary.japanese()::translate), FigureFormat.SVG, svg);

    assertThat(svg.toString(StandardCharsets.UTF_8)).contains(">Kumamoto<", ">熊本<");
    assertThat(Towns.named("joetsu")).isNotEmpty();
  }

  @Test
  void labelsNeverOverlap() {
    PlotArea area = new PlotArea(0, 0, 200, 200, Axis.linear("", 0, 1), Axis.linear("", 0, 1));
    Labels labels = new Labels(area, List.of());
    Graphics2D graphics = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB).createGraphics();

    assertThat(
            IntStream.range(0, 20)
                .filter(
                    i -> labels.write(graphics, "Town", 9, new Point2D.Double(100, 100), 8, false))
                .count())
        .isBetween(2L, 6L);
  }

  /**
   * Expected: a thrust pushes straight down, and a left-lateral fault that strikes north pushes to
   * the north-east.
   */
  @ParameterizedTest
  @CsvSource({
    "nodalPlanes,0 45 90,0,0,true",
    "nodalPlanes,0 45 90,8,0,false",
    "nodalPlanes,0 45 -90,0,0,false",
    "nodalPlanes,0 90 0,5,5,true",
    "nodalPlanes,0 90 0,-5,5,false",
    "momentTensor,0 0 0 0 0 -1,5,5,true",
    "momentTensor,0 0 0 1 0 0,0,5,true",
    "momentTensor,0 0 0 0 1 0,5,0,false"
  })
  void aBeachBallIsDarkWhereItPushes(
      String column, String text, int east, int north, boolean dark) {
    CatalogBuilder builder = new CatalogBuilder();
    builder.add(0, 10, 20, 5, 6);
    builder.text(column, text);
    Pictures.Picture picture =
        drawn(
            new MapView(10, 20, 1, 1),
            Set.of(MapLayer.MECHANISMS),
            new BeachBalls(
                builder.build("", Timeline.UTC),
                magnitude -> 11,
                new ColourScale(Axis.linear("", 0, 1), ColourScale.Ramp.WARM_COOL),
                i -> 0));
    Point2D centre = picture.area().page(20, 10);

    assertThat(
            new Color(
                        picture
                            .image()
                            .getRGB((int) centre.getX() + east, (int) centre.getY() - north))
                    .getGreen()
                < 100)
        .isEqualTo(dark);
  }

  @Test
  void theBundledDataStayUnder30Megabytes() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("maps"))) {
      assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isLessThan(30_000_000);
    }
  }
}
