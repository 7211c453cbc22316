package yoshin.analysis.sequence;

import java.util.List;
import java.util.function.Consumer;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Values;
import yoshin.base.Progress;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Timeline;
import yoshin.figure.DiagnosticFigures;
import yoshin.rate.ChangePoint;
import yoshin.rate.RateSettings;
import yoshin.report.DiagnosticReport;
import yoshin.report.SequenceReport;

/** The search for a change point. */
final class RateChange extends Described<RateSettings, ChangePoint> {
  RateChange() {
    super(
        "change-point",
        "Change point",
        "Search for a time at which the model's parameters change.",
        RateFits.ONE_MODEL_OPTIONS.toArray(Option[]::new));
  }

  @Override
  public RateSettings settings(Values values) {
    return RateFits.readOne(values);
  }

  @Override
  public ChangePoint run(
      SelectedEvents selected,
      RateSettings settings,
      Progress progress,
      Consumer<ChangePoint> updates) {
    return ChangePoint.of(selected, settings, progress);
  }

  @Override
  public List<String> plots() {
    return List.of("change", "aic-gain");
  }

  @Override
  public Findings present(ChangePoint change, Values values) {
    Timeline timeline = change.whole().period().events().timeline();
    return new Findings(
            change.whole().warnings(),
            () ->
                new Json()
                    .putTime(timeline, change.time())
                    .put("aicGain", change.gain())
                    .put("allowance", change.allowance())
                    .put("probability", change.probability())
                    .put("significant", change.isSignificant())
                    .put("expectedAfter", change.expectedAfter())
                    .put("whole", RateFits.json(change.whole()))
                    .put("before", RateFits.json(change.before()))
                    .put("after", RateFits.json(change.after())))
        .judgingCompleteness()
        .saying(
            DiagnosticReport.sentence(change) + DiagnosticReport.doubts(change),
            (SequenceReport.sentence(change.whole().period())
                    + " Any misfit of the model can also show as a change.")
                .strip())
        .row(0.46, Plate.of("change", () -> DiagnosticFigures.changePoint(change)))
        .row(0.32, Plate.of("aic-gain", () -> DiagnosticFigures.changeGains(change)))
        .row(0.22, Plate.TABLES)
        .table("Parts", DiagnosticReport.parts(change));
  }
}
