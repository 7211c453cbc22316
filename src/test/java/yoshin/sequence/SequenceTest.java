package yoshin.sequence;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Selection;
import yoshin.catalog.Timeline;
import yoshin.geo.Circle;
import yoshin.geo.GeoPoint;
import yoshin.geo.Region;
import yoshin.io.CatalogReader;
import yoshin.testing.Catalogs;
import yoshin.testing.Thinning;

/** The rules of docs/one-sequence.md, on catalogs small enough to work by hand. */
class SequenceTest {
  private static final Catalog SAMPLE =
      CatalogReader.sample("simulated-secondary-sequence.csv").catalog();

  /** Amatrice, Visso and Norcia in outline, with a small event before and after them. */
  private static final String CASCADE =
      "-900 3 42.7 13.2 8; 0 6.2 42.70 13.23 8; 63 6.1 42.91 13.13 8; 67 6.6 42.83 13.11 9; 80 3 42.8 13.1 8";

  private static Sequence auto(String events) {
    return Sequence.of(Catalogs.of(events));
  }

  private static Sequence of(String events, double day, Double to) {
    return Sequence.of(
        Catalogs.of(events),
        Selection.ALL.withPeriod(null, to == null ? null : Catalogs.day(to)),
        SequenceChoice.at(Catalogs.day(day)));
  }

  /** Expected: an event counts as smaller by 0.6 log₁₀(age / 7 days), so by 0.66 at 88 days. */
  @ParameterizedTest
  @CsvSource({"7.6, 7.6, 8.2", "7.5, 8.2, 7.5"})
  void anOldEventGivesWayToARecentOneAndTheOtherIsNamed(
      double recent, double mainshock, double rival) {
    Sequence sequence = auto("0 8.2 43 147 20; 85 " + recent + " 40 143 10; 88 3 35 135 10");

    assertThat(sequence.mainshock().magnitude()).isEqualTo(mainshock);
    assertThat(sequence.rivals()).extracting(Event::magnitude).containsExactly(rival);
  }

  @Test
  void anAftershockAndAForeshockBothLeadToTheMainshock() {
    String events = "0 5 35 135 10; 1 7 35.1 135 10; 3 3 35.6 135 10; 4 4 38 135 10";

    assertThat(of(events, 0, null).mainshock().magnitude()).isEqualTo(7);
    assertThat(of(events, 3, null).mainshock().magnitude()).isEqualTo(7);
    assertThat(of(events, 4, null).mainshock().magnitude()).isEqualTo(4);
  }

