package yoshin.base;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The files that a command or a window has read, which an output must not destroy. Readers {@link
 * #note} them, and {@link AtomicFile} asks before it replaces any file.
 */
@Internal
public final class InputFiles {
  private static final ThreadLocal<@Nullable InputFiles> CURRENT = new ThreadLocal<>();

  /** What a file holds. One may be replaced only by another of its kind. */
  public enum Kind {
    CATALOG,
    JOURNAL,
    PROJECT,
    PRIORS,
    PARAMETERS,
    FITS,
    OTHER_INPUT,
    RESULT
  }

  private final Map<Path, Kind> read = new ConcurrentHashMap<>();
  private final boolean overwrite;
  private final Consumer<String> notices;

  /**
   * Starts with no files.
   *
   * @param overwrite whether any of them may be replaced, with no copy kept
   * @param notices is told where a copy was kept
   */
  public InputFiles(boolean overwrite, Consumer<String> notices) {

    this.overwrite = overwrite;
    this.notices = notices;
  }

  /** Does some work on this thread, with these files guarded. */
  public <T> T guard(Supplier<T> work) {
    InputFiles outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Lets the catalogs be replaced, for work whose very purpose is to bring one up to date. */
  public static void releaseCatalogs() {
    InputFiles files = CURRENT.get();
    if (files != null) {
      files.read.values().removeIf(Kind.CATALOG::equals);
    }
  }

  /** Says that a file is being read, and returns it. */
  public static Path note(Path file, Kind kind) {
    InputFiles files = CURRENT.get();
    if (files != null) {
      files.read.put(file.toAbsolutePath(), kind);
    }
    return file;
  }

  /**
   * Refuses to let a file be replaced by one of another kind.
   *
   * @return where to keep the file that is there; empty if it need not be kept
   */
  static Optional<Path> check(Path file, Kind kind) throws IOException {
    InputFiles files = CURRENT.get();
    if (files == null) {
      return Optional.empty();
    }
    Kind held = isJournal(file) ? Kind.JOURNAL : null;
    for (Map.Entry<Path, Kind> input : files.read.entrySet()) {
      held = isSame(input.getKey(), file) ? input.getValue() : held;
    }
    if (held != null && held != kind && !files.overwrite) {
      throw new BadInputException(
          switch (held) {
            case CATALOG -> "This would overwrite the catalog " + file + "; choose another name.";
            case JOURNAL -> "This would overwrite the journal " + file + "; choose another name.";
            default -> "This would overwrite the input file " + file + "; choose another name.";
          });
    }
    return held == Kind.CATALOG && !files.overwrite && Files.exists(file)
        ? Optional.of(freeNameBeside(file.toRealPath()))
        : Optional.empty();
  }

  static void kept(Path file, Path original) {
    Optional.ofNullable(CURRENT.get())
        .ifPresent(
            files ->
                files.notices.accept(
                    "The catalog "
                        + file
                        + " was replaced, and the original is kept as "
                        + original
                        + "."));
  }

  private static boolean isSame(Path one, Path other) throws IOException {
    return (Files.exists(one) && Files.exists(other))
        ? Files.isSameFile(one, other)
        : one.normalize().equals(other.toAbsolutePath().normalize());
  }

  /** A journal cannot be made again, so it is guarded even when it was not read. */
  private static boolean isJournal(Path file) throws IOException {
    if (!Files.isReadable(file)) {
      return false;
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return new String(stream.readNBytes(80), StandardCharsets.ISO_8859_1)
          .contains("\"yoshin-advisories\"");
    }
  }

  private static Path freeNameBeside(Path file) {
    String name = String.valueOf(file.getFileName());
    int last = name.lastIndexOf('.');
    int dot = last > 0 ? last : name.length();
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(
            number ->
                file.resolveSibling(
                    name.substring(0, dot)
                        + ".original"
                        + (number == 1 ? "" : "-" + number)
                        + name.substring(dot)))
        .filter(path -> !Files.exists(path, java.nio.file.LinkOption.NOFOLLOW_LINKS))
        .findFirst()
        .orElseThrow();
  }
}
