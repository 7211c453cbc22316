package yoshin.aftershock;

import java.util.List;
import yoshin.catalog.Days;
import yoshin.catalog.Magnitudes;
import yoshin.detection.Detection;
import yoshin.lattice.Lattice;
import yoshin.sequence.Sequence;

/** From which magnitude a sequence's events can be trusted to be recorded. */
final class Recording {
  private final Detection detection;
  private final double origin;
  private final Lattice steps;

  Recording(Sequence sequence) {
    detection = sequence.coverage().detection();
    origin = Days.sinceEpoch(sequence.mainshock().time());
    steps = sequence.catalog().lattice();
  }

  /**
   * Mc on a day from the mainshock. A few events cannot show it, so it is never below the usual.
   */
  double mcAt(double day, List<Episode.Trigger> triggers) {
    return Math.max(usualAt(day, triggers), detection.evidentMc(origin + day));
  }

  /** Helmstetter, Kagan and Jackson's (2006) M − 4.5 − 0.75 log₁₀ t. */
  double usualAt(double day, List<Episode.Trigger> triggers) {
    double usual = -12;
    for (Episode.Trigger trigger : triggers) {
      double lag = day - trigger.day();
      usual =
          lag > 0 && lag < 100
              ? Math.max(usual, trigger.magnitude() - Math.max(0.5, 4.5 + 0.75 * Math.log10(lag)))
              : usual;
    }
    return steps.ceiling(Magnitudes.round(usual, 0.1));
  }
}
