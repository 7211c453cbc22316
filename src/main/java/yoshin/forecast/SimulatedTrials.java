package yoshin.forecast;

import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Days;
import yoshin.catalog.Threshold;
import yoshin.catalog.Timeline;
import yoshin.forecast.trials.Trial;
import yoshin.forecast.trials.TrialSource;
import yoshin.lattice.Lattice;
import yoshin.numerics.Randomness;

/** The trials of a simulated model, any of which can be made again from its seed. */
public final class SimulatedTrials {
  private static final int MOST_LISTED = 10_000_000;

  private final TrialSource source;
  private final Trials trials;
  private final Threshold threshold;
  private final List<Double> magnitudes;
  private final Instant start;
  private final double days;
  private final Timeline timeline;

  SimulatedTrials(TrialSource source, Trials trials, ForecastWindow window) {
    this(
        source,
        trials,
        window.threshold(),
        window.magnitudes(),
        window.at(),
        window.days(),
        window.timeline());
  }

  SimulatedTrials(
      TrialSource source,
      Trials trials,
      Threshold threshold,
      List<Double> magnitudes,
      Instant start,
      double days,
      Timeline timeline) {
    this.source = source;
    this.trials = trials;
    this.threshold = threshold;
    this.magnitudes = magnitudes;
    this.start = start;
    this.days = days;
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
    trial.takesCrowds = true;
    UniformRandomProvider random = Randomness.stream(trials.seed(), index);
    source.forGroup(index / TrialSource.GROUP).simulate(trial, random);

    CatalogBuilder builder = new CatalogBuilder();
    BiConsumer<Double, Double> add =
        (day, excess) ->
            builder.add(
                Days.micros(Days.after(start, day)),
                Double.NaN,
                Double.NaN,
                Double.NaN,
                new Lattice(Math.max(threshold.binWidth(), 1e-4), threshold.offset())
                    .round(threshold.edge() + excess));
    for (int i = 0; i < trial.size; i++) {
      if (trial.excesses[i] >= trial.countFrom) {
        add.accept(trial.days[i], trial.excesses[i] - trial.countFrom);
      }
    }
    if (trial.crowd != null) {
      BadInputException.require(
          trial.crowd.count() <= MOST_LISTED,
          "A trial has over "
              + Numbers.count(MOST_LISTED)
              + " events, which is too many to list; raise the least magnitude.");
      trial.crowd.list(
          magnitudes.stream().mapToDouble(threshold::excessFor).toArray(), days, random, add);
    }
    return builder.build("trial " + (index + 1), timeline);
  }
}
