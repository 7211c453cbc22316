package yoshin.ui.figures;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.chart.PlotArea;
import yoshin.figure.look.Look;
import yoshin.ui.controls.Controls;
import yoshin.ui.session.Lane;
import yoshin.ui.session.Session;

/** On a figure of events: hovering names one, clicking marks it, and the marked one is ringed. */
@Internal
public final class EventPointer {
  private static final double REACH = 9;
  private static final double GREY_HANDICAP = 2;

  /** Where an event lies on the page; NaN if nowhere. */
  public enum Placement {
    MAP,
    MAGNITUDE_TIME;

    java.awt.geom.Point2D at(PlotArea area, Catalog events, int i) {
      return this == MAP
          ? area.page(events.longitude(i), events.latitude(i))
          : area.page(Days.ofMicros(events.micros(i)), events.magnitude(i));
    }

    java.awt.geom.Point2D at(PlotArea area, yoshin.catalog.Event event) {
      return this == MAP
          ? area.page(event.longitude(), event.latitude())
          : area.page(Days.sinceEpoch(event.time()), event.magnitude());
    }
  }

  private final Session session;
  private final FigureView view;
  private final Placement placement;

  private final Lane clicking;

  private final javafx.scene.shape.Circle ring =
      Controls.classed(new javafx.scene.shape.Circle(11), "event-ring");

  /**
   * Installs itself on a view.
   *
   * @param active whether the mouse is free for pointing, and not drawing
   */
  public EventPointer(
      Session session, FigureView view, Placement placement, BooleanSupplier active) {
    this.session = session;
    this.view = view;
    this.placement = placement;

    clicking = Lane.newestWins(session.tasks(), "");
    ring.setVisible(false);
    view.overlay().add(0, ring);
    view.readout()
        .askFirst(
            () -> {
              Optional<SelectedEvents> selected =
                  session.selected().filter(unused -> active.getAsBoolean());
              return (plot, at) ->
                  selected
                      .<Session.Mark>flatMap(
                          events -> nearest(events, plot.area(), at.getX(), at.getY()))
                      .map(Session.Mark::description);
            });
    view.addEventHandler(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          // So that the context menu acts on the event under it.
          if (event.isSecondaryButtonDown()) {
            find(clicking, event, found -> found.ifPresent(session.markProperty()::set));
          }
        });
    view.addEventHandler(
        MouseEvent.MOUSE_CLICKED,
        event -> {
          if (active.getAsBoolean()
              && event.isStillSincePress()
              && event.getButton() == MouseButton.PRIMARY) {
            find(clicking, event, found -> session.markProperty().set(found.orElse(null)));
          }
        });
    MenuItem analyse = Controls.item("Analyse this sequence", "", session.choosing()::chooseMarked);
    analyse.disableProperty().bind(session.markProperty().isNull());
    MenuItem advise = Controls.item("Aftershock forecast", "", session::advise);
    advise.disableProperty().bind(session.markProperty().isNull());
    MenuItem star = Controls.item("Star this event", "", this::star);
    star.disableProperty().bind(session.markProperty().isNull());
    star.setVisible(placement == Placement.MAP);
    view.menuItems().addAll(List.of(analyse, advise, star, new SeparatorMenuItem()));
    session.markProperty().addListener((property, old, mark) -> placeRing());
    view.areaProperty().addListener((property, old, area) -> placeRing());
  }

  private void find(Lane lane, MouseEvent mouse, Consumer<Optional<Session.Mark>> found) {
    Optional<PlotArea> area = view.areaUnder(mouse);
    Optional<SelectedEvents> events = session.selected();
    if (area.isEmpty() || events.isEmpty()) {
      return;
    }
    double x = mouse.getX();
    double y = mouse.getY();
    lane.submit(
        progress -> nearest(events.get(), area.get(), x, y), found, session.messages()::fail);
  }

  /**
   * A large event has a large mark, so it wins over a small one that is a little nearer, as a
   * selected one does over a grey one.
   */
  private Optional<Session.Mark> nearest(
      SelectedEvents selected, PlotArea area, double x, double y) {
    Session.Mark best = null;
    double bestScore = Double.POSITIVE_INFINITY;
    double handicap = 0;
    for (Catalog events : List.of(selected.events(), selected.catalog())) {
      for (int i = 0; i < events.size(); i++) {
        double squared = placement.at(area, events, i).distanceSq(x, y);
        if (squared <= REACH * REACH) {
          double score =
              Math.sqrt(squared)
                  + handicap
                  - (events.hasMagnitude(i) ? 2.5 * events.magnitude(i) : 0);
          if (score < bestScore) {
            bestScore = score;
            best = Session.Mark.of(events, i);
          }
        }
      }
      handicap = GREY_HANDICAP;
    }
    return Optional.ofNullable(best);
  }

  private void star() {
    Session.Mark mark = requireNonNull(session.markProperty().get());
    Look look = session.viewing().look(view.getId());
    String others =
        look.text(Look.Setting.STARS)
            .filter(text -> !text.equals("none"))
            .map(text -> text + "; ")
            .orElse("");
    session
        .viewing()
        .setLook(
            view.getId(),
            look.with(Look.Setting.STARS, others + session.timeline().iso(mark.event().time())));
  }

  private void placeRing() {
    Session.Mark mark = session.markProperty().get();
    ring.setVisible(false);
    if (mark != null) {
      view.area()
          .ifPresent(
              area -> {
                yoshin.catalog.Event event = mark.event();
                double x = placement.at(area, event).getX();
                double y = placement.at(area, event).getY();
                if (area.contains(x, y)) {
                  ring.setCenterX(x);
                  ring.setCenterY(y);
                  ring.setVisible(true);
                }
              });
    }
  }
}
