package yoshin.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import yoshin.base.Progress;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Timeline;
import yoshin.figure.SequenceFigures;
import yoshin.forecast.GivenParameters;
import yoshin.numerics.Estimate;
import yoshin.rate.Background;
import yoshin.rate.RateFit;
import yoshin.rate.RateModel;
import yoshin.rate.SequenceAnalysis;
import yoshin.rate.SequenceSettings;
import yoshin.rate.TargetPeriod;
import yoshin.report.SequenceReport;

/** Omori's law and ETAS, fitted to the selection and drawn over its cumulative count. */
final class RateFits implements Analysis<SequenceSettings, SequenceAnalysis> {
  static final Option MODELS =
      Option.several(
              "model",
              Arrays.stream(RateModel.values())
                  .map(
                      model ->
                          new Option.Choice(
                              Option.Choice.keyOf(model),
                              model.label(),
                              SequenceFigures.pen(model)))
                  .toList(),
              "etas",
              "The rate models to fit.")
          .with(Option.Trait.ALL_IN_WINDOW);
  static final Option BACKGROUND =
      Option.choice(
          "background",
          "μ",
          List.of(
              Option.Choice.of("usual", "fitted in ETAS only"),
              Option.Choice.of("free", "fitted"),
              Option.Choice.of("zero", "zero")),
          "Whether the background rate is fitted; the usual is in ETAS but not in Omori.");
  static final Option START =
      Option.time(
          "start",
          "From",
          "first event",
          "The start of the target period. Events up to it only trigger; a later start avoids the hours in which small events are missed.");
  static final Option HELD =
      Option.parameters(
          "parameters",
          GivenParameters.ALL.subList(0, 6),
          "Parameters to hold instead of fitting.");
  static final List<Option> OPTIONS =
      List.of(
          Option.heading("Models"),
          MODELS,
          BACKGROUND,
          Option.heading("Target period"),
          START,
          Option.heading("Parameters to hold"),
          HELD);

  @Override
  public String command() {
    return "fit";
  }

  @Override
  public String title() {
    return "Fits";
  }

  @Override
  public String description() {
    return "Fit Omori's law or ETAS by maximum likelihood.";
  }

  @Override
  public List<Option> options() {
    return OPTIONS;
  }

  @Override
  public SequenceSettings settings(Values values) {
    return read(values);
  }

  static SequenceSettings read(Values values) {
    return new SequenceSettings(
        values.several(MODELS, RateModel.class),
        values.time(START),
        values.choice(BACKGROUND).equals("usual")
            ? null
            : values.choice(BACKGROUND, Background.class),
        GivenParameters.parse(values.text(HELD)).values());
  }

  @Override
  public SequenceAnalysis run(
      SelectedEvents selected,
      SequenceSettings settings,
      Progress progress,
      Consumer<SequenceAnalysis> updates) {
    return SequenceAnalysis.of(selected, settings, progress);
  }

  @Override
  public Findings present(SequenceAnalysis analysis, Values values) {
    List<RateFit> fits = analysis.fits();
    return new Findings(
            analysis.warnings(),
            () ->
                json(fits.get(fits.size() - 1))
                    .put("fits", fits.stream().map(RateFits::json).toList()))
        .row(
            0.8,
            Plate.of("sequence", () -> SequenceFigures.fits(analysis))
                .with(Gesture.PickPeriod.SELECTING))
        .row(0.2, Plate.TABLES)
        .table("Fits", SequenceReport.fits(analysis));
  }

  static Json json(RateFit fit) {
    TargetPeriod period = fit.period();
    Timeline timeline = period.events().timeline();
    return new Json()
        .put("model", Option.Choice.keyOf(fit.model()))
        .put("n", period.targets())
        .putThreshold(period.threshold())
        .put("start", Json.time(timeline, period.start()))
        .put("end", Json.time(timeline, period.end()))
        .put("days", period.days())
        .put("parameters", Json.values(fit.estimates()))
        .put(
            "onBound",
            fit.estimates().stream()
                .filter(e -> e.status() == Estimate.Status.ON_BOUND)
                .map(e -> e.parameter().key())
                .toList())
        .putFit(fit);
  }
}
