package yoshin.magnitude;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import yoshin.catalog.Magnitudes;
import yoshin.numerics.Curvature;
import yoshin.numerics.Estimate;
import yoshin.numerics.ExpMoments;
import yoshin.numerics.Line;

/**
 * Fits the two-section G-R law by maximum likelihood, with at least five events on each side of the
 * corner.
 *
 * <p>For binned magnitudes the corner lies on a bin's edge. Anywhere else the continuous density
 * could bend to meet the bin centres themselves, and would win the AIC on rounding alone. The
 * likelihood is not smooth in the corner, which therefore has no standard error; the slopes' errors
 * take it as known.
 */
final class TwoSectionFitter {
  private static final int EACH_SIDE = 5;
  private static final int MOST_CORNERS = 120;

  private final MagnitudeSample sample;

  private TwoSectionFitter(MagnitudeSample sample) {
    this.sample = sample;
  }

  /** Empty if no corner has enough events on each side. */
  static Optional<LawFit> fit(MagnitudeSample sample) {
    if (sample.size() < 2 * EACH_SIDE) {
      return Optional.empty();
    }
    double lowest = sample.ranked(EACH_SIDE - 1);
    // An event on the corner belongs to the lower section.
    double highest = sample.ranked(sample.size() - EACH_SIDE) - 1e-6;
    if (lowest > highest || highest <= 0) {
      return Optional.empty();
    }
    TwoSectionFitter fitter = new TwoSectionFitter(sample);
    DoubleUnaryOperator profile = at -> fitter.logLikelihood(fitter.bestAt(at));
    double bin = sample.threshold().binWidth();
    double corner =
        bin == 0
            ? Line.maximum(profile, Line.grid(Math.max(lowest, 1e-6), highest, MOST_CORNERS))
            : DoubleStream.iterate(
                    lowest + bin / 2, edge -> edge < highest, edge -> Magnitudes.add(edge, bin))
                .mapToObj(edge -> new double[] {edge, profile.applyAsDouble(edge)})
                .max(Comparator.comparingDouble(scored -> scored[1]))
                .orElseThrow()[0];
    return Optional.of(fitter.result(fitter.bestAt(corner)));
  }

  private TwoSectionLaw bestAt(double corner) {
    double beyond = sample.meanBeyond(corner);
    double beta1 =
        Line.maximum(
            candidate -> logLikelihood(withBestTail(candidate, corner, beyond)),
            -LawFitter.STEEPEST_BETA / Math.max(1, corner / 5),
            LawFitter.STEEPEST_BETA / Math.max(1, corner / 5));
    return withBestTail(beta1, corner, beyond);
  }

  /** ∂ log L / ∂β₂ = 0 is a quadratic in β₂. */
  private static TwoSectionLaw withBestTail(double beta1, double corner, double beyond) {
    double head = corner * ExpMoments.zeroth(beta1 * corner);
    double beta2 = 2 / (beyond + Math.sqrt(beyond * beyond + 4 * beyond * head));
    return new TwoSectionLaw(beta1, beta2, corner);
  }

  private double logLikelihood(TwoSectionLaw law) {
    double beyond = sample.meanBeyond(law.corner());
    return -sample.size()
        * (law.beta1() * (sample.mean() - beyond)
            + law.beta2() * beyond
            + Math.log(law.massAbove(0)));
  }

  private LawFit result(TwoSectionLaw law) {
    double[] errors =
        Curvature.measure(
                x -> logLikelihood(new TwoSectionLaw(x[0], x[1], law.corner())),
                new double[] {law.beta1(), law.beta2()},
                1e-3)
            .standardErrors();
    double ln10 = MagnitudeLaw.LN_10;
    return new LawFit(
        LawKind.TWO_SECTION,
        law,
        List.of(
            Estimate.fitted(LawFit.B1, law.beta1() / ln10, errors[0] / ln10),
            Estimate.fitted(LawFit.B2, law.beta2() / ln10, errors[1] / ln10),
            Estimate.fitted(
                LawFit.CORNER,
                Magnitudes.add(sample.threshold().edge(), law.corner()),
                Double.NaN)),
        logLikelihood(law),
        true,
        List.of());
  }
}
