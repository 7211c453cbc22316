package yoshin.base;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;

/** Writes a file whole or not at all, so that a failure never costs the version already there. */
public final class AtomicFile {
  /** Writes the content; it need not close the stream. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, Content content) {
    write(file, InputFiles.Kind.RESULT, content);
  }

  /** The same for a kind of file that can also be an input, which it may then replace. */
  @Internal
  public static void write(Path file, InputFiles.Kind kind, Content content) {
    if (Files.isDirectory(file)) {
      throw new BadInputException("Cannot write " + file + ": it is a folder.");
    }
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device must be written to, not replaced.
        writeTo(file, content);
      } else {
        replace(file, kind, content);
      }
    } catch (IOException | UncheckedIOException e) {
      throw FileErrors.writing(file, e);
    }
  }

  /** Refuses, before long work, a file that could not be written for want of its folder. */
  public static void checkFolder(Path file) {
    BadInputException.require(
        Files.isDirectory(file.toAbsolutePath().resolveSibling("")),
        "Cannot write " + file + ": its folder does not exist.");
  }

  /** Makes the folder if it is missing, and returns it. */
  public static Path folder(Path folder) {
    try {
      return Files.createDirectories(folder);
    } catch (IOException e) {
      throw FileErrors.writing(folder, e);
    }
  }

  private static void replace(Path file, InputFiles.Kind kind, Content content) throws IOException {
    Optional<Path> original = InputFiles.check(file, kind);
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    try (PartialFile partial = new PartialFile(target)) {
      partial.write(content);
      if (original.isPresent()) {
        Files.copy(target, original.get(), StandardCopyOption.COPY_ATTRIBUTES);
      }
      partial.moveTo(target);
    }
    original.ifPresent(copy -> InputFiles.kept(file, copy));
  }

  private static void writeTo(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      content.writeTo(out);
    }
  }
}
