package yoshin.figure.look;

import static java.util.Objects.requireNonNull;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.Event;
import yoshin.catalog.EventSearch;
import yoshin.catalog.Limits;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.chart.Axis;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Pictures;
import yoshin.figure.chart.PlotArea;
import yoshin.figure.chart.Style;
import yoshin.figure.map.MapFigure;
import yoshin.figure.map.MapStyle;
import yoshin.figure.map.MapView;
import yoshin.figure.map.Stars;
import yoshin.geo.Box;
import yoshin.geo.MapLines;

/**
 * All that a user adds to a figure, so that the screen and every export show the same.
 *
 * @param selected the events that it shows; null if it has none
 * @param marked the time of the marked event
 * @param zoom ranges of axes, by {@link Plot#zoomKey}
 */
@Internal
public record Dress(
    Look look,
    List<MapLines> layers,
    @Nullable SelectedEvents selected,
    @Nullable Instant marked,
    Map<String, Limits> zoom,
    @Nullable Second second) {
  /** The same figure for another selection, whose marks are laid over the first's. */
  public record Second(String name, Figure figure, SelectedEvents selected) {}

  private static final int MOST_STARS = 200;

  public static Dress of(Look look, List<MapLines> layers, @Nullable SelectedEvents selected) {
    return new Dress(look, layers, selected, null, Map.of(), null);
  }

  public Figure on(Figure figure) {
    return on(figure, plot -> {});
  }

  /** It tells of each chart as it is drawn. */
  public Figure on(Figure figure, Consumer<Plot> told) {
    return new Figure() {
      @Override
      public PlotArea draw(Graphics2D graphics, Rectangle2D area) {
        graphics.setRenderingHint(Style.HINT, new Styling(Dress.this, secondPlots(area), told));
        new MapStyle(
                look.hidden(),
                !look.text(Look.Setting.PROJECTION).equals(Optional.of("flat")),
                look.text(Look.Setting.STARS).map(Dress.this::stars).orElse(null),
                look.text(Look.Setting.MAP_VIEW).map(Box::parse).map(MapView::showing).orElse(null))
            .setOn(graphics);
        return MapFigure.withLines(figure, layers).draw(graphics, area);
      }

      @Override
      public Figure narrowed() {
        return on(figure.narrowed(), told);
      }

      @Override
      public Figure within(UnaryOperator<Figure> change) {
        return on(figure.within(change), told);
      }

      @Override
      public Dimension naturalSize() {
        return figure.naturalSize();
      }
    };
  }

  /** The second selection counts time from its own largest event. */
  private List<Plot> secondPlots(Rectangle2D area) {
    List<Plot> plots = new ArrayList<>();
    if (second != null) {
      Look plain =
          Look.PLAIN
              .with(Look.Setting.TIME_AXIS, look.text(Look.Setting.TIME_AXIS).orElse(""))
              .with(Look.Setting.HIDE, "land,coastline,borders,places");
      Pictures.render(
          of(plain, List.of(), second.selected).on(second.figure, plots::add),
          area.getWidth(),
          area.getHeight(),
          0.02);
    }
    return plots;
  }

  /** An axis as the look has it, if it is one of times. */
  Axis timed(Axis own) {
    if (selected == null || own.timeline().isEmpty() || selected.events().isEmpty()) {
      return own;
    }
    Catalog events = selected.events();
    return look.choice(Look.Setting.TIME_AXIS, TimeScale.class)
        .map(
            scale ->
                scale.of(
                    own,
                    events,
                    look.text(Look.Setting.TIME_ORIGIN)
                        .map(events.timeline()::parse)
                        .orElseGet(
                            () ->
                                marked != null
                                    ? marked
                                    : events.largest().isEmpty()
                                        ? events.time(0)
                                        : selected.mainshock().time())))
        .orElse(own);
  }

  private Stars stars(String text) {
    List<Map.Entry<Event, String>> stars = new ArrayList<>();
    for (String item :
        selected == null || text.equals("none") ? new String[0] : text.split(";", -1)) {
      String[] sides = item.split("=", 2);
      List<Map.Entry<Event, String>> named =
          Stars.of(eventsNamed(sides[0].strip(), requireNonNull(selected))).events();
      named.stream()
          .limit(MOST_STARS)
          .forEach(
              one ->
                  stars.add(sides.length == 1 ? one : Map.entry(one.getKey(), sides[1].strip())));
    }
    return new Stars(stars);
  }

  private static List<Event> eventsNamed(String name, SelectedEvents selected) {
    if (name.matches("M ?-?[\\d.]+")) {
      double least = Numbers.parse(name.substring(1).strip(), "A magnitude");
      Catalog events = selected.events();
      return IntStream.range(0, events.size())
          .filter(i -> events.magnitude(i) >= least)
          .mapToObj(events::event)
          .sorted(Comparator.comparingDouble(event -> -event.magnitude()))
          .toList();
    }
    int[] found = EventSearch.byIdOrTime(selected.catalog(), name);
    BadInputException.require(
        found.length > 0, "No event has the time or the id \"" + name + "\".");
    return List.of(selected.catalog().event(found[0]));
  }
}
