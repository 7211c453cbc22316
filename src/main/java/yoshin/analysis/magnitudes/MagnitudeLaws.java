package yoshin.analysis.magnitudes;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Gesture;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.SharedOptions;
import yoshin.analysis.Values;
import yoshin.base.Internal;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Event;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.MagnitudeFigures;
import yoshin.figure.magnitude.LawFigures;
import yoshin.magnitude.BValue;
import yoshin.magnitude.Completeness;
import yoshin.magnitude.CompletenessMethod;
import yoshin.magnitude.LawKind;
import yoshin.magnitude.MagnitudeAnalysis;
import yoshin.magnitude.MagnitudeSettings;
import yoshin.magnitude.UtsuFitter;
import yoshin.magnitude.complete.CompleteEvents;
import yoshin.report.MagnitudeReport;
import yoshin.sequence.HeadlineB;
import yoshin.sequence.Sequence;

/** The frequency-magnitude distribution and the laws fitted to it. */
@Internal
public final class MagnitudeLaws extends Described<MagnitudeSettings, MagnitudeLaws.Result> {
  /** The complete b-value is that of the events above the Mc of their own place and time. */
  record Result(
      MagnitudeAnalysis analysis,
      @Nullable HeadlineB b,
      @Nullable BValue complete,
      String sentence) {}

  /** How far above the threshold b is measured again, to see whether the distribution bends. */
  private static final double BEND_STEP = 0.3;

  private static final Option LAWS =
      Option.several(
              "laws",
              Arrays.stream(LawKind.values())
                  .map(law -> new Option.Choice(law.key(), law.title(), MagnitudeFigures.pen(law)))
                  .toList(),
              "gr,truncated,utsu,twoSection",
              "The laws that the figure shows.")
          .forDisplay();
  private static final Option M_UP =
      Option.number("m-up", "Mup", "largest event", "The upper limit of the truncated G-R law.");
  private static final Option WITHOUT_MAINSHOCK =
      Option.flag(
          "without-mainshock",
          "Without the mainshock",
          "Leaves out the sequence's mainshock, or else the largest event.");

  MagnitudeLaws() {
    super(
        "magnitudes",
        "Distribution",
        "Fit the frequency-magnitude laws, and give b, η and completeness.",
        Option.heading("Laws shown"),
        LAWS,
        Option.heading("Fitting"),
        M_UP,
        SharedOptions.UTSU,
        WITHOUT_MAINSHOCK);
  }

  @Override
  public MagnitudeSettings settings(Values values) {
    return new MagnitudeSettings(
        values.optionalNumber(M_UP),
        values.choice(SharedOptions.UTSU, UtsuFitter.Method.class),
        values.flag(WITHOUT_MAINSHOCK));
  }

  @Override
  public Result run(
      SelectedEvents selected,
      MagnitudeSettings settings,
      Progress progress,
      Consumer<Result> updates) {
    MagnitudeAnalysis analysis = MagnitudeAnalysis.of(selected, settings);
    Event omitted = settings.withoutMainshock() ? selected.mainshock() : null;
    Catalog measured = selected.measured();
    int index = omitted == null ? -1 : measured.indexOf(omitted);
    Optional<BValue> complete =
        CompleteEvents.of(selected)
            .narrowed(
                events -> events.filter(i -> index < 0 || events.key(i) != measured.key(index)))
            .b();
    Optional<HeadlineB> b = HeadlineB.without(selected, omitted);
    String bend =
        b.flatMap(
                all ->
                    HeadlineB.without(
                            above(selected, Magnitudes.add(all.minMagnitude(), BEND_STEP)), omitted)
                        .map(large -> MagnitudeReport.bend(all, large)))
            .orElse("");
    HeadlineB whole =
        omitted == null ? Sequence.chosenIn(selected).flatMap(Sequence::b).orElse(null) : null;
    return new Result(
        analysis,
        b.orElse(null),
        complete.orElse(null),
        (MagnitudeReport.sentence(analysis, b.orElse(null), whole) + " " + bend).strip());
  }

  private static SelectedEvents above(SelectedEvents selected, double least) {
    return selected.reselect(
        s -> s.withMinMagnitude(Math.min(least, requireNonNullElse(s.magnitudes().max(), least))));
  }

  @Override
  public List<String> plots() {
    return List.of("magnitude-laws", "law-residuals", "law-aic");
  }

  @Override
  public Findings present(Result result, Values values) {
    MagnitudeAnalysis analysis = result.analysis;
    Set<LawKind> shown =
        Arrays.stream(LawKind.values())
            .filter(law -> values.several(LAWS).contains(law.key()))
            .collect(Collectors.toSet());
    return new Findings(
            analysis.warnings(),
            () -> json(analysis).putHeadlineB(result.b).putB("bComplete", result.complete))
        .judgingCompleteness()
        .saying(result.sentence, "")
        .row(
            0.63,
            Plate.of("magnitude-laws", () -> MagnitudeFigures.fits(analysis, shown))
                .with(new Gesture.MoveThreshold())
                .weighing(1.7),
            Plate.of("law-residuals", () -> LawFigures.residuals(analysis, shown)).weighing(1.1),
            Plate.of("law-aic", () -> LawFigures.aic(analysis)).weighing(0.8))
        .row(0.37, Plate.TABLES)
        .table("Laws", MagnitudeReport.fits(analysis))
        .table("Distribution", MagnitudeReport.summary(analysis, result.b, result.complete))
        .table("Completeness", MagnitudeReport.completeness(analysis));
  }

  public static Json json(MagnitudeAnalysis analysis) {
    Json completeness = new Json();
    Json ranges = new Json();
    for (CompletenessMethod method : CompletenessMethod.values()) {
      Completeness mc = analysis.completeness().get(method);
      completeness.put(method.key(), mc == null ? null : mc.magnitude());
      ranges.put(
          method.key(), mc == null ? null : new Json().put("low", mc.low()).put("high", mc.high()));
    }
    Json fits = new Json();
    for (LawKind kind : LawKind.values()) {
      fits.put(
          kind.key(),
          analysis
              .fit(kind)
              .map(fit -> Json.values(fit.estimates()).putFit(fit))
              .orElse(new Json().put("converged", false)));
    }
    return new Json()
        .put("n", analysis.count())
        .putThreshold(analysis.threshold())
        .put("eta", analysis.eta())
        .put("etaFivePercentPoint", analysis.etaRange().low())
        .putB("bBinned", analysis.binnedB())
        .putB("bPositive", analysis.positiveB())
        .put("mc", completeness)
        .put("mcRange", ranges)
        .put("fits", fits)
        .put("best", analysis.best().kind().key())
        .put("tied", analysis.tied().stream().map(fit -> fit.kind().key()).toList());
  }
}
