package yoshin.sequence;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;

/**
 * Which sequence of a catalog is meant.
 *
 * @param event the time of any of its events, good to a minute. Null takes the largest event up to
 *     the cut-off, or a recent one that is nearly as large
 * @param radiusKm of a plain circle round the mainshock; null for the usual zone
 */
public record SequenceChoice(@Nullable Instant event, @Nullable Double radiusKm) {
  public static final SequenceChoice AUTO = new SequenceChoice(null, null);

  public SequenceChoice {
    BadInputException.require(
        radiusKm == null || radiusKm > 0, "A circle's radius must be more than 0 km.");
  }

  /** The sequence of the event at a time. */
  public static SequenceChoice at(Instant event) {
    return new SequenceChoice(event, null);
  }

  public SequenceChoice withEvent(@Nullable Instant time) {
    return new SequenceChoice(time, radiusKm);
  }

  public SequenceChoice withRadius(@Nullable Double km) {
    return new SequenceChoice(event, km);
  }
}
