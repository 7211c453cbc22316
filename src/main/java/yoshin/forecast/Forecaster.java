package yoshin.forecast;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Days;
import yoshin.forecast.trials.EtasProcess;
import yoshin.forecast.trials.History;
import yoshin.forecast.trials.PosteriorProcess;
import yoshin.forecast.trials.Transfer;
import yoshin.forecast.trials.TrialRunner;
import yoshin.forecast.trials.TrialSource;
import yoshin.magnitude.LawFit;
import yoshin.magnitude.LawKind;
import yoshin.numerics.CountDistribution;
import yoshin.numerics.CountRange;
import yoshin.numerics.Estimate;
import yoshin.rate.RateParameters;
import yoshin.sequence.Sequence;

/** Runs the models of one forecast: model 7, then the exact ones, then each simulation in turn. */
final class Forecaster {
  private final ForecastWindow window;
  private final ForecastSettings settings;
  private final ForecastFits fits;
  private final Map<ForecastModel, ModelForecast> results = new EnumMap<>(ForecastModel.class);
  private final Map<ForecastModel, SimulatedTrials> processes = new EnumMap<>(ForecastModel.class);
  private final Sequence sequence;
  private @Nullable Posterior posterior;

  Forecaster(ForecastWindow window, ForecastSettings settings) {
    this.window = window;
    this.settings = settings;
    fits = new ForecastFits(window, settings);
    sequence = Sequence.behind(window.fitting(), settings.mainshock(), window.fitEnd());
  }

  /** Takes the posterior of a forecast that differs only in its length. */
  Forecaster knowing(@Nullable Posterior known) {
    posterior = known;
    return this;
  }

  Forecast run(Progress progress, Consumer<Forecast> snapshots) {
    // Model 7 is the one to quote, so nothing shows before it; model 4 may explode, so it comes
    // last.
    if (settings.models().contains(ForecastModel.CALIBRATED)) {
      simulate(ForecastModel.CALIBRATED, progress.step(0, settings.models().size()), snapshots);
    }
    List<ForecastModel> others =
        settings.models().stream().filter(model -> model != ForecastModel.CALIBRATED).toList();
    for (ForecastModel model : others) {
      if (model.isSimulated()
          && model
              == others.stream().filter(ForecastModel::isSimulated).findFirst().orElseThrow()) {
        showIfReady(snapshots);
      }
      results.put(model, prepare(model, progress));
    }
    showIfReady(snapshots);
    List<ForecastModel> order =
        others.stream()
            .filter(ForecastModel::isSimulated)
            .sorted(Comparator.comparing(model -> model.law() == LawKind.GUTENBERG_RICHTER))
            .toList();
    for (int i = 0; i < order.size(); i++) {
      simulate(order.get(i), progress.step(i, order.size()), snapshots);
    }
    if (results.values().stream().allMatch(result -> result.obstacle() != null)) {
      ForecastModel last = settings.models().get(settings.models().size() - 1);
      throw new BadInputException(requireNonNull(requireNonNull(results.get(last)).obstacle()));
    }
    return snapshot();
  }

  private void showIfReady(Consumer<Forecast> snapshots) {
    if (results.values().stream().anyMatch(result -> result.obstacle() == null)) {
      snapshots.accept(snapshot());
    }
  }

  private void simulate(ForecastModel model, Progress progress, Consumer<Forecast> snapshots) {
    ModelForecast prepared = results.computeIfAbsent(model, unused -> prepare(model, progress));
    SimulatedTrials process = processes.get(model);
    if (process != null) {
      new TrialRunner(window.threshold(), window.magnitudes(), window.days(), settings.trials())
          .run(
              process.source(),
              "Simulating model " + model.number(),
              progress,
              counts -> {
                results.put(
                    model,
                    prepared.with(
                        process.source() instanceof PosteriorProcess own
                            ? own.withTail(counts, window.magnitudes())
                            : counts));
                snapshots.accept(snapshot());
              });
    }
  }

