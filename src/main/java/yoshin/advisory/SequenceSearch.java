package yoshin.advisory;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import yoshin.aftershock.Episode;
import yoshin.aftershock.EpisodeFit;
import yoshin.aftershock.Priors;
import yoshin.base.Internal;
import yoshin.base.Progress;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.sequence.Sequence;
import yoshin.sequence.Sequences;
import yoshin.spacetime.sequence.RunningSequence;

/** Finds the sequences that are under way at a time, and fits each as an advisory would. */
@Internal
public final class SequenceSearch {

  private static final double SMALLEST_MAINSHOCK = 5;

  /** A mainshock nearer the threshold adds few events to a forecast. */
  private static final double LEAST_GAP = 1.5;

  private static final int MOST = 8;

  private SequenceSearch() {}

  /** The largest first. No mainshock lies in the zone of another. */
  public static List<RunningSequence> at(
      SelectedEvents selected, Instant at, double days, long seed, Progress progress) {
    double least =
        Math.max(SMALLEST_MAINSHOCK, Magnitudes.add(selected.threshold().magnitude(), LEAST_GAP));
    List<RunningSequence> found = new ArrayList<>();
    for (Sequence sequence : Sequences.running(selected, at, least, MOST)) {
      progress.report(-1, "Sampling model 7's posterior");
      Episode episode = new Episode(sequence, selected.threshold(), null, at, sequence.end());
      found.add(
          new RunningSequence(
              sequence,
              new EpisodeFit(episode, Priors.named(""), false, seed, progress),
              days,
              selected.threshold().edge(),
              seed));
    }
    return List.copyOf(found);
  }
}
