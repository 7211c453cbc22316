package yoshin.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import yoshin.base.Internal;
import yoshin.base.Lazy;
import yoshin.numerics.IndexSort;

/**
 * What a catalog misses: below the network's reach, which changes with place and era; after each
 * large event; and in the blind time after any event. Events are numbered as in the observations.
 * Any thread may use it.
 *
 * <p>The time may be split into periods that are fitted apart, so that the events of one have no
 * say in the Mc of another.
 */
@Internal
public final class Detection {
  /** A fit, and the number and the day of its first event. */
  private record Period(PeriodDetection fit, int first, double day) {}

  private final List<Period> periods = new ArrayList<>();
  private final Lazy<McCurve> curve = new Lazy<>(() -> joined(PeriodDetection::curve));
  private final Lazy<McCurve> safeCurve = new Lazy<>(() -> joined(PeriodDetection::safeCurve));
  private final Lazy<List<Losses>> losses = new Lazy<>(this::lossesByThreshold);

  /**
   * Fits it, in time linear in the events, of which there must be one.
   *
   * @param splits the numbers of the events that start a new period
   */
  public Detection(Observations observations, int... splits) {
    int[] edges =
        IntStream.concat(IntStream.of(0, observations.size()), Arrays.stream(splits))
            .distinct()
            .sorted()
            .toArray();
    for (int k = 1; k < edges.length; k++) {
      periods.add(
          new Period(
              PeriodDetection.of(observations.slice(edges[k - 1], edges[k])),
              edges[k - 1],
              observations.days()[edges[k - 1]]));
    }
  }

  private Detection(PeriodDetection fit) {
    periods.add(new Period(fit, 0, fit.day(0)));
  }

  /** What a fit of one period says of the events from one number up to, but without, another. */
  public Detection slice(int from, int to) {
    return new Detection(periods.get(0).fit.slice(from, to));
  }

  private Period last() {
    return periods.get(periods.size() - 1);
  }

  private Period holding(int event) {
    int k = periods.size() - 1;
    while (periods.get(k).first > event) {
      k--;
    }
    return periods.get(k);
  }

  private McCurve joined(Function<PeriodDetection, McCurve> part) {
    McCurve whole = part.apply(periods.get(0).fit);
    for (Period period : periods.subList(1, periods.size())) {
      whole = whole.followedBy(part.apply(period.fit), period.day);
    }
    return whole;
  }

  /** Mc through time, for all places together, without the blind times. */
  public McCurve curve() {
    return curve.get();
  }

  /** The same with them: above this, a fit can take the catalog as complete. */
  public McCurve safeCurve() {
    return safeCurve.get();
  }

  /** Mc on a day; −∞ where no event is seen to be missed, since it may then be any lower. */
  public double evidentMc(double day) {
    PeriodDetection fit =
        periods.get(
                Math.max(
                    0, IndexSort.countWhile(periods.size(), k -> periods.get(k).day < day) - 1))
            .fit;
    double mc = fit.curve().at(day);
    return mc > fit.smallest() ? mc : Double.NEGATIVE_INFINITY;
  }

  /** The Mc that holds for half of the last period's time. */
  public double usualMc() {
    return last().fit.usualMc();
  }

  /** Mc at an event's place and time, apart from the events just before it. */
  public double backgroundMc(int event) {
    Period period = holding(event);
    return period.fit.backgroundMc(event - period.first);
  }

  /** By event, Mc at its place and time, with the aftermaths and the blind times. */
  public double[] safeMcs() {
    return periods.stream()
        .flatMapToDouble(period -> Arrays.stream(period.fit.safeMcs()))
        .toArray();
  }

  /** The events of each district that was judged apart in the last period. */
  public List<int[]> districts() {
    int first = last().first;
    return last().fit.districts().stream()
        .map(events -> first == 0 ? events : Arrays.stream(events).map(i -> first + i).toArray())
        .toList();
  }

  /** That of the last period; 0 if none shows. */
  public double blindSeconds() {
    return last().fit.blindSeconds();
  }

  /** What is missed at or above M0. */
  public Losses losses(double least) {
    return losses(least, 0);
  }

  /** The same, from one event on. */
  public Losses losses(double least, int first) {
    return periods.stream()
        .filter(period -> period.first + period.fit.size() > first || period.equals(last()))
        .map(period -> period.fit.at(period.fit.losses(Math.max(0, first - period.first)), least))
        .reduce(Losses::plus)
        .orElseThrow();
  }

  /** What is missed at every M0 that leaves an event. */
  public List<Losses> losses() {
    return losses.get();
  }

  private List<Losses> lossesByThreshold() {
    return periods.stream()
        .flatMap(period -> period.fit.losses(0).stream())
        .filter(one -> one.recorded() > 0)
        .map(Losses::least)
        .distinct()
        .sorted()
        .map(least -> losses(least).from(least))
        .toList();
  }

  /** The least M0 from which raising it would hardly improve the b of the last period. */
  public double soundThreshold() {
    return soundThreshold(0);
  }

  /** The same, from one event on. */
  public double soundThreshold(int first) {
    return last().fit.soundThreshold(Math.max(0, first - last().first));
  }

  /**
   * By event, the share by which missed events surely raise the mean of M − Mth in its place and
   * time. In a cut catalog, counts that only flatten toward the cut may be the Earth's doing, so a
   * background counts here only if they turn over.
   */
  public double bias(int event, double least) {
    Period period = holding(event);
    return period.fit.bias(event - period.first, least);
  }

  /** The same for a later event, in the last known state of its district. */
  public double biasAt(double latitude, double longitude, double depth, double least) {
    return last().fit.biasAt(latitude, longitude, depth, least);
  }
}
