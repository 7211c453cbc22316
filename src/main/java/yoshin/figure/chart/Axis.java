package yoshin.figure.chart;

import java.util.List;
import java.util.Optional;
import yoshin.catalog.Timeline;

/**
 * A labelled range of values.
 *
 * @param start the value at the left or the bottom; it may be the greater
 */
public record Axis(String label, double start, double end, boolean logarithmic, Ticks ticks) {
  public Axis {
    if (!(Math.abs(end - start) > 0) || !Double.isFinite(end - start)) {
      start = Double.isFinite(start) ? start : 1;
      end = logarithmic ? start * 10 : start + 1;
    }
  }

  public static Axis linear(String label, double start, double end) {
    return new Axis(label, start, end, false, Ticks.decimal(0));
  }

  /** From zero to a little above the count, with ticks at whole numbers. */
  public static Axis count(String label, double most) {
    return new Axis(label, 0, Math.max(1, most) * 1.06, false, Ticks.decimal(1));
  }

  public static Axis log(String label, double start, double end) {
    return new Axis(label, start, end, true, Ticks.decades());
  }

  /** Values are days since 1970, as {@link Days#sinceEpoch} gives them. */
  public static Axis time(Timeline timeline, double from, double to) {
    if (timeline.elapsed()) {
      return linear("Elapsed time (days)", from, to);
    }
    return new Axis(
        TimeTicks.label(timeline, from, to), from, to, false, new TimeTicks(timeline.zone()));
  }

  /** The timeline of an axis of dates. */
  public Optional<Timeline> calendar() {
    return ticks instanceof TimeTicks times
        ? Optional.of(Timeline.in(times.zone()))
        : Optional.empty();
  }

  /** What it measures, even if it is drawn without a label. */
  public String quantity() {
    return label.isEmpty() ? ticks.quantity() : label;
  }

  public Axis withRange(double newStart, double newEnd) {
    return new Axis(label, newStart, newEnd, logarithmic, ticks);
  }

  public Axis withLabel(String newLabel) {
    return new Axis(newLabel, start, end, logarithmic, ticks);
  }

  /** The ticks that fit along an axis of this length. */
  List<Ticks.Tick> ticksAlong(double length, boolean horizontal) {
    return ticks.between(min(), max(), Math.max(2, length / (horizontal ? 46 : 27)));
  }

  public double min() {
    return Math.min(start, end);
  }

  public double max() {
    return Math.max(start, end);
  }

  /** 0 at the start and 1 at the end. */
  public double share(double value) {
    return logarithmic
        ? Math.log(value / start) / Math.log(end / start)
        : (value - start) / (end - start);
  }

  public double valueAt(double share) {
    return logarithmic ? start * Math.pow(end / start, share) : start + share * (end - start);
  }
}
