package yoshin.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.detection.Losses;
import yoshin.magnitude.complete.CompletenessStudy;

/** Completeness in sentences and tables. */
@Internal
public final class CompletenessReport {
  public static final String CAVEAT =
      "Judged from the magnitudes, which are taken to follow G-R; Mc is good to about 0.2, and errs on the safe side.";

  private CompletenessReport() {}

  public static String sentence(CompletenessStudy study) {
    String sound = Numbers.magnitude(study.soundThreshold());
    if (study.findsNothing()) {
      return "No missed events show, so the catalog can be used from its smallest event, M"
          + sound
          + ".";
    }
    CompletenessStudy.Recovery largest = study.recoveries().get(0);
    double hourAfter = largest.mcs().get(CompletenessStudy.HOURS.indexOf(1.0));
    double[] places =
        study.places().stream().mapToDouble(CompletenessStudy.Place::mc).sorted().toArray();
    boolean varies = places.length > 1 && places[places.length - 1] - places[0] > 0.45;
    return (varies
            ? "Mc runs from M"
                + Numbers.magnitude(places[0])
                + " to M"
                + Numbers.magnitude(places[places.length - 1])
                + " by place. "
            : "Mc is usually M" + Numbers.magnitude(study.usualMc()) + ". ")
        + (hourAfter
                > largest.mcs().stream().filter(Double::isFinite).reduce(study.usualMc(), Math::min)
                    + 0.25
            ? "An hour after the "
                + largest.event().describe(study.events().timeline())
                + " it was M"
                + Numbers.magnitude(hourAfter)
                + ". "
            : "")
        + "M ≥ "
        + sound
        + " is sound for b."
        + (study.usualMc() > study.soundThreshold()
            ? " It lies under Mc, but too few of its events are missed to matter."
            : "")
        + rates(study);
  }

  /** A share of missed events that hardly moves b can still bend a decay. */
  private static String rates(CompletenessStudy study) {
    Losses losses = study.detection().losses(study.soundThreshold());
    return losses.biasRates()
        ? " It is not sound for a plain rate fit, since about "
            + Numbers.percent(losses.missedShare())
            + " of those events were missed; such a fit should allow for them."
        : "";
  }

  public static Table recoveries(CompletenessStudy study) {
    return new Table(
        "Mc after the largest events",
        List.of("Event", "15 min", "1 h", "6 h", "1 day", "1 week"),
        study.recoveries().stream()
            .map(
                one ->
                    Table.Row.of(
                        Stream.concat(
                                Stream.of(one.event().describe(study.events().timeline())),
                                one.mcs().stream().map(Numbers::magnitude))
                            .toList()))
            .toList());
  }

  public static Table thresholds(CompletenessStudy study) {
    double sound = study.soundThreshold();
    return new Table(
        "",
        List.of("M ≥", "Events", "Missed", "b too low by"),
        study.detection().losses().stream()
            .map(
                one ->
                    new Table.Row(
                        Stream.of(
                                Numbers.magnitude(one.least()),
                                Numbers.count(one.recorded()),
                                share(one.missedShare()),
                                share(one.bias() / (1 + one.bias())))
                            .map(Table.Cell::of)
                            .toList(),
                        one.least() == sound))
            .toList());
  }

  private static String share(double share) {
    return Numbers.fixed(Math.min(99, 100 * share), 0) + "%";
  }

  public static Table summary(CompletenessStudy study) {
    double blind = study.detection().blindSeconds();
    DoubleSummaryStatistics places =
        study.places().stream().mapToDouble(CompletenessStudy.Place::mc).summaryStatistics();
    return Table.facts(
        "",
        List.of(
            Table.Row.of("Usual Mc", Numbers.magnitude(study.usualMc())),
            Table.Row.of(
                "By place",
                places.getCount() < 2
                    ? "no difference shows"
                    : Numbers.magnitude(places.getMin())
                        + " to "
                        + Numbers.magnitude(places.getMax())),
            Table.Row.of(
                "Blind time", blind == 0 ? "none shows" : Numbers.significant(blind, 2) + " s")));
  }
}