  private ModelForecast prepare(ForecastModel model, Progress progress) {
    if (settings.swarm() && !model.isSimulated()) {
      return ModelForecast.empty(
          model, "Omori's law needs a mainshock, so it does not apply to a swarm.");
    }
    try {
      if (model == ForecastModel.CALIBRATED) {
        Posterior known =
            posterior != null
                ? posterior
                : Posterior.of(
                    PosteriorProcess.fit(sequence, window, settings, progress), window.threshold());
        posterior = known;
        PosteriorProcess process =
            new PosteriorProcess(
                requireNonNull(known.fit()),
                window.threshold(),
                window.days(),
                settings.given().get(LawFit.M_UP));
        return simulated(
            model,
            process,
            Stream.concat(
                    known.estimates().stream(),
                    Stream.of(Estimate.held(LawFit.M_UP, process.mUp())))
                .toList(),
            process::survival,
            process.branchingRatio());
      }
      ForecastFits.Rate rate = fits.rate(model.rate(), progress);
      Transfer law = fits.law(model.law());
      if (!model.isSimulated()) {
        List<Double> survivals = survivals(law::survival);
        return new ModelForecast(
            model,
            law.estimates(rate),
            survivals,
            omoriCounts(law.at(rate.parameters(), law.countFrom()), survivals),
            null,
            null,
            rate.illFitted());
      }
      EtasProcess process = law.process(rate.parameters(), window);
      double ratio =
          new EtasProcess(rate.parameters(), law.law(), History.NONE, window.days())
              .branchingRatio();
      return simulated(
              model,
              process,
              law.estimates(rate),
              law::survival,
              law.triggerFrom() == 0 ? ratio : null)
          .illFitted(rate.illFitted());
    } catch (BadInputException e) {
      return ModelForecast.empty(model, e.getMessage());
    }
  }

  private ModelForecast simulated(
      ForecastModel model,
      TrialSource source,
      List<Estimate> estimates,
      DoubleUnaryOperator survival,
      @Nullable Double branchingRatio) {
    processes.put(model, new SimulatedTrials(source, settings.trials(), window));
    return new ModelForecast(
        model, estimates, survivals(survival), Counts.NONE, branchingRatio, null);
  }

  private List<Double> survivals(DoubleUnaryOperator survival) {
    return window.magnitudes().stream()
        .map(m -> survival.applyAsDouble(window.threshold().excessFor(m)))
        .toList();
  }

  /** Poisson counts with the mean N = ∫λ dt × P(M ≥ m), so that P(any) = 1 − e<sup>−N</sup>. */
  private Counts omoriCounts(RateParameters omori, List<Double> survivals) {
    double age = Days.between(window.mainshock().time(), window.at());
    DoubleUnaryOperator expected =
        days -> omori.mu() * days + omori.k() * omori.kernel().integral(age, age + days);
    double total = expected.applyAsDouble(window.days());
    BadInputException.require(
        total < 1e15, "With these parameters Omori's law gives more events than can be counted.");
    return new Counts(
        survivals.stream().map(share -> CountRange.poisson(total * share)).toList(),
        IntStream.rangeClosed(1, ForecastWindow.STEPS)
            .mapToObj(
                step ->
                    CountRange.poisson(
                        expected.applyAsDouble(window.days() * step / ForecastWindow.STEPS)))
            .toList(),
        new CountDistribution.Poisson(total),
        0,
        0);
  }

  private Forecast snapshot() {
    List<ModelForecast> models =
        settings.models().stream()
            .map(model -> results.getOrDefault(model, ModelForecast.empty(model, null)))
            .toList();
    Set<Warning> warnings = new LinkedHashSet<>(window.warnings());
    warnings.addAll(fits.warnings());
    warnings.addAll(ForecastWarnings.of(window, settings, models));
    ForecastWarnings.ofOrigin(window, sequence, models).ifPresent(warnings::add);
    if (posterior != null) {
      warnings.addAll(ForecastWarnings.of(posterior, settings));
    }
    return new Forecast(
        settings,
        window,
        models,
        Map.copyOf(processes),
        posterior,
        List.copyOf(warnings),
        sequence);
  }
}
