package yoshin.ui.tables;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.numerics.IndexSort;
import yoshin.ui.controls.Controls;
import yoshin.ui.controls.IndexedList;
import yoshin.ui.controls.Words;
import yoshin.ui.session.Lane;
import yoshin.ui.session.Session;

/** The selected events as rows. Only the rows in view are ever made, and sorting is off-thread. */
@Internal
public final class EventTable {
  /** An event, by its index in a catalog. */
  private record Row(Catalog events, int index) {}

  private interface Order {
    int compare(Catalog events, int a, int b);
  }

  /** The rows' indices in the order shown, and each index's row. */
  private record Arrangement(Catalog events, int[] indices, int[] rows) {}

  private final Session session;
  private final TableView<Row> table = Controls.named("event-table", new TableView<>());
  private final Map<TableColumn<Row, ?>, Order> orders = new HashMap<>();
  private final Lane sorting;
  private @Nullable Arrangement shown;
  private List<String> textColumns = List.of("");
  private boolean showing;
  private boolean following;

  public EventTable(Session session) {
    this.session = session;
    sorting = Lane.newestWins(session.tasks(), "Sorting");
    table.getStyleClass().add(Styles.DENSE);
    table.setFixedCellSize(23);
    table.setPlaceholder(new Label(Words.of("No event is selected.")));
    table.setSortPolicy(unused -> true);
    table.setOnSort(
        event -> {
          event.consume();
          if (!following) {
            refresh();
          }
        });
    table.setContextMenu(
        new ContextMenu(
            Controls.item("Analyse this sequence", "", session.choosing()::chooseMarked)));
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, row) -> {
              if (row != null && !following) {
                session.markProperty().set(Session.Mark.of(row.events, row.index));
              }
            });
    session.markProperty().addListener((property, old, mark) -> followMark());
    session.selectedProperty().addListener((property, old, selected) -> refresh());
  }

  public Node node() {
    return table;
  }

  public void setShowing(boolean nowShowing) {
    showing = nowShowing;
    refresh();
  }

  private void refresh() {
    Optional<Catalog> now =
        session.selected().filter(unused -> showing).map(SelectedEvents::events);
    if (now.isEmpty()) {
      sorting.drop();
      shown = null;
      setRows(
          new IndexedList<>(
              0,
              row -> {
                throw new IndexOutOfBoundsException();
              }));
      return;
    }
    Catalog events = now.get();
    if (!events.textColumns().equals(textColumns)) {
      makeColumns(events.textColumns());
    }
    table.getColumns().get(0).setText(Words.of("Time (" + events.timeline().name() + ")"));
    Optional<TableColumn<Row, ?>> key = table.getSortOrder().stream().findFirst();
    Order order = key.map(orders::get).orElse((unused, a, b) -> 0);
    int sign =
        key.filter(column -> column.getSortType() == TableColumn.SortType.DESCENDING).isPresent()
            ? -1
            : 1;
    sorting.submit(
        progress -> arrange(events, (a, b) -> sign * order.compare(events, a, b)),
        this::show,
        session.messages()::fail);
  }

  private static Arrangement arrange(Catalog events, IntBinaryOperator order) {
    int[] indices = IndexSort.order(events.size(), order);
    int[] rows = new int[indices.length];
    for (int row = 0; row < rows.length; row++) {
      rows[indices[row]] = row;
    }
    return new Arrangement(events, indices, rows);
  }

  private void show(Arrangement arrangement) {
    shown = arrangement;
    setRows(
        new IndexedList<>(
            arrangement.indices.length,
            row -> new Row(arrangement.events, arrangement.indices[row])));
    table.scrollTo(0);
    followMark();
  }

  /** New items make the table forget its sort order, and look through them for the selected one. */
  private void setRows(ObservableList<Row> rows) {
    following = true;
    List<TableColumn<Row, ?>> sortOrder = List.copyOf(table.getSortOrder());
    table.getSelectionModel().clearSelection();
    table.setItems(rows);
    table.getSortOrder().setAll(sortOrder);
    following = false;
  }

  private void followMark() {
    Session.Mark mark = session.markProperty().get();
    Row current = table.getSelectionModel().getSelectedItem();
    if (shown == null
        || (mark != null && current != null && current.events.key(current.index) == mark.key())) {
      return;
    }
    following = true;
    table.getSelectionModel().clearSelection();
    if (mark != null) {
      Catalog events = shown.events;
      for (int i = events.countBefore(mark.event().time());
          i < events.countUpTo(mark.event().time());
          i++) {
        if (events.key(i) == mark.key()) {
          table.getSelectionModel().select(shown.rows[i]);
          table.scrollTo(Math.max(0, shown.rows[i] - 2));
        }
      }
    }
    following = false;
  }

  private void makeColumns(List<String> names) {
    textColumns = names;
    following = true;
    table.getSortOrder().clear();
    table.getColumns().clear();
    orders.clear();
    addColumn(
        "Time",
        170,
        row -> row.events.timeline().format(row.events.time(row.index)),
        (events, a, b) -> a - b);
    addNumbers("Latitude", Catalog::latitude, value -> Numbers.fixed(value, 4));
    addNumbers("Longitude", Catalog::longitude, value -> Numbers.fixed(value, 4));
    addNumbers("Depth (km)", Catalog::depth, value -> Numbers.fixed(value, 1));
    addNumbers("Magnitude", Catalog::magnitude, Numbers::magnitude);
    for (String name : names) {
      addColumn(
          name,
          name.equals(Catalog.PLACE) ? 240 : 110,
          row -> row.events.text(name, row.index),
          (events, a, b) -> events.text(name, a).compareTo(events.text(name, b)));
    }
    following = false;
  }

  private void addNumbers(
      String name, ToDoubleBiFunction<Catalog, Integer> value, DoubleFunction<String> format) {
    // Negating puts unknown values, which are NaN, before the smallest.
    Order order =
        (events, a, b) ->
            Double.compare(-value.applyAsDouble(events, b), -value.applyAsDouble(events, a));
    addColumn(name, 104, row -> format.apply(value.applyAsDouble(row.events, row.index)), order)
        .getStyleClass()
        .add("number");
  }

  private TableColumn<Row, String> addColumn(
      String name, double width, Function<Row, String> text, Order order) {
    TableColumn<Row, String> column = new TableColumn<>(Words.of(name));
    column.setPrefWidth(width);
    column.setReorderable(false);
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
    table.getColumns().add(column);
    orders.put(column, order);
    return column;
  }
}
