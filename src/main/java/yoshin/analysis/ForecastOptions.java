package yoshin.analysis;

import java.util.Arrays;
import java.util.List;
import yoshin.figure.ForecastFigures;
import yoshin.forecast.ForecastModel;
import yoshin.forecast.ForecastSettings;
import yoshin.forecast.GivenParameters;
import yoshin.forecast.Trials;
import yoshin.magnitude.UtsuFitter;
import yoshin.rate.Background;

/** The options of a {@link ForecastSettings}, shared by the analyses that forecast. */
final class ForecastOptions {
  private static final ForecastSettings DEFAULT = ForecastSettings.DEFAULT;

  static final Option AT =
      Option.time(
          "at",
          "At",
          "end of the selection",
          "The forecast time. Events after it are used only as what was observed.");
  static final Option DAYS =
      Option.number("days", "Days", DEFAULT.days(), "The length of the forecast.");
  static final Option START =
      Option.time(
          "start",
          "From",
          "first event",
          "The start of the fit's target period; events up to it only trigger.");
  static final Option FIT_TO =
      Option.time(
          "fit-to",
          "To",
          "forecast time",
          "The end of the fitting period; later events trigger, but are not fitted.");
  static final Option MODELS =
      Option.several(
              "models",
              Arrays.stream(ForecastModel.values())
                  .map(
                      model ->
                          new Option.Choice(
                              String.valueOf(model.number()),
                              model.number()
                                  + " "
                                  + model.description().replace("truncated", "trunc."),
                              ForecastFigures.pen(model)))
                  .toList(),
              "1,2,3,4,5,6",
              "The models, by number.")
          .with(Option.Trait.ALL_IN_WINDOW);
  static final Option SWARM =
      Option.flag(
          "swarm",
          "Swarm (no mainshock)",
          "All events count in the magnitude laws, and models 1-3 do not apply.");
  static final Option BACKGROUND =
      Option.choice(
          "background",
          "μ",
          List.of(Option.Choice.of("zero", "zero"), Option.Choice.of("free", "fitted")),
          "Whether a background rate is fitted. Zero suits a place that was quiet before.");
  static final Option GIVEN =
      Option.parameters(
          "parameters",
          GivenParameters.ALL,
          "Parameters in place of fitted ones; the rest are fitted.");
  static final Option TRIALS =
      Option.whole(
          "trials", "Trials", Trials.DEFAULT.count(), "The simulated trials for each model.");
  static final Option SEED =
      Option.whole("seed", "Seed", Trials.DEFAULT.seed(), "One seed always gives one result.")
          .inline();
  static final Option CAP =
      Option.whole(
          "cap", "Cap", Trials.DEFAULT.cap(), "An exploding trial is stopped at this many events.");

  private ForecastOptions() {}

  static Trials trials(Values values) {
    return new Trials(values.count(TRIALS), values.whole(SEED), values.count(CAP));
  }

  static ForecastSettings settings(Values values) {
    return new ForecastSettings(
        values.time(AT),
        values.number(DAYS),
        values.time(START),
        values.time(FIT_TO),
        values.several(MODELS).stream()
            .map(key -> ForecastModel.numbered(Integer.parseInt(key)))
            .toList(),
        trials(values),
        values.flag(SWARM),
        values.choice(BACKGROUND, Background.class),
        values.choice(MagnitudeLaws.UTSU, UtsuFitter.Method.class),
        GivenParameters.parse(values.text(GIVEN)));
  }
}
