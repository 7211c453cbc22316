package yoshin.analysis.seismicity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Change;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Gesture;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.SharedOptions;
import yoshin.analysis.Values;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Timeline;
import yoshin.figure.seismicity.RateChangeFigures;
import yoshin.report.seismicity.RateChangeReport;
import yoshin.seismicity.Contrast;
import yoshin.seismicity.EtasResiduals;
import yoshin.seismicity.Neighbourhoods;
import yoshin.seismicity.RateChangeMap;
import yoshin.seismicity.RateChanges;

/** z and β through time or between two periods, and on a map. */
final class RateChangeSearch extends Described<RateChangeSearch.Settings, RateChangeSearch.Result> {
  record Settings(RateChanges.Settings changes, Neighbourhoods.Settings nodes, boolean etas) {}

  /** The note says why there is no map. */
  record Result(
      RateChanges changes,
      @Nullable RateChangeMap map,
      @Nullable EtasResiduals residuals,
      List<Warning> notes) {}

  private static final Option SPLIT =
      Option.time(
          "split",
          "Split at",
          "no split",
          "Compares the time after this with the time before, in place of a moving window.");
  private static final Option WINDOW =
      Option.number(
          "window",
          "Window (days)",
          "auto",
          "The length of the moving window: 1.5 years, or a sixth of a short period.");
  private static final Option STEP =
      Option.number(
          "step",
          "Step (days)",
          "auto",
          "Events are counted in steps of this length: 14 days, if that suits the period.");
  private static final Option ETAS =
      Option.flag(
          "etas",
          "ETAS residual too",
          "Also holds all the events against an ETAS fit, which needs no declustering.");
  private static final Option AT =
      Option.time("at", "Window to", "the strongest", "The end of the window that is mapped.")
          .forDisplay();
  private static final Option SHOW =
      Option.choice(
              "show",
              "Map",
              List.of(Option.Choice.of("beta", "β"), Option.Choice.of("z", "z")),
              "What the map shows.")
          .forDisplay();

  RateChangeSearch() {
    super(
        "rate-change",
        "Rate change",
        "Look for falls and rises of the rate by z and β, in time and on a map, and judge them against chance.",
        Option.heading("Periods"),
        SPLIT,
        WINDOW,
        SeismicityOptions.DECLUSTER,
        STEP,
        ETAS,
        Option.heading("Map"),
        SHOW,
        AT,
        SharedOptions.GRID,
        SeismicityOptions.SPACING,
        SeismicityOptions.NEAREST,
        SeismicityOptions.RADIUS,
        Option.heading("Reasenberg"),
        SharedOptions.REASENBERG,
        SeismicityOptions.OUTPUT);
  }

  @Override
  public boolean isRegional() {
    return true;
  }

  @Override
  public Settings settings(Values values) {
    return new Settings(
        new RateChanges.Settings(
            SeismicityOptions.declusterer(values),
            values.optionalNumber(STEP),
            values.optionalNumber(WINDOW),
            values.time(SPLIT),
            SeismicityOptions.isAutomatic(values)),
        SeismicityOptions.nodes(values),
        values.flag(ETAS));
  }

  @Override
  public Result run(
      SelectedEvents selected, Settings settings, Progress progress, Consumer<Result> updates) {
    RateChanges changes = RateChanges.of(selected, settings.changes, progress);
    // The raw rate cannot tell aftershocks from a change, and the residual can.
    EtasResiduals residuals =
        settings.etas || changes.isRawForWantOfEvents()
            ? EtasResiduals.of(selected, changes, progress)
            : null;
    List<Warning> notes = new ArrayList<>(changes.warnings());
    notes.addAll(residuals == null ? List.of() : residuals.warnings());
    try {
      return new Result(
          changes, RateChangeMap.of(changes, settings.nodes, progress), residuals, notes);
    } catch (BadInputException e) {
      notes.add(Warning.of("There is no map. " + e.getMessage()));
      return new Result(changes, null, residuals, notes);
    }
  }

  @Override
  public List<String> plots() {
    return List.of("count", "z", "beta", "etas", "rate-map");
  }

