package yoshin.rate;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Incompleteness;
import yoshin.catalog.SelectedEvents;
import yoshin.detection.McCurve;
import yoshin.sequence.Mainshocks;

/** Rate models fitted to one selection. A model that cannot be fitted becomes a warning. */
public record SequenceAnalysis(
    SelectedEvents selected, List<RateFit> fits, List<Warning> warnings) {

  public static SequenceAnalysis of(
      SelectedEvents chosen, SequenceSettings settings, Progress progress) {
    Instant fitTo = settings.fitTo();
    SelectedEvents selected = fitTo == null ? chosen : chosen.asKnownAt(fitTo.minusNanos(1000));
    double least = selected.threshold().magnitude();
    SelectedEvents fitting =
        fitTo == null || !fitTo.isBefore(selected.end())
            ? selected
            : selected.reselect(s -> s.withPeriod(s.from(), fitTo).withMinMagnitude(least));
    List<RateFit> fits = new ArrayList<>();
    Set<Warning> warnings = new LinkedHashSet<>();
    List<RateModel> models = settings.models();
    // AICs compare only if all the models count the same events.
    Instant first = requireNonNullElse(settings.start(), Mainshocks.fitStart(fitting));
    Allowance detection =
        settings.detection() != Allowance.AUTO
            ? settings.detection()
            : Incompleteness.ofRate(fitting, first)
                    .or(
                        () ->
                            Incompleteness.ofRate(
                                fitting,
                                Collections.max(List.of(first, Mainshocks.origin(fitting).time()))))
                    .isPresent()
                ? Allowance.YES
                : Allowance.NO;
    for (int i = 0; i < models.size(); i++) {
      try {
        RateFit fit =
            RateFit.of(
                fitting,
                settings.forModel(models.get(i)).withDetection(detection),
                progress.step(i, models.size()));
        fits.add(carriedOn(fit, fitting, selected));
        warnings.addAll(fit.warnings());
      } catch (BadInputException e) {
        if (fits.isEmpty() && i == models.size() - 1) {
          throw e;
        }
        warnings.add(Warning.of(e.getMessage()));
      }
    }
    if (!comparable(fits)) {
      warnings.add(
          new Warning(
              "aic",
              "Omori starts at the mainshock and ETAS earlier, so their AICs cannot be compared; start the target period at the mainshock to compare them."));
    }
    return new SequenceAnalysis(selected, List.copyOf(fits), List.copyOf(warnings));
  }

  /** Past its end, a fit is compared with the events above the Mc of that time. */
  private static RateFit carriedOn(RateFit fit, SelectedEvents fitting, SelectedEvents selected) {
    TargetPeriod period = fit.period();
    if (period.missed() == null || fitting.equals(selected)) {
      return fit;
    }
    McCurve later =
        selected.coverage().detection().safeCurve().atLeast(period.threshold().magnitude());
    return new RateFit(
        fit.model(),
        period.allowingFor(period.missed().continuedBy(later, period.end())),
        fit.parameters(),
        fit.estimates(),
        fit.logLikelihood(),
        fit.converged(),
        fit.warnings());
  }

  private static boolean comparable(List<RateFit> fits) {
    return fits.stream().allMatch(fit -> fit.period().sameAs(fits.get(0).period()));
  }

  /** The fit with the lowest AIC, if there are several of the same events. */
  public Optional<RateFit> best() {
    return fits.size() > 1 && comparable(fits)
        ? fits.stream().min(Comparator.comparingDouble(RateFit::aic))
        : Optional.empty();
  }

  /** The period that starts first. */
  public TargetPeriod widestPeriod() {
    return fits.stream()
        .map(RateFit::period)
        .min(Comparator.comparing(TargetPeriod::start))
        .orElseThrow();
  }
}
