package yoshin.analysis.eta;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.alarm.EtaField;
import yoshin.alarm.EtaMap;
import yoshin.alarm.EtaMapSettings;
import yoshin.alarm.PaperArea;
import yoshin.analysis.Change;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Gesture;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Preset;
import yoshin.analysis.SharedOptions;
import yoshin.analysis.Values;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Limits;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.catalog.Timeline;
import yoshin.figure.EtaFigures;
import yoshin.figure.map.MapView;
import yoshin.geo.Box;
import yoshin.geo.GeoPoint;
import yoshin.geo.NodeGrid;
import yoshin.geo.Region;
import yoshin.io.layers.NodeList;
import yoshin.magnitude.MagnitudeAnalysis;
import yoshin.report.EtaReport;

/** The η alarm map, its nodes and its score. */
final class EtaAlarms extends Described<EtaAlarms.Settings, EtaMap> {
  /** The file of nodes is empty if there is none. */
  record Settings(EtaMapSettings map, String nodes) {}

  private static final EtaMapSettings DEFAULT = EtaMapSettings.DEFAULT;

  private static final Option SHOW =
      Option.choice(
              "show",
              "Show",
              List.of(
                  Option.Choice.of("node", "map and a node"),
                  Option.Choice.of("score", "map and the score"),
                  Option.Choice.of("time", "nodes against time")),
              "What the figure shows.")
          .forDisplay();
  private static final Option GRID =
      Option.text(
          "grid",
          "Region",
          SharedOptions.GRID.prompt(),
          "Of the nodes: S,N,W,E, a circle or a polygon.");
  private static final Option NODES =
      Option.text(
              "nodes",
              "Nodes",
              "all in the region",
              "A file that lists the nodes, as LAT,LON on each line.")
          .with(Option.Trait.BROWSE);
  private static final Option SPACING =
      Option.number("spacing", "Spacing (°)", DEFAULT.spacing(), "Nodes lie at its multiples.");
  private static final Option RADIUS =
      Option.number(
          "radius",
          "Radius (km)",
          DEFAULT.radiusKm(),
          "Each node takes the events within this distance.");
  private static final Option MIN_EVENTS =
      Option.whole(
          "min-events", "Least count", DEFAULT.minEvents(), "A node with fewer events has no η.");
  private static final Option THRESHOLD =
      Option.number(
          "threshold",
          "Alarm at η ≤",
          DEFAULT.threshold(),
          "A node is in alarm at this η or less.");
  private static final Option TRUSTING =
      Option.flag(
          "assume-complete",
          "Take all nodes as complete",
          "As the paper does. Otherwise a node that misses events is unknown, and raises no alarm.");
  private static final Option START =
      Option.time("start", "Start", "of the selection", "Events accumulate from this time.");
  private static final Option STEP =
      Option.number("step", "Step (years)", DEFAULT.stepYears(), "The time between updates.");
  private static final Option TARGET_MIN =
      Option.number(
          "target-min",
          "M from",
          requireNonNull(DEFAULT.targets().min()),
          "The least magnitude of a target mainshock.");
  private static final Option TARGET_MAX =
      Option.number(
              "target-max",
              "to",
              requireNonNull(DEFAULT.targets().max()),
              "The greatest magnitude of a target mainshock.")
          .inline();
  private static final Option AREAS =
      Option.text(
          "areas",
          "Areas",
          "found automatically",
          "Aftershock areas to use instead of the automatic ones: regions joined by semicolons.");
  private static final Option AT =
      Option.time(
              "at", "At", "the end", "The map is that of the last update at or before this time.")
          .with(Option.Trait.DISPLAY, Option.Trait.HIDDEN);
  private static final Option NODE =
      Option.text("node", "Node", "that of the lowest η", "The node to look at, as LAT,LON.")
          .forDisplay();
  private static final Option OUTPUT =
      Option.output(
          "output", "Export the grid…", "Saves the nodes of the map shown.", ".csv", ".geojson");

  EtaAlarms() {
    super(
        "eta-map",
        "Alarm map",
        "Map η through time, raise alarms where it is low, and score them against the mainshocks that followed.",
        Option.heading("View"),
        SHOW,
        NODE,
        Option.heading("Grid"),
        GRID,
        NODES,
        SPACING,
        RADIUS,
        MIN_EVENTS,
        Option.heading("Alarms"),
        THRESHOLD,
        START,
        STEP,
        TRUSTING,
        Option.heading("Targets"),
        TARGET_MIN,
        TARGET_MAX,
        AREAS,
        AT,
        OUTPUT);
  }

  @Override
  public boolean isRegional() {
    return true;
  }

  @Override
  public List<Preset> presets() {
    return List.of(paper("50", "7", "7.5"), paper("100", "7.6", "8.5"));
  }

  private static Preset paper(String radius, String least, String most) {
    String areas =
        Arrays.stream(PaperArea.values())
            .filter(area -> area.mainshock().isPresent())
            .map(area -> area.region().text())
            .collect(joining("; "));
    Change change =
        Stream.of(NODES, SPACING, MIN_EVENTS, THRESHOLD, START, STEP)
            .reduce(
                Change.selecting(selection -> PaperArea.DATA),
                (so, option) -> so.and(option, ""),
                (a, b) -> b)
            .and(GRID, "34,45,140,149")
            .and(TRUSTING, "yes")
            .and(RADIUS, radius)
            .and(TARGET_MIN, least)
            .and(TARGET_MAX, most)
            .and(AREAS, areas);
    return new Preset(
        "paper-" + radius,
        "Hirose and Maeda: " + radius + " km, for M" + least + " to " + most,
        selected -> change);
  }

