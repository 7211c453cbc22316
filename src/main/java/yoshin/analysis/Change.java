package yoshin.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import yoshin.catalog.Selection;

/**
 * What a gesture or a preset does: it sets some options, or alters the selection, or both.
 *
 * @param values by option name; empty text restores an option's fallback
 */
public record Change(Map<String, String> values, UnaryOperator<Selection> selection) {
  public static final Change NONE = new Change(Map.of(), UnaryOperator.identity());

  public static Change setting(Option option, String text) {
    return NONE.and(option, text);
  }

  public static Change selecting(UnaryOperator<Selection> selection) {
    return new Change(Map.of(), selection);
  }

  public Change and(Option option, String text) {
    Map<String, String> more = new HashMap<>(values);
    more.put(option.name(), text);
    return new Change(Map.copyOf(more), selection);
  }
}
