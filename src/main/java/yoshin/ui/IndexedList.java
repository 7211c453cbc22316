package yoshin.ui;

import java.util.Objects;
import java.util.function.IntFunction;
import javafx.collections.ObservableListBase;

/** A fixed list whose items are made when asked for, so that a million rows cost nothing. */
final class IndexedList<T> extends ObservableListBase<T> {
  private final int size;
  private final IntFunction<T> item;

  IndexedList(int size, IntFunction<T> item) {
    this.size = size;
    this.item = item;
  }

  @Override
  public T get(int index) {
    return item.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
