package yoshin.ui.session;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.Event;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.catalog.Timeline;
import yoshin.figure.chart.Figure;
import yoshin.figure.map.MapView;
import yoshin.geo.MapLines;
import yoshin.io.ReadResult;
import yoshin.project.Project;
import yoshin.project.Work;
import yoshin.report.CatalogReport;
import yoshin.sequence.Scope;
import yoshin.sequence.Sequence;
import yoshin.sequence.SequenceChoice;

/** What all parts of the window share: the open catalogs, the one selection, the marked event. */
@Internal
public final class Session {
  /** An event that the user has clicked. */
  public record Mark(Event event, int key, String description) {
    public static Mark of(Catalog events, int index) {
      return new Mark(
          events.event(index), events.key(index), CatalogReport.describe(events, index));
    }
  }

  private final Tasks tasks = new Tasks();
  private final Messages messages = new Messages();
  private final Lane selecting = Lane.newestWins(tasks, "Selecting");
  private final ObservableList<OpenCatalog> catalogs = FXCollections.observableArrayList();
  private final ObjectProperty<@Nullable OpenCatalog> current = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable SelectedEvents> selected = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable SelectedEvents> glimpse = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable Mark> mark = new SimpleObjectProperty<>();
  private final BooleanProperty canUndo = new SimpleBooleanProperty();
  private final BooleanProperty canRedo = new SimpleBooleanProperty();

  private final ObjectProperty<List<MapLines>> overlays = new SimpleObjectProperty<>(List.of());
  private final ObservableList<Supplier<Figure>> panels = FXCollections.observableArrayList();
  private final Following following = new Following(this);
  private final Viewing viewing = new Viewing(this);
  private final Choosing choosing = new Choosing(this);
  private Runnable advising = () -> {};
  private Consumer<Runnable> guard = Runnable::run;
  private @Nullable MapView mapView;
  private List<Object> applied = List.of();
  private @Nullable Catalog shownCatalog;

  public Session() {
    mark.addListener(
        (property, old, now) ->
            current()
                .filter(open -> selected.get() != null)
                .ifPresent(
                    open -> {
                      open.place().remove(Work.MARK);
                      Optional.ofNullable(now)
                          .ifPresent(
                              marked ->
                                  open.place().put(Work.MARK, marked.event.time().toString()));
                    }));
  }

  public Viewing viewing() {
    return viewing;
  }

  /** The figures that have been gathered to be exported as one. */
  public ObservableList<Supplier<Figure>> panels() {
    return panels;
  }

  public Project project() {
    return new Project(
        catalogs.stream().map(OpenCatalog::work).toList(),
        Math.max(0, catalogs.indexOf(current.get())),
        overlays.get());
  }

  /** Replaces everything that is open. */
  public void restore(Project project) {
    switchTo(null);
    catalogs.setAll(project.catalogs().stream().map(OpenCatalog::new).toList());
    overlays.set(project.overlays());
    switchTo(catalogs.isEmpty() ? null : catalogs.get(project.current()));
  }

  /** Moves everything here from the session of a window that is being replaced. */
  public void takeOver(Session earlier) {
    OpenCatalog shown = earlier.current.get();
    Mark marked = earlier.mark.get();
    boolean followed = earlier.following.onProperty().get();
    earlier.switchTo(null);
    catalogs.setAll(earlier.catalogs);
    catalogs.forEach(OpenCatalog::resumeAll);
    overlays.set(earlier.overlays.get());
    panels.setAll(earlier.panels);
    switchTo(shown);
    mark.set(marked);
    following.onProperty().set(followed);
  }

  /** Sets what stands between the user and closing a catalog that holds work. */
  public void guardClosing(Consumer<Runnable> newGuard) {
    guard = newGuard;
  }

  public void askToClose() {
    if (current().filter(OpenCatalog::holdsWork).isPresent()) {
      guard.accept(this::closeCurrent);
    } else {
      closeCurrent();
    }
  }

  public Following following() {
    return following;
  }

  /** Sets what brings the advisory's view to the front. */
  public void onAdvise(Runnable action) {
    advising = action;
  }

  /** Shows the advisory of the marked event's sequence, or else of the chosen or the main one. */
  public void advise() {
    if (mark.get() != null) {
      choosing.chooseMarked();
    }
    advising.run();
  }

  public Choosing choosing() {
    return choosing;
  }

  public Tasks tasks() {
    return tasks;
  }

  public Messages messages() {
    return messages;
  }

  public ObservableList<OpenCatalog> catalogs() {
    return catalogs;
  }

  public ReadOnlyObjectProperty<@Nullable OpenCatalog> currentProperty() {
    return current;
  }

  public Optional<OpenCatalog> current() {
    return Optional.ofNullable(current.get());
  }

  public Timeline timeline() {
    return current().map(open -> open.catalog().timeline()).orElse(Timeline.UTC);
  }

  /**
   * The current catalog's selected events; null while they are first worked out, or none is open.
   */
  public ReadOnlyObjectProperty<@Nullable SelectedEvents> selectedProperty() {
    return selected;
  }

