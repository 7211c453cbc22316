package yoshin.magnitude;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import yoshin.catalog.Catalog;
import yoshin.numerics.Randomness;

/**
 * An estimate of Mc, with the 2.5% and 97.5% points of its bootstrap.
 *
 * <p>Each bin's count is redrawn as Poisson, which is resampling the events with their total left
 * free, at a cost that does not depend on their number.
 */
public record Completeness(double magnitude, double low, double high) {
  private static final int RESAMPLES = 200;

  /** Empty if no magnitude passes the method's test. */
  public static Optional<Completeness> of(Catalog events, CompletenessMethod method) {
    return of(BinnedCounts.of(events), method);
  }

  static Optional<Completeness> of(BinnedCounts bins, CompletenessMethod method) {
    OptionalDouble estimate = method.estimate(bins);
    if (estimate.isEmpty()) {
      return Optional.empty();
    }
    UniformRandomProvider random = Randomness.stream(1, 0);
    DiscreteSampler[] samplers =
        Arrays.stream(bins.counts())
            .mapToObj(
                count -> count == 0 ? (DiscreteSampler) () -> 0 : PoissonSampler.of(random, count))
            .toArray(DiscreteSampler[]::new);
    double[] draws =
        DoubleStream.concat(
                estimate.stream(),
                IntStream.range(0, RESAMPLES)
                    .mapToObj(
                        unused ->
                            new BinnedCounts(
                                bins.lowest(),
                                bins.width(),
                                Arrays.stream(samplers)
                                    .mapToInt(DiscreteSampler::sample)
                                    .toArray()))
                    .flatMapToDouble(resample -> method.estimate(resample).stream()))
            .sorted()
            .toArray();
    return Optional.of(
        new Completeness(
            estimate.getAsDouble(),
            draws[draws.length / 40],
            draws[draws.length - 1 - draws.length / 40]));
  }
}
