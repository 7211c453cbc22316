package yoshin.forecast;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.magnitude.UtsuFitter;
import yoshin.rate.Background;

/**
 * The choices of a forecast.
 *
 * @param at the forecast time; null for the end of the selection, or else its last event
 * @param start of the fit's target period; null for the first selected event
 * @param fitTo the end of the fitting period; null for the forecast time. Events between the two
 *     still trigger
 * @param swarm no event is a mainshock: all count in the magnitude laws, and Omori does not apply
 * @param priors the file of model 7's priors; empty for the world's
 * @param mainshock the time of an event of the sequence that model 7 is to forecast; null for the
 *     one that leads the selection. It is not read if a sequence was chosen
 */
public record ForecastSettings(
    @Nullable Instant at,
    double days,
    @Nullable Instant start,
    @Nullable Instant fitTo,
    List<ForecastModel> models,
    Trials trials,
    boolean swarm,
    Background background,
    UtsuFitter.Method utsuMethod,
    GivenParameters given,
    String priors,
    @Nullable Instant mainshock) {

  public static final ForecastSettings DEFAULT =
      new ForecastSettings(
          null,
          3,
          null,
          null,
          List.of(ForecastModel.values()),
          Trials.DEFAULT,
          false,
          Background.ZERO,
          UtsuFitter.Method.LIKELIHOOD,
          GivenParameters.NONE);

  public ForecastSettings {
    models = models.stream().distinct().sorted().toList();
    BadInputException.require(!models.isEmpty(), "Choose at least one model.");
    Trials.checkDays(days);
  }

  public ForecastSettings withWindow(@Nullable Instant newAt, double newDays) {
    return new ForecastSettings(
        newAt,
        newDays,
        start,
        fitTo,
        models,
        trials,
        swarm,
        background,
        utsuMethod,
        given,
        priors,
        mainshock);
  }

  public ForecastSettings withFittingPeriod(
      @Nullable Instant newStart, @Nullable Instant newFitTo) {
    return new ForecastSettings(
        at,
        days,
        newStart,
        newFitTo,
        models,
        trials,
        swarm,
        background,
        utsuMethod,
        given,
        priors,
        mainshock);
  }

  public ForecastSettings withModels(List<ForecastModel> newModels) {
    return new ForecastSettings(
        at,
        days,
        start,
        fitTo,
        newModels,
        trials,
        swarm,
        background,
        utsuMethod,
        given,
        priors,
        mainshock);
  }

  public ForecastSettings withTrials(Trials newTrials) {
    return new ForecastSettings(
        at,
        days,
        start,
        fitTo,
        models,
        newTrials,
        swarm,
        background,
        utsuMethod,
        given,
        priors,
        mainshock);
  }

  public ForecastSettings withSwarm(boolean isSwarm) {
    return new ForecastSettings(
        at,
        days,
        start,
        fitTo,
        models,
        trials,
        isSwarm,
        background,
        utsuMethod,
        given,
        priors,
        mainshock);
  }

  public ForecastSettings withBackground(Background newBackground) {
    return new ForecastSettings(
        at,
        days,
        start,
        fitTo,
        models,
        trials,
        swarm,
        newBackground,
        utsuMethod,
        given,
        priors,
        mainshock);
  }

  public ForecastSettings withGiven(GivenParameters newGiven) {
    return new ForecastSettings(
        at,
        days,
        start,
        fitTo,
        models,
        trials,
        swarm,
        background,
        utsuMethod,
        newGiven,
        priors,
        mainshock);
  }

  /** With the world's priors. */
  public ForecastSettings(
      @Nullable Instant at,
      double days,
      @Nullable Instant start,
      @Nullable Instant fitTo,
      List<ForecastModel> models,
      Trials trials,
      boolean swarm,
      Background background,
      UtsuFitter.Method utsuMethod,
      GivenParameters given) {
    this(at, days, start, fitTo, models, trials, swarm, background, utsuMethod, given, "");
  }

  /** With the sequence that leads the selection. */
  public ForecastSettings(
      @Nullable Instant at,
      double days,
      @Nullable Instant start,
      @Nullable Instant fitTo,
      List<ForecastModel> models,
      Trials trials,
      boolean swarm,
      Background background,
      UtsuFitter.Method utsuMethod,
      GivenParameters given,
      String priors) {
    this(
        at, days, start, fitTo, models, trials, swarm, background, utsuMethod, given, priors, null);
  }

  public ForecastSettings withPriors(String file) {
    return new ForecastSettings(
        at,
        days,
        start,
        fitTo,
        models,
        trials,
        swarm,
        background,
        utsuMethod,
        given,
        file,
        mainshock);
  }

  public ForecastSettings withMainshock(@Nullable Instant time) {
    return new ForecastSettings(
        at, days, start, fitTo, models, trials, swarm, background, utsuMethod, given, priors, time);
  }
}
