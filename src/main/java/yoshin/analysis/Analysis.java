package yoshin.analysis;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import yoshin.base.Internal;
import yoshin.base.Progress;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.sequence.Mainshocks;

/**
 * An analysis of selected events, as both faces see it.
 *
 * @param <S> its settings record, which holds the validation
 * @param <R> its result
 */
public interface Analysis<S, R> {
  /** The name of its command. */
  String command();

  /** The name of its view in the window. */
  String title();

  /** One sentence for the help. */
  String description();

  List<Option> options();

  /**
   * Reads every option that is not {@link Option#forDisplay}. Equal settings give equal results.
   */
  S settings(Values values);

  /**
   * Does the work.
   *
   * @param updates may be given results that are not yet final
   */
  R run(SelectedEvents selected, S settings, Progress progress, Consumer<R> updates);

  /** Lays a result out. It is quick, since it runs again whenever a display option changes. */
  Findings present(R result, Values values);

  /**
   * The names of all the plates that it can give, so that a wrong one is refused before the work;
   * empty if unknown.
   */
  default List<String> plots() {
    return List.of();
  }

  /** Checks the values, runs it, and lays the result out. */
  default Findings findings(SelectedEvents selected, Values values, Progress progress) {
    values.check(options());
    return present(run(selected, settings(values), progress, partial -> {}), values)
        .about(selected);
  }

  /** The name under which an option's value is kept among those of its tab. */
  default String keyOf(Option option) {
    return option.is(Option.Trait.UNSHARED) ? command() + "." + option.name() : option.name();
  }

  /** Its options by name, from those that its tab keeps, or else as the window starts them. */
  default Map<String, String> texts(Map<String, String> kept) {
    Map<String, String> texts = new HashMap<>();
    options()
        .forEach(
            option -> texts.put(option.name(), kept.getOrDefault(keyOf(option), option.initial())));
    return texts;
  }

  /** Its options after an edit in the window, in which one may displace another. */
  @Internal
  default Map<String, String> edited(Map<String, String> before, Map<String, String> after) {
    return after;
  }

  /** Whether its command needs a catalog. */
  default boolean readsEvents() {
    return true;
  }

  /** Whether it is about a whole region, so that the window runs it without the chosen sequence. */
  @Internal
  default boolean isRegional() {
    return false;
  }

  /** Whether the window may run it unasked. */
  default boolean isQuick() {
    return true;
  }

  default List<Preset> presets() {
    return List.of();
  }

  /** What a preset does. Where an event is marked, that is the only one that the preset sees. */
  @Internal
  default Change changeBy(Preset preset, SelectedEvents selected, Values values) {
    Optional<Instant> marked =
        options().stream()
            .filter(option -> option.is(Option.Trait.MARKED))
            .findFirst()
            .map(values::time);
    return preset
        .change()
        .apply(
            marked
                .map(time -> Mainshocks.eventAt(selected.catalog(), time).time())
                .map(
                    time ->
                        Selection.ALL
                            .withPeriod(time, time.plusNanos(1000))
                            .applyTo(selected.catalog()))
                .orElse(selected));
  }

  /** What a cancelled run's last update lacks; empty if such an update is of no use. */
  default String unfinished(R partial) {
    return "";
  }
}
