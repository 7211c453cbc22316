package yoshin.analysis.spacetime;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yoshin.advisory.SequenceSearch;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.SharedOptions;
import yoshin.analysis.Values;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Limits;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.SpaceTimeFigures;
import yoshin.figure.map.MapView;
import yoshin.io.CsepGrid;
import yoshin.io.StackedCatalogs;
import yoshin.report.SpaceTimeReport;
import yoshin.spacetime.Intensity;
import yoshin.spacetime.SpaceTimeData;
import yoshin.spacetime.SpaceTimeFit;
import yoshin.spacetime.SpaceTimeForecast;
import yoshin.spacetime.SpaceTimeKind;

/** Short-term forecast maps from a space-time model. */
final class SpaceTimeForecasts
    extends Described<SpaceTimeForecasts.Settings, SpaceTimeForecasts.Result> {
  record Settings(
      SpaceTimeOptions options,
      SpaceTimeKind kind,
      SpaceTimeForecast.Settings forecast,
      boolean alone) {}

  record Result(SpaceTimeData data, SpaceTimeFit fit, SpaceTimeForecast forecast) {}

  private static final Option MODEL =
      Option.choice(
              "model",
              "Model",
              SpaceTimeOptions.KINDS,
              "The model; a fit that was made already is used again.")
          .withFallback("kernel");
  private static final Option AT =
      Option.time("at", "At", "end of training", "The forecast time. All earlier events trigger.");
  private static final Option DAYS =
      Option.number("days", "Days", 7, "The length of the forecast.");
  private static final Option MAGNITUDE =
      Option.number("magnitude", "M ≥", "the least", "The magnitude that is mapped.");
  private static final Option SPACING =
      Option.number("spacing", "Cell (°)", "automatic", "The side of a cell.");
  private static final Option ALONE =
      Option.flag(
          "model-alone",
          "No sequence updates",
          "Uses the fitted model alone, with no update from a sequence that is under way.");
  private static final Option GRID =
      Option.output("csep-grid", "Save CSEP grid", "The forecast in CSEP's gridded form.", ".dat");
  private static final Option CATALOGS =
      Option.output("catalogs", "Save CSEP catalogs", "The trials in CSEP's catalog form.", ".csv");

  SpaceTimeForecasts() {
    super(
        "space-time-forecast",
        "Forecast",
        "Map the expected number and the chance of events over a period, by simulating a space-time model.",
        Option.heading("Forecast"),
        MODEL,
        AT,
        DAYS,
        MAGNITUDE,
        SPACING,
        ALONE,
        SharedOptions.TRIALS,
        SharedOptions.SEED,
        Option.heading("Targets"),
        SpaceTimeOptions.REGION,
        SpaceTimeOptions.LAND,
        SpaceTimeOptions.START,
        SpaceTimeOptions.TRAIN_TO,
        SpaceTimeOptions.CIRCLES,
        SpaceTimeOptions.SHAPE_MAGNITUDE,
        SpaceTimeOptions.SHAPE_HOURS,
        SpaceTimeOptions.LOAD,
        GRID,
        CATALOGS);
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
    return new Settings(
        SpaceTimeOptions.of(values),
        SpaceTimeKind.keyed(values.choice(MODEL)),
        new SpaceTimeForecast.Settings(
            values.time(AT),
            values.number(DAYS),
            values.optionalNumber(MAGNITUDE),
            values.optionalNumber(SPACING),
            values.count(SharedOptions.TRIALS),
            values.whole(SharedOptions.SEED)),
        values.flag(ALONE));
  }

  @Override
  public Result run(
      SelectedEvents selected, Settings settings, Progress progress, Consumer<Result> updates) {
    Instant at = settings.forecast.at();
    BadInputException.require(
        at == null || at.isAfter(selected.catalog().time(0)),
        "The forecast time comes before the catalog's first event.");
    SpaceTimeOptions.Prepared prepared =
        settings
            .options
            .knownAt(at != null && at.isBefore(selected.end()) ? at : null)
            .prepare(selected);
    Intensity model = prepared.fit(settings.kind, progress);
    return new Result(
        prepared.data(),
        model.fit(),
        new SpaceTimeForecast(
            prepared.data(),
            model,
            settings.forecast,
            time ->
                settings.alone
                    ? List.of()
                    : SequenceSearch.at(
                        prepared.data().selected(),
                        time,
                        settings.forecast.days(),
                        settings.forecast.seed(),
                        progress),
            progress));
  }

  @Override
  public List<String> plots() {
    return List.of("expected", "probability");
  }

  @Override
  public Findings present(Result result, Values values) {
    SpaceTimeForecast forecast = result.forecast;
    SelectedEvents selected = result.data.selected();
    MapView home = MapView.around(result.data.area().region());
    Findings findings =
        new Findings(
                Stream.concat(
                        SpaceTimeOptions.warnings(result.data, Stream.of(result.fit)).stream()
                            .filter(
                                warning ->
                                    forecast.sequences().isEmpty()
                                        || !warning.about().equals(SpaceTimeOptions.YOUNG)),
                        forecast.warnings().stream())
                    .toList(),
                () -> json(result))
            .judgingCompleteness()
            .saying(
                (forecast.sequences().isEmpty()
                        ? SpaceTimeOptions.oneSequence(result.data)
                            .map(warning -> warning.text() + " ")
                            .orElse("")
                        : "")
                    + SpaceTimeReport.sentence(result.fit.kind(), forecast, selected.timeline()),
                SpaceTimeReport.caveat(forecast, selected.timeline()))
            .row(
                0.78,
                Plate.map("expected", home, view -> SpaceTimeFigures.expected(forecast, view)),
                Plate.map(
                    "probability", home, view -> SpaceTimeFigures.probability(forecast, view)))
            .row(0.22, Plate.TABLES)
            .table("Total", SpaceTimeReport.total(forecast))
            .tabbed()
            .output(
                GRID,
                (file, progress) -> {
                  Catalog events = selected.located();
                  double deepest =
                      IntStream.range(0, events.size())
                          .mapToDouble(events::depth)
                          .filter(Double::isFinite)
                          .max()
                          .orElse(30);
                  Limits depths = selected.selection().depths();
                  CsepGrid.save(
                      forecast.grid(),
                      forecast.cells(),
                      selected.threshold(),
                      new double[] {
                        requireNonNullElse(depths.min(), 0.0),
                        requireNonNullElse(depths.max(), Math.ceil(Math.max(1, deepest)))
                      },
                      forecast::expected,
                      file);
                  return List.of();
                })
            .output(
                CATALOGS,
                (file, progress) -> {
                  StackedCatalogs.save(
                      forecast.settings().trials(), forecast::trial, file, progress);
                  return List.of(
                      Warning.of("The model has no depths, so every event is written at 0 km."));
                });
    return Double.isNaN(forecast.tests().atLeast())
        ? findings
        : findings.table("Tests", SpaceTimeReport.tests(forecast));
  }

  private static Json json(Result result) {
    SpaceTimeForecast forecast = result.forecast;

    Map<String, IntToDoubleFunction> columns =
        new TreeMap<>(
            Map.of(
                "expected",
                cell -> forecast.expected(cell, forecast.magnitude()),
                "probability",
                forecast::probability));
    return new Json()
        .put("model", result.fit.kind().key())
        .put("at", Json.time(result.data.selected().timeline(), forecast.at()))
        .put("days", forecast.settings().days())
        .put("magnitude", forecast.magnitude())
        .putRange(forecast.total())
        .put("observed", forecast.observed().size())
        .put("spatialTest", forecast.spatialTest())
        .put("numberTestAtLeast", forecast.tests().atLeast())
        .put("numberTestAtMost", forecast.tests().atMost())
        .put("magnitudeTest", forecast.tests().magnitude())
        .put(
            "sequences",
            forecast.sequences().stream()
                .map(
                    sequence ->
                        new Json()
                            .put(
                                "time",
                                Json.time(
                                    result.data.selected().timeline(), sequence.mainshock().time()))
                            .put("magnitude", sequence.mainshock().magnitude())
                            .put("radiusKm", sequence.sequence().circle().orElseThrow().radiusKm())
                            .put(
                                "mainshock",
                                Json.event(
                                    sequence.mainshock(), result.data.selected().timeline())))
                .toList())
        .put("spacing", forecast.grid().spacing())
        .put("cells", Json.nodes(forecast.grid(), forecast.cells(), columns));
  }
}
