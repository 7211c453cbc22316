package yoshin.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import yoshin.advisory.Advisory;
import yoshin.advisory.AdvisorySettings;
import yoshin.advisory.SequenceSearch;
import yoshin.aftershock.Case;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.forecast.Backtest;
import yoshin.forecast.Forecast;
import yoshin.forecast.ForecastModel;
import yoshin.forecast.ForecastSettings;
import yoshin.forecast.Schedule;
import yoshin.forecast.Skill;
import yoshin.forecast.Trials;
import yoshin.forecast.trials.Projection;
import yoshin.io.SequenceTable;
import yoshin.spacetime.sequence.Footprint;
import yoshin.spacetime.sequence.RunningSequence;
import yoshin.testing.Reference;

/**
 * Every way of asking model 7 gives one answer, with no option that tells it where the sequence
 * starts.
 */
class OneAnswerTest {
  private static final int TRIALS = 4000;
  private static final double DAYS = 7;
  private static final double[] LEADS = {1 / 24.0, 1, 7};
  private static final ForecastSettings MODEL_7 =
      ForecastSettings.DEFAULT
          .withModels(List.of(ForecastModel.CALIBRATED))
          .withTrials(new Trials(TRIALS, 1, 100_000));

  /** The chance of an event of a magnitude or more within a week. */
  private interface Answer {
    double chance(double magnitude);
  }

  private static Answer answer(SelectedEvents events, ForecastSettings settings) {
    Forecast forecast = Forecast.of(events, settings, Progress.NONE);
    return magnitude -> forecast.counts().chances().get(forecast.window().levelNear(magnitude));
  }

  private static Answer ofSequence(
      Catalog catalog, Selection selection, SequenceChoice choice, Instant at) {
    return answer(
        Sequence.of(catalog, selection.withPeriod(selection.from(), at), choice).events(),
        MODEL_7.withWindow(null, DAYS));
  }

  /** Four standard errors of the difference of two shares of the trials. */
  private static org.assertj.core.data.Offset<Double> noise(double chance) {
    return within(4 * Math.sqrt(2 * Math.max(chance * (1 - chance), 0.003) / TRIALS));
  }

  private static void check(
      Catalog catalog, Event mainshock, SequenceChoice choice, Selection region, double lead) {
    Instant at = Days.after(mainshock.time(), lead);
    Selection auto = Selection.ALL.withAutoThreshold();
    Advisory advisory =
        Advisory.of(
            Selection.ALL.applyTo(catalog),
            new AdvisorySettings(
                choice.event(), at, null, null, false, "", new Trials(TRIALS, 1, 100_000)),
            Progress.NONE);
    Sequence sequence = advisory.sequence();
    double threshold = sequence.threshold().magnitude();
    Map<String, Answer> same = new LinkedHashMap<>();
    same.put("a chosen sequence", ofSequence(catalog, auto, choice, at));
    same.put(
        "a plain selection",
        answer(
            region.applyTo(catalog), MODEL_7.withWindow(at, DAYS).withMainshock(choice.event())));
    same.put(
        "a higher threshold",
        ofSequence(catalog, auto.withMinMagnitude(Magnitudes.add(threshold, 0.4)), choice, at));
    same.put(
        "a month more of the past",
        ofSequence(catalog, auto.withPeriod(Days.after(mainshock.time(), -30), null), choice, at));
    same.put(
        "an hour more of the past",
        ofSequence(
            catalog, auto.withPeriod(Days.after(mainshock.time(), -1 / 24.0), null), choice, at));
    Backtest backtest =
        Backtest.of(
            Sequence.of(catalog, auto, SequenceChoice.at(sequence.mainshock().time()), at).events(),
            MODEL_7.withWindow(null, DAYS).withSwarm(false),
            new Schedule(List.of(sequence.age()), null, null),
            Progress.NONE);
    same.put(
        "the backtest",
        magnitude ->
            backtest
                .issues()
                .get(0)
                .of(ForecastModel.CALIBRATED)
                .orElseThrow()
                .byMagnitude()
                .get((int) Math.round(10 * (magnitude - backtest.minMagnitude())))
                .probability());
    RunningSequence running =
        SequenceSearch.at(
                sequence.events().reselect(s -> s.withMinMagnitude(threshold - 1)),
                at,
                DAYS,
                1,
                Progress.NONE)
            .get(0);
    same.put(
        "the space-time forecast",
        magnitude -> shareWithEvent(running, magnitude - sequence.threshold().binWidth() / 2));

    Projection week = advisory.periods().get(Advisory.PERIODS.indexOf(DAYS));
    for (double magnitude : advisory.magnitudes()) {
      double chance = week.at(magnitude).probability();
      if (magnitude >= threshold + 0.4
          && magnitude <= sequence.mainshock().magnitude()
          && chance < 0.99) {
        same.forEach(
            (way, other) ->
                assertThat(other.chance(magnitude))
                    .as("%s of %s, %.2f days on, M ≥ %s", way, sequence.name(), lead, magnitude)
                    .isCloseTo(chance, noise(chance)));
      }
    }
  }

