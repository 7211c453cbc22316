package yoshin.rate;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.SelectedEvents;
import yoshin.numerics.BoundedNewton;
import yoshin.numerics.Curvature;
import yoshin.numerics.Estimate;
import yoshin.rate.likelihood.Exposure;

/**
 * Omori's law with secondary sequences: λ = Σ Kj / (t − tj + c)<sup>p</sup>, with one c and p.
 * Large aftershocks are added as long as one lowers the AIC, in which each counts as two
 * parameters: its K and the choice of it.
 *
 * @param sources the mainshock, then the aftershocks in the order they were added
 * @param estimates c, p, then each source's K
 * @param aics with no secondary sequence, with one, and so on
 */
public record SecondarySequences(
    TargetPeriod period, List<Event> sources, List<Estimate> estimates, List<Double> aics) {
  private static final int CANDIDATES = 8;
  private static final int MOST_SECONDARY = 4;

  private record Trial(
      List<Event> sources, double[] shape, double[] productivities, double logLikelihood) {
    double aic() {
      return -2 * logLikelihood + 2 * (3 + 2 * (sources.size() - 1));
    }
  }

  public static SecondarySequences of(
      SelectedEvents selected, @Nullable Instant start, Progress progress) {
    return of(selected, start, Allowance.NO, progress);
  }

  public static SecondarySequences of(
      SelectedEvents selected, @Nullable Instant start, Allowance detection, Progress progress) {
    RateFit single =
        RateFit.of(
            selected,
            new RateSettings(RateModel.OMORI, start, Background.ZERO, Map.of(), detection),
            progress);
    TargetPeriod period = single.period();
    Catalog events = period.events();
    List<Event> candidates =
        IntStream.range(period.firstTarget(), events.size())
            .mapToObj(events::event)
            .filter(event -> event.time().isBefore(period.end()))
            .sorted(Comparator.comparingDouble(event -> -event.magnitude()))
            .limit(CANDIDATES)
            .toList();
    Trial best =
        fit(
            period,
            List.of(period.mainshock()),
            new double[] {Math.log(single.parameters().c()), single.parameters().p()},
            progress);
    List<Double> aics = new ArrayList<>(List.of(best.aic()));
    while (aics.size() <= MOST_SECONDARY) {
      progress.report(-1, "Trying secondary sequences");
      Trial last = best;
      Optional<Trial> better =
          candidates.parallelStream()
              .filter(event -> !last.sources.contains(event))
              .map(
                  event ->
                      fit(
                          period,
                          Stream.concat(last.sources.stream(), Stream.of(event)).toList(),
                          last.shape,
                          progress))
              .filter(trial -> trial.aic() < last.aic())
              .min(Comparator.comparingDouble(Trial::aic));
      if (better.isEmpty()) {
        break;
      }
      best = better.get();
      aics.add(best.aic());
    }
    return new SecondarySequences(period, best.sources, estimates(period, best), List.copyOf(aics));
  }

  private static Trial fit(
      TargetPeriod period, List<Event> sources, double[] start, Progress progress) {
    Targets targets = new Targets(period);
    ToDoubleFunction<double[]> profile =
        shape -> {
          Terms terms = new Terms(targets, sources, shape);
          return terms.logLikelihood(terms.bestProductivities());
        };
    BoundedNewton.Maximum top =
        new BoundedNewton(
                new double[] {Math.log(RateParameters.LEAST_C), 0.1},
                new double[] {Math.log(period.mostC()), 5})
            .maximize(shape -> Curvature.measure(profile, shape, 1e-3), start, progress);
    return new Trial(
        sources,
        top.point(),
        new Terms(targets, sources, top.point()).bestProductivities(),
        top.value());
  }

  private static List<Estimate> estimates(TargetPeriod period, Trial trial) {
    double[] at =
        DoubleStream.concat(
                Arrays.stream(trial.shape), Arrays.stream(trial.productivities).map(Math::log))
            .toArray();
    Targets targets = new Targets(period);
    double[] errors =
        Curvature.measure(
                x ->
                    new Terms(targets, trial.sources, x)
                        .logLikelihood(Arrays.stream(x, 2, x.length).map(Math::exp).toArray()),
                at,
                1e-3)
            .standardErrors();
    return IntStream.range(0, at.length)
        .mapToObj(
            i ->
                i == 1
                    ? Estimate.fitted(RateParameters.P, at[i], errors[i])
                    : Estimate.fitted(
                        i == 0 ? RateParameters.C : RateParameters.OMORI_K,
                        Math.exp(at[i]),
                        Math.exp(at[i]) * errors[i]))
        .toList();
  }

  /** Why the numbers should not be quoted; empty if they can be. */
  @Internal
  public String caveat() {
    double c = estimates.get(0).value();
    double p = estimates.get(1).value();
    return p > 3 || p < 0.15 || c > Math.max(10, 0.1 * period.days())
        ? "These events do not decay as aftershocks do, so K, c and p mean little here. ETAS suits a swarm or steady activity better."
        : "";
  }

  /** The expected number of events from the start of the period to a day after it. */
  public double expectedCount(double day) {
    return expectedCounts(new double[] {day})[0];
  }

  /** The same for each of some days. */
  public double[] expectedCounts(double[] days) {
    OmoriKernel kernel = new OmoriKernel(estimates.get(0).value(), estimates.get(1).value());
    Exposure exposure = period.exposure();
    return Arrays.stream(days)
        .parallel()
        .map(
            day ->
                IntStream.range(0, sources.size())
                    .mapToDouble(
                        j ->
                            estimates.get(j + 2).value()
                                * integral(
                                    kernel,
                                    Days.between(period.start(), sources.get(j).time()),
                                    exposure,
                                    day))
                    .sum())
        .toArray();
  }

  private static double integral(OmoriKernel kernel, double onset, Exposure exposure, double day) {
    return exposure.integral(
        (from, to) -> to <= onset ? 0 : kernel.integral(Math.max(0, from - onset), to - onset),
        day);
  }

  /** What every evaluation needs of a period. */
  private record Targets(TargetPeriod period, double[] days, Exposure exposure) {
    Targets(TargetPeriod period) {
      this(period, period.fitted().daysSince(period.start()), period.exposure());
    }
  }

  /** Each source's kernel at each target event, and its integral, for one c and p. */
  private static final class Terms {
    private final double[][] kernels;
    private final double[] integrals;

    Terms(Targets targets, List<Event> sources, double[] shape) {
      OmoriKernel kernel = new OmoriKernel(Math.exp(shape[0]), shape[1]);
      TargetPeriod period = targets.period;
      double[] times = targets.days;
      Exposure exposure = targets.exposure;
      double[] onsets =
          sources.stream()
              .mapToDouble(source -> Days.between(period.start(), source.time()))
              .toArray();
      kernels =
          Arrays.stream(onsets)
              .mapToObj(
                  onset ->
                      Arrays.stream(times).map(t -> t > onset ? kernel.at(t - onset) : 0).toArray())
              .toArray(double[][]::new);
      integrals =
          Arrays.stream(onsets)
              .map(onset -> integral(kernel, onset, exposure, period.days()))
              .toArray();
    }

    private double[] rates(double[] productivities) {
      double[] rates = new double[kernels[0].length];
      for (int j = 0; j < kernels.length; j++) {
        for (int i = 0; i < rates.length; i++) {
          rates[i] += productivities[j] * kernels[j][i];
        }
      }
      return rates;
    }

    /** By a fixed number of EM steps, which keeps the result smooth in c and p. */
    double[] bestProductivities() {
      double[] productivities =
          Arrays.stream(integrals)
              .map(integral -> kernels[0].length / (integral * kernels.length))
              .toArray();
      for (int step = 0; step < (kernels.length == 1 ? 0 : 60); step++) {
        double[] rates = rates(productivities);
        for (int j = 0; j < kernels.length; j++) {
          double credit = 0;
          for (int i = 0; i < rates.length; i++) {
            credit += kernels[j][i] / rates[i];
          }
          productivities[j] *= credit / integrals[j];
        }
      }
      return productivities;
    }

    double logLikelihood(double[] productivities) {
      return Arrays.stream(rates(productivities)).map(Math::log).sum()
          - IntStream.range(0, integrals.length)
              .mapToDouble(j -> productivities[j] * integrals[j])
              .sum();
    }
  }
}
