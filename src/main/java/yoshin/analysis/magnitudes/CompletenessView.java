package yoshin.analysis.magnitudes;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Gesture;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Values;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Incompleteness;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Timeline;
import yoshin.detection.Detection;
import yoshin.detection.McCurve;
import yoshin.figure.CompletenessFigures;
import yoshin.figure.map.MapView;
import yoshin.magnitude.complete.CompletenessStudy;
import yoshin.report.CompletenessReport;
import yoshin.sequence.Mainshocks;

/** What the catalog misses, through time and by place. */
final class CompletenessView extends Described<Boolean, CompletenessStudy> {
  private static final Option AFTER =
      Option.time(
              "mainshock",
              "After",
              "the mainshock",
              "The recovery shown is that of the largest event within a day of this time.")
          .forDisplay();

  CompletenessView() {
    super(
        "completeness",
        "Completeness",
        "Estimate Mc through time, after large events and by place, and find a sound threshold.",
        Option.heading("Recovery"),
        AFTER);
  }

  /** There is nothing to choose. */
  @Override
  public Boolean settings(Values values) {
    return true;
  }

  @Override
  public CompletenessStudy run(
      SelectedEvents selected,
      Boolean unused,
      Progress progress,
      Consumer<CompletenessStudy> updates) {
    progress.report(-1, "Judging completeness");
    return CompletenessStudy.of(selected);
  }

  @Override
  public List<String> plots() {
    return List.of(
        "completeness-time", "completeness-after", "completeness-threshold", "completeness-map");
  }

  @Override
  public Findings present(CompletenessStudy study, Values values) {
    Catalog events = study.events();
    Event chosen = Mainshocks.around(study.selected(), events, values.time(AFTER));
    Plate throughTime =
        Plate.of("completeness-time", () -> CompletenessFigures.throughTime(study))
            .with(Gesture.PickPeriod.SELECTING);
    Plate after = Plate.of("completeness-after", () -> CompletenessFigures.after(study, chosen));
    Plate byThreshold =
        Plate.of("completeness-threshold", () -> CompletenessFigures.byThreshold(study))
            .with(new Gesture.MoveThreshold());
    Findings findings =
        new Findings(List.of(), () -> json(study))
            .judgingCompleteness(Incompleteness.ofMagnitudes(study.selected()).isPresent())
            .saying(CompletenessReport.sentence(study), CompletenessReport.CAVEAT)
            .tabbed()
            .table("Large events", CompletenessReport.recoveries(study))
            .table("Thresholds", CompletenessReport.thresholds(study))
            .table("Summary", CompletenessReport.summary(study));
    if (study.places().size() < 2) {
      return findings
          .row(0.4, throughTime)
          .row(0.38, after.weighing(1.4), byThreshold)
          .row(0.22, Plate.TABLES);
    }
    return findings
        .column(0.52, throughTime.weighing(1.15), after, byThreshold)
        .column(
            0.48,
            Plate.map(
                    "completeness-map",
                    MapView.around(events),
                    view -> CompletenessFigures.byPlace(study, view))
                .weighing(2),
            Plate.TABLES);
  }

  private static Json json(CompletenessStudy study) {
    Timeline timeline = study.events().timeline();
    Detection detection = study.detection();
    McCurve curve = detection.curve();
    return new Json()
        .put("n", study.events().size())
        .putThreshold(study.selected().threshold())
        .put("autoMinMagnitude", study.soundThreshold())
        .put("mc", study.usualMc())
        .put("blindSeconds", detection.blindSeconds())
        .put(
            "steps",
            IntStream.range(0, curve.days().length)
                .mapToObj(
                    i ->
                        new Json()
                            .putTime(timeline, Days.after(Instant.EPOCH, curve.days()[i]))
                            .put("mc", curve.magnitudes()[i]))
                .toList())
        .put(
            "largeEvents",
            study.recoveries().stream()
                .map(
                    one ->
                        Json.event(one.event(), timeline)
                            .put(
                                "after",
                                IntStream.range(0, one.mcs().size())
                                    .mapToObj(
                                        k ->
                                            new Json()
                                                .put("hours", CompletenessStudy.HOURS.get(k))
                                                .put("mc", one.mcs().get(k)))
                                    .toList()))
                .toList())
        .put(
            "places",
            study.places().stream()
                .map(
                    place ->
                        Json.place(place.centre())
                            .put("depth", place.depth())
                            .put("n", place.events().length)
                            .put("mc", place.mc()))
                .toList())
        .put(
            "thresholds",
            detection.losses().stream()
                .map(
                    one ->
                        new Json()
                            .put("magnitude", one.least())
                            .put("n", one.recorded())
                            .put("missedShare", one.missedShare())
                            .put("bBias", -one.bias() / (1 + one.bias())))
                .toList());
  }
}
