package yoshin.forecast;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Threshold;
import yoshin.forecast.SimulationSettings.Seed;
import yoshin.forecast.SimulationSettings.Source;
import yoshin.geo.GeoPoint;
import yoshin.magnitude.MagnitudeLaw;
import yoshin.magnitude.TruncatedLaw;
import yoshin.numerics.Randomness;

/** The recipes of the simulated sample catalogs. None of these earthquakes happened. */
public enum SampleSequence {
  MAINSHOCK("simulated-mainshock", "an M7.0 mainshock and its aftershocks"),
  SECONDARY(
      "simulated-secondary-sequence",
      "an M6.9 mainshock, then an M6.5 with its own aftershocks on day 6"),
  SWARM("simulated-swarm", "a swarm with no mainshock");

  private final String fileName;
  private final String content;

  SampleSequence(String fileName, String content) {
    this.fileName = fileName;
    this.content = content;
  }

  public String fileName() {
    return fileName + ".csv";
  }

  /** What the file says about itself. */
  public String label() {
    return recipe().label() + " It shows " + content + ".";
  }

  public Catalog simulate() {
    return Simulation.of(recipe(), Progress.NONE).firstTrial().named(fileName);
  }

  private SimulationSettings recipe() {
    return switch (this) {
      case MAINSHOCK ->
          recipe(
              "k=0.009,c=0.02,alpha=1.95,p=1.15,b=0.92,mUp=7",
              2.5,
              40,
              3,
              new Source(new GeoPoint(37.32, 137.02), 11, 58),
              List.of(Seed.mainshock(7)));
      case SECONDARY ->
          recipe(
              "k=0.007,c=0.015,alpha=2.0,p=1.15,b=0.95,mUp=6.9",
              2.5,
              30,
              2,
              new Source(new GeoPoint(32.62, 130.62), 10, 42),
              List.of(Seed.mainshock(6.9), new Seed(6.2, 6.5, 19, 2)));
      case SWARM ->
          recipe(
              "k=0.045,c=0.01,alpha=0.45,p=1.35,b=0.95,mUp=5.8",
              2.5,
              40,
              1,
              new Source(new GeoPoint(34.97, 139.17), 7, 115),
              intrusion());
    };
  }

  /** Pulses of small events along a dike, which the swarm's own triggering then amplifies. */
  private static List<Seed> intrusion() {
    double[] pulses = {0, 2.5, 4, 9, 17};
    UniformRandomProvider random = Randomness.stream(1, 0);
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    MagnitudeLaw law = new TruncatedLaw(0.95 * MagnitudeLaw.LN_10, 2.5);
    List<Seed> seeds = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      double day = pulses[i / 30] + 1.6 * random.nextDouble();
      seeds.add(
          new Seed(
              day,
              Magnitudes.round(2.45 + law.sample(random), 0.1),
              -5 + i * 0.07 + normal.sample(),
              0.6 * normal.sample()));
    }
    return seeds;
  }

  private static SimulationSettings recipe(
      String parameters, double least, double days, long seed, Source source, List<Seed> seeds) {
    return new SimulationSettings(
        GivenParameters.parse(parameters),
        null,
        new Threshold(least, 0.1),
        Instant.parse("2001-06-03T03:00:00Z"),
        days,
        seeds,
        source,
        new Trials(1, seed, Trials.DEFAULT.cap()));
  }
}
