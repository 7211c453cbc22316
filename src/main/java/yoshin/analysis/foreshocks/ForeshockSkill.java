package yoshin.analysis.foreshocks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Values;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.cluster.Cluster;
import yoshin.cluster.ClusterMethod;
import yoshin.figure.ForeshockFigures;
import yoshin.figure.map.MapView;
import yoshin.foreshock.FirstEventField;
import yoshin.foreshock.ForeshockModel;
import yoshin.foreshock.ForeshockSettings;
import yoshin.foreshock.ForeshockStudy;
import yoshin.foreshock.JapanPlaces;
import yoshin.report.ForeshockReport;
import yoshin.scoring.BinaryScore;

/** The foreshock model, fitted on one period and tested on the next. */
final class ForeshockSkill extends Described<ForeshockSettings, ForeshockStudy> {
  static final Option MODEL =
      Option.choice(
          "model",
          "Use",
          List.of(
              Option.Choice.of("auto", "auto"),
              Option.Choice.of("preset", "preset"),
              Option.Choice.of("fitted", "a fit")),
          "Auto fits a model if the training has an end, and else uses the preset.");
  static final Option TRAIN_TO =
      Option.time(
          "train-to", "Train to", "no end", "Earlier clusters are fitted, and later ones tested.");
  private static final Option TRAIN =
      Option.choice("train-clusters", "Train", Clusters.METHODS, "The clusters that are fitted.");
  private static final Option TEST =
      Option.choice("test-clusters", "Test", Clusters.METHODS, "The clusters that are tested.");
  private static final Option DEGREE =
      Option.whole("degree", "Degree", "by AIC", "The degree of the polynomial.");
  private static final Option INTERACTIONS =
      Option.choice(
          "interactions",
          "Interactions",
          Stream.of("auto", "no", "yes").map(key -> Option.Choice.of(key, key)).toList(),
          "Auto chooses by AIC along with the degree, and has none if the degree is given.");

  ForeshockSkill() {
    super(
        "foreshock",
        "Fit and test",
        "Fit the foreshock probability on one period, and test it on a later one.",
        Option.heading("Model"),
        MODEL,
        TRAIN_TO,
        DEGREE,
        INTERACTIONS,
        Option.heading("Clusters"),
        TRAIN,
        TEST);
  }

  static ForeshockSettings read(Values values) {
    String model = values.choice(MODEL);
    String interactions = values.choice(INTERACTIONS);
    return new ForeshockSettings(
        model.equals("auto") ? values.time(TRAIN_TO) != null : model.equals("fitted"),
        values.time(TRAIN_TO),
        values.choice(TRAIN, ClusterMethod.class),
        values.choice(TEST, ClusterMethod.class),
        values.optionalCount(DEGREE),
        interactions.equals("auto") ? null : interactions.equals("yes"));
  }

  @Override
  public boolean isRegional() {
    return true;
  }

  @Override
  public ForeshockSettings settings(Values values) {
    return read(values);
  }

  @Override
  public ForeshockStudy run(
      SelectedEvents selected,
      ForeshockSettings settings,
      Progress progress,
      Consumer<ForeshockStudy> updates) {
    return ForeshockStudies.of(selected, settings, progress);
  }

  @Override
  public List<String> plots() {
    return List.of(
        "reliability", "first-event", "surface-smaller", "surface-equal", "surface-larger");
  }

  @Override
  public Findings present(ForeshockStudy study, Values values) {
    ForeshockModel model = study.model();
    Findings findings =
        new Findings(study.warnings(), () -> json(study))
            .saying(ForeshockReport.record(study), ForeshockReport.CAVEAT)
            .tabbed();
    List<Plate> first = new ArrayList<>();
    BinaryScore score = study.score();
    if (score != null) {
      Map<String, BinaryScore> scores = new LinkedHashMap<>(Map.of("Pattern", score));
      Optional.ofNullable(study.combined()).ifPresent(both -> scores.put("With place", both));
      first.add(Plate.of("reliability", () -> ForeshockFigures.reliability(score)));
      findings
          .table("Scores", ForeshockReport.scores(scores))
          .table("Clusters", ForeshockReport.clusters(study, score));
    }
    FirstEventField place = model.place();
    if (place != null) {
      first.add(
          Plate.map(
                  "first-event",
                  MapView.around(study.links().events()),
                  view -> ForeshockFigures.firstEvents(place, study.links().events(), view))
              .weighing(1.3));
    }
    Catalog events = study.links().events();
    if (model.fits().isEmpty()
        && IntStream.range(0, events.size())
            .anyMatch(i -> JapanPlaces.BOX.contains(events.latitude(i), events.longitude(i)))) {
      first.add(
          Plate.map("first-event", MapView.around(JapanPlaces.BOX), ForeshockFigures::presetPlaces)
              .weighing(1.3));
    }
    if (!first.isEmpty()) {
      findings.row(0.44, first.toArray(Plate[]::new));
    }
    if (!model.fits().isEmpty()) {
      findings.table("Polynomials", ForeshockReport.forms(model));
    }
    return findings
        .row(
            0.3,
            Stream.of(Map.entry("smaller", -0.5), Map.entry("equal", 0.0), Map.entry("larger", 0.5))
                .map(
                    rise ->
                        Plate.of(
                            "surface-" + rise.getKey(),
                            () -> ForeshockFigures.surface(model.pattern(), rise.getValue())))
                .toArray(Plate[]::new))
        .row(0.26, Plate.TABLES)
        .table("Coefficients", ForeshockReport.coefficients(model));
  }

  private static Json json(ForeshockStudy study) {
    ForeshockModel model = study.model();
    Json coefficients = new Json();
    List<String> names = model.pattern().form().names();
    IntStream.range(0, names.size())
        .forEach(i -> coefficients.put(names.get(i), model.pattern().coefficients()[i]));
    FirstEventField place = model.place();
    return new Json()
        .put("degree", model.pattern().form().degree())
        .put("interactions", model.pattern().form().interactions())
        .put("baseRate", model.pattern().baseRate())
        .put("coefficients", coefficients)
        .put(
            "train",
            model.fits().isEmpty()
                ? null
                : new Json()
                    .put("clusters", model.trained().size())
                    .put(
                        "foreshocks", model.trained().stream().filter(Cluster::isForeshock).count())
                    .put("aic", model.fits().get(0).aic()))
        .put(
            "place",
            place == null
                ? null
                : new Json()
                    .put("baseRate", place.baseRate())
                    .put("weight", place.fit().weights()[0])
                    .put("abic", place.fit().abic())
                    .put("flatAic", place.flatAic()))
        .put("test", json(study.score()))
        .put("combined", json(study.combined()));
  }

  private static @Nullable Json json(@Nullable BinaryScore score) {
    return score == null
        ? null
        : new Json()
            .put("clusters", score.outcomes().length)
            .put("foreshocks", score.yes())
            .put("deltaAic", score.deltaAic())
            .put("brier", score.brier())
            .put("tableAic", BinaryScore.tableAic(score.bins()))
            .put(
                "table",
                score.bins().stream()
                    .map(
                        bin ->
                            new Json()
                                .put("from", bin.from())
                                .put("to", bin.to())
                                .put("foreshocks", bin.yes())
                                .put("others", bin.no()))
                    .toList());
  }
}
