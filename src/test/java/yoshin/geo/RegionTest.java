package yoshin.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import yoshin.base.BadInputException;

/** Expected values are closed forms on a sphere of 6371 km. */
class RegionTest {
  @Test
  void twoPointsAcross180Are22KmApart() {
    assertThat(Sphere.distanceKm(0, 179.9, 0, -179.9))
        .isCloseTo(0.2 * Math.PI / 180 * 6371, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1,1,179,-179",
        "-1,1,179,181",
        "0,180,50",
        "-1,179 -1,-179 1,-179 1,179",
        "-1,179 -1,181 1,181 1,179"
      })
  void everyKindOfRegionCrosses180(String text) {
    Region region = Region.parse(text);
    assertThat(DoubleStream.of(179.9, -179.9, 180.1, 180, -180))
        .allMatch(longitude -> region.contains(0, longitude));
    assertThat(DoubleStream.of(0, 178, -178, Double.NaN))
        .noneMatch(longitude -> region.contains(0, longitude));
    assertThat(Region.parse(region.text())).isEqualTo(region);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "35.1,36.3,-117.7,-116.9",
        "35.1,36.3,242.3,243.1",
        "35.1,-117.7 35.1,-116.9 36.3,-116.9 36.3,-117.7"
      })
  void edgesBelongToTheRegion(String text) {
    Region region = Region.parse(text);
    assertThat(region.contains(35.1, -117.7)).isTrue();
    assertThat(region.contains(36.3, 243.1)).isTrue();
    assertThat(region.contains(36.3001, -117)).isFalse();
  }

  @Test
  void aBoxCanBeTheWholeWorld() {
    assertThat(DoubleStream.of(-180, -5, 0, 179))
        .allMatch(longitude -> Box.parse("-90,90,-180,180").contains(10, longitude));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "36,35,1,2",
        "135,35,10",
        "35,135,0",
        "1,2",
        "1,2 3,4",
        "80,0 80,120 80,240",
        "a,b,c"
      })
  void anImpossibleRegionIsRefused(String text) {
    assertThatThrownBy(() -> Region.parse(text)).isInstanceOf(BadInputException.class);
  }

  @Property(seed = "1")
  void goingSomeDistanceEndsThatFarAway(
      @ForAll @DoubleRange(min = -89, max = 89) double latitude,
      @ForAll @DoubleRange(min = -180, max = 180) double longitude,
      @ForAll @DoubleRange(max = 360) double bearing,
      @ForAll @DoubleRange(max = 5000) double km) {
    GeoPoint start = new GeoPoint(latitude, longitude);
    assertThat(start.distanceKm(start.toward(bearing, km))).isCloseTo(km, within(1e-4));
  }
}
