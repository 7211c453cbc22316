package yoshin.rate;

import static yoshin.rate.likelihood.RateLikelihood.ALPHA;
import static yoshin.rate.likelihood.RateLikelihood.LOG_C;
import static yoshin.rate.likelihood.RateLikelihood.SIZE;
import static yoshin.rate.likelihood.RateLikelihood.U;
import static yoshin.rate.likelihood.RateLikelihood.V;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.catalog.Timeline;
import yoshin.numerics.BoundedNewton;
import yoshin.numerics.BoundedNewton.Maximum;
import yoshin.numerics.Estimate;
import yoshin.numerics.Parameter;
import yoshin.rate.likelihood.EtasTriggering;
import yoshin.rate.likelihood.RateLikelihood;
import yoshin.rate.likelihood.TriggerSum;

/** Finds the maximum of a {@link RateLikelihood}, and the errors there. */
final class RateFitter {
  static final int FEWEST_TARGETS = 5;

  /** Small samples can have several maxima, and restarts cost little there. */
  private static final int RESTART_BELOW = 3000;

  /** So many events have one clear maximum, and each step towards it is costly. */
  static final int MANY_TARGETS = 20_000;

  /** Starting values of c, α and p: typical aftershocks, a swarm, then extremes. */
  private static final double[][] STARTS = {
    {0.02, 1.5, 1.1}, {0.003, 0.3, 1.3}, {0.3, 2.8, 1.6}, {1e-4, 2.0, 0.7}
  };

  private final TargetPeriod period;
  private final RateSettings settings;
  private final List<Parameter> variables;
  private final double[] lower = {
    0, 0, Math.log(RateParameters.LEAST_C), 0, RateParameters.LEAST_P
  };
  private final double[] upper = {2, 2, 0, RateParameters.MOST_ALPHA, RateParameters.MOST_P};
  private final TriggerSum triggering;
  private final RateLikelihood likelihood;

  RateFitter(TargetPeriod period, RateSettings settings) {
    this(period, settings, null);
  }

  /** A fitter of this period or a part of it, which shares the work that the two have in common. */
  RateFitter forPart(TargetPeriod part, RateSettings partSettings) {
    return new RateFitter(part, partSettings, triggering);
  }

  private RateFitter(TargetPeriod period, RateSettings settings, @Nullable TriggerSum whole) {
    this.period = period;
    this.settings = settings;
    RateModel model = settings.model();
    requireEnoughEvents(period, model);
    variables =
        List.of(
            RateParameters.MU,
            model.productivity(),
            RateParameters.C,
            RateParameters.ALPHA,
            RateParameters.P);
    Double heldC = settings.heldValue(RateParameters.C);
    double mostC = heldC != null ? heldC : period.mostC();
    upper[LOG_C] = Math.log(mostC);
    triggering =
        whole instanceof EtasTriggering shared && mostC <= period.mostC()
            ? shared.part(period.events().daysSince(period.start()), period.days())
            : period.triggering(model, mostC);
    for (int i = 0; i < SIZE; i++) {
      Double held = held(i);
      if (held != null) {
        lower[i] =
            switch (i) {
              case U -> held * triggering.exposure() / triggering.targets();
              case V -> 1;
              case LOG_C -> Math.log(held);
              default -> held;
            };
        upper[i] = lower[i];
      }
    }
    likelihood = new RateLikelihood(triggering, held(V));
  }

  private static void requireEnoughEvents(TargetPeriod period, RateModel model) {
    int targets = period.targets();
    if (targets < FEWEST_TARGETS) {
      Timeline timeline = period.events().timeline();
      String start =
          period.start().equals(period.mainshock().time())
              ? "the " + period.mainshock().describe(timeline)
              : timeline.brief(period.start());
      throw new BadInputException(
          model.label()
              + " needs at least "
              + FEWEST_TARGETS
              + " events of "
              + period.threshold().describe()
              + " after "
              + start
              + ", and the fitting period has "
              + targets
              + ".");
    }
  }

  private @Nullable Double held(int variable) {
    boolean unused = variable == ALPHA && settings.model() == RateModel.OMORI;
    return unused ? Double.valueOf(0) : settings.heldValue(variables.get(variable));
  }

  RateFit fit(Progress progress) {
    // A held k is far off at a wrong α, and the search can then end on a false maximum.
    return fit(
        Arrays.asList(STARTS), period.targets() < RESTART_BELOW || held(V) != null, progress);
  }

  /** Starts from a fit to the same events under slightly other settings. */
  RateFit fitNear(RateParameters known, Progress progress) {
    return fit(
        Stream.concat(
                Stream.of(new double[] {known.c(), known.alpha(), known.p()}),
                Arrays.stream(STARTS))
            .toList(),
        period.targets() < RESTART_BELOW,
        progress);
  }

