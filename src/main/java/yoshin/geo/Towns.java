package yoshin.geo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import yoshin.base.Internal;
import yoshin.base.Lazy;

/** GeoNames' towns, numbered from the largest. maps/README.md gives the file's layout. */
@Internal
public final class Towns {
  /** To a degree. */
  public static final double STEPS = 1e4;

  private static final Lazy<Towns> ALL = new Lazy<>(Towns::new);

  /** A town that is further off says nothing of where a place is. */
  private static final double FARTHEST_KM = 400;

  private final byte[] bytes;

  /** Each town's latitude, longitude, and the start of its names. */
  private final int[] towns;

  private Towns() {
    try (InputStream stream =
        requireNonNull(Towns.class.getResourceAsStream("/yoshin/maps/places.bin"))) {
      bytes = stream.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ByteBuffer file = ByteBuffer.wrap(bytes);
    towns = new int[3 * file.getInt()];
    file.asIntBuffer().get(towns);
  }

  /** The first call reads the file. */
  public static Towns all() {
    return ALL.get();
  }

  public int size() {
    return towns.length / 3;
  }

  public double latitude(int town) {
    return towns[3 * town] / STEPS;
  }

  public double longitude(int town) {
    return towns[3 * town + 1] / STEPS;
  }

  public GeoPoint place(int town) {
    return new GeoPoint(latitude(town), longitude(town));
  }

  /** In Japanese, if that is asked for and the town has such a name. */
  public String name(int town, boolean japanese) {
    String[] names = names(town);
    return japanese && !names[1].isEmpty() ? names[1] : names[0];
  }

  private String[] names(int town) {
    int base = 4 + 4 * towns.length;
    int start = base + towns[3 * town + 2];
    int end = 3 * town + 5 < towns.length ? base + towns[3 * town + 5] : bytes.length;
    return new String(bytes, start, end - start, StandardCharsets.UTF_8).split("\t", -1);
  }

  /** The towns of a name in either language, the largest first. */
  public static List<GeoPoint> named(String name) {
    Towns all = all();
    String wanted = withoutAccents(name);
    return IntStream.range(0, all.size())
        .filter(
            town ->
                Arrays.stream(all.names(town))
                    .map(Towns::withoutAccents)
                    .anyMatch(wanted::equalsIgnoreCase))
        .mapToObj(all::place)
        .toList();
  }

  private static String withoutAccents(String text) {
    return text.chars().allMatch(c -> c < 128)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
  }

  /**
   * The town by which a reader would best know a place: a near one, or a larger one a little
   * further off.
   */
  public OptionalInt landmark(GeoPoint place) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int town = 0; town < size(); town++) {
      if (Math.abs(latitude(town) - place.latitude()) * Sphere.KM_PER_DEGREE
          < Math.min(FARTHEST_KM, least)) {
        double km =
            Sphere.distanceKm(place.latitude(), place.longitude(), latitude(town), longitude(town));
        // A town of a tenth the rank may be nearly twice as far.
        double cost = (km + 5) * Math.pow(1 + town / 300.0, 0.25);
        if (km < FARTHEST_KM && cost < least) {
          least = cost;
          best = town;
        }
      }
    }
    return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
  }
}
