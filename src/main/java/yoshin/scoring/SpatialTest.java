package yoshin.scoring;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import yoshin.numerics.Randomness;

/** CSEP's spatial test: are the observed cells as likely as cells drawn from the forecast? */
public final class SpatialTest {
  private static final int SAMPLES = 1000;

  private SpatialTest() {}

  /**
   * The share of samples that are no likelier than the events' cells. Under 0.05 fails; NaN with no
   * events.
   */
  public static double quantile(double[] expected, int[] cells) {
    if (cells.length == 0) {
      return Double.NaN;
    }
    DiscreteSampler sampler =
        GuideTableDiscreteSampler.of(Randomness.stream(1, cells.length), expected);
    double seen = logLikelihood(expected, cells.clone());
    return IntStream.range(0, SAMPLES)
            .filter(
                sample ->
                    logLikelihood(expected, sampler.samples(cells.length).toArray()) <= seen + 1e-9)
            .count()
        / (double) SAMPLES;
  }

  private static double logLikelihood(double[] expected, int[] cells) {
    Arrays.sort(cells);
    double sum = 0;
    for (int i = 0, run = 0; i < cells.length; i++) {
      run = i > 0 && cells[i] == cells[i - 1] ? run + 1 : 1;
      sum += Math.log(expected[cells[i]] / run);
    }
    return sum;
  }
}