  @Override
  public Findings present(Result result, Values values) {
    RateChanges changes = result.changes;
    Timeline timeline = changes.events().timeline();
    Contrast shown =
        Optional.ofNullable(values.time(AT)).map(changes::endingNear).orElseGet(changes::strongest);
    RateChangeMap map = result.map;
    List<Contrast> nodes = map == null ? List.of() : map.at(shown);
    List<Plate> plates =
        new ArrayList<>(
            List.of(
                Plate.of("count", () -> RateChangeFigures.count(changes, shown)).weighing(1.4)));
    EtasResiduals residuals = result.residuals;
    if (changes.windows().size() > 1) {
      plates.add(
          Plate.of(
              "z",
              () ->
                  RateChangeFigures.curve(
                      changes,
                      shown,
                      "z at each window's end; up is a fall",
                      "z",
                      changes.windows().stream().mapToDouble(Contrast::z).toArray(),
                      changes.zs())));
      plates.add(
          Plate.of(
              "beta",
              () ->
                  RateChangeFigures.curve(
                      changes,
                      shown,
                      "β at each window's end; up is a rise",
                      "β",
                      changes.windows().stream().mapToDouble(Contrast::beta).toArray(),
                      changes.betas())));
      if (residuals != null) {
        plates.add(
            Plate.of(
                "etas",
                () ->
                    RateChangeFigures.curve(
                        changes,
                        shown,
                        "All events against ETAS; up is a rise",
                        "(N − E) / √E",
                        residuals.scores(),
                        residuals.chance())));
      }
    }
    Gesture move =
        new Gesture.MoveTime(
            time -> Change.setting(changes.windows().size() > 1 ? AT : SPLIT, timeline.iso(time)));
    Map<String, IntToDoubleFunction> columns = new TreeMap<>();
    Findings findings =
        new Findings(result.notes, () -> json(result, shown, columns))
            .judgingCompleteness()
            .saying(
                RateChangeReport.sentence(changes)
                    + (map == null
                        ? ""
                        : " "
                            + RateChangeReport.sentence(map, nodes)
                            + (map.canShowFalls()
                                ? ""
                                : " But even an empty node would not count as a fall; that takes a longer window, or more events to a node."))
                    + (residuals == null
                        ? ""
                        : " Against ETAS, that window's residual is "
                            + Numbers.fixed(residuals.scores()[changes.windows().indexOf(shown)], 1)
                            + ", where chance reaches "
                            + Numbers.fixed(residuals.chance().lower(), 1)
                            + " to "
                            + Numbers.fixed(residuals.chance().upper(), 1)
                            + "."),
                RateChangeReport.CAVEAT)
            .table("Windows", RateChangeReport.windows(changes, shown))
            .column(0.46, plates.stream().map(plate -> plate.with(move)).toArray(Plate[]::new));
    if (map == null) {
      return findings.column(0.54, Plate.TABLES);
    }
    Neighbourhoods places = map.places();
    columns.putAll(
        Map.of(
            "z",
            places.onGrid(k -> nodes.get(k).z()),
            "beta",
            places.onGrid(k -> nodes.get(k).beta()),
            "probability",
            places.onGrid(k -> map.betas().probability(nodes.get(k).beta())),
            "radius",
            places.onGrid(k -> places.radiiKm()[k])));
    return findings
        .column(
            0.54,
            Plate.map(
                    "rate-map",
                    RateChangeFigures.home(places),
                    view ->
                        RateChangeFigures.map(map, nodes, values.choice(SHOW).equals("z"), view))
                .weighing(3),
            Plate.TABLES)
        .output(SeismicityOptions.OUTPUT, SeismicityOptions.writer(places, columns));
  }

  private static Json json(
      Result result, Contrast shown, Map<String, IntToDoubleFunction> columns) {
    RateChanges changes = result.changes;
    Timeline timeline = changes.events().timeline();
    EtasResiduals residuals = result.residuals;
    RateChangeMap map = result.map;
    Function<Contrast, Json> json =
        window ->
            new Json()
                .put("from", Json.time(timeline, changes.steps().edge(window.from())))
                .put("to", Json.time(timeline, changes.steps().edge(window.to())))
                .put("inside", window.inside())
                .put("outside", window.outside())
                .put("z", window.z())
                .put("beta", window.beta())
                .put("twoPeriodBeta", window.twoPeriodBeta())
                .put("probability", changes.probability(window))
                .put(
                    "etas",
                    residuals == null
                        ? null
                        : residuals.scores()[window.from() - changes.windows().get(0).from()]);
    return new Json()
        .put("events", changes.events().size())
        .put("declustered", changes.events().size() < changes.selected())
        .put("step", changes.steps().days())
        .put("shown", json.apply(shown))
        .put("quietest", json.apply(changes.quietest()))
        .put("busiest", json.apply(changes.busiest()))
        .put("windows", changes.windows().stream().map(json).toList())
        .put(
            "nodes",
            map == null
                ? List.of()
                : Json.nodes(map.places().grid(), map.places().nodes(), columns));
  }
}
