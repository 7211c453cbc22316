package yoshin.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import yoshin.base.Numbers;
import yoshin.base.Warning;
import yoshin.lattice.Lattice;
import yoshin.lattice.LatticeSearch;

/**
 * How a catalog's magnitudes are rounded.
 *
 * @param wholeFrom the least magnitude that analyses take. The step below it is only partly filled,
 *     since the file was cut within it
 * @param notes what the user should know of it
 */
record Rounding(Lattice lattice, Source source, double wholeFrom, List<Warning> notes) {
  enum Source {
    /** No selection has been made, so the magnitudes are as written. */
    FILE,
    SELECTED_EVENTS,
    DECLARED
  }

  /** A smaller share of the events, missing from the first step, changes b by under 1%. */
  private static final double MOST_MISSING = 0.008;

  private static final int SAMPLE = 10_000;

  static Rounding of(Lattice lattice, Source source) {
    return new Rounding(lattice, source, Double.NEGATIVE_INFINITY, List.of());
  }

  /** That which the selected events show. No event after the period has a say. */
  static Rounding shownBy(Catalog written, Selection selection) {
    int first = selection.from() == null ? 0 : written.countBefore(selection.from());
    int end = selection.to() == null ? written.size() : written.countBefore(selection.to());
    if (isPlainlyInTenths(written, selection, first, end)) {
      return of(Lattice.of(0.1), Source.SELECTED_EVENTS);
    }
    Selection anySize = selection.withMagnitudes(Limits.NONE);
    double[] all =
        IntStream.range(first, end)
            .filter(i -> written.hasMagnitude(i) && anySize.accepts(written, i))
            .mapToDouble(written::magnitude)
            .toArray();
    double[] own = Arrays.stream(all).filter(selection.magnitudes()::contains).toArray();
    if (own.length < LatticeSearch.FEWEST) {
      return of(
          LatticeSearch.of(IntStream.range(0, end).mapToDouble(written::magnitude)),
          Source.SELECTED_EVENTS);
    }
    Lattice lattice = LatticeSearch.of(Arrays.stream(own));
    double slack = Math.max(1e-4, lattice.slack());
    DoublePredicate isOff = magnitude -> Math.abs(lattice.round(magnitude) - magnitude) > slack;
    long moved = Arrays.stream(own).filter(isOff).count();
    String step = Numbers.exact(lattice.step());
    List<Warning> notes = new ArrayList<>();
    if (moved > 0) {
      notes.add(
          Warning.of(
              "The magnitudes do not all have the same step, so "
                  + Numbers.count(moved)
                  + " of "
                  + Numbers.count(own.length)
                  + " are rounded to steps of "
                  + step
                  + ". Set the bin to choose another step."));
    } else if (lattice.step() > 0.01 && !lattice.equals(Lattice.of(0.1))) {
      notes.add(
          Warning.of(
              "The magnitudes come in steps of "
                  + step
                  + " from M"
                  + Numbers.magnitude(lattice.round(Arrays.stream(own).min().orElseThrow()))
                  + ", which is taken as the bin."));
    }
    double wholeFrom = moved == 0 ? Double.NEGATIVE_INFINITY : wholeFrom(all, lattice, isOff);
    Double least = selection.magnitudes().min();
    if (wholeFrom > (least == null ? Double.NEGATIVE_INFINITY : least)) {
      notes.add(
          Warning.of(
              "The file holds only a part of its lowest magnitude step, so analyses start at M"
                  + Numbers.magnitude(wholeFrom)
                  + "."));
    }
    return new Rounding(lattice, Source.SELECTED_EVENTS, wholeFrom, List.copyOf(notes));
  }

  /**
   * The usual large catalog is judged from a sample, since this is asked at every change of the
   * period.
   */
  private static boolean isPlainlyInTenths(
      Catalog written, Selection selection, int first, int end) {
    int stride = (end - first) / SAMPLE;
    if (stride < 2 || written.rounding().source != Source.FILE || written.binWidth() != 0.1) {
      return false;
    }
    double[] some =
        IntStream.range(0, SAMPLE)
            .map(k -> first + k * stride)
            .filter(i -> written.hasMagnitude(i) && selection.accepts(written, i))
            .mapToDouble(written::magnitude)
            .toArray();
    return some.length > SAMPLE / 3
        && LatticeSearch.of(Arrays.stream(some)).equals(written.lattice());
  }

  /** Finely measured events that lay under the file's limit would have been rounded up to it. */
  private static double wholeFrom(double[] all, Lattice lattice, DoublePredicate isOff) {
    double lowest = lattice.round(Arrays.stream(all).min().orElseThrow());
    double second = Magnitudes.add(lowest, lattice.step());
    ToDoubleFunction<Double> fineIn =
        point -> Arrays.stream(all).filter(m -> isOff.test(m) && lattice.round(m) == point).count();
    // Under b = 1 a step holds 10^Δ times as many events as the next.
    double expected = fineIn.applyAsDouble(second) * Math.pow(10, lattice.step());
    double missing = expected - fineIn.applyAsDouble(lowest);
    double finest = Arrays.stream(all).filter(isOff).min().orElse(lowest);
    boolean cutWithin = finest > lowest - 0.3 * lattice.step();
    long inLowest = Arrays.stream(all).filter(m -> lattice.round(m) == lowest).count();
    return cutWithin
            && expected >= 5
            && missing > MOST_MISSING * all.length
            && inLowest > 0.02 * all.length
        ? second
        : Double.NEGATIVE_INFINITY;
  }
}