  @Test
  void aDistantOrDeepEventIsNoPartOfIt() {
    assertThat(of("0 9 38 143 20; 1 6.7 37 138.6 8", 1, null).mainshock().magnitude())
        .isEqualTo(6.7);
    assertThat(of("0 7.5 35 135 450; 1 6 35 135 8", 1, null).mainshock().magnitude()).isEqualTo(6);
    assertThat(auto("0 6 35 135 8; 1 4 35 135 400; 2 4 35 135 12").aftershocks(0).size())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 63, 67})
  void aCascadeStaysWholeWhicheverOfItsEventsIsPicked(double day) {
    Sequence sequence = of(CASCADE, day, null);

    assertThat(sequence.mainshock().magnitude()).isEqualTo(6.6);
    assertThat(sequence.onset()).isEqualTo(Catalogs.day(0));
    assertThat(sequence.events().events().magnitudes()).contains(6.2, 6.1, 6.6);
  }

  @Test
  void beforeItsLastEventTheCascadeHasAnotherMainshock() {
    Sequence sequence = of(CASCADE, 67, 66.0);

    assertThat(sequence.mainshock().magnitude()).isEqualTo(6.1);
    assertThat(sequence.rivals()).extracting(Event::magnitude).containsExactly(6.2);
    assertThat(of(CASCADE, 0, 66.0).mainshock().magnitude()).isEqualTo(6.2);
  }

  /** Expected: 15 + 1.5 × 10^(0.5 M − 1.8) is 90 km at M7 and 57 km at M6.5; 0.1° is 11.1 km. */
  @Test
  void theZoneTakesInTheCircleOfALargeEventAtItsEdge() {
    Region plain = auto("0 7 35 135 10; 1 5.9 35.7 135 10").zone().orElseThrow();
    Region joined = auto("0 7 35 135 10; 1 6.5 35.7 135 10").zone().orElseThrow();

    assertThat(plain).isEqualTo(new Circle(new GeoPoint(35, 135), 90));
    assertThat(joined.contains(36.2, 135)).isTrue();
    assertThat(joined.contains(36.25, 135)).isFalse();
  }

  @Test
  void theOnsetIsTheFirstOfARunAndNotAnEventThatChanceExplains() {
    String busy =
        IntStream.range(1, 200).mapToObj(i -> (-10 * i + 2) + " 4 35 135 10; ").collect(joining());

    assertThat(auto(busy + "0 6.5 35 135 10").onset()).isEqualTo(Catalogs.day(0));
    assertThat(
            auto(busy + "-0.5 4 35 135 10; -0.2 4.5 35 135 10; -0.1 4 35 135 10; 0 6.5 35 135 10")
                .onset())
        .isEqualTo(Catalogs.day(-0.5));
  }

  /** Expected: Gardner and Knopoff's window is 10^(0.5409 × 6 − 0.547) = 499.3 days. */
  @Test
  void anOldSequenceEndsWithItsAftershocksOrBeforeANewOne() {
    assertThat(of("0 6 35 135 10; 3000 3 35 135 10", 0, null).age()).isCloseTo(499.3, within(0.1));
    Sequence cutShort = of("0 6 35 135 10; 240 7.5 35 135 10; 3000 3 35 135 10", 0, null);
    assertThat(cutShort.mainshock().magnitude()).isEqualTo(6);
    assertThat(cutShort.knownUntil()).isEqualTo(Catalogs.day(240));
  }

  @Test
  void itIsNamedByItsPlace() {
    Timeline japan = Timeline.in(ZoneOffset.ofHours(9));
    Event event = new Event(japan.parse("1995-01-17 05:46"), 34.69, 135.09, 16, 7.3);

    assertThat(EventNames.of(event, japan, place -> EventNames.place(place, false)))
        .matches("M7.3, \\d+ km W of Kobe, 1995-01-17");
    assertThat(EventNames.place(new GeoPoint(-50, -120), false))
        .isEqualTo(new GeoPoint(-50, -120).describe());
    assertThat(auto("0 5").name()).isEqualTo("M5.0, 1970-01-01");
  }

  private static List<Object> parts(Sequence sequence) {
    return List.of(
        sequence.mainshock(),
        sequence.rivals(),
        sequence.zone(),
        sequence.onset(),
        sequence.usualMc(),
        sequence.threshold(),
        sequence.b());
  }

  @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
  void nothingAfterTheCutOffHasASay(@ForAll @IntRange(min = 1, max = 1300) int known) {
    Catalog past = SAMPLE.slice(0, known);

    assertThat(parts(Sequence.of(SAMPLE).asKnownAt(past.lastTime())))
        .isEqualTo(parts(Sequence.of(past)));
  }

  @Property(tries = 10, seed = "2", shrinking = ShrinkingMode.OFF)
  void whereTheSelectionStartsHasNoSay(@ForAll @IntRange(min = -720, max = 48) int hours) {
    Sequence whole = Sequence.of(SAMPLE);
    Instant mainshock = whole.mainshock().time();
    Sequence part =
        Sequence.of(
            SAMPLE,
            Selection.ALL.withAutoThreshold().withPeriod(Days.after(mainshock, hours / 24.0), null),
            SequenceChoice.at(mainshock));

    assertThat(parts(part)).isEqualTo(parts(whole));
    assertThat(part.events().threshold()).isEqualTo(whole.threshold());
    double day = Days.sinceEpoch(mainshock) + 0.02;
    assertThat(part.events().coverage().detection().curve().at(day))
        .isEqualTo(whole.coverage().detection().curve().at(day));
  }

  /** Expected: the simulations' b = 1, and 95% of them within two errors, less the noise of 80. */
  @Test
  void theHeadlineBAndItsErrorHoldWhereEventsAreMissed() {
    List<HeadlineB> all =
        IntStream.range(500, 580)
            .parallel()
            .mapToObj(
                seed ->
                    Sequence.of(Thinning.BLIND_TIME.apply(Thinning.sequence(2, seed), seed))
                        .b()
                        .orElseThrow())
            .toList();

    assertThat(all.stream().mapToDouble(HeadlineB::b).average().orElseThrow())
        .isCloseTo(1, within(0.03));
    assertThat(all.stream().filter(b -> Math.abs(b.b() - 1) < 2 * b.error()).count())
        .isGreaterThanOrEqualTo(71);
  }

  @Test
  void aScopeIsReadAsItWasWritten() {
    Scope scope =
        new Scope(Selection.ALL.withMinMagnitude(3.0), new SequenceChoice(Catalogs.day(2), 40.0));

    assertThat(Scope.parse(scope.text(Timeline.UTC), Timeline.UTC::parse)).isEqualTo(scope);
    assertThat(Scope.parse("min-mag 3", Timeline.UTC::parse).sequence()).isNull();
  }
}
