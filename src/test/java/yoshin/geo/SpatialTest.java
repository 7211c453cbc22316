package yoshin.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpatialTest {
  /** Expected: the distance to every place in turn. */
  @Property(seed = "1")
  void theIndexFindsWhatASearchOfAllFinds(
      @ForAll long seed, @ForAll @DoubleRange(min = 1, max = 900) double km) {
    Random random = new Random(seed);
    // Rounding makes many places coincide, and the cloud straddles 180°.
    List<GeoPoint> places =
        Stream.generate(
                () ->
                    new GeoPoint(
                            70 + 4 * random.nextGaussian() % 19, 180 + 9 * random.nextGaussian())
                        .rounded(0))
            .limit(300)
            .toList();
    PlaceIndex index =
        new PlaceIndex(
            places.size(), i -> places.get(i).latitude(), i -> places.get(i).longitude());
    GeoPoint centre = new GeoPoint(70.3, -179.6);
    assertThat(index.within(centre, km))
        .containsExactly(
            IntStream.range(0, 300).filter(i -> centre.distanceKm(places.get(i)) <= km).toArray());
    assertThat(index.distanceToNearest(centre, 17))
        .isCloseTo(
            places.stream().mapToDouble(centre::distanceKm).sorted().toArray()[16], within(1e-6));
  }

  /** Expected: counted by hand. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "34,45,140,149|0.25|1665|34|140",
        "-0.3,0.3,-0.7,-0.3|0.1|35|-0.3|-0.7",
        "0.1,1,179.1,-179|0.5|8|0.5|179.5"
      })
  void nodesLieAtMultiplesOfTheSpacingEdgesIncluded(
      String box, double spacing, int nodes, double latitude, double longitude) {
    NodeGrid grid = NodeGrid.over(Box.parse(box), spacing);
    assertThat(grid.size()).isEqualTo(nodes);
    assertThat(grid.point(0)).isEqualTo(new GeoPoint(latitude, longitude));
    assertThat(IntStream.range(0, nodes))
        .allMatch(node -> grid.nearest(grid.latitude(node), grid.point(node).longitude()) == node);
  }

  /** Expected: along the equator, a degree is 111.195 km. */
  @Test
  void aSwathMeasuresAlongItsLineAndItsPartsAreRegions() {
    Swath swath = new Swath(new GeoPoint(0, 179), new GeoPoint(0, -178), 50);
    assertThat(swath.along(0.4, -179)).isCloseTo(222.39, within(0.01));
    assertThat(swath.along(0.5, -179)).isNaN();
    assertThat(swath.between(200, 250).contains(0.4, -179)).isTrue();
    assertThat(swath.between(230, 250).contains(0.4, -179)).isFalse();
  }
}
