package yoshin.forecast;

import org.apache.commons.rng.UniformRandomProvider;

/** Something that can be simulated. It is shared among threads. */
interface TrialSource {
  /** Replaces the trial's events with new ones. */
  void simulate(Trial trial, UniformRandomProvider random);
}
