package yoshin.aftershock;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Threshold;
import yoshin.sequence.EarlierActivity;
import yoshin.sequence.Sequence;

/**
 * A sequence as model 7 sees it at one time. Times are days from its mainshock, and counts are of
 * the events from its <i>working magnitude</i> on, which lies 2 to 3.6 below the mainshock whatever
 * the selection's threshold is. That keeps the chance of a large event from depending on the
 * threshold.
 */
@Internal
public final class Episode {
  /** What a sequence's productivity may depend on. */
  static final List<String> TRAITS =
      List.of("constant", "gap", "magnitude", "depth", "background", "foreshocks");

  /** An event this far below the mainshock, or nearer, has aftershocks of its own. */
  static final double TRIGGER_GAP = 2;

  private static final int MOST_TRIGGERS = 24;

  /**
   * What the zone did before the sequence.
   *
   * @param onset of the run that led up to the mainshock, in days from it. A cascade's earlier
   *     events only trigger
   * @param rate the events a day before that, from the working magnitude on
   * @param lastYear ln of the rate in the last year over that rate
   * @param unusual ln of the rate over that which is usual round such a mainshock
   */
  record Past(double onset, double rate, double lastYear, double unusual) {}

  /** An event with aftershocks of its own; the mainshock comes first. */
  record Trigger(double day, double magnitude) {}

  final Event mainshock;
  final double binWidth;
  final double working;

  /** The forecast time, and the end of what is fitted. */
  final double now;

  final double fitEnd;

  final Past earlier;
  final List<Trigger> triggers;
  final List<TimeBins.Bin> bins;
  final double[] traits;

  /**
   * The magnitudes from the working one on, without the mainshock; and the later ones from the
   * threshold on, if that is lower.
   */
  final List<Slopes.Group> magnitudes;

  final List<Slopes.Group> smallMagnitudes;

  /** Whether the threshold lies under the working magnitude. */
  final boolean hasSmallEvents;

  /** Reads a sequence, to forecast from its cut-off. */
  public Episode(Sequence sequence) {
    this(sequence, sequence.threshold(), null, sequence.knownUntil(), sequence.end());
  }

  /**
   * Reads a sequence, to forecast from a time that may be after its cut-off.
   *
   * @param threshold the least magnitude that is to be forecast
   * @param start of what is fitted; null for the onset
   * @param known the first instant whose events are not yet known. Those after the cut-off only
   *     trigger
   */
  public Episode(
      Sequence sequence, Threshold threshold, @Nullable Instant start, Instant at, Instant known) {
    mainshock = sequence.mainshock();
    binWidth = threshold.binWidth();
    double magnitude = mainshock.magnitude();

    working =
        sequence
            .catalog()
            .threshold(
                Math.max(
                    Magnitudes.add(magnitude, -EarlierActivity.WIDEST_GAP),
                    Math.min(sequence.floor().usable(), Magnitudes.add(magnitude, -TRIGGER_GAP))))
            .magnitude();
    now = Days.between(mainshock.time(), at);
    fitEnd = Math.min(now, Days.between(mainshock.time(), sequence.end()));

    Catalog all =
        known.isAfter(sequence.end())
            ? sequence.limits().withPeriod(null, known).applyTo(sequence.catalog()).measured()
            : sequence.history();
    Recording recording = new Recording(sequence);
    double least = Math.max(working, sequence.floor().cut());
    Catalog events = all.filter(i -> Magnitudes.atLeast(all.magnitude(i), least));
    double[] days = events.daysSince(mainshock.time());
    earlier = past(sequence, least);
    triggers = triggers(events, days);
    double first =
        start == null
            ? earlier.onset()
            : Math.max(earlier.onset(), Days.between(mainshock.time(), start));
    bins =
        new TimeBins(triggers, first, fitEnd)
            .count(events, days, day -> Math.max(least, recording.mcAt(day, triggers)), mainshock);
    int foreshocks =
        (int) Arrays.stream(days).filter(day -> day < 0 && day >= earlier.onset()).count();
    double depth =
        Double.isNaN(mainshock.depth()) ? 10 : Math.max(0, Math.min(70, mainshock.depth()));
    traits =
        new double[] {
          1,
          gap() - EarlierActivity.USUAL_GAP,
          size(magnitude),
          (depth - 20) / 20,
          Math.max(-2, Math.min(2, earlier.unusual() / 2)),
          Math.min(2, Math.log1p(foreshocks) / 2)
        };
    magnitudes = groups(all, first, day -> Math.max(least, recording.mcAt(day, triggers)));
    double smallest = Math.max(threshold.magnitude(), sequence.floor().cut());
    hasSmallEvents = smallest < working;
    smallMagnitudes =
        hasSmallEvents
            ? groups(
                all,
                Math.max(first, 0.25 * fitEnd),
                day -> Math.max(smallest, recording.usualAt(day, triggers)))
            : List.of();
  }

