package yoshin.base;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.ZipException;

/** Words a failure of the file system as one sentence. */
public final class FileErrors {
  private FileErrors() {}

  public static BadInputException reading(Path file, Exception failure) {
    return new BadInputException(
        failure instanceof NoSuchFileException
            ? "There is no file " + file + "."
            : "Cannot read " + file + ": " + cause(failure) + ".",
        failure);
  }

  public static BadInputException writing(Path file, Exception failure) {
    String cause =
        failure instanceof NoSuchFileException ? "its folder does not exist" : cause(failure);
    return new BadInputException("Cannot write " + file + ": " + cause + ".", failure);
  }

  private static String cause(Exception failure) {
    if (failure instanceof UncheckedIOException unchecked) {
      return cause(requireNonNull(unchecked.getCause()));
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof EOFException || failure instanceof ZipException) {
      return "it is damaged or cut short";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "the system refused" : reason.toLowerCase(Locale.ROOT);
  }
}
