package yoshin.ui.panes;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import yoshin.analysis.Analysis;
import yoshin.analysis.Values;
import yoshin.ui.session.Session;

/**
 * An analysis's options, as the current catalog keeps them.
 *
 * @param group the tab whose views share the options' values
 */
record KeptOptions(Session session, String group, Analysis<?, ?> analysis) {
  Map<String, String> texts() {
    return analysis.texts(session.current().map(open -> open.options(group)).orElse(Map.of()));
  }

  Values values() {
    return Values.inWindow(texts(), session.timeline());
  }

  /** Keeps those that have changed. */
  void keep(Map<String, String> before, Map<String, String> texts) {
    session
        .current()
        .ifPresent(
            open ->
                open.keepOptions(
                    group,
                    analysis.options().stream()
                        .filter(
                            option ->
                                !Objects.equals(
                                    texts.get(option.name()), before.get(option.name())))
                        .collect(
                            Collectors.toMap(
                                analysis::keyOf,
                                option -> requireNonNull(texts.get(option.name()))))));
  }
}