  @Override
  public Settings settings(Values values) {
    EtaMapSettings map =
        new EtaMapSettings(
            null,
            values.number(SPACING),
            values.number(RADIUS),
            values.count(MIN_EVENTS),
            values.number(THRESHOLD),
            values.time(START),
            values.number(STEP),
            new Limits(values.number(TARGET_MIN), values.number(TARGET_MAX)),
            Region.parseAll(values.text(AREAS)),
            values.flag(TRUSTING));
    return new Settings(
        values.parsed(GRID, Region::parse).map(map::within).orElse(map), values.text(NODES));
  }

  @Override
  public EtaMap run(
      SelectedEvents selected, Settings settings, Progress progress, Consumer<EtaMap> updates) {
    return EtaMap.of(
        selected,
        settings.nodes.isEmpty()
            ? settings.map
            : settings.map.atNodes(NodeList.read(Path.of(settings.nodes))),
        progress);
  }

  @Override
  public List<String> plots() {
    return List.of("eta-map", "node-time", "molchan", "node-fits", "node-history");
  }

  @Override
  public Findings present(EtaMap map, Values values) {
    EtaField field = map.field();
    NodeGrid grid = field.grid();
    int last = field.updates().size() - 1;
    int update =
        Math.max(0, Optional.ofNullable(values.time(AT)).map(field::updateAt).orElse(last));
    GeoPoint middle =
        new GeoPoint(
            (grid.latitude(0) + grid.latitude(grid.size() - 1)) / 2,
            grid.point(grid.columns() / 2).longitude());
    int node =
        values
            .parsed(NODE, GeoPoint::parse)
            .map(place -> grid.nearest(place.latitude(), place.longitude()))
            .orElseGet(
                () ->
                    Arrays.stream(field.computed(last))
                        .boxed()
                        .min(
                            Comparator.<Integer, Boolean>comparing(n -> field.isIncomplete(n, last))
                                .thenComparingDouble(n -> field.eta(n, last))
                                .thenComparingDouble(n -> grid.point(n).distanceKm(middle)))
                        .orElseThrow());
    Plate onMap =
        Plate.map("eta-map", home(map), view -> EtaFigures.map(map, view, update, node))
            .with(
                new Gesture.Click(
                    (x, y) ->
                        Change.setting(NODE, grid.point(grid.nearest(y, x)).text())
                            .and(SHOW, "node")))
            .with(
                new Gesture.DrawArea(
                    "Area",
                    area ->
                        Change.setting(
                            AREAS,
                            Stream.concat(map.settings().areas().stream(), Stream.of(area))
                                .map(Region::text)
                                .collect(joining("; ")))));
    List<Warning> warnings = new ArrayList<>(map.warnings());
    String show = values.choice(SHOW);
    if (show.equals("node")) {
      warnings.addAll(
          0,
          field.traps(node, update).stream()
              .map(
                  trap ->
                      Warning.of(
                          "At " + grid.point(node).describe() + ", " + trap.explanation() + "."))
              .toList());
    }
    Findings findings =
        new Findings(warnings, () -> EtaMapData.json(map, update))
            .judgingCompleteness(
                10 * field.incomplete(update).length > field.computed(update).length)
            .saying(EtaReport.sentence(map, update), EtaReport.CAVEAT)
            .table("Score", EtaReport.score(map))
            .table("Targets", EtaReport.targets(map))
            .output(OUTPUT, (file, progress) -> EtaMapData.save(field, update, file));
    if (field.thresholdChanges().size() > 1) {
      findings.table("Thresholds", EtaReport.thresholds(field));
    }
    Timeline timeline = field.events().timeline();
    Gesture moveTime = new Gesture.MoveTime(time -> Change.setting(AT, timeline.iso(time)));
    if (show.equals("time")) {
      return findings
          .row(0.76, Plate.of("node-time", () -> EtaFigures.diagram(map)))
          .row(0.24, Plate.TABLES);
    }
    findings.sliding(AT, field.updates(), update).column(show.equals("score") ? 0.38 : 0.53, onMap);
    return show.equals("score")
        ? findings.column(
            0.47, Plate.of("molchan", () -> EtaFigures.molchan(map)).weighing(1.1), Plate.TABLES)
        : findings
            .tabbed()
            .column(
                0.47,
                Plate.of("node-fits", () -> EtaFigures.fits("Node", fits(field, node, update)))
                    .weighing(1.45),
                Plate.of("node-history", () -> EtaFigures.history(map, node, update))
                    .with(moveTime),
                Plate.TABLES.weighing(0.85));
  }

  /** The box that was asked for, or else the circles of the nodes that have an η. */
  private static MapView home(EtaMap map) {
    NodeGrid grid = map.field().grid();
    if (map.settings().box() != null) {
      return MapView.around(grid.cells());
    }
    List<GeoPoint> reach =
        Arrays.stream(map.field().computed(map.field().updates().size() - 1))
            .mapToObj(grid::point)
            .flatMap(
                node ->
                    IntStream.range(0, 4)
                        .mapToObj(side -> node.toward(90.0 * side, map.settings().radiusKm())))
            .toList();
    return MapView.around(
        Box.around(
            reach.stream().mapToDouble(GeoPoint::latitude).toArray(),
            reach.stream().mapToDouble(GeoPoint::longitude).toArray()));
  }

  private static @Nullable MagnitudeAnalysis fits(EtaField field, int node, int update) {
    try {
      return MagnitudeAnalysis.unjudged(
          Selection.ALL
              .withMinMagnitude(field.threshold(update).magnitude())
              .applyTo(field.eventsAt(node, update)));
    } catch (BadInputException tooFew) {
      return null;
    }
  }
}
