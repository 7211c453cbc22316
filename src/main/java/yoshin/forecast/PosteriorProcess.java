package yoshin.forecast;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.catalog.Magnitudes;
import yoshin.magnitude.LawFit;
import yoshin.magnitude.MagnitudeLaw;
import yoshin.magnitude.TruncatedLaw;
import yoshin.numerics.Estimate;
import yoshin.numerics.Parameter;
import yoshin.numerics.Randomness;
import yoshin.rate.RateParameters;

/** Model 7: ETAS whose every few trials take new parameters from the posterior. */
final class PosteriorProcess implements TrialSource {
  private static final double LARGEST_EARTHQUAKE = 9.6;

  private final ForecastWindow window;
  private final Posterior posterior;
  private final History history;
  private final int mainshock;
  private final double mUp;
  private final double drift;
  private final long seed;

  PosteriorProcess(
      ForecastWindow window,
      ForecastSettings settings,
      @Nullable Posterior known,
      Progress progress) {
    this.window = window;
    Priors priors = settings.swarm() ? Priors.STANDARD.forSwarm() : Priors.STANDARD;
    posterior = known != null ? known : PosteriorFitter.fit(window, settings, priors, progress);
    history = History.of(window.history(), window.threshold(), window.at());
    // The fitting period's events are the first of the history.
    mainshock = settings.swarm() ? -1 : window.fitting().measured().largest().orElseThrow();
    double largest = window.history().magnitudes().max().orElseThrow();
    mUp =
        requireNonNullElse(
            settings.given().get(LawFit.M_UP),
            Math.max(
                largest, Math.min(LARGEST_EARTHQUAKE, Magnitudes.add(largest, priors.headroom()))));
    BadInputException.require(
        window.threshold().excess(mUp) > 0, "Mup must lie above the threshold.");
    drift = priors.drift();
    seed = settings.trials().seed();
  }

  Posterior posterior() {
    return posterior;
  }

  List<Estimate> estimates() {
    return Stream.concat(posterior.estimates().stream(), Stream.of(Estimate.held(LawFit.M_UP, mUp)))
        .toList();
  }

  private MagnitudeLaw law(int draw) {
    return new TruncatedLaw(
        posterior.value(draw, LawFit.B) * MagnitudeLaw.LN_10, window.threshold().excess(mUp));
  }

  /** The probability of x or more, averaged over the posterior. */
  double survival(double x) {
    return IntStream.range(0, 200)
        .mapToDouble(draw -> law(draw).survival(x))
        .average()
        .orElseThrow();
  }

  /** The median over the posterior. */
  double branchingRatio() {
    return IntStream.range(0, 201)
        .mapToDouble(
            draw ->
                new EtasProcess(rate(draw, 1), law(draw), History.NONE, window.days())
                    .branchingRatio())
        .sorted()
        .toArray()[100];
  }

  private RateParameters rate(int draw, double factor) {
    ToDoubleFunction<Parameter> value = parameter -> posterior.value(draw, parameter);
    return new RateParameters(
        factor * value.applyAsDouble(RateParameters.MU),
        value.applyAsDouble(RateParameters.K),
        value.applyAsDouble(RateParameters.C),
        value.applyAsDouble(RateParameters.ALPHA),
        value.applyAsDouble(RateParameters.P));
  }

  @Override
  public TrialSource forGroup(int group) {
    // The drift scales what the past sends into the window, not the cascade within it.
    double factor =
        Math.exp(
            drift
                * ZigguratSampler.NormalizedGaussian.of(Randomness.stream(seed, -1000L - group))
                    .sample());
    RateParameters rate = rate(group, factor);
    double[] excesses = history.excesses().clone();
    if (mainshock >= 0) {
      excesses[mainshock] =
          Math.log(posterior.value(group, Posterior.MAINSHOCK_K) / rate.k()) / rate.alpha();
    }
    Arrays.setAll(excesses, i -> excesses[i] + Math.log(factor) / rate.alpha());
    return new EtasProcess(rate, law(group), new History(history.days(), excesses), window.days());
  }

  @Override
  public void simulate(Trial trial, UniformRandomProvider random) {
    forGroup(random.nextInt(posterior.draws().size())).simulate(trial, random);
  }
}
