package yoshin.base;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A file while it is being written. It is locked until then, so one that nobody has locked was left
 * by a save that was killed.
 */
final class PartialFile implements AutoCloseable {
  /** To open one of these again and close it would release this process's lock. */
  private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

  private final String name = ".yoshin-" + UUID.randomUUID() + ".part";
  private final Path path;
  private final FileChannel channel;

  PartialFile(Path target) throws IOException {
    path = target.resolveSibling(name);
    OWN.add(name);
    channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      channel.tryLock();
      clearAbandoned(target.resolveSibling(""));
    } catch (IOException | java.nio.file.DirectoryIteratorException expected) {
      // Some network drives have no locks, and some folders cannot be listed. Saving needs neither.
    }
  }

  private static void clearAbandoned(Path folder) throws IOException {
    try (java.nio.file.DirectoryStream<Path> all =
        Files.newDirectoryStream(folder, ".yoshin-*.part")) {
      for (Path other : all) {
        if (!OWN.contains(String.valueOf(other.getFileName())) && isAbandoned(other)) {
          Files.deleteIfExists(other);
        }
      }
    }
  }

  private static boolean isAbandoned(Path file) {
    try {
      // An empty new one may be just about to be locked.
      if (!Files.isRegularFile(file)
          || (Files.size(file) == 0
              && System.currentTimeMillis() - Files.getLastModifiedTime(file).toMillis() < 2000)) {
        return false;
      }
      try (FileChannel other = FileChannel.open(file, StandardOpenOption.WRITE)) {
        return other.tryLock() != null;
      }
    } catch (IOException | java.nio.channels.OverlappingFileLockException e) {
      return false;
    }
  }

  void write(AtomicFile.Content content) throws IOException {
    OutputStream out =
        new BufferedOutputStream(java.nio.channels.Channels.newOutputStream(channel), 1 << 16) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    content.writeTo(out);
    out.flush();
    channel.force(true);
  }

  void moveTo(Path target) throws IOException {
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
      Files.deleteIfExists(path);
    } finally {
      OWN.remove(name);
    }
  }
}
