package yoshin.ui.forms;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.controlsfx.control.RangeSlider;
import org.jspecify.annotations.Nullable;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Limits;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.sequence.Scope;
import yoshin.ui.session.Lane;
import yoshin.ui.session.Session;

/**
 * Sliders for the selection's period, magnitudes and depths. A thumb at its end leaves that limit
 * open.
 */
final class RangeSliders {
  private static final int STEPS = 1000;

  /** One slider, which runs over the catalog's own range. */
  private final class Row {
    private final RangeSlider slider = new RangeSlider(0, STEPS, 0, STEPS);
    private final BiFunction<Selection, Limits, Selection> setting;
    private Limits shown = Limits.NONE;
    private double least;
    private double span;
    private double step = 1;
    private boolean following;

    Row(String id, BiFunction<Selection, Limits, Selection> setting) {
      this.setting = setting;
      slider.setId(id);
      slider.setBlockIncrement(STEPS / 50.0);
      slider.lowValueProperty().subscribe((old, now) -> moved(true));
      slider.highValueProperty().subscribe((old, now) -> moved(false));
      slider.lowValueChangingProperty().subscribe((was, now) -> finished(now, true));
      slider.highValueChangingProperty().subscribe((was, now) -> finished(now, false));
    }

    private boolean isHeld() {
      return slider.isLowValueChanging() || slider.isHighValueChanging();
    }

    private void finished(boolean changing, boolean low) {
      if (!changing) {
        moved(low);
      }
    }

    private void moved(boolean low) {
      if (following) {
        return;
      }
      double position = low ? slider.getLowValue() : slider.getHighValue();
      Double value =
          position <= 0 || position >= STEPS
              ? null
              : Numbers.parse(
                  Numbers.trimmed(step * Math.rint((least + span * position / STEPS) / step), 9),
                  "A limit");
      Limits limits = low ? new Limits(value, shown.max()) : new Limits(shown.min(), value);
      if (!limits.isOrdered() || (limits.min() != null && limits.min().equals(limits.max()))) {
        return;
      }
      if (isHeld()) {
        session.preview(selection -> setting.apply(selection, limits));
      } else {
        session.select(selection -> setting.apply(selection, limits));
      }
    }

    void setRange(DoubleSummaryStatistics range, double leastStep) {
      least = range.getMin();
      span = range.getMax() - range.getMin();
      slider.setDisable(!(span > 0));
      step = Math.max(leastStep, span > 0 ? Numbers.roundStep(span / STEPS) : 1);
      show(shown);
    }

    void show(Limits limits) {
      shown = limits;
      if (!isHeld() && span > 0) {
        following = true;
        slider.setLowValue(0);
        slider.setHighValue(limits.max() == null ? STEPS : STEPS * (limits.max() - least) / span);
        slider.setLowValue(limits.min() == null ? 0 : STEPS * (limits.min() - least) / span);
        following = false;
      }
    }
  }

  private final Session session;
  private final Lane measuring;
  private final Row period;
  private final Row magnitudes;
  private final Row depths;
  private int measured;

  RangeSliders(Session session) {
    this.session = session;
    measuring = Lane.newestWins(session.tasks(), "");
    period = new Row("period-range", this::withPeriod);
    magnitudes = new Row("magnitude-range", this::withMagnitudes);
    depths = new Row("depth-range", Selection::withDepths);
  }

  /** Moving the upper thumb leaves an automatic threshold automatic. */
  private Selection withMagnitudes(Selection selection, Limits limits) {
    boolean automatic =
        selection.autoThreshold() && !Objects.equals(limits.max(), selection.magnitudes().max());
    return automatic
        ? selection.withMagnitudes(limits).withAutoThreshold()
        : selection.withMagnitudes(limits);
  }

  /** The end that did not move keeps its microseconds, and with them its mainshock. */
  private Selection withPeriod(Selection selection, Limits days) {
    return selection.withPeriod(
        time(days.min(), selection.from()), time(days.max(), selection.to()));
  }

  private static @Nullable Instant time(@Nullable Double days, @Nullable Instant old) {
    return days == null
        ? null
        : old != null && Days.sinceEpoch(old) == days
            ? old
            : Days.after(Instant.EPOCH, days).plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS);
  }

  Node period() {
    return period.slider;
  }

  Node magnitudes() {
    return magnitudes.slider;
  }

  Node depths() {
    return depths.slider;
  }

  void show(SelectedEvents selected) {
    Selection selection = Scope.of(selected).selection();
    period.show(
        new Limits(
            selection.from() == null ? null : Days.sinceEpoch(selection.from()),
            selection.to() == null ? null : Days.sinceEpoch(selection.to())));
    magnitudes.show(selected.selection().magnitudes());
    depths.show(selection.depths());
    Catalog all = selected.catalog();
    // A hash code, so that a closed catalog is not held.
    int identity = System.identityHashCode(all.identity());
    if (identity != measured) {
      measured = identity;
      measuring.submit(
          progress ->
              Stream.<IntToDoubleFunction>of(
                      i -> Days.ofMicros(all.micros(i)), all::magnitude, all::depth)
                  .map(
                      value ->
                          IntStream.range(0, all.size())
                              .mapToDouble(value)
                              .filter(Double::isFinite)
                              .summaryStatistics())
                  .toList(),
          ranges -> {
            period.setRange(ranges.get(0), 0);
            magnitudes.setRange(ranges.get(1), 0.1);
            depths.setRange(ranges.get(2), 0.1);
          },
          session.messages()::fail);
    }
  }
}
