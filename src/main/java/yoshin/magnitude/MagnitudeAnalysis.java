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
              "The truncated law takes Mup from the largest event without counting it as a parameter, which flatters its AIC by 2."));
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

  private static LawFit best(List<LawFit> fits) {
    return Collections.min(fits, Comparator.comparingDouble(LawFit::aic));
  }

  public Optional<LawFit> fit(LawKind kind) {
    return fits.stream().filter(fit -> fit.kind() == kind).findFirst();
  }
}
