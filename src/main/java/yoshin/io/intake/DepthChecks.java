package yoshin.io.intake;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import yoshin.base.Numbers;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.io.ReadOptions;
import yoshin.io.ReadTopic;

/** Mends depths that cannot be what they seem, which only the whole column can show. */
final class DepthChecks {
  /** No earthquake is deeper. */
  static final double DEEPEST_KM = 800;

  private DepthChecks() {}

  /**
   * Takes 999 as unknown and, if the unit was not stated, depths that can only be metres as metres.
   */
  static Catalog mend(
      Catalog events, boolean unitIsGuessed, String file, Consumer<Warning> warnings) {
    double[] deep = depths(events).filter(depth -> Math.abs(depth) > DEEPEST_KM).toArray();
    if (deep.length == 0) {
      return events;
    }
    if (Arrays.stream(deep).allMatch(Intake::isPlaceholder)) {
      warnings.accept(
          Warning.of(
              "In "
                  + Numbers.count(deep.length, "row")
                  + " of "
                  + file
                  + ", a depth such as 999 is taken as unknown."));
      return events.withDepths(depth -> Math.abs(depth) > DEEPEST_KM ? Double.NaN : depth);
    }
    long real =
        Arrays.stream(deep).filter(depth -> depth > 0 && !Intake.isPlaceholder(depth)).count();
    if (unitIsGuessed && 2 * real > depths(events).filter(depth -> depth != 0).count()) {
      warnings.accept(
          new Warning(
              ReadTopic.DEPTH_UNIT.key(),
              "Most depths in "
                  + file
                  + " are over 800, which cannot be km, so they are read as metres."));
      return events.withDepths(ReadOptions.DepthUnit.M::toKm);
    }
    return events;
  }

  private static DoubleStream depths(Catalog events) {
    return IntStream.range(0, events.size()).mapToDouble(events::depth).filter(Double::isFinite);
  }
}
