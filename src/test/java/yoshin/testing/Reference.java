package yoshin.testing;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Assumptions;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.catalog.Timeline;
import yoshin.io.CatalogReader;

/** The real catalogs, which are read in place. Without -Dreference.dir their tests are skipped. */
public final class Reference {
  private static final Map<String, Catalog> READ = new ConcurrentHashMap<>();

  private Reference() {}

  public static Path file(String relative) {
    String folder = System.getProperty("reference.dir", "");
    Assumptions.assumeFalse(folder.isBlank(), "reference.dir is not set");
    return Path.of(folder, relative);
  }

  public static Path catalogFile(String name) {
    return file("catalogs/" + name + ".csv");
  }

  public static Catalog catalog(String name) {
    Path file = catalogFile(name);
    return READ.computeIfAbsent(name, unused -> CatalogReader.read(file).catalog());
  }

  /** Times are in Japan Standard Time; null leaves an end open. */
  public static SelectedEvents select(String name, double minMagnitude, String from, String to) {
    return Selection.ALL
        .withMinMagnitude(minMagnitude)
        .withPeriod(jst(from), jst(to))
        .applyTo(catalog(name));
  }

  public static Instant jst(String time) {
    return time == null ? null : Timeline.in(ZoneOffset.ofHours(9)).parse(time);
  }

  /** The fitting period of Ishigaki's Chuetsu case. */
  public static SelectedEvents chuetsu() {
    return select("chuetsu-2004", 3.0, "2004-10-23 17:56", "2004-10-25");
  }
}
