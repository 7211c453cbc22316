package yoshin.analysis.spacetime;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Change;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Gesture;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.SavedFits;
import yoshin.analysis.Values;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Timeline;
import yoshin.figure.SpaceTimeFigures;
import yoshin.figure.map.MapView;
import yoshin.io.CatalogReader;
import yoshin.io.ReadOptions;
import yoshin.io.ReadResult;
import yoshin.numerics.Line;
import yoshin.report.SpaceTimeReport;
import yoshin.spacetime.Declustering;
import yoshin.spacetime.Intensity;
import yoshin.spacetime.IntensityMap;
import yoshin.spacetime.SpaceTimeData;
import yoshin.spacetime.SpaceTimeFit;
import yoshin.spacetime.SpaceTimeKind;
import yoshin.spacetime.SpaceTimeScores;

/** Space-time models, fitted, mapped and scored. */
final class SpaceTimeModels extends Described<SpaceTimeModels.Settings, SpaceTimeModels.Result> {
  record Settings(SpaceTimeOptions options, List<SpaceTimeKind> kinds, String second) {}

  record Model(
      Intensity intensity,
      SpaceTimeScores scores,
      IntensityMap map,
      @Nullable Declustering origins) {}

  /** The warnings are those of reading the second catalog. */
  record Result(SpaceTimeData data, List<Model> models, List<Warning> warnings) {}

  private static final int STOPS = 300;
  private static final List<String> FIELDS = List.of("mu", "k", "alpha", "p", "q");
  private static final Option MODELS =
      Option.several(
              "models", SpaceTimeOptions.KINDS, "kernel,uniform,non-uniform", "The models to fit.")
          .with(Option.Trait.UNSHARED);
  private static final Option SECOND =
      Option.text(
              "second",
              "Score",
              "later events",
              "A second catalog, such as historical earthquakes, for the spatial score.")
          .with(Option.Trait.BROWSE);
  private static final Option SHOWN =
      Option.choice(
              "show-model",
              "Of",
              Stream.concat(
                      Stream.of(Option.Choice.of("first", "the first model")),
                      SpaceTimeOptions.KINDS.stream())
                  .toList(),
              "The model that is mapped, and that declusters.")
          .forDisplay();
  private static final Option SHOW =
      Option.choice(
              "show",
              "Map",
              List.of(
                  Option.Choice.of("intensity", "intensity"),
                  Option.Choice.of("mu", "μ"),
                  Option.Choice.of("k", "productivity"),
                  Option.Choice.of("alpha", "α"),
                  Option.Choice.of("p", "p"),
                  Option.Choice.of("q", "q"),
                  Option.Choice.of("mesh", "mesh and ellipses")),
              "What is mapped.")
          .forDisplay();
  private static final Option MOMENT =
      Option.time("at", "At", "the end", "The moment of the intensity map.")
          .with(Option.Trait.DISPLAY, Option.Trait.UNSHARED);
  private static final Option SAVE =
      Option.output("save", "Save the models", "The fitted models, for --load.", ".json");
  private static final Option BACKGROUND =
      Option.output(
          "declustered",
          "Open the background",
          "The targets drawn as background, as a catalog.",
          ".csv");
  private static final Option PROBABILITIES =
      Option.output(
          "probabilities",
          "Open with probabilities",
          "The targets, each with its probability of being background.",
          ".csv");

  SpaceTimeModels() {
    super(
        "space-time",
        "Models",
        "Fit space-time ETAS, HIST-ETAS and Poisson models, map them, and score them on a later period.",
        Option.heading("Targets"),
        SpaceTimeOptions.REGION,
        SpaceTimeOptions.LAND,
        SpaceTimeOptions.START,
        SpaceTimeOptions.TRAIN_TO,
        Option.heading("Show"),
        SHOW,
        SHOWN,
        MOMENT,
        Option.heading("Models"),
        MODELS,
        SpaceTimeOptions.CIRCLES,
        SpaceTimeOptions.SHAPE_MAGNITUDE,
        SpaceTimeOptions.SHAPE_HOURS,
        Option.heading("Files"),
        SpaceTimeOptions.LOAD,
        SECOND,
        SAVE,
        BACKGROUND,
        PROBABILITIES);
  }

