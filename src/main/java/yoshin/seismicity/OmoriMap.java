package yoshin.seismicity;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.detection.McCurve;
import yoshin.geo.Region;
import yoshin.numerics.Curvature;
import yoshin.numerics.KsTest;
import yoshin.numerics.Line;
import yoshin.numerics.Randomness;
import yoshin.rate.OmoriKernel;
import yoshin.sequence.Mainshocks;
import yoshin.sequence.Sequence;
import yoshin.sequence.Zones;

/**
 * Omori's p at each node, from its nearest aftershocks. All nodes share the whole sequence's c,
 * which a hundred events could not tell.
 *
 * @param from with to, the days after the mainshock that are fitted
 * @param decays by node
 * @param probability that the nodes would differ as much if every place had one decay
 */
@Internal
public record OmoriMap(
    Event mainshock,
    Catalog events,
    double from,
    double to,
    double c,
    Decay whole,
    Neighbourhoods places,
    List<Decay> decays,
    double probability) {
  private static final int SHUFFLES = 199;
  private static final double REJECTED = 0.01;

  /** Later, the background would outweigh the aftershocks. */
  private static final double LONGEST_DAYS = 365;

  /** A rate that falls more slowly is no aftershock sequence. */
  private static final double LEAST_P = 0.4;

  /** A fit. It holds unless a KS test rejects it, as it does where a second sequence starts. */
  public record Decay(double p, double error, boolean holds) {}

  /** With no start, the fit starts once the catalog is complete. */
  public static OmoriMap of(
      SelectedEvents selected,
      @Nullable Double start,
      Neighbourhoods.Settings settings,
      Progress progress) {
    Event mainshock = Mainshocks.origin(selected);
    Catalog all = selected.located();
    double to =
        Math.min(
            LONGEST_DAYS,
            Days.between(
                mainshock.time(),
                Collections.min(List.of(selected.end(), selected.catalog().lastTime()))));
    double from = start != null ? start : completeFrom(selected, mainshock, to);
    BadInputException.require(
        from >= 0 && from < to,
        "The fit must start after the mainshock and before the selection ends.");
    Region zone =
        Sequence.chosenIn(selected)
            .flatMap(Sequence::zone)
            .or(() -> Zones.circle(mainshock))
            .orElseThrow(() -> new BadInputException("The largest event has no epicentre."));
    Catalog later =
        all.slice(
            all.countUpTo(Days.after(mainshock.time(), from)),
            all.countUpTo(Days.after(mainshock.time(), to)));
    Catalog events = later.filter(i -> zone.contains(later.latitude(i), later.longitude(i)));
    String name = mainshock.describe(events.timeline());
    BadInputException.require(
        events.size() >= 2 * settings.nearest(),
        "The "
            + name
            + " has "
            + Numbers.count(events.size(), "aftershock")
            + " to fit, and a map needs "
            + Numbers.count(2L * settings.nearest())
            + "; select one sequence with a lower threshold, or take fewer to a node.");
    Neighbourhoods places = Neighbourhoods.of(events, settings, progress);
    double[] days = events.daysSince(mainshock.time());
    double c =
        Math.exp(
            Line.maximum(
                logC -> {
                  double mean = meanLog(days, Math.exp(logC));
                  return logLikelihood(
                      p(mean, Math.exp(logC), from, to), mean, Math.exp(logC), from, to);
                },
                Math.log(1e-4),
                0));
    Decay whole = decay(days, c, from, to);
    BadInputException.require(
        whole.p >= LEAST_P,
        "The events after the "
            + name
            + " do not decay as aftershocks do, so they have no p to map.");
    double[] logs = Arrays.stream(days).map(day -> Math.log(day + c)).toArray();
    double seen = departure(places, logs, IntStream.range(0, logs.length).toArray());
    Extremes chance =
        Extremes.of(
            SHUFFLES,
            trial ->
                DoubleStream.of(departure(places, logs, Randomness.order(logs.length, trial)))
                    .summaryStatistics(),
            progress);
    return new OmoriMap(
        mainshock,
        events,
        from,
        to,
        c,
        whole,
        places,
        Arrays.stream(places.members())
            .map(
                own ->
                    decay(
                        Arrays.stream(own).mapToDouble(i -> days[i]).sorted().toArray(),
                        c,
                        from,
                        to))
            .toList(),
        (1.0 + Arrays.stream(chance.highs()).filter(high -> high >= seen).count())
            / (1 + SHUFFLES));
  }

  /** The end of the mainshock's own spell of missed events. */
  private static double completeFrom(SelectedEvents selected, Event mainshock, double to) {
    McCurve curve = selected.coverage().detection().curve();
    double origin = Days.sinceEpoch(mainshock.time());
    double day = 1e-3;
    double usual = Math.max(selected.threshold().magnitude(), curve.at(origin + to));
    while (day < to / 10 && !Magnitudes.atLeast(usual, curve.at(origin + day))) {
      day *= 1.2;
    }
    return day;
  }

  /**
   * The most that a node's mean of ln (t + c), on which alone its p depends, departs from the
   * whole's, times √n.
   */
  private static double departure(Neighbourhoods places, double[] logs, int[] order) {
    double mean = StatUtils.mean(logs);
    double most = 0;
    for (int[] own : places.members()) {
      double sum = 0;
      for (int i : own) {
        sum += logs[order[i]] - mean;
      }
      most = Math.max(most, Math.abs(sum) / Math.sqrt(own.length));
    }
    return most;
  }

  private static double meanLog(double[] days, double c) {
    return Arrays.stream(days).map(day -> Math.log(day + c)).average().orElseThrow();
  }

  /** For one event, with K at its best. */
  private static double logLikelihood(double p, double meanLog, double c, double from, double to) {
    return -p * meanLog - Math.log(new OmoriKernel(c, p).integral(from, to));
  }

  private static double p(double meanLog, double c, double from, double to) {
    return Line.maximum(p -> logLikelihood(p, meanLog, c, from, to), -1, 4);
  }

  private static Decay decay(double[] days, double c, double from, double to) {
    double mean = meanLog(days, c);
    double p = p(mean, c, from, to);
    OmoriKernel kernel = new OmoriKernel(c, p);
    return new Decay(
        p,
        Curvature.measure(
                x -> days.length * logLikelihood(x[0], mean, c, from, to), new double[] {p}, 1e-3)
            .standardErrors()[0],
        KsTest.uniform(
                    Arrays.stream(days)
                        .map(day -> kernel.integral(from, day) / kernel.integral(from, to))
                        .toArray())
                .probability()
            >= REJECTED);
  }
}
