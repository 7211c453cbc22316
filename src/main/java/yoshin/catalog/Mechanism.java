package yoshin.catalog;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import yoshin.base.Internal;
import yoshin.base.Numbers;

/** A moment tensor, of any size, with x north, y east and z down. */
@Internal
public record Mechanism(double xx, double yy, double zz, double xy, double xz, double yz) {
  /** The text column of strike, dip and rake, of one plane or both. */
  public static final String PLANES = "nodalPlanes";

  /** The text column of Mrr, Mtt, Mpp, Mrt, Mrp and Mtp, in N m. */
  public static final String TENSOR = "momentTensor";

  /** Aki and Richards (1980), box 4.4. */
  public static Mechanism ofFault(double strike, double dip, double rake) {
    double s = Math.toRadians(strike);
    double d = Math.toRadians(dip);
    double along = Math.cos(Math.toRadians(rake));
    double up = Math.sin(Math.toRadians(rake));
    return new Mechanism(
        -Math.sin(d) * along * Math.sin(2 * s) - Math.sin(2 * d) * up * Math.sin(s) * Math.sin(s),
        Math.sin(d) * along * Math.sin(2 * s) - Math.sin(2 * d) * up * Math.cos(s) * Math.cos(s),
        Math.sin(2 * d) * up,
        Math.sin(d) * along * Math.cos(2 * s) + 0.5 * Math.sin(2 * d) * up * Math.sin(2 * s),
        -Math.cos(d) * along * Math.cos(s) - Math.cos(2 * d) * up * Math.sin(s),
        -Math.cos(d) * along * Math.sin(s) + Math.cos(2 * d) * up * Math.cos(s));
  }

  /**
   * Reads each event's, from its tensor, its planes, or a table's columns strike, dip and rake;
   * empty if the catalog has none of those.
   */
  public static Optional<IntFunction<Optional<Mechanism>>> reader(Catalog events) {
    List<String> angles =
        Stream.of("str(ike)?", "dip", "rake|slip")
            .flatMap(
                name ->
                    events.textColumns().stream()
                        .filter(column -> column.matches("(?i)(np1.?)?(" + name + ")[_ ]?1?"))
                        // Beside a numbered plane, a bare strike is that of the error ellipse.
                        .sorted(Comparator.comparing(column -> !column.contains("1")))
                        .limit(1))
            .toList();
    if (angles.size() < 3 && Collections.disjoint(events.textColumns(), List.of(PLANES, TENSOR))) {
      return Optional.empty();
    }
    return Optional.of(
        i ->
            numbers(events.text(TENSOR, i), 6)
                .map(m -> new Mechanism(m[1], m[2], m[0], -m[5], m[3], -m[4]))
                .or(
                    () ->
                        numbers(events.text(PLANES, i), 3)
                            .or(
                                () ->
                                    numbers(
                                        angles.stream()
                                            .map(column -> events.text(column, i))
                                            .collect(joining(" ")),
                                        3))
                            .map(a -> ofFault(a[0], a[1], a[2]))));
  }

  private static Optional<double[]> numbers(String text, int fewest) {
    String[] words = text.strip().split("\\s+", -1);
    return words.length >= fewest && Arrays.stream(words).allMatch(Numbers::isDecimal)
        ? Optional.of(Arrays.stream(words).mapToDouble(Double::parseDouble).toArray())
            .filter(all -> Arrays.stream(all).anyMatch(value -> value != 0))
        : Optional.empty();
  }

  /**
   * The P wave's amplitude, positive for a push, at a place on the unit disc of the lower
   * hemisphere's equal-area net.
   */
  public double amplitude(double east, double north) {
    double squared = east * east + north * north;
    double x = north * Math.sqrt(2 - squared);
    double y = east * Math.sqrt(2 - squared);
    double z = 1 - squared;
    return xx * x * x + yy * y * y + zz * z * z + 2 * (xy * x * y + xz * x * z + yz * y * z);
  }
}
