package yoshin.report.seismicity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.catalog.Timeline;
import yoshin.report.Estimates;
import yoshin.report.Table;
import yoshin.seismicity.Health;
import yoshin.seismicity.Quarries;
import yoshin.seismicity.ScaleShifts;

/** A catalog's health in sentences and tables. */
@Internal
public final class HealthReport {
  private HealthReport() {}

  public static String sentence(Health health) {
    Timeline timeline = health.selected().timeline();
    List<String> found = new ArrayList<>();
    Catalog catalog = health.selected().catalog();
    if (!catalog.strays().rows().isEmpty()) {
      found.add(catalog.strays().notice(timeline));
    }
    if (health.steps().size() > 1) {
      found.add(
          "The step of the magnitudes changes through time; analyses of this period use "
              + Numbers.exact(catalog.binWidth())
              + ".");
    } else {
      catalog.roundingNotes().stream().findFirst().ifPresent(note -> found.add(note.text()));
    }
    Quarries quarries = health.quarries();
    if (quarries != null && !quarries.sites().isEmpty()) {
      found.add("Blasts are likely at " + Numbers.count(quarries.sites().size(), "place") + ".");
    }
    health.gaps().stream()
        .findFirst()
        .ifPresent(
            gap ->
                found.add(
                    "Reporting has "
                        + Numbers.count(health.gaps().size(), "gap")
                        + ", the longest "
                        + timeline.describe(gap.from(), gap.to())
                        + "."));
    Optional.ofNullable(health.scale())
        .flatMap(
            scale ->
                scale.shifts().stream()
                    .max(Comparator.comparingDouble(shift -> Math.abs(shift.size()))))
        .ifPresent(
            shift ->
                found.add(
                    "About "
                        + timeline.date(shift.time())
                        + ", the rate of mainshocks changed by a factor of "
                        + Numbers.significant(shift.ratio(), 2)
                        + "; if that is not real, the magnitudes moved by "
                        + signed(shift.size())
                        + " or the completeness changed."));
    health.depths().stream()
        .limit(3)
        .forEach(
            heap ->
                found.add(
                    "A depth of exactly "
                        + Numbers.trimmed(heap.value(), 2)
                        + " km, probably fixed, is given to "
                        + Numbers.percent(heap.share())
                        + " of the events."));
    health.magnitudes().stream()
        .findFirst()
        .ifPresent(
            heap ->
                found.add(
                    "Too many events, "
                        + Numbers.percent(heap.share())
                        + ", have exactly M"
                        + Numbers.magnitude(heap.value())
                        + "."));
    return found.isEmpty() ? "These checks find no fault." : String.join(" ", found);
  }

  public static String caveat(Health health) {
    return (health.quarries() == null
            ? "Without epicentres and dates, blasts cannot be looked for. "
            : "")
        + (health.scale() == null
            ? "The magnitude scale needs a year and 150 mainshocks to be judged. "
            : "")
        + "These are signs, to be checked against the network's own history.";
  }

  private static String signed(double size) {
    return (size > 0 ? "+" : "") + Numbers.fixed(size, 2);
  }

  public static Table quarries(Quarries quarries) {
    return new Table(
        "Events without bursts, from 8 to 18 h and at other hours",
        List.of("Place", "By day", "By night"),
        quarries.sites().stream()
            .map(
                site ->
                    Table.Row.of(
                        site.place().rounded(2).describe(),
                        Numbers.count(site.byDay()),
                        Numbers.count(site.byNight())))
            .toList());
  }

  public static Table steps(Health health) {
    return new Table(
        "",
        List.of("Period", "Magnitude step"),
        health.steps().stream()
            .map(
                period ->
                    Table.Row.of(
                        health.selected().timeline().describe(period.from(), period.to()),
                        Numbers.exact(period.step())))
            .toList());
  }

  public static Table gaps(Health health) {
    return new Table(
        "",
        List.of("Period", "Days", "Expected"),
        health.gaps().stream()
            .map(
                gap ->
                    Table.Row.of(
                        health.selected().timeline().describe(gap.from(), gap.to()),
                        Numbers.significant(gap.days(), 3),
                        Numbers.significant(gap.expected(), 3)))
            .toList());
  }

  public static Table shifts(Health health, ScaleShifts scale) {
    return new Table(
        "Mainshocks of " + health.sound().describe(),
        List.of("Time", "ΔM", "Or the rate times"),
        scale.shifts().stream()
            .map(
                shift ->
                    Table.Row.of(
                        health.selected().timeline().date(shift.time()),
                        signed(shift.size()),
                        Numbers.significant(shift.ratio(), 2)))
            .toList());
  }

  public static Table summary(Health health) {
    Quarries quarries = health.quarries();
    return Table.facts(
        "",
        List.of(
            Table.Row.of("Events", Numbers.count(health.selected().events().size())),
            Table.Row.of("Sound from M", Numbers.magnitude(health.sound().magnitude())),
            Table.Row.of(
                "Day rate over night's",
                quarries == null || !Double.isFinite(quarries.ratio())
                    ? Estimates.NONE
                    : Numbers.fixed(quarries.ratio(), 2))));
  }
}
