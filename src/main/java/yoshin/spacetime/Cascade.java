package yoshin.spacetime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import yoshin.aftershock.Futures;
import yoshin.aftershock.SizeLaw;
import yoshin.base.Parallel;
import yoshin.base.Progress;
import yoshin.catalog.Days;
import yoshin.numerics.IndexSort;
import yoshin.numerics.Randomness;
import yoshin.spacetime.kernel.Kernel;
import yoshin.spacetime.kernel.PowerLaw;
import yoshin.spacetime.sequence.RunningSequence;

/** Simulates what follows a scene's events, over a period, generation by generation. */
final class Cascade {
  static final int CAP = RunningSequence.CAP;

  /**
   * An event more than this above the largest so far triggers as one of that size: the fit knows no
   * larger.
   */
  private static final double HEADROOM = 0.5;

  private static final int MOST_GENERATIONS = 200;

  private final Scene past;
  private final Intensity model;
  private final CellGrid cells;
  private final SizeLaw law;
  private final double strongest;

  /** The standard error of the logarithm of the fitted rate. */
  private final double doubt;

  /** What the productivity of simulated events is multiplied by. */
  private final double damping;

  private final double days;
  private final double farthest;
  private final Kernel[] kernels;
  private final double[] background;

  /**
   * Running sums of the expected direct events: of each source, and then of each cell's background.
   */
  private final double[] sums;

  /** A simulated event; its day counts from the start of the forecast. */
  record Quake(double day, double x, double y, double magnitude, boolean direct) {}

  /** Each cell's expected number of some kind of event, by samples that add so much each. */
  record Sampled(double[] expected, double sample) {}

  /**
   * Weighs the past.
   *
   * @param apart the sequences whose zones' past events do not trigger here
   */
  Cascade(
      SpaceTimeData data,
      Scene past,
      Intensity model,
      CellGrid cells,
      List<RunningSequence> apart,
      double days,
      Progress progress) {
    this.past = past;
    this.model = model;
    this.cells = cells;
    law = SizeLaw.of(past.threshold.edge(), data.beta());
    strongest = past.events.magnitudes().max().orElse(past.threshold.magnitude()) + HEADROOM;
    // About half the targets are background, and half tell the productivity.
    doubt = Math.sqrt((model.fit().kind().triggers() ? 2.0 : 1.0) / data.targets());
    this.days = days;
    // A tail with q ≤ 1 has no finite total; beyond this, nothing comes back to the area.
    farthest = Math.pow(Math.max(5, 2 * past.area.envelope().getDiameter()), 2);
    kernels = model.kernels(past);
    background = MathArrays.scale(days, cells.background(model, progress));
    apart.forEach(this::limitBackground);
    sums =
        DoubleStream.concat(
                IntStream.range(0, kernels.length)
                    .mapToDouble(
                        j ->
                            apart.stream()
                                    .anyMatch(
                                        sequence ->
                                            sequence
                                                .zone()
                                                .contains(
                                                    past.events.latitude(past.sources[j].event()),
                                                    past.events.longitude(past.sources[j].event())))
                                ? 0
                                : kernels[j].count(
                                    past.sources[j].lagAt(past.days),
                                    past.sources[j].lagAt(past.days + days),
                                    farthest)),
                Arrays.stream(background))
            .toArray();
    for (int k = 1; k < sums.length; k++) {
      sums[k] += sums[k - 1];
    }
    damping = kernels.length == 0 ? 1 : Math.min(1, Futures.MOST_BRANCHING / branching());
  }

  /**
   * A fit takes part of a sequence for background, and nearly all if it has seen little else. So a
   * zone's is held to the rate of all its events before.
   */
  private void limitBackground(RunningSequence sequence) {
    double before = Days.between(past.start, sequence.sequence().onset());
    long seen =
        Arrays.stream(past.targets)
            .filter(
                i ->
                    past.t[i] < before
                        && sequence
                            .zone()
                            .contains(past.events.latitude(i), past.events.longitude(i)))
            .count();
    int[] inside =
        IntStream.range(0, background.length)
            .filter(
                cell ->
                    sequence
                        .zone()
                        .contains(
                            cells.grid().latitude(cell), cells.grid().point(cell).longitude()))
            .toArray();
    double most = days * (seen / Math.max(1, before) + 1 / Math.max(Days.PER_YEAR, before));
    double factor =
        Math.min(1, most / Arrays.stream(inside).mapToDouble(cell -> background[cell]).sum());
    Arrays.stream(inside).forEach(cell -> background[cell] *= factor);
  }

  /** The mean number of direct offspring of a first event, had it the whole period. */
  private double branching() {
    UniformRandomProvider random = Randomness.stream(0, 0);
    int samples = 2000;
    return IntStream.range(0, samples)
        .mapToDouble(
            k -> {
              double rarity = rarity(k * Parents.GOLDEN);
              return depth()
                  * rarity
                  * fitted(
                          directAt(sums[sums.length - 1] * (k + 0.5) / samples, random),
                          law.magnitude(rarity))
                      .count(0, days, farthest);
            })
        .average()
        .orElseThrow();
  }

  /** The range of ln {@link #rarity}, which reaches well past the strongest trigger. */
  private double depth() {
    return 6 - Math.log(Math.max(1e-30, law.count(strongest)));
  }

  /**
   * A share of the events that are larger, spread evenly in its logarithm by a number's fraction.
   */
  private double rarity(double number) {
    return Math.exp(-depth() * (number % 1));
  }

  double damping() {
    return damping;
  }

  /** The share of the events that have a true magnitude or more. */
  double share(double least) {
    return law.count(least);
  }

  double[] background() {
    return background;
  }

