package yoshin.detection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import yoshin.base.Lazy;
import yoshin.numerics.Line;

/** One fit of the detection model, to the events of one period. See {@link Detection}. */
final class PeriodDetection {

  /** So many events outside any aftermath show what the background is. */
  private static final int ENOUGH_SEEN = 30;

  private final Sample sample;
  private final DetectionFitter.Fitted fitted;
  private final DetectionLaw law;
  private final LossTable table;
  private final Lazy<McCurve> curve;
  private final Lazy<McCurve> safeCurve;
  private final Lazy<int[]> safeShadows;
  private final Lazy<List<Losses>> losses;
  private final int[] completeFrom;
  private final Lazy<int[]> backgroundCells = new Lazy<>(this::backgroundCells);

  /** Fits it, in time linear in the events, of which there must be one. */
  static PeriodDetection of(Observations observations) {
    Sample sample = new Sample(observations);
    return new PeriodDetection(sample, DetectionFitter.fit(observations, sample));
  }

  /** What the same fit says of some of its events. */
  PeriodDetection slice(int from, int to) {
    return new PeriodDetection(new Sample(sample, from, to), fitted.slice(from, to));
  }

  private PeriodDetection(Sample events, DetectionFitter.Fitted fitted) {
    sample = events;
    this.fitted = fitted;
    law = fitted.evidence().law;
    table = new LossTable(law, sample.blind);
    CurveBuilder builder = new CurveBuilder(sample, fitted);
    curve = new Lazy<>(() -> builder.build(0));
    safeCurve = new Lazy<>(() -> builder.build(events.blind.safeDays()));
    safeShadows =
        new Lazy<>(() -> BlindTime.shadows(events.days, events.cell, events.blind.safeDays()));
    losses = new Lazy<>(() -> table.byThreshold(events, heights(), 0));
    completeFrom =
        IntStream.range(0, fitted.evidence().states)
            .map(fitted.evidence()::height)
            .map(law::completeFrom)
            .toArray();
  }

  McCurve curve() {
    return curve.get();
  }

  double usualMc() {
    double[] mcs =
        Arrays.stream(Line.grid(sample.days[0], sample.days[sample.size - 1], 1000))
            .map(curve()::at)
            .sorted()
            .toArray();
    return mcs[mcs.length / 2];
  }

  McCurve safeCurve() {
    return safeCurve.get();
  }

  double backgroundMc(int event) {
    return law.cells.least(backgroundCells.get()[event]);
  }

  /**
   * Where an aftermath hides the background throughout, only the lowest Mc that was seen is known.
   */
  private int[] backgroundCells() {
    int[] background = fitted.background();
    int[] cells = new int[sample.size];
    for (int[] events : districts()) {
      for (int first = 0, end = 0; first < events.length; first = end) {
        while (end < events.length && background[events[end]] == background[events[first]]) {
          end++;
        }
        int[] seen =
            Arrays.stream(events, first, end)
                .map(i -> completeFrom[fitted.states()[i]])
                .sorted()
                .toArray();
        Arrays.stream(events, first, end)
            .forEach(i -> cells[i] = seen[Math.min(seen.length / 20, ENOUGH_SEEN)]);
      }
    }
    return cells;
  }

  double[] safeMcs() {
    int[] shadows = safeShadows.get();
    double[] mcs = new double[sample.size];
    Arrays.setAll(
        mcs, i -> law.cells.least(Math.max(completeFrom[fitted.states()[i]], shadows[i])));
    return mcs;
  }

  List<int[]> districts() {
    return IntStream.range(0, fitted.districts().count())
        .mapToObj(fitted.districts()::members)
        .filter(events -> events.length > 0)
        .toList();
  }

  double blindSeconds() {
    return sample.blind.days() * 86_400;
  }

  /** By threshold, what is missed from one event on. */
  List<Losses> losses(int first) {
    return first == 0 ? losses.get() : table.byThreshold(sample, heights(), first);
  }

  /** The one of those that is for an M0. */
  Losses at(List<Losses> byThreshold, double least) {
    return byThreshold.get(law.cells.of(least));
  }

  /** The magnitude of its smallest event. */
  double smallest() {
    return law.cells.least(0);
  }

  double day(int event) {
    return sample.days[event];
  }

  int size() {
    return sample.size;
  }

  /** The least M0 from which raising it would hardly improve b, judged from one event on. */
  double soundThreshold(int first) {
    return Losses.sound(losses(first)).least();
  }

  double bias(int event, double least) {
    int state = fitted.states()[event];
    return table.bias(
        state == fitted.background()[event] ? evident(state) : state,
        sample.shadow[event],
        law.cells.of(least));
  }

  double biasAt(double latitude, double longitude, double depth, double least) {
    int[] members = fitted.districts().members(fitted.districts().at(latitude, longitude, depth));
    return table.bias(
        members.length == 0 ? 0 : evident(fitted.background()[members[members.length - 1]]),
        0,
        law.cells.of(least));
  }

  private int evident(int background) {
    int height = fitted.evidence().height(background);
    return table.turnsOver(height) ? height : 0;
  }

  private int[] heights() {
    return Arrays.stream(fitted.states()).map(fitted.evidence()::height).toArray();
  }
}
