package yoshin.aftershock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Selection;
import yoshin.catalog.Timeline;
import yoshin.numerics.Line;
import yoshin.numerics.Randomness;
import yoshin.rate.OmoriKernel;
import yoshin.sequence.Sequence;
import yoshin.sequence.SequenceChoice;
import yoshin.testing.Catalogs;

/** How model 7 reads a sequence, and what it makes of one whose law is known. */
class EpisodeTest {
  private static final Priors WORLD = Priors.named("");

  /** An M7 with Omori's aftershocks from M3.5 on, all at least 2.1 smaller, with b = 1. */
  private static Catalog omori(double k, double p, double days, long seed) {
    Random random = new Random(seed);
    OmoriKernel kernel = new OmoriKernel(0.01, p);
    CatalogBuilder builder = new CatalogBuilder();
    builder.add(Days.micros(Catalogs.day(0)), 35, 135, 10, 7);
    for (double total = -Math.log(random.nextDouble());
        total < k * kernel.integral(0, days);
        total -= Math.log(random.nextDouble())) {
      double wanted = total / k;
      builder.add(
          Days.micros(Catalogs.day(Line.root(day -> kernel.integral(0, day) - wanted, 0, days))),
          35,
          135,
          10,
          Magnitudes.round(
              3.45 - Math.log10(1 - random.nextDouble() * (1 - Math.pow(10, -3.5))), 0.1));
    }
    return builder.build("omori", Timeline.UTC);
  }

  private static Episode episode(Catalog catalog, Double least, double day) {
    return new Episode(
        Sequence.of(
            catalog,
            Selection.ALL.withMinMagnitude(least),
            SequenceChoice.AUTO,
            Catalogs.day(day)));
  }

  @Test
  void theThresholdHasNoSayInWhatIsFitted() {
    Catalog catalog = omori(40, 1.1, 10, 1);
    Episode low = episode(catalog, 3.5, 5);
    Episode high = episode(catalog, 4.8, 5);

    assertThat(high.working).isEqualTo(low.working);
    assertThat(high.bins).isEqualTo(low.bins);
    assertThat(high.magnitudes).isEqualTo(low.magnitudes);
  }

  @Test
  void eventsWithinTwoOfTheMainshockTriggerAndLaterOnesAreUnknown() {
    Episode episode =
        episode(
            Catalogs.of(
                "-0.25 5.5 35 135 10; 0 7 35 135 10; 1 5 35 135 10; 1.5 4.9 35 135 10; 3 6 35 135 10"),
            null,
            2);

    assertThat(episode.triggers)
        .extracting(Episode.Trigger::magnitude)
        .startsWith(7.0)
        .containsExactlyInAnyOrder(7.0, 5.5, 5.0);
    assertThat(episode.earlier.onset()).isEqualTo(-0.25);
    assertThat(episode.fitted()).isEqualTo(2);
  }

  @Property(tries = 30, seed = "1")
  void theBinsTileTheTimeAndEachTriggerEndsOne(
      @ForAll @DoubleRange(min = 0.01, max = 9) double second,
      @ForAll @DoubleRange(min = 10, max = 400) double last) {
    List<TimeBins.Bin> bins =
        new TimeBins(List.of(new Episode.Trigger(0, 7), new Episode.Trigger(second, 6.5)), 0, last)
            .count(
                Catalogs.of("0 7; " + second + " 6.5"),
                new double[] {0, second},
                day -> 3,
                new Event(Catalogs.day(0), 0, 0, 0, 7));

    assertThat(bins.get(0).from()).isZero();
    assertThat(bins.get(bins.size() - 1).to()).isEqualTo(last);
    IntStream.range(1, bins.size())
        .forEach(k -> assertThat(bins.get(k).from()).isEqualTo(bins.get(k - 1).to()));
    assertThat(bins)
        .filteredOn(bin -> bin.count() > 0)
        .extracting(TimeBins.Bin::to)
        .containsExactly(second);
  }

  /** Expected: Helmstetter, Kagan and Jackson's 7 − 4.5 − 0.75 log₁₀ 0.01 = 4. */
  @Test
  void mcIsNeverBelowTheUsual() {
    Recording recording = new Recording(Sequence.of(Catalogs.of("0 7 35 135 10; 1 3.1 35 135 10")));

    assertThat(recording.mcAt(0.01, List.of(new Episode.Trigger(0, 7)))).isEqualTo(4);
  }

  /** Expected: the closed form of Omori's integral. */
  @Test
  void aDrawsCountsAreOmoris() {
    Episode episode = episode(Catalogs.of("0 7 35 135 10"), null, 1);
    RateDraw draw = new RateDraw(episode, new double[] {-6, 0.5, 1.2, Math.log(0.02), 2, -40});
    double k = Math.exp(-6 + 0.5) * Math.pow(10, episode.gap());

    assertThat(draw.between(new double[] {1, 4})[0])
        .isCloseTo(k * (Math.pow(1.02, -0.2) - Math.pow(4.02, -0.2)) / 0.2, within(1e-9));
  }

  /**
   * Expected: the simulations' own b and p, and their count in the next 10 days, K ∫ (t + c)^−p dt.
   */
  @Test
  void thePosteriorFindsAKnownLaw() {
    List<EpisodeFit> fits =
        IntStream.range(0, 30)
            .mapToObj(
                seed ->
                    new EpisodeFit(
                        episode(omori(60, 1.1, 20, seed), null, 20),
                        WORLD,
                        false,
                        seed,
                        Progress.NONE))
            .toList();
    ToDoubleFunction<ToDoubleFunction<EpisodeFit>> mean =
        value -> fits.stream().mapToDouble(value).average().orElseThrow();

    assertThat(mean.applyAsDouble(fit -> fit.slopes.mean() / Math.log(10)))
        .isCloseTo(1, within(0.04));
    assertThat(
            mean.applyAsDouble(
                fit ->
                    fit.draws.stream()
                        .mapToDouble(draw -> draw.kernel().p())
                        .average()
                        .orElseThrow()))
        .isCloseTo(1.1, within(0.06));
    assertThat(
            mean.applyAsDouble(
                fit -> new Futures(fit, 10, Futures.STEPS, SizeLaw.LARGEST).directCount(3.45)))
        .isCloseTo(60 * new OmoriKernel(0.01, 1.1).integral(20, 30), withinPercentage(25));
    assertThat(fits).noneMatch(EpisodeFit::isSwarm);
  }

  /**
   * New large events only add to what the past sends, and a family that dies out adds a bounded
   * share.
   */
  @Test
  void theTrialsHoldTheDirectCountAndItsOffspring() {
    EpisodeFit fit =
        new EpisodeFit(episode(omori(60, 1.1, 5, 1), null, 5), WORLD, false, 1, Progress.NONE);
    Futures futures = new Futures(fit, 7, Futures.STEPS, 7.5);
    Futures.Future future = new Futures.Future(Futures.STEPS);
    double mean =
        IntStream.range(0, 8000)
            .mapToDouble(
                trial -> {
                  futures.simulate(trial % futures.draws(), future, Randomness.stream(1, trial));
                  return StatUtils.sum(future.expected);
                })
            .average()
            .orElseThrow();
    double direct = futures.directCount(fit.episode.edge());

    assertThat(futures.branchingRatio()).isLessThanOrEqualTo(Futures.MOST_BRANCHING);
    assertThat(mean).isBetween(direct, direct / (1 - Futures.MOST_BRANCHING));
  }
}
