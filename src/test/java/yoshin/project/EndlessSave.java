package yoshin.project;

import java.nio.file.Path;
import java.util.Map;
import yoshin.catalog.Selection;
import yoshin.testing.Catalogs;

/** Saves a large project over a file until it is killed. */
public final class EndlessSave {
  private EndlessSave() {}

  public static void main(String[] arguments) {
    Project large = ProjectTest.projectOf(Catalogs.poisson(300_000, 1), Selection.ALL, Map.of());
    for (int save = 0; save < 100; save++) {
      ProjectFile.save(large, Path.of(arguments[0]));
    }
  }
}
