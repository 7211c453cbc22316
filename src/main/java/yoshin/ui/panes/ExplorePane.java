package yoshin.ui.panes;

import atlantafx.base.theme.Styles;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.base.Lazy;
import yoshin.catalog.Event;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.CatalogFigures;
import yoshin.figure.EventColouring;
import yoshin.figure.GridFigures;
import yoshin.figure.MagnitudeFigures;
import yoshin.figure.chart.Figure;
import yoshin.figure.look.Look;
import yoshin.figure.map.MapView;
import yoshin.project.Work;
import yoshin.sequence.Scope;
import yoshin.sequence.Sequence;
import yoshin.ui.controls.Controls;
import yoshin.ui.controls.Icon;
import yoshin.ui.controls.Slot;
import yoshin.ui.controls.Words;
import yoshin.ui.dialogs.LookDialog;
import yoshin.ui.figures.EventPointer;
import yoshin.ui.figures.FigureView;
import yoshin.ui.figures.MapNavigator;
import yoshin.ui.figures.MapTool;
import yoshin.ui.figures.RegionDrawing;
import yoshin.ui.figures.ThresholdDragging;
import yoshin.ui.figures.TimeDragging;
import yoshin.ui.session.Session;
import yoshin.ui.session.Viewing;
import yoshin.ui.tables.EventTable;

/** The map, M-T plot, cumulative count, frequency-magnitude plot and table of the selection. */
@Internal
public final class ExplorePane implements WorkPane {
  private final Session session;
  private final ObjectProperty<MapTool> tool = new SimpleObjectProperty<>(MapTool.PAN);
  private final ComboBox<EventColouring> colouring =
      Controls.choice(
          "colouring",
          List.of(EventColouring.values()),
          option -> "Colour by " + option.name().toLowerCase(Locale.ROOT));

  private final Slot tools = new Slot("tool-slot", this::toolRow);
  private final FigureView map;
  private final MapNavigator navigator;
  private final FigureView magnitudeTime;
  private final FigureView cumulative;
  private final FigureView frequency;
  private final Lazy<EventTable> table;
  private final SplitPane rows;
  private final BorderPane content = new BorderPane();

  /** The regions that the map was last fitted to, or drawn on; null for a new catalog. */
  private @Nullable List<yoshin.geo.Region> framed;

  private @Nullable Event framedMainshock;
  private boolean showing;
  private boolean outOfDate;

  public ExplorePane(Session session) {
    this.session = session;
    map = new FigureView(session, "map");
    navigator = new MapNavigator(map, () -> tool.get() == MapTool.PAN);
    map.areaProperty()
        .addListener(
            (property, old, area) ->
                session.setMapView(area == null ? null : MapView.shownIn(area)));
    new EventPointer(session, map, EventPointer.Placement.MAP, () -> tool.get() == MapTool.PAN);
    new RegionDrawing(
        session,
        map,
        tool,
        region -> {
          framed = List.of(region);
          session.select(selection -> selection.withRegion(region));
        });
    magnitudeTime = new FigureView(session, "magnitude-time");
    new EventPointer(session, magnitudeTime, EventPointer.Placement.MAGNITUDE_TIME, () -> true);
    TimeDragging.selectsPeriod(session, magnitudeTime);
    cumulative = new FigureView(session, "cumulative");
    TimeDragging.selectsPeriod(session, cumulative);
    frequency = new FigureView(session, "frequency-magnitude");
    frequency.setPrefHeight(240);
    ThresholdDragging.install(session, frequency);
    table = new Lazy<>(() -> new EventTable(session));
    rows =
        new SplitPane(
            Controls.split(
                Orientation.HORIZONTAL, 0.56, map, new VBox(magnitudeTime, cumulative, frequency)));
    rows.setOrientation(Orientation.VERTICAL);
    content.setTop(tools);
    content.setCenter(rows);
    colouring
        .valueProperty()
        .addListener(
            (property, old, now) -> {
              // Limits of depth are no limits of time.
              session
                  .viewing()
                  .setLook(
                      map.getId(),
                      session.viewing().look(map.getId()).with(Look.Setting.COLOUR_RANGE, ""));
              refresh();
            });
    session.viewing().laidOverProperty().addListener((property, old, now) -> layOver());

    session.selectedProperty().addListener((property, old, selected) -> refresh());
    session
        .glimpseProperty()
        .addListener(
            (property, old, events) ->
                Optional.ofNullable(events).filter(unused -> showing).ifPresent(this::drawMap));
  }

  public Slot tools() {
    return tools;
  }

  public void onFirstMap(Runnable action) {
    map.areaProperty()
        .addListener(
            new InvalidationListener() {
              @Override
              public void invalidated(javafx.beans.Observable area) {
                area.removeListener(this);
                action.run();
              }
            });
  }

  private Node toolRow() {
    Label instruction = Controls.classed(new Label(), "hint");
    instruction.textProperty().bind(tool.map(MapTool::instruction).map(Words::of));
    ToggleButton showTable =
        Controls.named("show-table", new ToggleButton(Words.of("Table"), Icon.TABLE.node()));
    showTable.selectedProperty().addListener((property, was, shown) -> showTable(shown));
    HBox zooming =
        new HBox(
            Controls.iconButton(
                "zoom-in", Icon.MAGNIFY_PLUS_OUTLINE, "Zoom in", () -> navigator.zoom(2)),
            Controls.iconButton(
                "zoom-out", Icon.MAGNIFY_MINUS_OUTLINE, "Zoom out", () -> navigator.zoom(0.5)),
            Controls.iconButton(
                "zoom-fit",
                Icon.FIT_TO_PAGE_OUTLINE,
                "Fit the map to the selection",
                this::fitMap));
    HBox row =
        Controls.classed(
            new HBox(
                toolButtons(),
                zooming,
                colouring,
                LookDialog.mapParts(session, map.getId()),
                timeScale(),
                showTable,
                MethodNote.asMenu(session, "info", Work::infoCommand)),
            "tool-row");
    row.getChildren()
        .forEach(child -> ((javafx.scene.layout.Region) child).setMinWidth(Control.USE_PREF_SIZE));
    row.getChildren().add(instruction);
    row.disableProperty().bind(session.currentProperty().isNull());
    return row;
  }

