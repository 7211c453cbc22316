package yoshin.forecast;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.SelectedEvents;
import yoshin.sequence.Sequence;

/**
 * The forecasts of several models for one window. While simulations run, it is a snapshot.
 *
 * @param sequence the one that was chosen, or else the one that leads the selection. It has no zone
 *     if the selection reaches well beyond that
 */
public record Forecast(
    ForecastSettings settings,
    ForecastWindow window,
    List<ModelForecast> models,
    Map<ForecastModel, SimulatedTrials> trials,
    @Nullable Posterior posterior,
    List<Warning> warnings,
    Sequence sequence) {

  public Forecast(
      ForecastSettings settings,
      ForecastWindow window,
      List<ModelForecast> models,
      Map<ForecastModel, SimulatedTrials> trials,
      @Nullable Posterior posterior,
      List<Warning> warnings) {
    this(
        settings,
        window,
        models,
        trials,
        posterior,
        warnings,
        Sequence.behind(window.fitting(), settings.mainshock(), window.fitEnd()));
  }

  /** Only model 7's ranges are calibrated; of the rest Ishigaki recommends 5, and 4 can explode. */
  private static final List<Integer> PREFERENCE = List.of(7, 5, 6, 2, 1, 3, 4);

  public static Forecast of(SelectedEvents selected, ForecastSettings settings, Progress progress) {
    return of(selected, settings, progress, snapshot -> {});
  }

  /**
   * Forecasts, and passes on the results as they come.
   *
   * @param snapshots called, from any thread but one at a time, once the parameters are fitted and
   *     then from time to time as trials finish
   */
  public static Forecast of(
      SelectedEvents selected,
      ForecastSettings settings,
      Progress progress,
      Consumer<Forecast> snapshots) {
    return new Forecaster(ForecastWindow.of(selected, settings), settings).run(progress, snapshots);
  }

  /** The same forecast, from the same events, over another length of time. */
  public Forecast lasting(double days, SelectedEvents selected, Progress progress) {
    ForecastSettings longer = settings.withWindow(settings.at(), days);
    return new Forecaster(ForecastWindow.of(selected, longer), longer)
        .knowing(posterior)
        .run(progress, snapshot -> {});
  }

  /** The models that have numbers to show. */
  public List<ModelForecast> ready() {
    return models.stream().filter(model -> !model.counts().isEmpty()).toList();
  }

  /** The numbers of the soundest model that has any. */
  public Counts counts() {
    return leading(null).orElseThrow().counts();
  }

  /** The warnings for a reader who is not shown what was observed. */
  public List<Warning> warningsOfModels() {
    return warnings.stream()
        .filter(warning -> !warning.about().equals(ForecastWindow.OBSERVED))
        .toList();
  }

  public Optional<ModelForecast> model(ForecastModel model) {
    return models.stream().filter(forecast -> forecast.model() == model).findFirst();
  }

  /** The model to quote: the wanted one if it has numbers, else the soundest that has. */
  public Optional<ModelForecast> leading(@Nullable ForecastModel wanted) {
    return ready().stream()
        .min(
            Comparator.comparingInt(
                m ->
                    m.model() == wanted
                        ? -2
                        : PREFERENCE.indexOf(m.model().number())
                            + (m.flaw().isPresent() ? PREFERENCE.size() : 0)));
  }

  /** The magnitude to quote: that of the advisory, if it is among those forecast. */
  public double headlineMagnitude() {
    return window
        .magnitudes()
        .get(
            window.levelNear(
                quotedMagnitude(sequence.mainshock().magnitude(), window.threshold().magnitude())));
  }

  /**
   * M5, where damage starts, unless the mainshock is far from that, or the threshold leaves no
   * room.
   */
  @Internal
  public static double quotedMagnitude(double mainshock, double threshold) {
    return Math.max(
        Math.max(Math.min(5, Math.floor(mainshock - 0.5)), Math.floor(mainshock - 1.5)),
        Math.min(Math.ceil(threshold), Math.floor(mainshock)));
  }
}
