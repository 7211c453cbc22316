package yoshin.analysis.forecast;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import yoshin.analysis.Change;
import yoshin.analysis.Option;
import yoshin.analysis.Preset;
import yoshin.analysis.SharedOptions;
import yoshin.analysis.Values;
import yoshin.base.FileErrors;
import yoshin.base.InputFiles;
import yoshin.base.Numbers;
import yoshin.catalog.Days;
import yoshin.figure.ForecastFigures;
import yoshin.forecast.ForecastModel;
import yoshin.forecast.ForecastSettings;
import yoshin.forecast.GivenParameters;
import yoshin.forecast.ParameterSet;
import yoshin.magnitude.UtsuFitter;
import yoshin.numerics.Parameter;
import yoshin.rate.Background;
import yoshin.sequence.Sequence;

/** The options of a {@link ForecastSettings}, shared by the analyses that forecast. */
final class ForecastOptions {
  private static final ForecastSettings DEFAULT = ForecastSettings.DEFAULT;

  static final Option AT =
      Option.time(
          "at",
          "At",
          "end of the selection",
          "The forecast time. Events after it are used only as what was observed.");
  static final Option EVENT =
      Option.time(
              "mainshock",
              "Event",
              "the mainshock",
              "The time of the event whose sequence is forecast, and that the presets count from.")
          .with(Option.Trait.MARKED);
  static final Option PRIORS =
      Option.text(
              "priors",
              "Priors",
              "the world's",
              "A file of model 7's priors, as the priors command saves them.")
          .with(Option.Trait.BROWSE);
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
  static final Option MODELS = models("1,2,3,4,5,6,7");
  static final Option SET =
      Option.text(
              "parameter-set",
              "Set",
              "none",
              "Parameters from another sequence: a saved file, or "
                  + ParameterSet.BUILT_IN.stream().map(ParameterSet::name).collect(joining(", "))
                  + ".")
          .with(Option.Trait.BROWSE);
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
              "Whether a background rate is fitted. Zero suits a place that was quiet before.")
          .with(Option.Trait.BARE);
  static final Option GIVEN =
      Option.parameters(
          "parameters",
          GivenParameters.ALL.subList(0, 8),
          "Parameters in place of fitted ones; the rest are fitted.");

  /** Forecast times counted from the mainshock. */
  static final List<Preset> TIMES =
      DoubleStream.of(0, 0.25, 1, 3, 7).mapToObj(ForecastOptions::afterMainshock).toList();

  private static final int LARGEST_SET_FILE = 10_000;

  private ForecastOptions() {}

  /** Some options, and then those of the simulation. */
  static Option[] andSimulation(Option... options) {
    return Stream.concat(
            Stream.of(options),
            Stream.of(
                Option.heading("Simulation"),
                SharedOptions.TRIALS,
                SharedOptions.SEED,
                SharedOptions.CAP,
                PRIORS))
        .toArray(Option[]::new);
  }

  static Option models(String fallback) {
    List<Option.Choice> choices =
        Arrays.stream(ForecastModel.values())
            .map(
                model ->
                    new Option.Choice(
                        String.valueOf(model.number()),
                        model.number() + " " + model.description().replace("truncated", "trunc."),
                        ForecastFigures.pen(model)))
            .toList();
    return Option.several("models", choices, fallback, "The models, by number.")
        .with(Option.Trait.UNSHARED);
  }

  private static Preset afterMainshock(double days) {
    return new Preset(
        "day-" + Numbers.exact(days),
        (days == 0 ? "Right" : days < 1 ? Math.round(days * 24) + " hours" : Numbers.days(days))
            + " after the mainshock",
        selected -> {
          Instant at =
              Days.after(
                  Sequence.chosenIn(selected)
                      .orElseGet(
                          () -> Sequence.behind(selected, null, selected.end().plusNanos(1000)))
                      .picked()
                      .time(),
                  days);
          return Change.setting(
                  AT, selected.timeline().iso(days == 0 ? at : at.truncatedTo(ChronoUnit.MINUTES)))
              .and(FIT_TO, "");
        });
  }

  /** Fills in the named set, under any typed parameters. It may read a file. */
  static ForecastSettings withSet(ForecastSettings settings) {
    String name = settings.given().set();
    if (name.isEmpty()) {
      return settings;
    }
    ParameterSet set =
        ParameterSet.BUILT_IN.stream()
            .filter(known -> known.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseGet(() -> read(Path.of(name)));
    Map<Parameter, Double> values = new HashMap<>(set.parameters().values());
    values.putAll(settings.given().values());
    return settings.withGiven(new GivenParameters(values));
  }

  private static ParameterSet read(Path file) {
    try (InputStream stream =
        Files.newInputStream(InputFiles.note(file, InputFiles.Kind.PARAMETERS))) {
      return ParameterSet.parse(
          new String(stream.readNBytes(LARGEST_SET_FILE), StandardCharsets.UTF_8), file.toString());
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    }
  }

  static ForecastSettings settings(Values values) {
    return settings(values, MODELS);
  }

  static ForecastSettings settings(Values values, Option models) {
    return new ForecastSettings(
        values.time(AT),
        values.number(DAYS),
        values.time(START),
        values.time(FIT_TO),
        values.several(models).stream()
            .map(key -> ForecastModel.numbered(Integer.parseInt(key)))
            .toList(),
        SharedOptions.trials(values),
        values.flag(SWARM),
        values.choice(BACKGROUND, Background.class),
        values.choice(SharedOptions.UTSU, UtsuFitter.Method.class),
        new GivenParameters(GivenParameters.parse(values.text(GIVEN)).values(), values.text(SET)),
        values.text(PRIORS),
        values.time(EVENT));
  }
}
