package yoshin.forecast;

import java.time.Instant;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Days;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Threshold;
import yoshin.catalog.Timeline;
import yoshin.numerics.Randomness;

/** The trials of a simulated model, any of which can be made again from its seed. */
public final class SimulatedTrials {
  private final TrialSource source;
  private final Trials trials;
  private final Threshold threshold;
  private final Instant start;
  private final Timeline timeline;

  SimulatedTrials(
      TrialSource source, Trials trials, Threshold threshold, Instant start, Timeline timeline) {
    this.source = source;
    this.trials = trials;
    this.threshold = threshold;
    this.start = start;
    this.timeline = timeline;
  }

  public int count() {
    return trials.count();
  }

  TrialSource source() {
    return source;
  }

  /** The events of one trial, counted from 0: the very ones that the forecast tallied. */
  public Catalog catalog(int index) {
    Trial trial = new Trial(trials.cap());
    source
        .forGroup(index / TrialSource.GROUP)
        .simulate(trial, Randomness.stream(trials.seed(), index));
    CatalogBuilder builder = new CatalogBuilder();
    for (int i = 0; i < trial.size; i++) {
      if (trial.excesses[i] >= trial.countFrom) {
        double magnitude =
            Magnitudes.round(
                threshold.edge() + trial.excesses[i] - trial.countFrom,
                Math.max(threshold.binWidth(), 1e-4));
        builder.add(
            Days.micros(Days.after(start, trial.days[i])),
            Double.NaN,
            Double.NaN,
            Double.NaN,
            magnitude);
      }
    }
    return builder.build("trial " + (index + 1), timeline);
  }
}
