package yoshin.magnitude.complete;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.MagnitudeBins;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;
import yoshin.geo.Sphere;
import yoshin.magnitude.BValue;
import yoshin.magnitude.NodeValues;

/** Works out one node of a {@link NodeValues} from the events in its circle. */
@Internal
public final class NodeEstimator {
  private final Catalog unlimited;
  private final CompleteEvents complete;
  private final NodeValues.Settings settings;
  private final Threshold threshold;
  private final boolean automatic;
  private final double years;

  /** By event, M − Mc; NaN for one that is not above its Mc, or not selected. */
  private final double[] heights;

  /** The same above the network's own Mc. */
  private final double[] reached;

  /** The unlimited events are the located ones of every magnitude, which the circles index. */
  public NodeEstimator(
      SelectedEvents selected,
      Catalog unlimited,
      CompleteEvents complete,
      NodeValues.Settings settings) {
    this.unlimited = unlimited;
    this.complete = complete;
    this.settings = settings;
    threshold = selected.threshold();
    automatic = selected.isAutomatic();
    years = Math.max(1e-6, Days.between(selected.start(), selected.end())) / Days.PER_YEAR;
    heights = spread(complete.heights());
    reached = spread(complete.reached());
  }

  private double[] spread(Catalog some) {
    double[] values = new double[unlimited.size()];
    for (int i = 0, next = 0; i < values.length; i++) {
      values[i] =
          next < some.size() && some.key(next) == unlimited.key(i)
              ? some.magnitude(next++)
              : Double.NaN;
    }
    return values;
  }

  /** Those heights of a circle's events that also reach a least magnitude. */
  private double[] above(double[] values, int[] inside, double least) {
    return Arrays.stream(inside)
        .filter(i -> values[i] >= 0)
        .mapToDouble(i -> Math.min(values[i], Magnitudes.add(unlimited.magnitude(i), -least)))
        .filter(height -> height >= 0)
        .toArray();
  }

  public NodeValues.@Nullable Node node(int[] inside, double radius) {
    Catalog circle = unlimited.pick(inside);
    int count = (int) circle.magnitudes().filter(m -> threshold.excess(m) >= 0).count();
    if ((automatic ? Arrays.stream(inside).filter(i -> heights[i] >= 0).count() : count)
        < settings.minEvents()) {
      return null;
    }
    double mc = settings.method().estimate(circle).orElse(Double.NaN);
    double own =
        settings.localThreshold() && mc > complete.threshold().magnitude()
            ? threshold.at(mc).magnitude()
            : complete.threshold().magnitude();
    double[] above = above(heights, inside, own);
    boolean enough =
        above.length >= settings.minEvents()
            && !(settings.localThreshold() && Double.isNaN(mc))
            && !rollsOff(above);
    return new NodeValues.Node(
        count,
        radius,
        BValue.binned(Arrays.stream(above), complete.zero()).filter(b -> enough).orElse(null),
        BValue.positive(above(reached, inside, own), threshold.binWidth())
            .filter(b -> enough)
            .orElse(null),
        mc,
        count / years / (Math.PI * Math.pow(Sphere.chord(radius) * Sphere.RADIUS_KM, 2) / 1000));
  }

  /** A circle may miss more than the district that it lies in. */
  private boolean rollsOff(double[] above) {
    double width = Math.max(0.1, threshold.binWidth());
    int[] counts = new int[20];
    Arrays.stream(above)
        .mapToInt(height -> (int) (height / width + 1e-6))
        .filter(bin -> bin < counts.length)
        .forEach(bin -> counts[bin]++);
    return MagnitudeBins.rollsOff(counts);
  }
}
