package yoshin.magnitude;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.Numbers;
import yoshin.base.Warning;
import yoshin.catalog.Magnitudes;
import yoshin.numerics.Curvature;
import yoshin.numerics.Estimate;
import yoshin.numerics.Line;

/** Fits Utsu's law, which has a finite Mup only if the distribution is convex upward. */
public final class UtsuFitter {
  /** How to estimate the law. */
  public enum Method {
    /** Maximum likelihood. */
    LIKELIHOOD,
    /** Match mean x and η. Its Mup can lie below the largest event, as Ishigaki's do. */
    MOMENTS
  }

  /** An X = Mup − Mth beyond this many times the largest x cannot be told from infinity. */
  private static final double FARTHEST = 50;

  private final MagnitudeSample sample;
  private final @Nullable Double heldBeta;

  private UtsuFitter(MagnitudeSample sample, @Nullable Double b) {
    this.sample = sample;
    this.heldBeta = b == null ? null : b * MagnitudeLaw.LN_10;
  }

  /**
   * Fits what is not held.
   *
   * @param b a value to hold, or null to fit it
   * @param mUp a value to hold, or null to fit it
   */
  public static LawFit fit(
      MagnitudeSample sample, Method method, @Nullable Double b, @Nullable Double mUp) {
    if (b == null || mUp == null) {
      sample.requireFittable();
    }
    UtsuFitter fitter = new UtsuFitter(sample, b);
    if (mUp != null) {
      double upper = sample.threshold().excess(mUp);
      LawFitter.requireRoom(sample, upper, b == null);
      return fitter.result(upper, true, false);
    }
    boolean byMoments = method == Method.MOMENTS && b == null;
    double upper = byMoments ? fitter.upperByMoments() : fitter.upperByLikelihood();
    return upper < FARTHEST * sample.largest()
        ? fitter.result(upper, false, byMoments)
        : fitter.unbounded(b);
  }

  private double betaAt(double upper) {
    return heldBeta != null
        ? heldBeta
        : LawFitter.matchMean(beta -> UtsuLaw.moment(1, beta, upper), sample, upper);
  }

  private double logLikelihood(double beta, double upper) {
    return sample.sum(x -> Math.log(upper - x))
        - sample.size() * (beta * sample.mean() + Math.log(UtsuLaw.mass(beta, upper)));
  }

  /** Searches in ln(X / largest x − 1), which resolves both a tight and a distant limit. */
  private double upperByLikelihood() {
    DoubleUnaryOperator upperAt = gap -> sample.largest() * (1 + Math.exp(gap));
    DoubleUnaryOperator profile = upperAt.andThen(upper -> logLikelihood(betaAt(upper), upper));
    double upper =
        upperAt.applyAsDouble(Line.maximum(profile, Line.grid(-12, Math.log(2 * FARTHEST), 17)));
    double beta = heldBeta != null && heldBeta > 0 ? heldBeta : 1 / sample.mean();
    boolean beatsLimit =
        logLikelihood(betaAt(upper), upper) > sample.logLikelihood(new GutenbergRichter(beta));
    return beatsLimit || (heldBeta != null && heldBeta <= 0) ? upper : Double.POSITIVE_INFINITY;
  }

  private double upperByMoments() {
    double meanSquare = sample.eta() * sample.mean() * sample.mean();
    return Line.root(
        upper -> UtsuLaw.moment(2, betaAt(upper), upper) - meanSquare,
        1.05 * sample.mean(),
        2 * FARTHEST * sample.largest());
  }

  private LawFit result(double upper, boolean upperHeld, boolean byMoments) {
    double beta = betaAt(upper);
    double mUp = sample.threshold().edge() + upper;
    double[] errors = byMoments ? new double[2] : errors(beta, upper, upperHeld);
    double b = beta / MagnitudeLaw.LN_10;
    MagnitudeLaw law = new UtsuLaw(beta, upper);
    List<Warning> warnings = new ArrayList<>();
    if (upper <= sample.largest()) {
      warnings.add(
          new Warning(
              LawFit.M_UP.key(),
              "Utsu's Mup of "
                  + Numbers.fixed(mUp, 2)
                  + " does not exceed the largest event fitted, M"
                  + Numbers.magnitude(sample.threshold().edge() + sample.largest())
                  + ", so the law calls that event impossible."));
    } else if (mUp > 10 && !upperHeld) {
      warnings.add(
          new Warning(
              LawFit.M_UP.key(),
              "Utsu's Mup of "
                  + Numbers.fixed(mUp, 1)
                  + " is beyond any earthquake: the distribution is too near G-R to show a limit."));
    }
    return new LawFit(
        LawKind.UTSU,
        law,
        List.of(
            heldBeta != null
                ? Estimate.held(LawFit.B, Magnitudes.add(b, 0))
                : Estimate.fitted(LawFit.B, b, errors[0] / MagnitudeLaw.LN_10),
            upperHeld
                ? Estimate.held(LawFit.M_UP, Magnitudes.add(mUp, 0))
                : Estimate.fitted(LawFit.M_UP, mUp, errors[1])),
        sample.logLikelihood(law),
        true,
        warnings);
  }

  /** The errors of β and X, from the observed information; 0 where there is none. */
  private double[] errors(double beta, double upper, boolean upperHeld) {
    double step = Math.min(1e-3, (upper - sample.largest()) / 20);
    int[] free = IntStream.of(0, 1).filter(i -> i == 0 ? heldBeta == null : !upperHeld).toArray();
    return Curvature.measure(x -> logLikelihood(x[0], x[1]), new double[] {beta, upper}, step)
        .covariance(free)
        .map(c -> new double[] {Math.sqrt(c[0][0]), Math.sqrt(c[1][1])})
        .orElse(new double[2]);
  }

  private LawFit unbounded(@Nullable Double b) {
    LawFit limit = LawFitter.gutenbergRichter(sample, b);
    return new LawFit(
        LawKind.UTSU,
        limit.law(),
        List.of(limit.estimates().get(0), Estimate.onBound(LawFit.M_UP, Double.POSITIVE_INFINITY)),
        limit.logLikelihood(),
        false,
        List.of(
            new Warning(
                LawFit.M_UP.key(),
                "Utsu's law has no finite Mup here, because the distribution is not convex (η = "
                    + Numbers.fixed(sample.eta(), 2)
                    + "); its limit, the G-R law, is used instead.")));
  }
}