  private Past past(Sequence sequence, double least) {
    EarlierActivity seen =
        new EarlierActivity(sequence.history(), mainshock, least, sequence.catalog().time(0));
    Instant onset = sequence.startOfRun();
    double rate = seen.rate(onset);
    // Where the catalog stops short of the working magnitude, b = 1 bridges the gap.
    return new Past(
        Days.between(mainshock.time(), onset),
        rate * Math.pow(10, least - working),
        Math.log(seen.lastYearsRate(onset) / rate),
        Math.log(rate / seen.usualRate()));
  }

  /** A mainshock's magnitude as a trait, held within the range that the priors know. */
  static double size(double magnitude) {
    return Math.max(5, Math.min(8, magnitude)) - 6.5;
  }

  double gap() {
    return mainshock.magnitude() - working;
  }

  /** The true magnitude at which the counts start. */
  double edge() {
    return working - binWidth / 2;
  }

  /** Those that matter most, within the sequence or just after it. */
  private List<Trigger> triggers(Catalog events, double[] days) {
    Trigger main = new Trigger(0, mainshock.magnitude());
    double ahead = now + Math.max(1, now);
    ToDoubleFunction<Trigger> weight =
        one ->
            Math.exp(2 * one.magnitude)
                * (Math.log((ahead - one.day) / (now - one.day + 0.01))
                    + 0.2
                        * Math.log(
                            (now - one.day + 0.01)
                                / (Math.max(0, earlier.onset() - one.day) + 0.01)));
    return Stream.concat(
            Stream.of(main),
            IntStream.range(0, days.length)
                .filter(
                    i ->
                        Magnitudes.atLeast(
                            events.magnitude(i),
                            Magnitudes.add(mainshock.magnitude(), -TRIGGER_GAP)))
                .mapToObj(i -> new Trigger(days[i], events.magnitude(i)))
                .filter(one -> !one.equals(main))
                .sorted(Comparator.comparingDouble(one -> -weight.applyAsDouble(one)))
                .limit(MOST_TRIGGERS - 1))
        .toList();
  }

  private List<Slopes.Group> groups(Catalog all, double first, DoubleUnaryOperator mc) {
    double[] days = all.daysSince(mainshock.time());
    double[] leasts = new double[days.length];
    int[] usable =
        IntStream.range(0, days.length)
            .filter(
                i ->
                    days[i] >= first
                        && days[i] <= fitEnd
                        && days[i] != 0
                        && all.magnitude(i) <= mainshock.magnitude())
            .filter(
                i -> {
                  leasts[i] = mc.applyAsDouble(days[i]);
                  return Magnitudes.atLeast(all.magnitude(i), leasts[i]);
                })
            .toArray();
    return Slopes.groups(
        Arrays.stream(usable).mapToDouble(all::magnitude).toArray(),
        Arrays.stream(usable).mapToDouble(i -> leasts[i]).toArray(),
        binWidth);
  }

  public Event mainshock() {
    return mainshock;
  }

  /** The events that the rate is fitted to. */
  public int fitted() {
    return bins.stream().mapToInt(TimeBins.Bin::count).sum();
  }
}
