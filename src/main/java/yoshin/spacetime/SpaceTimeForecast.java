package yoshin.spacetime;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.Precision;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Parallel;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Days;
import yoshin.geo.NodeGrid;
import yoshin.geo.Plane;
import yoshin.geo.Sphere;
import yoshin.magnitude.MagnitudeLaw;
import yoshin.magnitude.TruncatedLaw;
import yoshin.numerics.CountRange;
import yoshin.numerics.CountTally;
import yoshin.numerics.Randomness;
import yoshin.scoring.SpatialTest;

/**
 * Maps of what a model expects over a period, by simulation.
 *
 * <p>Background events and the direct offspring of the past are Poisson, so their part is computed
 * apart and is smooth. Only the later generations come from counting trials.
 */
public final class SpaceTimeForecast {
  private static final int DIRECT_SAMPLES = 1_000_000;
  private static final double HEADROOM = 0.5;

  /**
   * The settings.
   *
   * @param at null for the end of the training
   * @param magnitude the least that is mapped; null for the selection's
   * @param spacing of the cells; null for 40 to 100 across
   */
  public record Settings(
      @Nullable Instant at,
      double days,
      @Nullable Double magnitude,
      @Nullable Double spacing,
      int trials,
      long seed) {
    public Settings {
      BadInputException.require(
          days > 0 && days <= 36_500, "The forecast must be above 0 and at most 36,500 days long.");
      BadInputException.require(
          trials >= 1 && trials <= 1_000_000, "The trials must number from 1 to 1,000,000.");
    }
  }

  private final Settings settings;
  private final Instant at;
  private final Scene past;
  private final CellGrid cells;
  private final MagnitudeLaw law;
  private final Cascade cascade;
  private final double magnitude;
  private final double[] all;
  private final double[] probabilities;
  private final CountTally tally = new CountTally();
  private final double spatialTest;
  private final Catalog observed;
  private final List<Warning> warnings = new ArrayList<>();

  public SpaceTimeForecast(
      SpaceTimeData data, Intensity model, Settings settings, Progress progress) {
    this.settings = settings;
    at = requireNonNullElse(settings.at, data.trainTo());
    BadInputException.require(
        at.isAfter(data.start()), "The forecast time must come after the start of the training.");
    Instant selectedTo = data.selected().selection().to();
    BadInputException.require(
        selectedTo == null || !at.isAfter(selectedTo),
        "The forecast time lies after the selection's end, so the events between could not trigger; end the training there instead.");
    past = data.scene(model.fit().kind(), data.start(), at);
    magnitude = requireNonNullElse(settings.magnitude, past.threshold.magnitude());
    BadInputException.require(
        magnitude >= past.threshold.magnitude(),
        "The forecast's magnitude cannot lie below the selection's least.");
    double mUp = past.events.magnitudes().max().orElse(magnitude) + HEADROOM;
    law = new TruncatedLaw(data.beta(), past.threshold.excess(mUp));
    cells = new CellGrid(data.area(), settings.spacing);
    cascade = new Cascade(past, model, cells, law, settings.days, progress);
    all = cascade.direct(Randomness.stream(settings.seed, -1), DIRECT_SAMPLES);
    probabilities =
        Arrays.stream(all).map(direct -> -Math.expm1(-direct * share(magnitude))).toArray();

    int capped = simulate(progress);
    Catalog whole =
        data.selected()
            .reselect(selection -> selection.withPeriod(at, end()).withMinMagnitude(magnitude))
            .events();
    observed =
        whole.filter(
            i ->
                whole.time(i).isAfter(at)
                    && data.area().contains(whole.latitude(i), whole.longitude(i)));
    spatialTest = SpatialTest.quantile(all, cells.cellsOf(observed));
    if (capped > 0) {
      warnings.add(
          Warning.of(
              Numbers.count(capped, "trial")
                  + " stopped at "
                  + Numbers.count(Cascade.CAP)
                  + " events, so the expected numbers are lower bounds."));
    }
    if (at.isBefore(data.trainTo())) {
      warnings.add(
          Warning.of(
              "The model was fitted to events after the forecast time, so this is no fair test."));
    }
    double unknown = Days.between(data.selected().catalog().lastTime(), at);
    if (unknown > 0) {
      warnings.add(
          Warning.of(
              "The catalog ends "
                  + Numbers.days(unknown)
                  + " before the forecast starts; that time is taken as quiet, and nothing is observed."));
    } else if (data.selected().catalog().lastTime().isBefore(end())) {
      warnings.add(
          Warning.of(
              "The catalog ends before the forecast does, so the observed count may be incomplete."));
    }
    if (magnitude > mUp - 1) {
      warnings.add(
          Warning.of(
              "No event above M"
                  + Numbers.magnitude(mUp)
                  + " is simulated; that is an assumption, not a finding."));
    }
  }

