package yoshin.alarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Event;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.geo.Box;
import yoshin.testing.Catalogs;
import yoshin.testing.Reference;
import yoshin.testing.Run;

class SwarmAlarmsTest {
  private static final SwarmRule RULE = SwarmRule.parse("3.5,1,10,2,5,4.5");

  /** Expected: REFERENCE.md, Swarm alarms. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "japan-1926-2018-m5 | --from 1961-01-01 --box 35,41.5,141,145 --rule 5.0,0.5,10,3,4,6.0 | 9 102 11 65",
        "japan-inland-1990-2016-m2.4 | --box 33.6,35.3,138.6,139.8 --preset izu | 8 11 6 15"
      })
  void theRulesScoreAsTheDirectProgramDoes(String catalog, String options, String counts) {
    JsonNode json =
        Run.of(
                "swarm-alarms --json --zone +09:00 --to 2016-02-04",
                Reference.catalogFile(catalog),
                options)
            .json();
    assertThat(
            Stream.of("predicted", "targets", "trueCandidates", "candidates")
                .map(key -> json.get(key).asText()))
        .containsExactly(counts.split(" ", -1));
  }

  /** Expected by hand: four 1° cells cover 1.5° × 1.5° of a 4° × 4° box, for 5 of 100 days. */
  @Test
  void oneAlarmHasTheGainOfItsShareOfSpaceTime() {
    SelectedEvents events =
        Selection.ALL
            .withRegion(new Box(-2, 2, 178, -178))
            .withPeriod(Catalogs.day(0), Catalogs.day(100))
            .applyTo(Catalogs.of("10 4 0.1 179.9; 11 4 0.2 179.8; 13 5 0.3 -179.8; 50 5 -1.5 179"));
    SwarmScore score =
        SwarmAlarms.of(events, SwarmRule.parse("4,1,2,2,5,5"), Progress.NONE).score();
    double share = 2.25 / 16 * 0.05;
    assertThat(List.of(score.targets(), score.predicted(), score.trueCandidates()))
        .containsExactly(2, 1, 1);
    // The first target is itself the second event in two days, and so prolongs the alarm in two
    // cells.
    assertThat(score.alarmShare()).isCloseTo(share + 1.5 / 16 * 0.02, within(1e-5));
    assertThat(new SwarmScore(2, 1, 1, 1, share).deltaAic())
        .isCloseTo(2 * Math.log(0.5 / share) + 2 * Math.log(0.5 / (1 - share)) - 2, within(1e-12));
  }

  private static List<Event> candidates(Catalog events) {
    return SwarmAlarms.of(Catalogs.all(events), RULE, Progress.NONE).candidates().stream()
        .map(SwarmAlarms.Outcome::event)
        .toList();
  }

  @Property(seed = "1", tries = 10)
  void noAlarmChangesWhenLaterEventsAreRemoved(@ForAll long seed) {
    Catalog events = Catalogs.uniform(2000, 500, seed);
    assertThat(candidates(events.slice(0, 1200)))
        .isNotEmpty()
        .isEqualTo(
            candidates(events).stream()
                .filter(event -> event.time().isBefore(events.time(1200)))
                .toList());
  }

  @Test
  void theSearchRanksRulesByTheirScoreOnTheEarlierPeriodAlone() {
    Selection all =
        Selection.ALL
            .withRegion(new Box(30, 40, 130, 140))
            .withPeriod(Catalogs.day(0), Catalogs.day(900));
    Catalog events = Catalogs.uniform(3000, 900, 1);
    SwarmSearch.Ranked best =
        SwarmSearch.of(all.applyTo(events), RULE, Catalogs.day(600), Progress.NONE).ranked().get(0);
    SwarmScore alone =
        SwarmAlarms.of(
                all.withPeriod(Catalogs.day(0), Catalogs.day(600)).applyTo(events),
                best.rule(),
                Progress.NONE)
            .score();
    assertThat(best.train())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
        .isEqualTo(alone);
  }
}
