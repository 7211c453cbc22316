package yoshin.analysis;

import java.util.function.Function;
import yoshin.catalog.SelectedEvents;

/**
 * A ready-made {@link Change}, which may depend on the selected events.
 *
 * @param key its name after --preset
 */
public record Preset(String key, String label, Function<SelectedEvents, Change> change) {}
