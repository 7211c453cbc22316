package yoshin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import yoshin.testing.Jvm;

class LibraryExampleTest {
  /** Expected: the sample is simulated with p = 1.15. */
  @Test
  void theManualsExampleCompilesAndRuns(@TempDir Path folder)
      throws IOException, InterruptedException {
    String page = Files.readString(Path.of("docs", "library.md"));
    Path source =
        Files.writeString(folder.resolve("Example.java"), page.split("```(java)?", -1)[1]);
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
        .isZero();

    Process run = Jvm.start(folder, "Example", "sample-catalogs/simulated-mainshock.csv");
    String said = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(run.waitFor()).as(said).isZero();
    assertThat(said).containsPattern("p = 1\\.[012]").contains("Next 3 days: ");
  }
}
