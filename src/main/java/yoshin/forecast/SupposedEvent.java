package yoshin.forecast;

import java.util.List;
import java.util.stream.IntStream;
import yoshin.base.Internal;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.sequence.Scope;
import yoshin.sequence.Sequence;

/**
 * Model 7's answer to "What if?": its usual forecast, from a catalog to which the event is added.
 */
@Internal
public final class SupposedEvent {
  private SupposedEvent() {}

  /** The event is put where the selection's mainshock lies, at the forecast time. */
  public static Forecast forecast(
      SelectedEvents selected, ForecastSettings chosen, double magnitude, Progress progress) {
    ForecastWindow window = ForecastWindow.of(selected, chosen);
    WhatIf.checkMagnitude(magnitude, window.threshold());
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
        scope.with(selection).applyTo(builder.build(all.name(), all.timeline())),
        chosen
            .withModels(List.of(ForecastModel.CALIBRATED))
            .withWindow(window.at(), chosen.days())
            .withFittingPeriod(null, null)
            .withGiven(GivenParameters.NONE)
            .withMainshock(null),
        progress);
  }
}
