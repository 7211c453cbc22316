package yoshin.magnitude;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.MagnitudeBins;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;

/**
 * The frequency-magnitude distribution of a selection, and the laws fitted to it.
 *
 * @param count the events fitted
 * @param bins the counts of the selection, with those below its least magnitude too
 * @param completeness judged without the selection's least magnitude; a method that finds none is
 *     absent
 */
public record MagnitudeAnalysis(
    Threshold threshold,
    int count,
    double eta,
    @Nullable BValue binnedB,
    @Nullable BValue positiveB,
    Map<CompletenessMethod, Completeness> completeness,
    List<LawFit> fits,
    MagnitudeBins bins,
    List<Warning> warnings) {

  /** A smaller difference of AIC is a tie. */
  @Internal public static final double TIE = 2;

  /** Below this many events, η scatters too much to read (Hirose and Maeda 2017, §3). */
  private static final int FEWEST_FOR_ETA = 100;

  public static MagnitudeAnalysis of(SelectedEvents selected, MagnitudeSettings settings) {
    return of(selected, settings, selected::magnitudeWarnings);
  }

  /** Quicker, for a caller that shows no warning of completeness. */
  @Internal
  public static MagnitudeAnalysis unjudged(SelectedEvents selected) {
    return of(selected, MagnitudeSettings.DEFAULT, List::of);
  }

  private static MagnitudeAnalysis of(
      SelectedEvents selected, MagnitudeSettings settings, Supplier<List<Warning>> doubts) {
    Catalog measured = selected.measured();
    Threshold threshold = selected.threshold();
    int omitted = settings.withoutMainshock() ? measured.indexOf(selected.mainshock()) : -1;
    Catalog events = measured.filter(i -> i != omitted);
    MagnitudeSample sample = new MagnitudeSample(events.magnitudes(), threshold);

    List<LawFit> fits = new ArrayList<>();
    fits.add(LawFitter.gutenbergRichter(sample, null));
    fits.add(LawFitter.truncated(sample, null, settings.mUp()));
    fits.add(UtsuFitter.fit(sample, settings.utsuMethod(), null, null));
    TwoSectionFitter.fit(sample).ifPresent(fits::add);

    Catalog unlimited = selected.reselect(selection -> selection.withMinMagnitude(null)).events();
    Catalog shown = unlimited.filter(i -> unlimited.key(i) != omitted);
    BinnedCounts counts = BinnedCounts.of(shown);
    Map<CompletenessMethod, Completeness> completeness = new EnumMap<>(CompletenessMethod.class);
    for (CompletenessMethod method : CompletenessMethod.values()) {
      Completeness.of(counts, method).ifPresent(mc -> completeness.put(method, mc));
    }
    return new MagnitudeAnalysis(
        threshold,
        sample.size(),
        sample.eta(),
        BValue.binned(events.magnitudes(), threshold).orElse(null),
        BValue.positive(events.magnitudes().toArray(), threshold.binWidth()).orElse(null),
        Collections.unmodifiableMap(completeness),
        List.copyOf(fits),
        MagnitudeBins.alignedTo(shown, threshold.magnitude()),
        warnings(doubts.get(), sample, fits, settings));
  }

  private static List<Warning> warnings(
      List<Warning> doubts, MagnitudeSample sample, List<LawFit> fits, MagnitudeSettings settings) {
    List<Warning> warnings = new ArrayList<>(doubts);
    fits.forEach(fit -> warnings.addAll(fit.warnings()));
    if (fits.stream().noneMatch(fit -> fit.kind() == LawKind.TWO_SECTION)) {
      warnings.add(
          Warning.of("The two-section law is not fitted: no corner has 5 events on each side."));
    }
    if (sample.size() < FEWEST_FOR_ETA) {
      warnings.add(
          new Warning(
              "eta", "With fewer than 100 events, η scatters widely and tends to fall below 2."));
    }
    if (settings.mUp() == null && best(fits).kind() == LawKind.TRUNCATED) {
      warnings.add(
          new Warning(
              "aic",
              "The truncated law takes Mup from the largest event. Its AIC does not count that as a parameter, so ΔAIC adds 2."));
    }
    return List.copyOf(warnings);
  }

  /** Where η would lie if so many events followed G-R. */
  public EtaRange etaRange() {
    return EtaRange.of(count, fits.get(0).value(LawFit.B), threshold.binWidth());
  }

  /** The fit with the lowest AIC. */
  public LawFit best() {
    return best(fits);
  }

  /**
   * How far a law's AIC lies above the lowest. A Mup at the largest event was taken from the data,
   * so here it counts as a parameter.
   */
  @Internal
  public double aicGap(LawFit fit) {
    return countedAic(fit)
        - fits.stream().mapToDouble(this::countedAic).filter(Double::isFinite).min().orElseThrow();
  }

  private double countedAic(LawFit fit) {
    boolean fromData =
        fit.kind() == LawKind.TRUNCATED
            && !Magnitudes.atLeast(
                fit.value(LawFit.M_UP), bins.magnitude(bins.size() - 1) + bins.width());
    return fit.aic() + (fromData ? 2 : 0);
  }

  /** The laws that the data cannot tell from the best; only one if it wins clearly. */
  @Internal
  public List<LawFit> tied() {
    return fits.stream()
        .filter(fit -> (fit.converged() || aicGap(fit) == 0) && aicGap(fit) < TIE)
        .toList();
  }

  private static LawFit best(List<LawFit> fits) {
    return Collections.min(fits, Comparator.comparingDouble(LawFit::aic));
  }

  /**
   * Poisson's deviance residual of a bin's count under a law, which is nearly normal even for a few
   * events. NaN where the law allows none.
   */
  @Internal
  public double residual(LawFit fit, int bin) {
    double from = Magnitudes.add(bins.magnitude(bin), -threshold.magnitude());
    double expected = count * (fit.law().survival(from) - fit.law().survival(from + bins.width()));
    double observed = bins.count(bin);
    double deviance =
        2 * ((observed == 0 ? 0 : observed * Math.log(observed / expected)) - observed + expected);
    return expected > 0
        ? Math.copySign(Math.sqrt(Math.max(0, deviance)), observed - expected)
        : Double.NaN;
  }

  public Optional<LawFit> fit(LawKind kind) {
    return fits.stream().filter(fit -> fit.kind() == kind).findFirst();
  }
}
