package yoshin.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yoshin.testing.Catalogs;

/** Expected values are counted by hand. */
class SelectionTest {
  private static final Catalog EVERY_TENTH =
      Catalogs.daily(IntStream.rangeClosed(0, 90).mapToDouble(i -> i * 0.1).toArray());

  @Test
  void eachTenthOfAMagnitudeHasItsOwnBin() {
    MagnitudeBins bins = MagnitudeBins.rounded(EVERY_TENTH);
    assertThat(IntStream.range(0, bins.size()).map(bins::count)).hasSize(91).containsOnly(1);
  }

  @Property(seed = "1")
  void aLimitKeepsTheEventThatIsOnIt(@ForAll @IntRange(max = 90) int tenths) {
    assertThat(Selection.ALL.withMinMagnitude(tenths / 10.0).applyTo(EVERY_TENTH).events().size())
        .isEqualTo(91 - tenths);
  }

  @ParameterizedTest
  @CsvSource({"0.35,0.4", "2.25,2.3", "-0.05,0.0", "-0.15,-0.1", "2.349,2.3"})
  void halvesRoundUp(double magnitude, double rounded) {
    assertThat(
            Selection.ALL
                .withBinWidth(0.1)
                .applyTo(Catalogs.daily(magnitude))
                .events()
                .magnitude(0))
        .isEqualTo(rounded);
  }

  @ParameterizedTest
  @CsvSource({"2.1,3,0.1", "2.1,2.58,0.01", "2.137,2.58,0"})
  void theBinWidthIsDetected(double first, double second, double width) {
    assertThat(Catalogs.daily(first, Double.NaN, second).binWidth()).isEqualTo(width);
  }

  @Test
  void zeroIsALimitAndANegativeDepthIsADepth() {
    Catalog catalog = Catalogs.of("0 -0.5 35 135 5; 1 0 35 135 -1; 2 - 35 135 5");
    Catalog kept =
        Selection.ALL
            .withMinMagnitude(0.0)
            .withDepths(new Limits(null, 0.0))
            .applyTo(catalog)
            .events();
    assertThat(kept.size()).isEqualTo(1);
    assertThat(kept.depth(0)).isEqualTo(-1);
  }

  @Test
  void aPeriodHoldsItsStartButNotItsEnd() {
    SelectedEvents selected =
        Selection.ALL
            .withPeriod(Catalogs.day(1), Catalogs.day(3))
            .applyTo(Catalogs.daily(1, 2, 3, 4));
    assertThat(selected.events().magnitudes()).containsExactly(2.0, 3.0);
    assertThat(selected.rest().magnitudes()).containsExactly(1.0, 4.0);
  }

  @Test
  void excessIsMeasuredFromTheThresholdEvenIfItsBinIsEmpty() {
    assertThat(
            Selection.ALL
                .withMinMagnitude(3.0)
                .applyTo(Catalogs.daily(3.2, 3.5))
                .threshold()
                .excess(3.2))
        .isEqualTo(0.25);
  }

  @Test
  void aThresholdBetweenBinsMovesUpToTheNext() {
    assertThat(new Threshold(2.95, 0.1).edge()).isEqualTo(2.95);
    assertThat(new Threshold(2.95, 0).edge()).isEqualTo(2.95);
  }

  @Test
  void eventsLostForWantOfADepthAreReported() {
    SelectedEvents selected =
        Selection.ALL
            .withDepths(new Limits(null, 50.0))
            .applyTo(Catalogs.of("0 3 35 135 5; 1 3 35 135"));
    assertThat(Catalogs.texts(selected.warnings())).contains("1 event with no depth");
  }

  @Test
  void textStaysWithItsEventThroughSortingAndFiltering() {
    CatalogBuilder builder = new CatalogBuilder();
    for (int i = 40_000; i > 0; i--) {
      builder.add(i, 0, 0, 0, i % 7);
      builder.text(Catalog.ID, "震" + i);
    }
    Catalog kept =
        Selection.ALL.withMinMagnitude(5.0).applyTo(builder.build("many", Timeline.UTC)).events();
    assertThat(IntStream.range(0, kept.size()))
        .isNotEmpty()
        .allMatch(i -> kept.text(Catalog.ID, i).equals("震" + kept.micros(i)));
  }
}