  private static double shareWithEvent(RunningSequence running, double least) {
    return running.chances(new Footprint.Shares(new double[] {1}, new double[] {0}), least)[0];
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "early/amatrice-2016",
        "early/bungo-2024",
        "early/emilia-2012",
        "early/hyuganada-2024",
        "early/laquila-2009",
        "early/norcia-2016",
        "early/noto-2023",
        "early/noto-2024",
        "ridgecrest-comcat"
      })
  void onRawCatalogsWithNoSettings(String name) {
    Catalog catalog = Reference.catalog(name);
    Event mainshock = catalog.event(catalog.largest().orElseThrow());
    for (double lead : LEADS) {
      check(catalog, mainshock, SequenceChoice.AUTO, Selection.ALL, lead);
    }
  }

  private static List<SequenceTable.Row> tune() {
    List<SequenceTable.Row> rows =
        new ArrayList<>(
            SequenceTable.read(
                Reference.file("catalogs/world/sequences.tsv"), "tune", Progress.NONE));
    Collections.shuffle(rows, new Random(1));
    return rows.subList(0, 20);
  }

  @Test
  void onSequencesInTheirNationalCatalogs() {
    for (SequenceTable.Row row : tune()) {
      SequenceChoice choice = SequenceChoice.at(row.mainshock().time());
      for (double lead : LEADS) {
        Sequence known =
            Sequence.of(
                row.catalog(), Selection.ALL, choice, Days.after(row.mainshock().time(), lead));
        check(
            row.catalog(),
            row.mainshock(),
            choice,
            Selection.ALL.withRegion(known.zone().orElseThrow()),
            lead);
      }
    }
  }

  /**
   * The track record is made from a table of circles, and must describe the forecast of a sequence
   * with that radius.
   */
  @Test
  void theSkillScoresTheAdvisorysForecasts() {
    for (SequenceTable.Row row : tune()) {
      Case one =
          Case.of(
              row.name(),
              row.region(),
              row.catalog(),
              row.mainshock(),
              row.radiusKm(),
              row.threshold());
      for (Skill.Entry entry :
          Skill.of(List.of(one), Skill.Windows.BENCHMARK, MODEL_7, Progress.NONE).entries()) {
        Instant at = Days.after(row.mainshock().time(), entry.lead());
        Sequence sequence =
            Sequence.of(
                row.catalog(),
                Selection.ALL.withMinMagnitude(row.threshold()),
                new SequenceChoice(row.mainshock().time(), row.radiusKm()),
                at);
        if (!sequence.mainshock().equals(sequence.picked())) {
          // The zone has moved to a larger event, and the table's circle has not.
          continue;
        }
        Answer shown =
            answer(
                sequence.events(),
                MODEL_7.withWindow(null, entry.days()).withTrials(new Trials(TRIALS, 1, 100_000)));
        double chance = shown.chance(row.mainshock().magnitude() - 1);
        assertThat(entry.said().nearly())
            .as("%s at %s days", row.name(), entry.lead())
            .isCloseTo(chance, noise(chance));
      }
    }
  }

  /**
   * A file that starts sooner, but adds no event that the model counts, moves a chance by under a
   * quarter.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "amatrice-2016",
        "bungo-2024",
        "emilia-2012",
        "hyuganada-2024",
        "laquila-2009",
        "norcia-2016",
        "noto-2023",
        "noto-2024"
      })
  void smallEventsBeforeTheOnsetChangeLittle(String name) {
    Catalog catalog = Reference.catalog("early/" + name);
    Event mainshock = catalog.event(catalog.largest().orElseThrow());
    for (double lead : LEADS) {
      Instant at = Days.after(mainshock.time(), lead);
      Sequence whole = Sequence.of(catalog).asKnownAt(at);
      Catalog cut = catalog.slice(catalog.countBefore(whole.onset()), catalog.size());
      Answer longer = answer(whole.events(), MODEL_7.withWindow(null, DAYS));
      Answer shorter =
          answer(Sequence.of(cut).asKnownAt(at).events(), MODEL_7.withWindow(null, DAYS));
      for (double below = 0.5; below <= 2; below += 0.5) {
        double chance = shorter.chance(mainshock.magnitude() - below);
        if (chance >= 0.1 && chance <= 0.9) {
          assertThat(longer.chance(mainshock.magnitude() - below))
              .isCloseTo(chance, within(chance / 4));
        }
      }
    }
  }
}
