package yoshin.sequence;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.catalog.Timeline;

/**
 * All that a user has chosen of a catalog.
 *
 * @param sequence null for the whole selection
 */
@Internal
public record Scope(Selection selection, @Nullable SequenceChoice sequence) {
  private static final String SEQUENCE = "sequence";
  private static final String RADIUS = "sequence-radius";

  public static Scope of(Selection selection) {
    return new Scope(selection, null);
  }

  /** What some events were selected by. */
  public static Scope of(SelectedEvents selected) {
    return Sequence.chosenIn(selected).map(Sequence::scope).orElseGet(() -> of(selected.request()));
  }

  public Scope with(Selection other) {
    return new Scope(other, sequence);
  }

  public Scope withSequence(@Nullable SequenceChoice other) {
    return new Scope(selection, other);
  }

  public SelectedEvents applyTo(Catalog catalog) {
    return sequence == null
        ? selection.applyTo(catalog)
        : Sequence.of(catalog, selection, sequence).events();
  }

  /** The same, without repeating the work of an earlier selection from the catalog. */
  public SelectedEvents applyTo(Catalog catalog, SelectedEvents earlier) {
    if (sequence == null) {
      return earlier.instead(selection, catalog);
    }
    return Sequence.chosenIn(earlier)
        .map(known -> known.instead(selection, sequence).events())
        .orElseGet(() -> applyTo(catalog));
  }

  /** Each limit that is set, as its option's name and its value. */
  public List<Map.Entry<String, String>> limits(Timeline timeline) {
    List<Map.Entry<String, String>> limits = new ArrayList<>();
    if (sequence != null) {
      limits.add(
          Map.entry(
              SEQUENCE,
              sequence.event() == null ? Selection.AUTO : timeline.iso(sequence.event())));
      if (sequence.radiusKm() != null) {
        limits.add(Map.entry(RADIUS, Numbers.exact(sequence.radiusKm())));
      }
    }
    limits.addAll(selection.limits(timeline));
    return limits;
  }

  /** "sequence auto; min-mag 3", the form that {@link #parse} reads. */
  public String text(Timeline timeline) {
    return limits(timeline).stream()
        .map(limit -> (limit.getKey() + " " + limit.getValue()).strip())
        .collect(joining("; "));
  }

  public static Scope parse(String text, Function<String, Instant> times) {
    SequenceChoice choice = null;
    List<String> rest = new ArrayList<>();
    for (String limit : text.split(";", -1)) {
      String[] parts = (limit.strip() + " ").split(" ", 2);
      String value = parts[1].strip();
      switch (parts[0]) {
        case SEQUENCE ->
            choice =
                requireNonNullElse(choice, SequenceChoice.AUTO)
                    .withEvent(value.equalsIgnoreCase(Selection.AUTO) ? null : times.apply(value));
        case RADIUS ->
            choice =
                requireNonNullElse(choice, SequenceChoice.AUTO)
                    .withRadius(Numbers.parse(value, RADIUS));
        default -> rest.add(limit);
      }
    }
    return new Scope(Selection.parse(String.join(";", rest), times), choice);
  }
}
