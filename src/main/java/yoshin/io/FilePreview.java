package yoshin.io;

import org.jspecify.annotations.Nullable;

/**
 * How the start of a file reads under some options.
 *
 * @param kind the same for files that are laid out alike, so that choices can be remembered
 * @param table null unless the file is a table
 * @param sample its first events; null if there is a problem
 * @param problem why it cannot be read; else empty
 */
public record FilePreview(
    String kind, @Nullable TablePreview table, @Nullable ReadResult sample, String problem) {}
