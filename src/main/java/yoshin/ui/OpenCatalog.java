package yoshin.ui;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import yoshin.catalog.Catalog;
import yoshin.catalog.Selection;
import yoshin.io.ReadResult;

/** A catalog in the window, with its selection, that selection's past, and the panes' settings. */
final class OpenCatalog {
  private static final int MOST_UNDO_STEPS = 200;

  private ReadResult read;
  private Selection selection = Selection.ALL;
  private final Deque<Selection> earlier = new ArrayDeque<>();
  private final Deque<Selection> undone = new ArrayDeque<>();
  private final Map<String, Map<String, String>> options = new TreeMap<>();

  OpenCatalog(ReadResult read) {
    this.read = read;
  }

  ReadResult read() {
    return read;
  }

  Catalog catalog() {
    return read.catalog();
  }

  /** Swaps the events for a revised set, and keeps the rest. */
  void revise(ReadResult revised) {
    read = revised;
  }

  Selection selection() {
    return selection;
  }

  void select(Selection next) {
    if (!next.equals(selection)) {
      earlier.push(selection);
      undone.clear();
      selection = next;
      if (earlier.size() > MOST_UNDO_STEPS) {
        earlier.removeLast();
      }
    }
  }

  boolean canUndo() {
    return !earlier.isEmpty();
  }

  boolean canRedo() {
    return !undone.isEmpty();
  }

  void undo() {
    move(earlier, undone);
  }

  void redo() {
    move(undone, earlier);
  }

  private void move(Deque<Selection> from, Deque<Selection> to) {
    if (!from.isEmpty()) {
      to.push(selection);
      selection = from.pop();
    }
  }

  /** The options that have been set in a tab, by name. */
  Map<String, String> options(String tab) {
    return Map.copyOf(options.getOrDefault(tab, Map.of()));
  }

  void keepOptions(String tab, Map<String, String> texts) {
    options.computeIfAbsent(tab, unused -> new TreeMap<>()).putAll(texts);
  }
}
