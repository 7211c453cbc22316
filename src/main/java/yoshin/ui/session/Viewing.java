package yoshin.ui.session;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.Limits;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.look.Look;
import yoshin.project.Work;
import yoshin.sequence.Scope;

/**
 * How the figures are shown: their looks, their zoom, and the named selection that is laid over
 * them.
 */
@Internal
public final class Viewing {
  /** A named selection, applied to the current catalog. */
  public record Named(String name, SelectedEvents selected) {}

  private final Session session;
  private final Lane selecting;
  private final IntegerProperty edits = new SimpleIntegerProperty();
  private final ObjectProperty<Map<String, Limits>> zoom = new SimpleObjectProperty<>(Map.of());
  private final ObjectProperty<@Nullable Named> laidOver = new SimpleObjectProperty<>();
  private final BooleanProperty unfolded = new SimpleBooleanProperty();

  Viewing(Session session) {
    this.session = session;
    selecting = Lane.newestWins(session.tasks(), "Selecting");
    session
        .selectedProperty()
        .addListener(
            (property, old, now) -> {
              if (old == null
                  || now == null
                  || !Objects.equals(old.selection().from(), now.selection().from())
                  || !Objects.equals(old.selection().to(), now.selection().to())) {
                zoomOut();
              }
            });
    session
        .currentProperty()
        .addListener(
            (property, old, now) -> {
              layOver("");
              edited();
            });
  }

  /** Changes whenever a look or a named selection does. */
  public ReadOnlyIntegerProperty editsProperty() {
    return edits;
  }

  private void edited() {
    edits.set(edits.get() + 1);
  }

  private Map<String, String> kept(String kind) {
    return session.current().map(open -> open.options(kind)).orElse(Map.of());
  }

  private void keep(String kind, Map<String, String> texts) {
    session
        .current()
        .ifPresent(
            open -> {
              open.keepOptions(kind, texts);
              open.dropBlankOptions(kind);
            });
    edited();
  }

  public Look look(String figure) {
    return Look.of(figure, kept(Work.LOOKS));
  }

  public void setLook(String figure, Look look) {
    keep(Work.LOOKS, look.keptFor(figure));
  }

  /** The ranges of the axes that are zoomed. */
  public ObjectProperty<Map<String, Limits>> zoomProperty() {
    return zoom;
  }

  public void zoomOut() {
    zoom.set(Map.of());
  }

  /** Whether the views show all their settings, and not just the first few. */
  public BooleanProperty unfoldedProperty() {
    return unfolded;
  }

  public List<String> names() {
    return kept(Work.SELECTIONS).keySet().stream().sorted().toList();
  }

  /** Keeps the current selection under a name. */
  public void name(String name) {
    // The semicolon keeps a selection of everything from being blank.
    session
        .current()
        .ifPresent(
            open ->
                keep(Work.SELECTIONS, Map.of(name, open.scope().text(session.timeline()) + ";")));
  }

  public void forget(String name) {
    keep(Work.SELECTIONS, Map.of(name, ""));
    if (laidOver().filter(shown -> shown.name.equals(name)).isPresent()) {
      layOver("");
    }
  }

  public Scope named(String name) {
    return Scope.parse(kept(Work.SELECTIONS).getOrDefault(name, ""), session.timeline()::parse);
  }

  /** An empty name lays none over. */
  public void layOver(String name) {
    selecting.drop();
    laidOver.set(null);
    if (!name.isEmpty()) {
      Scope selection = named(name);
      Catalog catalog = session.current().orElseThrow().catalog();
      selecting.submit(
          progress -> new Named(name, selection.applyTo(catalog)),
          laidOver::set,
          session.messages()::fail);
    }
  }

  public ReadOnlyObjectProperty<@Nullable Named> laidOverProperty() {
    return laidOver;
  }

  public Optional<Named> laidOver() {
    return Optional.ofNullable(laidOver.get());
  }
}