  /**
   * A newly opened catalog's events at every magnitude, until its threshold has been chosen. The
   * first map is drawn from these, and nothing is computed from them.
   */
  public ReadOnlyObjectProperty<@Nullable SelectedEvents> glimpseProperty() {
    return glimpse;
  }

  public Optional<SelectedEvents> selected() {
    return Optional.ofNullable(selected.get());
  }

  public void onSelected(Consumer<SelectedEvents> listener) {
    selected.addListener((property, old, now) -> selected().ifPresent(listener));
  }

  /** The user's own lines, which every map draws. */
  public ObjectProperty<List<MapLines>> overlays() {
    return overlays;
  }

  /** The selected region, or else what the Explore map shows. */
  public Optional<yoshin.geo.Region> regionOnMap() {
    return current()
        .flatMap(open -> open.selection().regions().stream().findFirst())
        .or(() -> Optional.ofNullable(mapView).map(MapView::box));
  }

  public void setMapView(@Nullable MapView view) {
    mapView = view;
  }

  public ObjectProperty<@Nullable Mark> markProperty() {
    return mark;
  }

  public ReadOnlyBooleanProperty canUndo() {
    return canUndo;
  }

  public ReadOnlyBooleanProperty canRedo() {
    return canRedo;
  }

  public OpenCatalog add(ReadResult read) {
    OpenCatalog open = new OpenCatalog(read);
    catalogs.add(open);
    switchTo(open);
    return open;
  }

  public void switchTo(@Nullable OpenCatalog open) {
    if (!Objects.equals(open, current.get())) {
      selecting.drop();
      applied = List.of();
      shownCatalog = null;
      glimpse.set(null);
      selected.set(null);
      mark.set(null);
      messages.dismiss();
      current.set(open);
      Optional.ofNullable(open).ifPresent(this::restoreMark);
      refresh();
    }
  }

  private void restoreMark(OpenCatalog open) {
    Catalog events = open.catalog().withoutStrays();
    open.work()
        .marked()
        .ifPresent(
            time -> {
              int index = events.countBefore(time);
              if (index < events.countUpTo(time)) {
                mark.set(Mark.of(events, index));
              }
            });
  }

  public void closeCurrent() {
    current()
        .ifPresent(
            closing -> {
              switchTo(
                  catalogs.stream()
                      .filter(open -> !open.equals(closing))
                      .reduce((first, last) -> last)
                      .orElse(null));
              catalogs.remove(closing);
              messages.status("Closed " + closing.catalog().name() + ".");
            });
  }

  /** Changes the selection, as one step that can be undone. */
  public void select(UnaryOperator<Selection> change) {
    change(open -> open.select(change.apply(open.selection())));
  }

  /** Shows a selection that is still being dragged, without making it a step. */
  public void preview(UnaryOperator<Selection> change) {
    current().ifPresent(open -> apply(open, open.scopeWith(change.apply(open.selection()))));
  }

  public void undo() {
    change(OpenCatalog::undo);
  }

  public void redo() {
    change(OpenCatalog::redo);
  }

  public void change(Consumer<OpenCatalog> change) {
    current().ifPresent(change);
    refresh();
  }

  private void refresh() {
    canUndo.set(current().filter(OpenCatalog::canUndo).isPresent());
    canRedo.set(current().filter(OpenCatalog::canRedo).isPresent());
    current().ifPresent(open -> apply(open, open.scope()));
  }

  /** A selection on its way to the views. Until it is final, it is only for the first map. */
  private record Applied(SelectedEvents events, boolean isFinal) {}

  private void apply(OpenCatalog open, Scope scope) {
    Catalog catalog = open.catalog();
    // A change that changes nothing must not outdate results that took minutes.
    if (selecting.isBusy() || selected.get() == null || !List.of(catalog, scope).equals(applied)) {
      SelectedEvents shown = catalog.equals(shownCatalog) ? selected.get() : null;
      applied = List.of(catalog, scope);
      Selection selection = scope.selection();
      boolean first = selected.get() == null && selection.autoThreshold();
      boolean asOpened = first && open.isAsOpened();
      selecting.<Applied>submitWithUpdates(
          (progress, updates) -> {
            Optional<Sequence> whole =
                asOpened ? Sequence.filling(catalog, selection) : Optional.empty();
            if (first && whole.isEmpty() && scope.sequence() == null) {
              updates.accept(new Applied(selection.withMinMagnitude(null).applyTo(catalog), false));
            }
            return new Applied(
                whole
                    .map(Sequence::events)
                    .orElseGet(
                        () ->
                            shown == null ? scope.applyTo(catalog) : scope.applyTo(catalog, shown)),
                true);
          },
          result -> {
            if (!result.isFinal) {
              glimpse.set(result.events);
              return;
            }
            if (asOpened && Sequence.chosenIn(result.events).isPresent()) {
              open.openWith(SequenceChoice.AUTO);
              applied = List.of(catalog, open.scope());
            }
            open.noteMainshock(
                Sequence.chosenIn(result.events).map(one -> one.mainshock().time()).orElse(null));
            shownCatalog = catalog;
            selected.set(result.events);
            glimpse.set(null);
          },
          messages::fail);
    }
  }
}
