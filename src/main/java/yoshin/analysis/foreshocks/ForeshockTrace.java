package yoshin.analysis.foreshocks;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Values;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Event;
import yoshin.catalog.SelectedEvents;
import yoshin.cluster.Cluster;
import yoshin.cluster.Clustering;
import yoshin.cluster.SingleLink;
import yoshin.figure.ForeshockFigures;
import yoshin.figure.chart.Marks;
import yoshin.figure.chart.Palette;
import yoshin.figure.chart.Pen;
import yoshin.figure.map.MapView;
import yoshin.foreshock.ForeshockSettings;
import yoshin.foreshock.ForeshockStudy;
import yoshin.report.ForeshockReport;
import yoshin.sequence.Sequence;

/** How one cluster's foreshock probability went, event by event. */
final class ForeshockTrace extends Described<ForeshockSettings, ForeshockTrace.Result> {
  /**
   * A study, and what to trace in it.
   *
   * @param end that of what is known: of the selection, or of the catalog if that is sooner
   * @param mainshock that of the sequence that the events are about; null if they are a region's
   */
  record Result(ForeshockStudy study, Instant end, @Nullable Event mainshock) {}

  ForeshockTrace() {
    super(
        "foreshock-trace",
        "Probability",
        "Follow the probability that a cluster is a foreshock sequence, from what was known after each event.",
        Option.heading("Cluster"),
        ClusterChoice.EVENT,
        Option.heading("Model"),
        ForeshockSkill.MODEL,
        ForeshockSkill.TRAIN_TO);
  }

  @Override
  public ForeshockSettings settings(Values values) {
    return ForeshockSkill.read(values);
  }

  @Override
  public Result run(
      SelectedEvents selected,
      ForeshockSettings settings,
      Progress progress,
      Consumer<Result> updates) {
    Instant last = selected.catalog().lastTime();
    // The model's base rate and track record come from the whole region, and its clusters are the
    // paper's.
    SelectedEvents region = Sequence.surroundingsOf(selected);
    ForeshockStudy study = ForeshockStudies.of(region, settings, progress);
    return new Result(
        study,
        Collections.min(List.of(last, requireNonNullElse(region.selection().to(), last))),
        Sequence.chosenIn(selected)
            .or(() -> Sequence.filling(selected.catalog(), selected.request()))
            .map(Sequence::mainshock)
            .orElse(null));
  }

  private static String justBefore(List<ForeshockStudy.Step> steps, Event mainshock) {
    int step = steps.stream().map(ForeshockStudy.Step::event).toList().indexOf(mainshock);
    return step < 1
        ? ""
        : " Just before that event, the probability was "
            + Numbers.chance(steps.get(step - 1).probability())
            + ".";
  }

  /** The mainshock's cluster; in a region, the latest that has grown. */
  private static Cluster usual(Result result) {
    Clustering links = result.study.links();
    int mainshock = result.mainshock == null ? -1 : links.events().indexOf(result.mainshock);
    List<ForeshockStudy.Tested> tested = result.study.tested();
    return mainshock >= 0
        ? links.clusterOf(mainshock)
        : tested.isEmpty()
            ? links.clusterOf(links.events().size() - 1)
            : tested.get(tested.size() - 1).cluster();
  }

  @Override
  public List<String> plots() {
    return List.of("clusters-map", "clusters-time", "trace");
  }

  @Override
  public Findings present(Result result, Values values) {
    ForeshockStudy study = result.study;
    Clustering links = study.links();
    Catalog events = links.events();
    Cluster chosen = ClusterChoice.of(links, values, () -> usual(result));
    List<ForeshockStudy.Step> steps = study.trace(chosen);
    boolean running = SingleLink.isOpen(events, chosen, result.end);
    List<Warning> warnings = new ArrayList<>(study.warnings());
    warnings.addAll(ClusterChoice.warnings(events, values));
    Event mainshock = events.event(chosen.mainshock());
    boolean jumped =
        chosen.isForeshock() && steps.stream().anyMatch(step -> step.event().equals(mainshock));
    if (jumped) {
      warnings.add(
          Warning.of(
              "The "
                  + mainshock.describe(events.timeline())
                  + " proved to be the mainshock. From that step on, the probability is of a still larger event, and the model was not fitted to such a jump in magnitude."));
    }
    Instant trainTo = study.settings().trainTo();
    if (study.settings().fitted()
        && trainTo != null
        && events.time(chosen.first()).isBefore(trainTo)) {
      warnings.add(Warning.of("This cluster is one of those that the model was fitted to."));
    }
    return new Findings(
            warnings,
            () ->
                new Json()
                    .put("baseRate", study.model().pattern().baseRate())
                    .put("type", Option.Choice.keyOf(chosen.type()))
                    .put("running", running)
                    .put("events", chosen.members().length)
                    .put(
                        "steps",
                        steps.stream()
                            .map(
                                step ->
                                    Json.event(step.event(), events.timeline())
                                        .put("known", step.known())
                                        .put("probability", step.probability())
                                        .put("byPattern", step.byPattern()))
                            .toList()))
        .saying(
            ForeshockReport.sentence(study, steps)
                + (jumped
                    ? " That is the chance of an event still larger than the "
                        + mainshock.describe(events.timeline())
                        + ", which had come by then."
                        + justBefore(steps, mainshock)
                    : "")
                + ForeshockReport.reach(steps, chosen),
            ForeshockReport.record(study) + " " + ForeshockReport.CAVEAT)
        .column(
            0.5,
            ClusterChoice.map(links, chosen, MapView.around(events)).weighing(1.4),
            ClusterChoice.magnitudeTime(links, chosen))
        .column(
            0.5,
            Plate.of(
                "trace",
                () ->
                    ForeshockFigures.trace(steps, study.model().pattern().baseRate())
                        .add(
                            Marks.vertical(
                                jumped
                                    ? 1
                                        + steps.stream()
                                            .map(ForeshockStudy.Step::event)
                                            .toList()
                                            .indexOf(mainshock)
                                    : Double.NaN,
                                "mainshock",
                                Pen.of(Palette.INK, Pen.Dash.DOTTED)))),
            Plate.TABLES)
        .table("Steps", ForeshockReport.steps(steps, chosen, running, events.timeline()));
  }
}