  private Node toolButtons() {
    HBox buttons = new HBox();
    for (MapTool option : EnumSet.range(MapTool.PAN, MapTool.POLYGON)) {
      ToggleButton button =
          Controls.named(
              "tool-" + option.name().toLowerCase(Locale.ROOT),
              new ToggleButton("", option.icon().node()));
      button
          .getStyleClass()
          .addAll(
              "icon-button",
              option == MapTool.PAN
                  ? Styles.LEFT_PILL
                  : option == MapTool.POLYGON ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
      button.setSelected(option == tool.get());
      button.setOnAction(
          event -> {
            button.setSelected(true);
            tool.set(option);
          });
      tool.addListener((property, old, now) -> button.setSelected(now == option));
      buttons.getChildren().add(Controls.described(button, option.label()));
    }
    return buttons;
  }

  private Node timeScale() {
    ComboBox<String> scale =
        Controls.choice("time-scale", Look.Setting.TIME_AXIS.choices(), Look::label);
    Viewing viewing = session.viewing();
    Supplier<String> kept =
        () ->
            viewing
                .look(cumulative.getId())
                .text(Look.Setting.TIME_AXIS)
                .orElse(scale.getItems().get(0));
    viewing.editsProperty().subscribe(count -> scale.setValue(kept.get()));
    scale
        .valueProperty()
        .addListener(
            (property, old, now) -> {
              if (!now.equals(kept.get())) {
                viewing.setLook(
                    cumulative.getId(),
                    viewing.look(cumulative.getId()).with(Look.Setting.TIME_AXIS, now));
              }
            });
    return Controls.described(scale, Look.Setting.TIME_AXIS.help());
  }

  private List<FigureView> views() {
    return List.of(map, magnitudeTime, cumulative, frequency);
  }

  private void layOver() {
    views().forEach(FigureView::layNoneOver);
    session
        .viewing()
        .laidOver()
        .ifPresent(
            named -> {
              Lazy<CatalogFigures> figures =
                  new Lazy<>(() -> new CatalogFigures(named.selected(), EventColouring.TIME));
              map.layOver(named, () -> figures.get().map(MapView.WORLD, Set.of()));
              magnitudeTime.layOver(named, () -> figures.get().magnitudeTime());
              cumulative.layOver(named, () -> figures.get().cumulativeCount());
              frequency.layOver(named, () -> MagnitudeFigures.counts(named.selected()));
            });
  }

  private void showTable(boolean shown) {
    if (shown) {
      rows.getItems().add(table.get().node());
      rows.setDividerPositions(0.72);
    } else {
      rows.getItems().remove(table.get().node());
    }
    table.get().setShowing(shown);
  }

  private void fitMap() {
    session.selected().ifPresent(selected -> navigator.fit(() -> MapView.around(selected)));
    navigator.redraw();
  }

  private void refresh() {
    outOfDate = !showing;
    Optional<SelectedEvents> now = session.selected();
    if (now.isEmpty()) {
      framed = null;
      navigator.clear();
      List.of(magnitudeTime, cumulative, frequency).forEach(FigureView::clear);
    } else if (showing) {
      draw(now.get());
    }
  }

  private Lazy<CatalogFigures> drawMap(SelectedEvents selected) {
    List<yoshin.geo.Region> regions = Scope.of(selected).selection().regions();
    Event mainshock = Sequence.chosenIn(selected).map(Sequence::mainshock).orElse(null);
    if (!regions.equals(framed) || !Objects.equals(mainshock, framedMainshock)) {
      framed = regions;
      framedMainshock = mainshock;
      navigator.fit(() -> MapView.around(selected));
    }
    EventColouring colours = colouring.getValue();
    Lazy<CatalogFigures> figures = new Lazy<>(() -> new CatalogFigures(selected, colours));
    navigator.show(() -> figures.get().map(MapView.WORLD, GridFigures.ALL_LAYERS));
    return figures;
  }

  private void draw(SelectedEvents selected) {
    Lazy<CatalogFigures> figures = drawMap(selected);
    magnitudeTime.show(() -> figures.get().magnitudeTime());
    cumulative.show(() -> figures.get().cumulativeCount());
    frequency.show(() -> MagnitudeFigures.counts(selected));
  }

  @Override
  public String title() {
    return "Explore";
  }

  @Override
  public Node content() {
    return content;
  }

  @Override
  public void setShowing(boolean nowShowing) {
    showing = nowShowing;
    if (showing) {
      session.current().ifPresent(open -> open.place().remove(Work.VIEW));
    }
    if (showing && outOfDate) {
      refresh();
    }
  }

  @Override
  public Optional<Supplier<Figure>> overview() {
    List<Supplier<Figure>> figures =
        views().stream().flatMap(view -> view.snapshot().stream()).toList();
    return figures.size() < views().size()
        ? Optional.empty()
        : Optional.of(() -> CatalogFigures.page(figures.stream().map(Supplier::get).toList()));
  }
}