  /** Climbs from a fit to nearly the same likelihood, and searches afresh only if that fails. */
  RateFit refine(RateParameters known, Progress progress) {
    Maximum found = climb(new BoundedNewton(lower, upper), known, progress);
    return found.converged()
        ? result(withAlphaOnBoundIfFlat(found, progress))
        : fitNear(known, progress);
  }

  /**
   * The same, except that the last part of the climb, up to some gain in log L, is extrapolated.
   */
  RateFit refineRoughly(RateParameters known, double lastGain, Progress progress) {
    BoundedNewton search = new BoundedNewton(lower, upper, 2 * lastGain);
    Maximum found = climb(search, known, progress);
    return found.converged() ? result(search.extrapolate(found)) : fitNear(known, progress);
  }

  private Maximum climb(BoundedNewton search, RateParameters known, Progress progress) {
    double u = known.mu() * triggering.exposure() / triggering.targets();
    double[] start = {u, Math.max(0.01, 1 - u), Math.log(known.c()), known.alpha(), known.p()};
    return search.maximize(likelihood::at, start, progress);
  }

  /** Unless all are asked for, the later starts are tried only while no search has converged. */
  private RateFit fit(List<double[]> shapes, boolean all, Progress progress) {
    Maximum best = null;
    for (int i = 0; i < shapes.size() && (all || best == null || !best.converged()); i++) {
      progress.report(all ? (double) i / shapes.size() : -1, "Fitting " + settings.model().label());
      double u = upper[U] == 0 ? 0 : 0.3;
      double[] shape = shapes.get(i);
      double[] start = {u, 1 - u, Math.log(shape[0]), shape[1], shape[2]};
      Maximum found = new BoundedNewton(lower, upper).maximize(likelihood::at, start, progress);
      if (best == null || !best.curvature().isFinite() || found.value() > best.value() + 1e-7) {
        best = found;
      }
    }
    if (best == null || !best.curvature().isFinite()) {
      throw new BadInputException(
          "With the given parameters "
              + settings.model().label()
              + " has a rate of zero at an observed event.");
    }
    return result(withAlphaOnBoundIfFlat(best, progress));
  }

  /** Where the likelihood keeps rising with α, it is flat to rounding long before the bound. */
  private Maximum withAlphaOnBoundIfFlat(Maximum found, Progress progress) {
    if (found.point()[ALPHA] < 3 || held(ALPHA) != null) {
      return found;
    }
    double[] raised = lower.clone();
    raised[ALPHA] = upper[ALPHA];
    Maximum onBound =
        new BoundedNewton(raised, upper).maximize(likelihood::at, found.point(), progress);
    return onBound.value() > found.value() - 1e-7 ? onBound : found;
  }

  private RateFit result(Maximum maximum) {
    double[] x = maximum.point();
    RateParameters found = likelihood.parameters(x);
    double[] values = {found.mu(), found.k(), found.c(), found.alpha(), found.p()};
    // With no triggered events, the kernel's shape has no effect and no error.
    int[] inside =
        IntStream.range(0, SIZE)
            .filter(i -> x[i] > lower[i] && x[i] < upper[i] && (i == U || x[V] > 0))
            .toArray();
    Optional<double[][]> covariance = maximum.curvature().covariance(inside);
    double[][] jacobian = likelihood.jacobian(x);
    List<Estimate> estimates = new ArrayList<>();
    for (Parameter parameter : settings.model().parameters()) {
      int i = variables.indexOf(parameter);
      Double held = held(i);
      if (held != null) {

        estimates.add(Estimate.held(parameter, held));
      } else if (x[i] == lower[i] || x[i] == upper[i]) {
        estimates.add(Estimate.onBound(parameter, values[i]));
      } else {
        double error = covariance.map(c -> Math.sqrt(variance(jacobian[i], c))).orElse(Double.NaN);
        estimates.add(Estimate.fitted(parameter, values[i], error));
      }
    }
    RateFit fit =
        new RateFit(
            settings.model(),
            period,
            RateParameters.of(estimates),
            List.copyOf(estimates),
            maximum.value() + triggering.logShares(),
            maximum.converged(),
            List.of());
    return new RateFit(
        fit.model(),
        period,
        fit.parameters(),
        fit.estimates(),
        fit.logLikelihood(),
        fit.converged(),
        RateWarnings.of(fit, triggering));
  }

  private static double variance(double[] slope, double[][] covariance) {
    double variance = 0;
    for (int a = 0; a < SIZE; a++) {
      for (int b = 0; b < SIZE; b++) {
        variance += slope[a] * covariance[a][b] * slope[b];
      }
    }
    return variance;
  }
}
