package yoshin.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.catalog.Threshold;
import yoshin.magnitude.LawFit;
import yoshin.rate.Background;
import yoshin.rate.RateParameters;
import yoshin.sequence.Scope;
import yoshin.sequence.Sequence;
import yoshin.sequence.scaling.AftershockScale;

/**
 * What an earthquake now would change in a steadily active region (Ishigaki 2005, §4-1).
 *
 * @param poisson by magnitude: the chance from the long-term count alone, 1 − exp(−count × days /
 *     span)
 */
public record WhatIf(double magnitude, Forecast asItIs, Forecast afterward, List<Double> poisson) {

  private static final double FAR_ABOVE = 1;

  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(afterward.warningsOfModels());
    double span = Days.between(asItIs.window().fitting().start(), asItIs.window().fitEnd());
    if (span < Days.PER_YEAR) {
      warnings.add(
          0,
          Warning.of(
              "The long-term count and the background rest on only "
                  + Numbers.days(span)
                  + "; this analysis is meant for years of steady activity."));
    }
    return List.copyOf(warnings);
  }

  static void checkMagnitude(double magnitude, Threshold threshold) {
    BadInputException.require(
        magnitude >= threshold.magnitude() && magnitude <= 10,
        "The supposed event must lie between the least magnitude and M10.");
  }

  /** Whether the event is so far above the fitted ones that its aftershocks rest on α alone. */
  @Internal
  public boolean isFarAboveFitted() {
    return asItIs.settings().given().get(RateParameters.ALPHA) == null
        && Magnitudes.atLeast(
            magnitude, asItIs.window().fitting().largest().magnitude() + FAR_ABOVE);
  }

  /**
   * Why the analysis does not apply, if it does not. In a running sequence the fitted background is
   * the aftershocks themselves, and the forecast would carry them on for ever.
   */
  public static Optional<String> obstacle(SelectedEvents selected, ForecastSettings settings) {
    if (settings.given().get(RateParameters.MU) != null) {
      return Optional.empty();
    }
    ForecastWindow window = ForecastWindow.of(selected, settings);
    Catalog events = window.fitting().measured();
    Event largest = window.mainshock();
    double since = Days.between(largest.time(), window.fitEnd());
    double span = Days.between(window.fitting().start(), window.fitEnd());
    int later = events.size() - events.countUpTo(largest.time());
    // Aftershocks crowd into the first tenth of the time since, where a steady rate puts a tenth.
    int early =
        events.countUpTo(Days.after(largest.time(), since / 10)) - events.countUpTo(largest.time());
    boolean sequence = early > 0.3 * later && early > 3 * events.size() * since / 10 / span + 5;
    return sequence
            && 2 * later > events.size()
            && since < AftershockScale.days(largest.magnitude())
        ? Optional.of(
            "The paper's method does not apply here: most of these events are the running sequence of the "
                + largest.describe(events.timeline())
                + ", and it needs years of steady activity.")
        : Optional.empty();
  }

  /** Fits model 5 with a background and no mainshock, and forecasts without and with the event. */
  public static WhatIf of(
      SelectedEvents selected, ForecastSettings chosen, double magnitude, Progress progress) {
    ForecastSettings settings =
        chosen
            .withModels(List.of(ForecastModel.ETAS_TRUNCATED))
            .withSwarm(true)
            .withBackground(Background.FREE);
    ForecastWindow plain = ForecastWindow.of(selected, settings);
    checkMagnitude(magnitude, plain.threshold());
    // If the event can happen, Mup is at least as large.
    if (settings.given().get(LawFit.M_UP) == null && magnitude > plain.mainshock().magnitude()) {
      settings = settings.withGiven(settings.given().with(LawFit.M_UP, magnitude));
    }
    ForecastWindow window = ForecastWindow.of(selected, settings);
    Catalog fitted = window.fitting().measured();
    double span = Days.between(window.fitting().start(), window.fitEnd());
    return new WhatIf(
        magnitude,
        new Forecaster(window, settings).run(progress.step(0, 2), snapshot -> {}),
        new Forecaster(window.supposing(magnitude), settings)
            .run(progress.step(1, 2), snapshot -> {}),
        window.magnitudes().stream()
            .map(
                m ->
                    -Math.expm1(
                        -fitted.magnitudes().filter(seen -> Magnitudes.atLeast(seen, m)).count()
                            * window.days()
                            / span))
            .toList());
  }

  /**
   * Model 7's answer: its usual forecast, from a catalog to which the event is added, where the
   * selection's mainshock lies.
   */
  @Internal
  public static Forecast byModel7(
      SelectedEvents selected, ForecastSettings chosen, double magnitude, Progress progress) {
    ForecastWindow window = ForecastWindow.of(selected, chosen);
    checkMagnitude(magnitude, window.threshold());
    Event place = Sequence.behind(window.fitting(), null, window.fitEnd()).picked();
    Catalog all = window.fitting().catalog();
    CatalogBuilder builder = new CatalogBuilder();
    IntStream.range(0, all.countBefore(window.fitEnd())).forEach(i -> builder.add(all, i));
    builder.add(
        Days.micros(window.at()), place.latitude(), place.longitude(), place.depth(), magnitude);
    Scope scope = Scope.of(selected);
    Selection selection =
        scope
            .selection()
            .withPeriod(scope.selection().from(), window.at().plusNanos(1000))
            .withMinMagnitude(window.threshold().magnitude())
            .withBinWidth(window.threshold().binWidth());
    return Forecast.of(
        scope.with(selection).applyTo(builder.build(all.name(), all.timeline()).roundedLike(all)),
        chosen
            .withModels(List.of(ForecastModel.CALIBRATED))
            .withWindow(window.at(), chosen.days())
            .withFittingPeriod(null, null)
            .withGiven(GivenParameters.NONE)
            .withMainshock(null),
        progress);
  }
}
