package yoshin.forecast;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Incompleteness;
import yoshin.catalog.SelectedEvents;
import yoshin.forecast.trials.Transfer;
import yoshin.magnitude.LawFit;
import yoshin.magnitude.LawKind;
import yoshin.magnitude.MagnitudeLaw;
import yoshin.magnitude.MagnitudeSample;
import yoshin.numerics.Estimate;
import yoshin.numerics.Parameter;
import yoshin.rate.Profile;
import yoshin.rate.RateFit;
import yoshin.rate.RateModel;
import yoshin.rate.RateParameters;
import yoshin.rate.RateSettings;

/** Finds the parameters of models 1-6, fitting each rate model and magnitude law once. */
@Internal
public final class ForecastFits {

  private static final double SUSPECT_ALPHA = 3;

  /**
   * What the warnings are about when a fit did not converge, is no better than a steady rate, or
   * has p on a bound.
   */
  private static final Set<String> ILL_FITTED = Set.of("logLikelihood", "aic", "p");

  /** A rate model's parameters, fitted or given. */
  public record Rate(RateParameters parameters, List<Estimate> estimates, boolean illFitted) {}

  private final ForecastWindow window;
  private final ForecastSettings settings;
  private final Map<RateModel, Rate> rates = new EnumMap<>(RateModel.class);
  private final Map<LawKind, LawFit> laws = new EnumMap<>(LawKind.class);
  private final Set<Warning> warnings = new LinkedHashSet<>();

  ForecastFits(ForecastWindow window, ForecastSettings settings) {
    this.window = window;
    this.settings = settings;
  }

  Collection<Warning> warnings() {
    return warnings;
  }

  Rate rate(RateModel model, Progress progress) {
    return rates.computeIfAbsent(model, unused -> fitRate(model, progress));
  }

  /** The magnitude law, and how the rate's parameters reach the forecast's threshold. */
  Transfer law(LawKind kind) {
    Double own = settings.given().get(GivenParameters.M_TH);
    if (own == null) {
      return Transfer.none(laws.computeIfAbsent(kind, this::fitLaw));
    }
    if (Math.abs(own - window.threshold().edge()) > 1e-6) {
      warnings.add(
          new Warning(
              "k",
              "The parameters belong to Mth "
                  + Numbers.exact(own)
                  + ". Events trigger from there on, and μ, K and k are shown converted to this threshold."));
    }
    return Transfer.of(window, settings.given(), kind);
  }

  private Rate fitRate(RateModel model, Progress progress) {
    RateSettings rate =
        new RateSettings(model, settings.start(), settings.background(), settings.given().values());
    if (settings.given().get(GivenParameters.M_TH) != null
        && settings.given().get(RateParameters.MU) == null) {
      rate = rate.holding(RateParameters.MU, 0);
    }
    if (model == RateModel.OMORI) {
      rate = withOmoriK(rate);
    }
    List<Estimate> given = new ArrayList<>();
    for (Parameter parameter : model.parameters()) {
      Double value = rate.heldValue(parameter);
      if (value != null) {
        given.add(Estimate.held(parameter, value));
      }
    }
    if (given.size() == model.parameters().size()) {
      return new Rate(RateParameters.of(given), given, false);
    }
    RateFit fit = withUsableAlpha(RateFit.of(window.fitting(), rate, progress), rate, progress);
    fit.warnings().stream().flatMap(this::withoutRepeatedDoubt).forEach(warnings::add);
    return new Rate(
        fit.parameters(),
        fit.estimates(),
        fit.warnings().stream().map(Warning::about).anyMatch(ILL_FITTED::contains));
  }

  /**
   * The window judges the threshold; what is missed above a sound one concerns only these models.
   */
  private Stream<Warning> withoutRepeatedDoubt(Warning warning) {
    if (!warning.about().equals(SelectedEvents.INCOMPLETE)) {
      return Stream.of(warning);
    }
    return Incompleteness.among(window.warnings()).isPresent()
        ? Stream.empty()
        : Stream.of(
            new Warning(
                "c",
                "Models 1-6 take the catalog as complete, though events were missed after the large ones; that raises c and lowers α."));
  }

  /** Lets one set of typed parameters serve both rate models. */
  private RateSettings withOmoriK(RateSettings omori) {
    Double k = settings.given().get(RateParameters.K);
    Double alpha = settings.given().get(RateParameters.ALPHA);
    if (k == null || settings.given().get(RateParameters.OMORI_K) != null) {
      return omori;
    }
    if (alpha != null) {
      warnings.add(
          new Warning(
              "K",
              "Omori's K is the mainshock's term of the given ETAS parameters, k·exp(α(M − Mth))."));
      return omori.holding(
          RateParameters.OMORI_K,
          k
              * Math.exp(
                  alpha
                      * (window.mainshock().magnitude()
                          - requireNonNullElse(
                              settings.given().get(GivenParameters.M_TH),
                              window.threshold().edge()))));
    }
    boolean omoriOnly = settings.models().stream().noneMatch(ForecastModel::isSimulated);
    return omoriOnly ? omori.holding(RateParameters.OMORI_K, k) : omori;
  }

  /**
   * At a large α only the mainshock triggers, and a later large event would change nothing. Where
   * the data cannot tell that α from ln 10, the latter is the safer one to forecast with.
   */
  private RateFit withUsableAlpha(RateFit free, RateSettings rate, Progress progress) {
    if (free.parameters().alpha() <= SUSPECT_ALPHA
        || rate.heldValue(RateParameters.ALPHA) != null) {
      return free;
    }
    RateFit held =
        RateFit.of(
            window.fitting(), rate.holding(RateParameters.ALPHA, MagnitudeLaw.LN_10), progress);
    double cost = free.logLikelihood() - held.logLikelihood();
    if (cost >= Profile.DROP_95) {
      warnings.add(
          new Warning(
              "alpha",
              "α is "
                  + Numbers.fixed(free.parameters().alpha(), 1)
                  + ", so events smaller than the mainshock trigger almost nothing in this forecast."));
      return free;
    }
    warnings.add(
        new Warning(
            "alpha",
            "The data do not constrain α (the estimate is "
                + Numbers.fixed(free.parameters().alpha(), 1)
                + "), so α = ln 10 is used, at a cost of "
                + Numbers.fixed(Math.max(cost, 0), 2)
                + " in log L."));
    return held;
  }

  /** Ishigaki §2-2: only the truncated law counts the mainshock, unless there is none. */
  private LawFit fitLaw(LawKind kind) {
    Catalog events = window.fitting().measured();
    int omitted =
        settings.swarm() || kind == LawKind.TRUNCATED ? -1 : events.indexOf(window.mainshock());
    MagnitudeSample sample =
        new MagnitudeSample(events.filter(i -> i != omitted).magnitudes(), window.threshold());
    Double b = settings.given().get(LawFit.B);
    Double mUp = settings.given().get(LawFit.M_UP);
    LawFit fit = kind.fit(sample, settings.utsuMethod(), b, mUp);
    warnings.addAll(fit.warnings());
    return fit;
  }
}