  /** The direct offspring of the past. */
  Sampled offspring(UniformRandomProvider random, int samples) {
    double[] expected = new double[background.length];
    double triggered = kernels.length == 0 ? 0 : sums[kernels.length - 1];
    for (int k = 0; k < samples && triggered > 0; k++) {
      count(directAt(triggered * (k + 0.5) / samples, random), triggered / samples, expected);
    }
    return new Sampled(expected, triggered / samples);
  }

  private void count(Quake quake, double weight, double[] expected) {
    if (past.area.covers(quake.x, quake.y)) {
      expected[cells.cellOf(quake.x, quake.y)] += weight;
    }
  }

  /**
   * The later generations. Trials would give them in a few large families. So each generation is a
   * sample of weighted events, in which large magnitudes are as common as small ones and count for
   * less.
   */
  Sampled descendants(UniformRandomProvider random, int samples) {
    double[] expected = new double[background.length];
    double first = sums[sums.length - 1];
    double weight = first / samples;
    double depth = depth();
    List<Quake> generation =
        IntStream.range(0, kernels.length == 0 ? 0 : samples)
            .mapToObj(k -> directAt(first * (k + 0.5) / samples, random))
            .toList();
    double total = first;
    for (int round = 0; round < MOST_GENERATIONS && total < CAP && !generation.isEmpty(); round++) {
      List<Quake> parents = generation;
      Kernel[] own = new Kernel[parents.size()];
      double[] means = new double[own.length];
      double start = random.nextDouble();
      Parallel.forEach(
          own.length,
          i -> {
            double rarity = rarity(start + i * Parents.GOLDEN);
            own[i] = kernel(parents.get(i), law.magnitude(rarity));
            means[i] = depth * rarity * own[i].count(0, days - parents.get(i).day, farthest);
          });
      double children = Math.min(StatUtils.sum(means), (CAP - total) / weight);
      int drawn = (int) Math.min(samples, Math.rint(children));
      double stride = StatUtils.sum(means) / drawn;
      weight *= children / drawn;
      total += drawn * weight;
      generation = new ArrayList<>();
      double untilNext = stride * random.nextDouble();
      for (int i = 0; i < own.length && drawn > 0; i++) {
        for (untilNext -= means[i]; untilNext < 0; untilNext += stride) {
          generation.add(childOf(parents.get(i), own[i], random));
          count(generation.get(generation.size() - 1), weight, expected);
        }
      }
    }
    return new Sampled(expected, first / samples);
  }

  private Kernel kernel(Quake parent, double magnitude) {
    Kernel k = fitted(parent, magnitude);
    return damping == 1 ? k : new Kernel(k.logA() + Math.log(damping), k.c(), k.p(), k.s(), k.q());
  }

  private Kernel fitted(Quake parent, double magnitude) {
    return model.kernel(
        parent.x, parent.y, Math.min(strongest, magnitude) - past.threshold.magnitude());
  }

  private Quake childOf(Quake parent, Kernel kernel, UniformRandomProvider random) {
    return child(
        kernel, Shape.circle(parent.x, parent.y), parent.day, 0, days - parent.day, false, random);
  }

  private double magnitude(UniformRandomProvider random) {
    return Math.max(past.threshold.edge(), law.magnitude(1 - random.nextDouble()));
  }

  private Quake directAt(double sum, UniformRandomProvider random) {
    int k = Math.min(sums.length - 1, IndexSort.countWhile(sums.length, i -> sums[i] <= sum));
    if (k < kernels.length) {
      Scene.Source source = past.sources[k];
      return child(
          kernels[k],
          source.shape(),
          source.day() - past.days,
          source.lagAt(past.days),
          source.lagAt(past.days + days),
          true,
          random);
    }
    double[] place = {};
    for (int tries = 0;
        tries == 0 || (tries < 200 && !past.area.covers(place[0], place[1]));
        tries++) {
      place = cells.place(k - kernels.length, random.nextDouble(), random.nextDouble());
    }
    return new Quake(days * random.nextDouble(), place[0], place[1], magnitude(random), true);
  }

  private Quake child(
      Kernel k,
      Shape shape,
      double day,
      double firstLag,
      double lastLag,
      boolean direct,
      UniformRandomProvider random) {
    double low = PowerLaw.integral(firstLag, k.c(), k.p());
    double lag =
        PowerLaw.inverse(
            low + random.nextDouble() * (PowerLaw.integral(lastLag, k.c(), k.p()) - low),
            k.c(),
            k.p());
    double[] place =
        shape.point(
            PowerLaw.inverse(
                random.nextDouble() * PowerLaw.integral(farthest, k.s(), k.q()), k.s(), k.q()),
            2 * Math.PI * random.nextDouble());
    return new Quake(
        Math.max(0, Math.min(days, day + lag)), place[0], place[1], magnitude(random), direct);
  }

  /** One trial's events, those outside the area too. It stops at the cap. */
  List<Quake> trial(UniformRandomProvider random) {
    List<Quake> quakes = new ArrayList<>();
    double total = sums[sums.length - 1];
    double factor =
        Math.exp(doubt * (ZigguratSampler.NormalizedGaussian.of(random).sample() - doubt / 2));
    for (int left = Randomness.poisson(random, Math.min(factor * total, 2.0 * CAP));
        left > 0 && quakes.size() < CAP;
        left--) {
      quakes.add(directAt(total * random.nextDouble(), random));
    }

    for (int i = 0; kernels.length > 0 && i < quakes.size(); i++) {
      Quake parent = quakes.get(i);
      Kernel k = kernel(parent, parent.magnitude);
      for (int left =
              Randomness.poisson(
                  random, Math.min(k.count(0, days - parent.day, farthest), 2.0 * CAP));
          left > 0 && quakes.size() < CAP;
          left--) {
        quakes.add(childOf(parent, k, random));
      }
    }
    return quakes;
  }
}
