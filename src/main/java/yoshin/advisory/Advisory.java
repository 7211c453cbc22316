package yoshin.advisory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.aftershock.Episode;
import yoshin.aftershock.EpisodeFit;
import yoshin.aftershock.Priors;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;
import yoshin.forecast.Forecast;
import yoshin.forecast.Posterior;
import yoshin.forecast.trials.Projection;
import yoshin.sequence.Sequence;
import yoshin.sequence.Zones;

/**
 * Model 7's forecast of one sequence for a day, a week, a month and a year.
 *
 * @param magnitudes the whole magnitudes that suit the mainshock
 * @param counted the least of them that the catalog holds completely, whose number is quoted
 * @param course that number through the headline period
 * @param record null if the priors are the user's own
 */
@Internal
public record Advisory(
    Sequence sequence,
    List<Double> magnitudes,
    double counted,
    List<Projection> periods,
    Projection course,
    Posterior posterior,
    @Nullable TrackRecord record,
    List<Warning> warnings) {
  public static final List<Double> PERIODS = List.of(1.0, 7.0, 30.0, 365.0);

  /** Those of the USGS's forecasts, which are worked out whatever the mainshock is. */
  public static final List<Double> STANDARD_MAGNITUDES = List.of(3.0, 4.0, 5.0, 6.0, 7.0);

  private static final int FEWEST_TRIALS = 2000;

  private static final double SMALLEST_MAINSHOCK = 3.5;

  public static Advisory of(SelectedEvents selected, AdvisorySettings settings, Progress progress) {
    progress.report(-1, "Sampling model 7's posterior");
    Sequence sequence = settings.sequenceIn(selected);
    Threshold threshold = sequence.threshold();
    double mainshock = sequence.mainshock().magnitude();
    BadInputException.require(
        Magnitudes.atLeast(mainshock, threshold.magnitude()),
        "The least magnitude lies above the "
            + sequence.mainshock().describe(sequence.timeline())
            + ".");
    EpisodeFit fit =
        new EpisodeFit(
            new Episode(sequence),
            Priors.named(settings.priors()),
            settings.swarm(),
            settings.trials().seed(),
            progress);
    int top = (int) Math.floor(mainshock >= 5 ? Math.max(7, mainshock) : mainshock + 2);
    List<Double> shown =
        IntStream.rangeClosed(top - 4, top).mapToObj(whole -> (double) whole).toList();
    double counted =
        shown.stream()
            .filter(
                whole -> Magnitudes.atLeast(whole, threshold.magnitude()) && whole <= mainshock - 1)
            .findFirst()
            .orElse(
                threshold.magnitude() < mainshock
                    ? threshold.magnitude()
                    : Math.floor(mainshock - 2));
    List<Double> levels =
        Stream.of(shown, STANDARD_MAGNITUDES, List.of(counted, mainshock))
            .flatMap(List::stream)
            .distinct()
            .sorted()
            .toList();
    List<Projection> periods = new ArrayList<>();
    for (double days : PERIODS) {
      periods.add(
          Projection.of(
              fit,
              days,
              levels,
              threshold,
              false,
              settings.trials(),
              progress.step(periods.size(), PERIODS.size())));
    }

    Projection course =
        Projection.of(
            fit,
            headlineDays(sequence.age()),
            List.of(counted),
            threshold,
            true,
            settings.trials(),
            progress.silent());
    Posterior posterior = Posterior.of(fit, threshold);
    return new Advisory(
        sequence,
        shown,
        counted,
        List.copyOf(periods),
        course,
        posterior,
        settings.priors().isEmpty() ? TrackRecord.ofWorld() : null,
        warnings(sequence, posterior, shown.get(0), settings));
  }

  /** The USGS's steps. */
  private static double headlineDays(double age) {
    return age < 26 ? 7 : age < 343 ? 30 : 365;
  }

  private static List<Warning> warnings(
      Sequence sequence, Posterior posterior, double least, AdvisorySettings settings) {
    List<Warning> warnings = new ArrayList<>(posterior.warnings());
    Threshold threshold = sequence.threshold();
    Event mainshock = sequence.mainshock();
    if (sequence.soundThreshold() > threshold.magnitude() + 0.25
        && threshold.magnitude() < least + 2) {
      warnings.add(
          Warning.of(
              "The catalog misses events below M"
                  + Numbers.magnitude(sequence.soundThreshold())
                  + ", so its counts of smaller ones are too low. The chances of large events allow for that."));
    } else if (threshold.magnitude() > least + 0.25
        && threshold.magnitude() < mainshock.magnitude()) {
      warnings.add(
          Warning.of(
              "Events below M"
                  + Numbers.magnitude(threshold.magnitude())
                  + " are forecast by the G-R law, and the catalog may list fewer."));
    }
    if (settings.priors().isEmpty()
        && (mainshock.depth() > Zones.SHALLOW_KM || mainshock.magnitude() < SMALLEST_MAINSHOCK)) {
      warnings.add(
          Warning.of(
              "The priors come from mainshocks above M3.5 and within 50 km of the surface, so the track record may not hold for this one."));
    }
    if (settings.trials().count() < FEWEST_TRIALS) {
      warnings.add(
          Warning.of(
              "With so few trials the numbers are rough, and the track record does not apply."));
    }
    double unseen = Days.between(sequence.catalog().lastTime(), sequence.knownUntil());
    if (unseen > Math.max(1 / 24.0, 0.2 * sequence.age())) {
      warnings.add(
          Warning.of(
              "The catalog's last event is "
                  + Numbers.days(unseen)
                  + " before the forecast time, and that time is taken as quiet."));
    }
    return List.copyOf(warnings);
  }

  /** The period that the sentence quotes. */
  public Projection headline() {
    return periods.get(PERIODS.indexOf(course.days()));
  }

  /** The magnitude whose chance the sentence gives. */
  public double quoted() {
    return Math.min(
        magnitudes.get(magnitudes.size() - 1),
        Forecast.quotedMagnitude(
            sequence.mainshock().magnitude(), sequence.threshold().magnitude()));
  }

  public boolean isSwarm() {
    return posterior.isSwarm();
  }
}
