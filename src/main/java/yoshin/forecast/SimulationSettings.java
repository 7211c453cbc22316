package yoshin.forecast;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.catalog.Threshold;
import yoshin.geo.GeoPoint;
import yoshin.magnitude.LawFit;
import yoshin.magnitude.LawKind;
import yoshin.magnitude.MagnitudeLaw;
import yoshin.magnitude.MagnitudeSample;
import yoshin.magnitude.UtsuFitter;
import yoshin.numerics.Estimate;
import yoshin.numerics.Parameter;
import yoshin.rate.RateParameters;

/**
 * An ETAS sequence to simulate.
 *
 * @param parameters k, c, alpha, p and b are needed; mu is 0 and the magnitudes unbounded unless
 *     given
 * @param law G-R, truncated G-R or Utsu; null for the truncated law if mUp is given, else G-R
 * @param seeds events that are scripted rather than drawn, such as a mainshock at day 0
 * @param source where the events are placed; null to give them no epicentres
 */
public record SimulationSettings(
    GivenParameters parameters,
    @Nullable LawKind law,
    Threshold threshold,
    Instant start,
    double days,
    List<Seed> seeds,
    @Nullable Source source,
    Trials trials) {

  /**
   * A scripted event.
   *
   * @param alongKm its distance from the source's centre, along the strike
   * @param acrossKm the same, to the right of the strike
   */
  public record Seed(double day, double magnitude, double alongKm, double acrossKm) {
    /** An event at the source's centre that starts the simulation. */
    public static Seed mainshock(double magnitude) {
      return new Seed(0, magnitude, 0, 0);
    }
  }

  /**
   * The fault zone that holds the events.
   *
   * @param strike degrees clockwise from north
   * @param deepening km of depth for each km to the right of the strike
   */
  public record Source(GeoPoint centre, double depthKm, double strike, double deepening) {}

  public SimulationSettings {
    seeds = List.copyOf(seeds);
    Trials.checkDays(days);
    for (Parameter needed :
        List.of(
            RateParameters.K, RateParameters.C, RateParameters.ALPHA, RateParameters.P, LawFit.B)) {
      BadInputException.require(
          parameters.get(needed) != null, "A simulation needs the parameter " + needed.key() + ".");
    }
    for (Parameter unused : List.of(RateParameters.OMORI_K, GivenParameters.M_TH)) {
      BadInputException.require(
          parameters.get(unused) == null,
          "A simulation takes k at its own least magnitude, so it cannot use "
              + unused.key()
              + ".");
    }
    BadInputException.require(
        law != LawKind.TWO_SECTION, "A simulation cannot use the two-section law.");
    BadInputException.require(
        Math.abs(threshold.magnitude()) <= 10, "The least magnitude must lie between -10 and 10.");
    BadInputException.require(
        seeds.stream()
            .allMatch(seed -> seed.magnitude() >= threshold.magnitude() && seed.magnitude() <= 10),
        "The mainshock must lie between the least magnitude and M10.");
    BadInputException.require(
        !seeds.isEmpty() || requireNonNullElse(parameters.get(RateParameters.MU), 0.0) > 0,
        "Nothing would happen: give a mainshock, or a background rate mu above 0.");
  }

  /** What a file of the simulated events says about itself. */
  public String label() {
    return "SIMULATED, not real earthquakes: ETAS with "
        + parameters.text().replace(',', ' ')
        + " from M"
        + Numbers.magnitude(threshold.magnitude())
        + " and seed "
        + trials.seed()
        + ".";
  }

  RateParameters rate() {
    return RateParameters.of(
        parameters.values().entrySet().stream()
            .map(given -> Estimate.held(given.getKey(), given.getValue()))
            .toList());
  }

  MagnitudeLaw magnitudeLaw() {
    Double mUp = parameters.get(LawFit.M_UP);
    LawKind kind =
        requireNonNullElse(law, mUp == null ? LawKind.GUTENBERG_RICHTER : LawKind.TRUNCATED);
    BadInputException.require(
        mUp != null || kind == LawKind.GUTENBERG_RICHTER,
        "This magnitude law needs the parameter mUp.");
    return kind.fit(
            new MagnitudeSample(DoubleStream.empty(), threshold),
            UtsuFitter.Method.LIKELIHOOD,
            parameters.get(LawFit.B),
            mUp)
        .law();
  }
}
