package yoshin.magnitude;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.catalog.Magnitudes;
import yoshin.numerics.Estimate;
import yoshin.numerics.ExpMoments;
import yoshin.numerics.Line;

/** Fits the G-R and truncated G-R laws by maximum likelihood. */
public final class LawFitter {
  /** |b| beyond this means that the data do not follow the law at all. */
  static final double STEEPEST_BETA = 20 * MagnitudeLaw.LN_10;

  private LawFitter() {}

  /**
   * b = 1 / (ln 10 · mean x), with the error b / √n.
   *
   * @param b a value to hold, or null to fit it
   */
  public static LawFit gutenbergRichter(MagnitudeSample sample, @Nullable Double b) {
    Estimate slope;
    if (b == null) {
      sample.requireFittable();
      double fitted = 1 / (MagnitudeLaw.LN_10 * sample.mean());
      slope = Estimate.fitted(LawFit.B, fitted, fitted / Math.sqrt(sample.size()));
    } else {
      BadInputException.require(b > 0, "The G-R law needs a b above 0.");
      slope = Estimate.held(LawFit.B, b);
    }
    MagnitudeLaw law = new GutenbergRichter(slope.value() * MagnitudeLaw.LN_10);
    return new LawFit(
        LawKind.GUTENBERG_RICHTER, law, List.of(slope), sample.logLikelihood(law), true, List.of());
  }

  /**
   * The truncated law, whose Mup is given and not counted as a parameter.
   *
   * @param b a value to hold, or null to fit it
   * @param mUp null for the largest event
   */
  public static LawFit truncated(MagnitudeSample sample, @Nullable Double b, @Nullable Double mUp) {
    if (b == null) {
      sample.requireFittable();
    }
    double edge = sample.threshold().edge();
    double upper = mUp == null ? sample.largest() : sample.threshold().excess(mUp);
    requireRoom(sample, upper, b == null);
    Estimate slope;
    if (b == null) {
      double beta = matchMean(candidate -> TruncatedLaw.mean(candidate, upper), sample, upper);
      double[] e = ExpMoments.upTo(2, -beta * upper);
      double variance = upper * upper * (e[2] / e[0] - Math.pow(e[1] / e[0], 2));
      double error = 1 / Math.sqrt(sample.size() * variance);
      slope = Estimate.fitted(LawFit.B, beta / MagnitudeLaw.LN_10, error / MagnitudeLaw.LN_10);
    } else {
      slope = Estimate.held(LawFit.B, b);
    }
    MagnitudeLaw law = new TruncatedLaw(slope.value() * MagnitudeLaw.LN_10, upper);
    return new LawFit(
        LawKind.TRUNCATED,
        law,
        List.of(slope, Estimate.held(LawFit.M_UP, Magnitudes.add(edge, upper))),
        sample.logLikelihood(law),
        true,
        List.of());
  }

  /** The β at which a law's mean is the sample's: for these laws, the likelihood's maximum. */
  static double matchMean(DoubleUnaryOperator meanAt, MagnitudeSample sample, double upper) {
    double lowest = Math.max(-STEEPEST_BETA, -300 / upper);
    return Line.root(beta -> meanAt.applyAsDouble(beta) - sample.mean(), lowest, STEEPEST_BETA);
  }

  /** Refuses an upper limit below the threshold or, if b is to be fitted, below an event. */
  static void requireRoom(MagnitudeSample sample, double upper, boolean fitting) {
    double edge = sample.threshold().edge();
    if (!(upper > 0)) {
      throw new BadInputException(
          "Mup must be given, and lie above the threshold M" + Numbers.magnitude(edge) + ".");
    }
    if (fitting && upper < sample.largest()) {
      throw new BadInputException(
          "Mup "
              + Numbers.magnitude(edge + upper)
              + " lies below the largest event, M"
              + Numbers.magnitude(edge + sample.largest())
              + ", so b cannot be fitted under it.");
    }
  }
}
