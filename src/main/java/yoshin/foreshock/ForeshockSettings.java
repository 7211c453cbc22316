package yoshin.foreshock;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.cluster.ClusterMethod;

/**
 * How the foreshock probability is fitted and tested.
 *
 * @param fitted false for the paper's preset
 * @param trainTo clusters that start before it are fitted, and the rest tested; null for all and
 *     all
 * @param degree null to choose by AIC
 * @param interactions null to choose by AIC along with the degree, or else to have none
 */
public record ForeshockSettings(
    boolean fitted,
    @Nullable Instant trainTo,
    ClusterMethod trainClusters,
    ClusterMethod testClusters,
    @Nullable Integer degree,
    @Nullable Boolean interactions) {
  /** AIC chooses only among lower degrees, as in the paper. */
  private static final int MOST_DEGREE = 4;

  public ForeshockSettings {
    BadInputException.require(
        degree == null || (degree >= 1 && degree <= MOST_DEGREE),
        "The degree must be from 1 to " + MOST_DEGREE + ".");
  }

  List<LogitModel.Form> forms() {
    List<Boolean> kinds =
        interactions != null
            ? List.of(interactions)
            : degree != null ? List.of(false) : List.of(false, true);
    return IntStream.rangeClosed(1, MOST_DEGREE)
        .filter(d -> degree == null ? d < MOST_DEGREE : d == degree)
        .boxed()
        .flatMap(d -> kinds.stream().map(kind -> new LogitModel.Form(d, kind && d > 1)))
        .distinct()
        .toList();
  }
}
