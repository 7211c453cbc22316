package yoshin.foreshock;

import java.nio.file.Path;
import yoshin.base.InputFiles;
import yoshin.base.Progress;
import yoshin.base.StrictJson;
import yoshin.io.CatalogReader;

/**
 * Fits resources/priors/japan-places.json again. Its argument is JMA's catalog of M ≥ 4.5,
 * 1926-2007.
 */
public final class JapanPlacesMaker {
  private JapanPlacesMaker() {}

  public static void main(String[] catalog) {
    StrictJson.save(
        JapanPlaces.fit(CatalogReader.read(Path.of(catalog[0])).catalog(), Progress.NONE),
        InputFiles.Kind.PRIORS,
        Path.of("resources/priors/japan-places.json"));
  }
}
