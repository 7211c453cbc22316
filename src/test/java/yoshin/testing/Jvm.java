package yoshin.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts another process with the tests' class path. */
public final class Jvm {
  private Jvm() {}

  /** Its errors join its output. */
  public static Process start(Path moreClasses, String... mainAndArguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path") + java.io.File.pathSeparator + moreClasses));
    command.addAll(List.of(mainAndArguments));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }
}
