package yoshin.io;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What a file may leave unsaid.
 *
 * @param zone of times written without an offset; null reads them as UTC, with a warning
 */
public record ReadOptions(@Nullable ZoneId zone) {
  public static final ReadOptions DEFAULT = new ReadOptions(null);
}
