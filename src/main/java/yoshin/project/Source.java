package yoshin.project;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import yoshin.base.AtomicFile;
import yoshin.base.BadInputException;
import yoshin.base.InputFiles;
import yoshin.base.Internal;
import yoshin.io.ReadTopic;

/** A file that a catalog was read from, and its SHA-256 at the time; empty for a pipe. */
public record Source(String path, String sha256) {
  public static Source of(Path file) {
    if (!Files.isRegularFile(file)) {
      return new Source(file.toString(), "");
    }
    return new Source(file.toAbsolutePath().toString(), checksum(out -> Files.copy(file, out)));
  }

  /** The command-line options that say what these choices do. */
  public static List<String> flags(Map<ReadTopic, String> choices) {
    return choices.entrySet().stream()
        .map(choice -> "--" + choice.getKey().key() + "=" + choice.getValue())
        .sorted()
        .toList();
  }

  static String checksum(AtomicFile.Content content) {
    try {
      java.security.MessageDigest digest = java.security.MessageDigest.getInstance("SHA-256");
      content.writeTo(
          new java.security.DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException | java.security.NoSuchAlgorithmException e) {
      throw new BadInputException("The data could not be read again for its checksum.", e);
    }
  }

  /** Keeps outputs from replacing the file. A path from another system may be no path here. */
  void guard() {
    if (new java.io.File(path).isFile()) {
      InputFiles.note(Path.of(path), InputFiles.Kind.CATALOG);
    }
  }

  /** The choices that some such options stand for. */
  @Internal
  public static Map<ReadTopic, String> choices(List<String> flags) {
    Map<ReadTopic, String> choices = new EnumMap<>(ReadTopic.class);
    for (ReadTopic topic : ReadTopic.values()) {
      String start = "--" + topic.key() + "=";
      flags.stream()
          .filter(flag -> flag.startsWith(start))
          .forEach(flag -> choices.put(topic, flag.substring(start.length())));
    }
    return choices;
  }
}