  private int simulate(Progress progress) {
    int[] later = new int[all.length];
    int[] onlyLater = new int[all.length];
    AtomicInteger capped = new AtomicInteger();
    double least = past.threshold.excessFor(magnitude);
    Parallel.forEach(
        settings.trials,
        progress,
        "Simulating in space and time",
        trial -> {
          List<Cascade.Quake> quakes = cascade.trial(Randomness.stream(settings.seed, trial));
          capped.addAndGet(quakes.size() >= Cascade.CAP ? 1 : 0);
          List<Cascade.Quake> inside =
              quakes.stream().filter(quake -> past.area.covers(quake.x(), quake.y())).toList();
          Set<Integer> hit = new HashSet<>();
          synchronized (later) {
            tally.add((int) inside.stream().filter(quake -> quake.excess() >= least).count());
            // Direct events come first. Each later one in a cell not yet hit may be its first hit.
            for (Cascade.Quake quake : inside) {
              int cell = cells.cellOf(quake.x(), quake.y());
              boolean large = quake.excess() >= least;
              later[cell] += quake.direct() ? 0 : 1;

              onlyLater[cell] += quake.direct() || hit.contains(cell) ? 0 : 1;
              if (large) {
                hit.add(cell);
              }
            }
          }
        });
    Arrays.setAll(all, cell -> all[cell] + (double) later[cell] / settings.trials);
    Arrays.setAll(
        probabilities,
        cell ->
            Math.min(
                1, probabilities[cell] + share(magnitude) * onlyLater[cell] / settings.trials));
    return capped.get();
  }

  /** The share of the events that have a magnitude or more. */
  public double share(double least) {
    return law.survival(past.threshold.excessFor(least));
  }

  public Instant at() {
    return at;
  }

  public Instant end() {
    return Days.after(at, settings.days);
  }

  public Settings settings() {
    return settings;
  }

  public double magnitude() {
    return magnitude;
  }

  public NodeGrid grid() {
    return cells.grid();
  }

  /** The cells that reach into the area. */
  public int[] cells() {
    return IntStream.range(0, all.length).filter(cell -> all[cell] > 0).toArray();
  }

  public double expected(int cell, double least) {
    return all[cell] * share(least);
  }

  public double probability(int cell) {
    return probabilities[cell];
  }

  /** The number in the whole area. */
  public CountRange total() {
    return tally.range().withMean(StatUtils.sum(all) * share(magnitude));
  }

  public Catalog observed() {
    return observed;
  }

  /** The CSEP spatial test's quantile; NaN if nothing was observed. */
  public double spatialTest() {
    return spatialTest;
  }

  /** A trial's events in the area, made again from its seed. */
  public Catalog trial(int index) {
    CatalogBuilder builder = new CatalogBuilder();
    Plane plane = past.area.plane();
    cascade.trial(Randomness.stream(settings.seed, index)).stream()
        .filter(quake -> past.area.covers(quake.x(), quake.y()))
        .forEach(
            quake ->
                builder.add(
                    Days.micros(Days.after(at, quake.day())),
                    Precision.round(plane.latitude(quake.y()), 5),
                    Precision.round(Sphere.wrap(plane.longitude(quake.x())), 5),
                    Double.NaN,
                    Precision.round(past.threshold.edge() + quake.excess(), 4)));
    return builder.build("simulated", past.events.timeline());
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }
}
