package yoshin.forecast;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.magnitude.LawFit;
import yoshin.magnitude.MagnitudeLaw;
import yoshin.numerics.Parameter;
import yoshin.numerics.PosteriorSampler;
import yoshin.rate.Background;
import yoshin.rate.DetectedRate;
import yoshin.rate.RateParameters;

/** Samples model 7's posterior. Its variables are those that {@link Priors} describes. */
final class PosteriorFitter {
  private static final int DRAWS = 2000;

  /** Beyond this, finding the posterior's mode takes minutes. */
  private static final int MOST_EVENTS = 30_000;

  private static final int MOST_PROPOSALS = 3000;

  /** Event-evaluations to spend on proposals; with many events the posterior is normal anyway. */
  private static final double BUDGET = 1.2e7;

  private static final int LOG_K = 0;
  private static final int LOG_C = 1;
  private static final int ALPHA = 2;
  private static final int P = 3;
  private static final int LOG_BETA = 4;

  /** A variable, with its prior and its bounds. */
  private record Variable(Parameter parameter, Priors.Normal prior, double lower, double upper) {}

  private final List<Variable> variables = new ArrayList<>();
  private final DetectedRate likelihood;
  private final double edge;
  private final double mainshockMagnitude;

  private PosteriorFitter(ForecastWindow window, ForecastSettings settings, Priors priors) {
    Catalog events = window.fitting().measured();
    edge = window.threshold().edge();
    mainshockMagnitude = window.mainshock().magnitude();
    variables.add(new Variable(RateParameters.K, priors.logK(), -25, 5));
    variables.add(new Variable(RateParameters.C, priors.logC(), -11, 1.5));
    variables.add(new Variable(RateParameters.ALPHA, priors.alpha(), 0.05, 4));
    variables.add(new Variable(RateParameters.P, priors.p(), 0.3, 3));
    variables.add(new Variable(LawFit.B, priors.logBeta(), -1, 2.2));
    if (!settings.swarm()) {
      variables.add(new Variable(Posterior.MAINSHOCK_K, priors.logMainshockK(), -15, 15));
    }
    boolean background = settings.background() == Background.FREE;
    Instant start = requireNonNullElse(settings.start(), events.time(0));
    start = !background && start.isBefore(events.time(0)) ? events.time(0) : start;
    if (background) {
      double overall = events.size() / Math.max(1, Days.between(start, window.fitEnd()));
      variables.add(
          new Variable(RateParameters.MU, new Priors.Normal(Math.log(overall / 10), 2), -40, 20));
    }
    likelihood =
        new DetectedRate(
            events,
            window.threshold(),
            settings.swarm() ? -1 : events.largest().orElseThrow(),
            start,
            window.fitEnd(),
            1e-5,
            5);
  }

  static Posterior fit(
      ForecastWindow window, ForecastSettings settings, Priors priors, Progress progress) {
    BadInputException.require(
        window.fitting().measured().size() <= MOST_EVENTS,
        "Model 7 takes at most "
            + Numbers.count(MOST_EVENTS)
            + " events; raise the least magnitude, or select one sequence.");
    progress.report(-1, "Sampling model 7's posterior");
    PosteriorFitter fitter = new PosteriorFitter(window, settings, priors);
    Function<ToDoubleFunction<Variable>, double[]> each =
        part -> fitter.variables.stream().mapToDouble(part).toArray();
    int proposals =
        (int) Math.max(400, Math.min(MOST_PROPOSALS, BUDGET / window.fitting().measured().size()));
    PosteriorSampler.Draws draws =
        PosteriorSampler.sample(
            x -> {
              progress.checkCancelled();
              return fitter.logDensity(x);
            },
            each.apply(v -> v.prior.mean()),
            each.apply(Variable::lower),
            each.apply(Variable::upper),
            proposals,
            DRAWS,
            settings.trials().seed(),
            progress);
    double[] medians =
        IntStream.range(0, fitter.variables.size())
            .mapToDouble(
                i ->
                    draws.points().stream()
                        .mapToDouble(point -> point[i])
                        .sorted()
                        .toArray()[DRAWS / 2])
            .toArray();
    return new Posterior(
        fitter.variables.stream().map(Variable::parameter).toList(),
        draws.points().stream().map(fitter::natural).toList(),
        IntStream.range(0, medians.length)
            .mapToObj(
                i ->
                    DoubleStream.of(-1.96, 1.96)
                        .map(z -> fitter.priorPoint(medians, i, z))
                        .toArray())
            .toList(),
        fitter.likelihood.targets(),
        draws.effectiveSize());
  }

  private double priorPoint(double[] others, int i, double z) {
    double[] x = others.clone();
    x[i] =
        Math.max(
            variables.get(i).lower,
            variables.get(i).prior.mean() + z * variables.get(i).prior.deviation());
    return natural(x)[i];
  }

  /** The parameters as they are quoted, at the forecast's own threshold. */
  private double[] natural(double[] x) {
    double beta = Math.exp(x[LOG_BETA]);
    double raised = edge - Priors.REFERENCE_EDGE;
    double[] values = Arrays.stream(x).map(Math::exp).toArray();
    values[LOG_K] *= Math.exp((x[ALPHA] - beta) * raised);
    values[ALPHA] = x[ALPHA];
    values[P] = x[P];
    values[LOG_BETA] = beta / MagnitudeLaw.LN_10;
    int main = index(Posterior.MAINSHOCK_K);
    if (main >= 0) {
      values[main] *=
          Math.exp(
              Priors.MAINSHOCK_GROWTH * (mainshockMagnitude - Priors.REFERENCE_MAINSHOCK)
                  - beta * raised);
    }
    return values;
  }

  private int index(Parameter parameter) {
    return IntStream.range(0, variables.size())
        .filter(i -> variables.get(i).parameter.equals(parameter))
        .findFirst()
        .orElse(-1);
  }

  private double logDensity(double[] x) {
    double[] values = natural(x);
    ToDoubleFunction<Parameter> optional =
        parameter -> index(parameter) < 0 ? 0 : values[index(parameter)];
    RateParameters rate =
        new RateParameters(
            optional.applyAsDouble(RateParameters.MU),
            values[LOG_K],
            values[LOG_C],
            x[ALPHA],
            x[P]);
    return likelihood.logLikelihood(
            rate, optional.applyAsDouble(Posterior.MAINSHOCK_K), Math.exp(x[LOG_BETA]))
        + IntStream.range(0, x.length)
            .mapToDouble(i -> variables.get(i).prior.logDensity(x[i]))
            .sum();
  }
}
