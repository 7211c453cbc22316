package yoshin.aftershock;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import yoshin.base.BadInputException;
import yoshin.base.FileErrors;
import yoshin.base.InputFiles;
import yoshin.base.Internal;
import yoshin.base.Lazy;
import yoshin.base.StrictJson;

/**
 * What model 7 believes before it sees a sequence. {@link PriorFitter} makes them, and
 * docs/model-7.md explains each. Files hold them under these names.
 *
 * @param productivity the weights of {@link Episode#traits} in the mean of a
 * @param mainshock the mainshock's ln productivity less that of the others
 * @param background ln μ less the estimate from the years before
 * @param swarm ln of a swarm's own rate, at 2.5 magnitudes below the mainshock
 * @param swarmDecline ln of the factor by which that rate has fallen since its onset
 * @param swarmChance that a sequence has such a rate
 * @param driftMean the weights of {@link Drift#meanTerms}
 * @param driftSpread those of {@link Drift#spreadTerms}
 * @param asLarge those of {@link Futures#asLargeTerms}
 */
@Internal
public record Priors(
    String format,
    int version,
    String name,
    int sequences,
    double[] productivity,
    double productivitySpread,
    Normal mainshock,
    Normal p,
    Normal logC,
    Normal alpha,
    Normal background,
    Normal swarm,
    Normal swarmDecline,
    double swarmChance,
    MagnitudePrior magnitudes,
    double[] driftMean,
    double[] driftSpread,
    double[] asLarge) {
  static final String FORMAT = "yoshin-priors";
  static final int VERSION = 1;

  private static final Lazy<Priors> WORLD =
      new Lazy<>(() -> StrictJson.resource("priors/world.json", Priors.class));

  /** Round values from the literature, from which the fit to the world's sequences starts. */
  public static final Priors VAGUE =
      new Priors(
          FORMAT,
          VERSION,
          "vague",
          0,
          Arrays.copyOf(new double[] {-5.3}, Episode.TRAITS.size()),
          1,
          new Normal(0, 0.7),
          new Normal(1.05, 0.15),
          new Normal(-4, 1.2),
          new Normal(2, 0.3),
          new Normal(0, 0.6),
          new Normal(-1.5, 1.5),
          new Normal(1, 2),
          0.1,
          new MagnitudePrior(Math.log(2.3), 0, 0.2, 0, 0.5),
          new double[Drift.MEAN_TERMS],
          new double[Drift.SPREAD_TERMS],
          new double[Futures.AS_LARGE_TERMS]);

  /** A normal law. */
  public record Normal(double mean, double deviation) {
    public Normal {
      BadInputException.require(
          Math.abs(mean) < 50 && deviation > 1e-3 && deviation < 20, "A prior is out of range.");
    }

    public double logDensity(double value) {
      double z = (value - mean) / deviation;
      return -z * z / 2 - Math.log(deviation * Math.sqrt(2 * Math.PI));
    }
  }

  /**
   * The prior of the magnitudes.
   *
   * @param logBeta the mean of ln β for an M6.5
   * @param perMagnitude its change with the mainshock's magnitude
   * @param below what is added to β in the last magnitude below the mainshock
   * @param carried how much of a sequence's own departure from the usual β still holds in that last
   *     magnitude
   */
  public record MagnitudePrior(
      double logBeta, double perMagnitude, double spread, double below, double carried) {
    double usualBeta(double mainshock) {
      return Math.exp(logBeta + perMagnitude * Episode.size(mainshock));
    }
  }

  public Priors {
    BadInputException.require(
        format.equals(FORMAT)
            && version == VERSION
            && productivity.length == Episode.TRAITS.size()
            && driftMean.length == Drift.MEAN_TERMS
            && driftSpread.length == Drift.SPREAD_TERMS
            && asLarge.length == Futures.AS_LARGE_TERMS
            && Stream.of(productivity, driftMean, driftSpread, asLarge)
                .flatMapToDouble(Arrays::stream)
                .allMatch(weight -> Math.abs(weight) < 20)
            && productivitySpread > 1e-3
            && swarmChance > 0
            && swarmChance < 1
            && Math.abs(magnitudes.logBeta) < 2.5
            && Math.abs(magnitudes.perMagnitude) < 1
            && magnitudes.spread > 0
            && magnitudes.spread < 1
            && Math.abs(magnitudes.below) < 20
            && Math.abs(magnitudes.carried) < 5,
        "A prior is out of range.");
  }

  /** Those that Yoshin comes with. */
  public static Priors world() {
    return WORLD.get();
  }

  /** From a file, or the world's if its name is empty. */
  public static Priors named(String file) {
    if (file.isEmpty()) {
      return world();
    }
    try (InputStream stream =
        Files.newInputStream(InputFiles.note(Path.of(file), InputFiles.Kind.PRIORS))) {
      return StrictJson.read(stream, Priors.class);
    } catch (JsonProcessingException | InvalidPathException e) {
      throw new BadInputException(
          file + " is not a file of priors that this version of Yoshin reads.", e);
    } catch (IOException e) {
      throw FileErrors.reading(Path.of(file), e);
    }
  }

  /** The main laws by their symbols, for an M6.5 of usual traits. */
  public Map<String, Normal> laws() {
    Map<String, Normal> laws = new LinkedHashMap<>();
    laws.put("a", new Normal(productivity[0], productivitySpread));
    laws.put("δ", mainshock);
    laws.put("p", p);
    laws.put("ln c", logC);
    laws.put("α", alpha);
    laws.put("ln β", new Normal(magnitudes.logBeta, magnitudes.spread));
    return laws;
  }

  public void save(Path file) {
    StrictJson.save(this, InputFiles.Kind.PRIORS, file);
  }

  Priors with(
      MagnitudePrior newMagnitudes,
      double[] newDriftMean,
      double[] newDriftSpread,
      double[] newAsLarge) {
    return new Priors(
        format,
        version,
        name,
        sequences,
        productivity,
        productivitySpread,
        mainshock,
        p,
        logC,
        alpha,
        background,
        swarm,
        swarmDecline,
        swarmChance,
        newMagnitudes,
        newDriftMean,
        newDriftSpread,
        newAsLarge);
  }
}
