package yoshin.forecast;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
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
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Days;
import yoshin.magnitude.LawFit;
import yoshin.magnitude.LawKind;
import yoshin.magnitude.MagnitudeLaw;
import yoshin.numerics.CountRange;
import yoshin.numerics.Estimate;
import yoshin.rate.RateParameters;

/** Runs the models of one forecast: the exact ones at once, then each simulation in turn. */
final class Forecaster {
  private final ForecastWindow window;
  private final ForecastSettings settings;
  private final ForecastFits fits;
  private final Map<ForecastModel, ModelForecast> results = new EnumMap<>(ForecastModel.class);
  private final Map<ForecastModel, EtasProcess> processes = new EnumMap<>(ForecastModel.class);

  Forecaster(ForecastWindow window, ForecastSettings settings) {
    this.window = window;
    this.settings = settings;
    fits = new ForecastFits(window, settings);
  }

  Forecast run(Progress progress, Consumer<Forecast> snapshots) {
    for (ForecastModel model : settings.models()) {
      if (model.isSimulated() && processes.isEmpty() && !snapshot().ready().isEmpty()) {
        snapshots.accept(snapshot());
      }
      results.put(model, prepare(model, progress));
    }
    if (results.values().stream().allMatch(result -> result.obstacle() != null)) {
      ForecastModel last = settings.models().get(settings.models().size() - 1);
      throw new BadInputException(requireNonNull(requireNonNull(results.get(last)).obstacle()));
    }
    snapshots.accept(snapshot());
    // The likeliest to explode goes last, so that it holds up no other.
    List<ForecastModel> order = new ArrayList<>(processes.keySet());
    order.sort(Comparator.comparing(model -> model.law() == LawKind.GUTENBERG_RICHTER));
    for (int i = 0; i < order.size(); i++) {
      ForecastModel model = order.get(i);
      ModelForecast prepared = requireNonNull(results.get(model));
      new TrialRunner(window.threshold(), window.magnitudes(), window.days(), settings.trials())
          .run(
              requireNonNull(processes.get(model)),
              "Simulating model " + model.number(),
              progress.step(i, order.size()),
              counts -> {
                results.put(model, prepared.with(counts));
                snapshots.accept(snapshot());
              });
    }
    return snapshot();
  }

  private ModelForecast prepare(ForecastModel model, Progress progress) {
    if (settings.swarm() && !model.isSimulated()) {
      return ModelForecast.impossible(
          model, "Omori's law needs a mainshock, so it does not apply to a swarm.");
    }
    try {
      ForecastFits.Rate rate = fits.rate(model.rate(), progress);
      LawFit law = fits.law(model.law());
      List<Estimate> estimates =
          Stream.concat(rate.estimates().stream(), law.estimates().stream()).toList();
      if (!model.isSimulated()) {
        return new ModelForecast(
            model, estimates, omoriCounts(rate.parameters(), law.law()), null, null);
      }
      EtasProcess process =
          new EtasProcess(
              rate.parameters(),
              law.law(),
              History.of(window.history(), window.threshold(), window.at()),
              window.days());
      processes.put(model, process);
      return new ModelForecast(model, estimates, Counts.NONE, process.branchingRatio(), null);
    } catch (BadInputException e) {
      return ModelForecast.impossible(model, e.getMessage());
    }
  }

  /** Poisson counts with the mean N = ∫λ dt × P(M ≥ m), so that P(any) = 1 − e<sup>−N</sup>. */
  private Counts omoriCounts(RateParameters omori, MagnitudeLaw law) {
    double age = Days.between(window.mainshock().time(), window.at());
    DoubleUnaryOperator expected =
        days -> omori.mu() * days + omori.k() * omori.kernel().integral(age, age + days);
    double total = expected.applyAsDouble(window.days());
    BadInputException.require(
        total < 1e15, "With these parameters Omori's law gives more events than can be counted.");
    return new Counts(
        window.magnitudes().stream()
            .map(m -> CountRange.poisson(total * law.survival(window.threshold().excessFor(m))))
            .toList(),
        IntStream.rangeClosed(1, ForecastWindow.STEPS)
            .mapToObj(
                step ->
                    CountRange.poisson(
                        expected.applyAsDouble(window.days() * step / ForecastWindow.STEPS)))
            .toList(),
        0,
        0);
  }

  private Forecast snapshot() {
    List<ModelForecast> models =
        settings.models().stream()
            .map(
                model ->
                    results.getOrDefault(
                        model, new ModelForecast(model, List.of(), Counts.NONE, null, null)))
            .toList();
    Set<Warning> warnings = new LinkedHashSet<>(window.warnings());
    warnings.addAll(fits.warnings());
    warnings.addAll(ForecastWarnings.of(window, settings, models));
    return new Forecast(settings, window, models, List.copyOf(warnings));
  }
}