  @Override
  public boolean isRegional() {
    return true;
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public Settings settings(Values values) {
    List<SpaceTimeKind> kinds =
        values.several(MODELS).stream().distinct().map(SpaceTimeKind::keyed).toList();
    BadInputException.require(!kinds.isEmpty(), "Choose at least one model.");
    return new Settings(SpaceTimeOptions.of(values), kinds, values.text(SECOND));
  }

  @Override
  public Result run(
      SelectedEvents selected, Settings settings, Progress progress, Consumer<Result> updates) {
    SpaceTimeOptions.Prepared prepared = settings.options.prepare(selected);
    SpaceTimeData data = prepared.data();
    ReadResult read =
        settings.second.isEmpty()
            ? null
            : CatalogReader.read(List.of(Path.of(settings.second)), ReadOptions.DEFAULT, progress);
    Catalog second = read == null ? null : read.catalog();
    List<Warning> warnings =
        read == null
            ? List.of()
            : read.warnings().stream()
                .map(warning -> Warning.of("The second catalog: " + warning.text()))
                .toList();
    BadInputException.require(
        second == null
            || IntStream.range(0, second.size())
                .anyMatch(
                    i ->
                        second.hasMagnitude(i)
                            && data.area().contains(second.latitude(i), second.longitude(i))),
        settings.second + " has no event with a magnitude in the region.");
    List<Model> models = new ArrayList<>();
    for (SpaceTimeKind kind : settings.kinds) {
      Intensity model = prepared.fit(kind, progress);
      models.add(
          new Model(
              model,
              SpaceTimeScores.of(data, model, second, progress),
              new IntensityMap(data, model, SpaceTimeFigures.raster(data.area()), progress),
              kind.triggers() ? new Declustering(data, model, 1, progress) : null));
      updates.accept(new Result(data, List.copyOf(models), warnings));
    }
    return new Result(data, List.copyOf(models), warnings);
  }

  @Override
  public String unfinished(Result partial) {
    return "Only the first "
        + Numbers.count(partial.models.size(), "model")
        + " could be fitted before the work was cancelled.";
  }

  @Override
  public List<String> plots() {
    return List.of("parameter", "mesh", "intensity", "uncertainty");
  }

  @Override
  public Findings present(Result result, Values values) {
    SpaceTimeData data = result.data;
    List<SpaceTimeFit> fits = result.models.stream().map(model -> model.intensity.fit()).toList();
    Model shown =
        result.models.stream()
            .filter(model -> model.intensity.fit().kind().key().equals(values.choice(SHOWN)))
            .findFirst()
            .orElse(result.models.get(0));
    SpaceTimeKind kind = shown.intensity.fit().kind();
    int field = FIELDS.indexOf(values.choice(SHOW));
    List<Warning> warnings = new ArrayList<>(SpaceTimeOptions.warnings(data, fits.stream()));
    warnings.addAll(result.warnings);
    if (!List.of("first", kind.key()).contains(values.choice(SHOWN))) {
      warnings.add(
          Warning.of("The model to show was not fitted, so the maps are of " + kind.label() + "."));
    }
    if (field > 0 && field >= kind.meshFields()) {
      warnings.add(
          Warning.of(
              "That parameter does not vary in "
                  + kind.label()
                  + ", so the map is of its background."));
      field = 0;
    }
    Findings findings = new Findings(warnings, () -> json(result)).judgingCompleteness().tabbed();
    addMaps(findings, data, shown, field, values);
    addScores(findings, data, result.models);
    Declustering origins = shown.origins;
    if (origins != null) {
      findings
          .catalog(BACKGROUND, origins::background)
          .catalog(PROBABILITIES, origins::withProbabilities);
    }
    return findings
        .row(0.33, Plate.TABLES)
        .table("Fits", SpaceTimeReport.fits(data, fits))
        .table("Parameters", SpaceTimeReport.parameters(fits))
        .output(
            SAVE,
            (file, progress) -> {
              SavedFits.of(data.setup(), data.selected().threshold(), fits).save(file);
              return List.of();
            });
  }

  private static void addMaps(
      Findings findings, SpaceTimeData data, Model shown, int field, Values values) {
    Intensity model = shown.intensity;
    MapView home = MapView.around(data.area().region());
    int index = Math.max(0, field);
    List<Plate> plates =
        new ArrayList<>(
            List.of(
                Plate.map(
                        "parameter",
                        home,
                        view ->
                            index == 1
                                ? SpaceTimeFigures.offspring(
                                    model, data.selected().threshold(), view)
                                : SpaceTimeFigures.parameter(model, index, view))
                    .with(
                        new Gesture.DrawArea(
                            "Region",
                            area -> Change.setting(SpaceTimeOptions.REGION, area.text())))));
    if (values.choice(SHOW).equals("mesh")) {
      plates.add(
          Plate.map("mesh", home, view -> SpaceTimeFigures.mesh(model, data.ellipses(), view)));
    } else if (field < 0) {
      Instant moment = requireNonNullElse(values.time(MOMENT), data.selected().end());
      double days = Days.between(data.start(), data.selected().end());
      List<Instant> stops =
          Arrays.stream(Line.grid(0, days, STOPS))
              .mapToObj(day -> Days.after(data.start(), day))
              .toList();
      findings.sliding(
          MOMENT,
          stops,
          (int)
              Math.max(
                  0,
                  Math.min(STOPS, Math.round(STOPS * Days.between(data.start(), moment) / days))));
      plates.add(
          Plate.map(
              "intensity",
              home,
              view ->
                  SpaceTimeFigures.intensity(shown.map, moment, data.selected().timeline(), view)));
    } else if (model.mesh().isPresent()) {
      plates.add(
          Plate.map("uncertainty", home, view -> SpaceTimeFigures.uncertainty(model, index, view)));
    }
    findings.row(0.67, plates.toArray(Plate[]::new));
  }

  private static void addScores(Findings findings, SpaceTimeData data, List<Model> models) {
    Map<SpaceTimeKind, List<SpaceTimeScores.Score>> later = new LinkedHashMap<>();
    Map<SpaceTimeKind, List<SpaceTimeScores.Score>> spatial = new LinkedHashMap<>();
    Map<SpaceTimeKind, Double> tests = new LinkedHashMap<>();
    for (Model model : models) {
      SpaceTimeKind kind = model.intensity.fit().kind();
      later.put(kind, model.scores.later());
      spatial.put(kind, model.scores.spatial());
      if (!Double.isNaN(model.scores.spatialTest())) {
        tests.put(kind, model.scores.spatialTest());
      }
    }
    if (!models.get(0).scores.later().isEmpty()) {
      findings.table(
          "Scores",
          SpaceTimeReport.scores("log L after training, less the uniform model's", later));
    }
    if (!Double.isNaN(models.get(0).scores.perEvent())) {
      Map<SpaceTimeKind, SpaceTimeScores> all = new LinkedHashMap<>();
      models.forEach(model -> all.put(model.intensity.fit().kind(), model.scores));
      findings.table("Per event", SpaceTimeReport.perEvent(all));
    }
    if (!models.get(0).scores.spatial().isEmpty()) {
      findings.table(
          "Spatial scores",
          SpaceTimeReport.spatialScores(spatial, models.get(0).scores.uniformWithSea(data)));
    }
    if (!tests.isEmpty()) {
      findings.table("Spatial test", SpaceTimeReport.spatialTests(tests));
    }
  }

  private static Json json(Result result) {
    SpaceTimeData data = result.data;
    Timeline timeline = data.selected().timeline();
    Function<List<SpaceTimeScores.Score>, List<Json>> scores =
        all ->
            all.stream()
                .map(
                    one ->
                        new Json()
                            .put("magnitude", one.magnitude())
                            .put("events", one.events())
                            .put("score", one.score()))
                .toList();
    return new Json()
        .put("targets", data.targets())
        .put("area", data.area().size())
        .put("uniformWithSea", scores.apply(result.models.get(0).scores.uniformWithSea(data)))
        .put("start", Json.time(timeline, data.start()))
        .put("trainTo", Json.time(timeline, data.trainTo()))
        .putThreshold(data.selected().threshold())
        .put(
            "models",
            result.models.stream()
                .map(
                    model -> {
                      SpaceTimeFit fit = model.intensity.fit();
                      return new Json()
                          .put("model", fit.kind().key())
                          .put("parameters", Json.values(fit.estimates()))
                          .put("standardErrors", Json.errors(fit.estimates()))
                          .put("weights", Arrays.stream(fit.weights()).boxed().toList())
                          .put("logLikelihood", fit.logLikelihood())
                          .put("abic", fit.abic())
                          .put("converged", fit.converged())
                          .put("thinningError", fit.thinningError())
                          .put(
                              "backgroundEvents",
                              model.origins == null ? null : model.origins.backgroundCount())
                          .put("scores", scores.apply(model.scores.later()))
                          .put("perEvent", model.scores.perEvent())
                          .put("perEventTime", model.scores.timePart())
                          .put("perEventSpace", model.scores.perEvent() - model.scores.timePart())
                          .put("spatialScores", scores.apply(model.scores.spatial()))
                          .put("spatialTest", model.scores.spatialTest());
                    })
                .toList());
  }
}
