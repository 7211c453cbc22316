package yoshin.report;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;
import yoshin.magnitude.BValue;
import yoshin.magnitude.BValueComparison;
import yoshin.magnitude.Completeness;
import yoshin.magnitude.CompletenessMethod;
import yoshin.magnitude.LawFit;
import yoshin.magnitude.LawKind;
import yoshin.magnitude.MagnitudeAnalysis;
import yoshin.magnitude.MagnitudeTrend;
import yoshin.numerics.Parameter;
import yoshin.sequence.HeadlineB;

/** The tables of a magnitude analysis. */
public final class MagnitudeReport {
  /** Goes with b-values that allow for missed events. */
  @Internal
  public static final String ABOVE_MC =
      "Small events were missed, so b is taken above the Mc of each event's own time and place.";

  private MagnitudeReport() {}

  public static Table fits(MagnitudeAnalysis analysis) {
    List<Table.Row> rows = new ArrayList<>();
    List<LawFit> tied = analysis.tied();
    for (LawFit fit : analysis.fits()) {
      String slopes = texts(fit, LawFit.B, LawFit.B1, LawFit.B2);
      boolean scored = Double.isFinite(fit.logLikelihood());
      rows.add(
          new Table.Row(
              List.of(
                  Table.Cell.of(fit.kind().title()),
                  Table.Cell.of(slopes),
                  new Table.Cell(
                      texts(fit, LawFit.M_UP, LawFit.CORNER),
                      fit.kind() == LawKind.UTSU ? LawFit.M_UP.key() : ""),
                  Table.Cell.of(scored ? Numbers.fixed(fit.logLikelihood(), 2) : Estimates.NONE),
                  new Table.Cell(
                      scored ? Numbers.fixed(fit.aic(), 2) : Estimates.NONE,
                      fit.kind() == LawKind.TRUNCATED ? "aic" : ""),
                  Table.Cell.of(
                      !scored
                          ? Estimates.NONE
                          : !tied.contains(fit)
                              ? "+" + Numbers.fixed(analysis.aicGap(fit), 1)
                              : tied.size() == 1 ? "best" : "tie")),
              tied.equals(List.of(fit))));
    }
    return new Table(
        "Laws fitted", List.of("Law", "b (b1, b2)", "Mup or corner", "log L", "AIC", "ΔAIC"), rows);
  }

  private static String texts(LawFit fit, Parameter... parameters) {
    String text =
        Arrays.stream(parameters)
            .flatMap(parameter -> fit.estimate(parameter).stream())
            .map(Estimates::withError)
            .collect(joining(", "));
    return text.isEmpty() ? Estimates.NONE : text;
  }

  public static Table summary(MagnitudeAnalysis analysis) {
    return summary(analysis, List.of());
  }

  /**
   * The same, with every estimate of b under its own name.
   *
   * @param complete of the events above the Mc of their own place and time
   */
  @Internal
  public static Table summary(
      MagnitudeAnalysis analysis, @Nullable HeadlineB headline, @Nullable BValue complete) {
    return summary(
        analysis,
        List.of(
            Table.Row.of("b, as quoted", headline == null ? Estimates.NONE : headline.text()),
            Table.Row.of("b, above Mc(t) alone", text(complete))));
  }

  private static Table summary(MagnitudeAnalysis analysis, List<Table.Row> more) {
    Threshold threshold = analysis.threshold();
    List<Table.Row> rows =
        new ArrayList<>(
            List.of(
                Table.Row.about(
                    SelectedEvents.INCOMPLETE,
                    "Events",
                    List.of(
                        Numbers.count(analysis.count())
                            + " of "
                            + threshold.describe()
                            + " (bin "
                            + Numbers.exact(threshold.binWidth())
                            + ")")),
                Table.Row.about(
                    "eta",
                    "η",
                    List.of(
                        Numbers.fixed(analysis.eta(), 3)
                            + " (G-R's 5% point: "
                            + Numbers.fixed(analysis.etaRange().low(), 2)
                            + ")")),
                Table.Row.of("b, binned", text(analysis.binnedB())),
                Table.Row.of("b-positive", text(analysis.positiveB()))));
    rows.addAll(2, more);
    return Table.facts("Distribution", rows);
  }

  /**
   * The b-value in words.
   *
   * @param whole that of the chosen sequence, of which the events may be only a part
   */
  @Internal
  public static String sentence(
      MagnitudeAnalysis analysis, @Nullable HeadlineB b, @Nullable HeadlineB whole) {
    if (b == null) {
      return "Too few events lie above completeness to give a b-value.";
    }
    String events =
        Numbers.count(b.count(), "event") + " of M ≥ " + Numbers.magnitude(b.minMagnitude());
    return (whole != null && !whole.equals(b)
            ? "In this period b is "
                + b.text()
                + ", from "
                + events
                + ". The whole sequence's b-value is "
                + whole.text()
                + "."
            : "The b-value is " + b.text() + ", from " + events + ".")
        + (b.count() < analysis.count() - 1
            ? " It leaves out the times and places in which events were missed; the table has the other estimates."
            : "");
  }

  public static Table completeness(MagnitudeAnalysis analysis) {
    List<Table.Row> rows = new ArrayList<>();
    for (CompletenessMethod method : CompletenessMethod.values()) {
      rows.add(Table.Row.of("By " + method.label(), text(analysis.completeness().get(method))));
    }
    return Table.facts("Completeness, Mc (95% range)", rows);
  }

  public static Table trend(MagnitudeTrend trend) {
    MagnitudeTrend.Against against = trend.settings().against();
    DoubleFunction<String> place =
        at ->
            against == MagnitudeTrend.Against.TIME
                ? trend.timeline().brief(Days.after(Instant.EPOCH, at))
                : Numbers.fixed(at, 1);
    boolean windows = against != MagnitudeTrend.Against.THRESHOLD;
    return new Table(
        "",
        windows
            ? List.of(
                "From", "To", "b above Mc", "b-positive", "b of all", "Mc (95% range)", "Bridges")
            : List.of("M ≥", "Events", "b above Mc", "b-positive", "b of all"),
        trend.points().stream()
            .map(
                point ->
                    windows
                        ? Table.Row.of(
                            place.apply(point.from()),
                            place.apply(point.to()),
                            text(point.complete()),
                            text(point.positive()),
                            text(point.binned()),
                            text(point.completeness()),
                            point.bridged() == null
                                ? ""
                                : "M" + Numbers.magnitude(point.bridged().magnitude()))
                        : Table.Row.of(
                            place.apply(point.at()),
                            Numbers.count(point.count()),
                            text(point.complete()),
                            text(point.positive()),
                            text(point.binned())))
            .toList());
  }

  /** How missed events were dealt with; empty if there were none. */
  @Internal
  public static String sentence(MagnitudeTrend trend) {
    return trend.allowsForMissed() ? ABOVE_MC : "";
  }

  /** How to read windows of time. */
  @Internal
  public static String caveat(MagnitudeTrend trend) {
    return trend.settings().against() != MagnitudeTrend.Against.TIME
        ? ""
        : "Each value is drawn from the end of its window. Windows overlap, and one in twenty lies two errors from the truth by chance.";
  }

  public static String sentence(BValueComparison test) {
    return (test.allowsForMissed()
            ? "Small events were missed, so this test takes every event above its own Mc, and its estimates can differ from the quoted b. "
            : "")
        + "The b-values "
        + text(test.first().b())
        + " and "
        + text(test.second().b())
        + (test.differs()
            ? " differ significantly"
            : test.isUnconfirmed()
                ? " differ, but b-positive does not bear that out"
                : " do not differ significantly")
        + " (ΔAIC "
        + Numbers.fixed(test.deltaAic(), 1)
        + ", Utsu's P "
        + (test.probability() < 1e-6 ? "< 1e-6" : "= " + Numbers.significant(test.probability(), 2))
        + ").";
  }

  public static Table sides(BValueComparison test) {
    return new Table(
        "",
        List.of(
            "Set",
            "M ≥",
            "Events",
            test.allowsForMissed() ? "b above Mc" : "b, binned",
            "b-positive"),
        Stream.of(test.first(), test.second())
            .map(
                side ->
                    Table.Row.of(
                        side.name(),
                        test.allowsForMissed()
                            ? "Mc"
                            : Numbers.magnitude(side.threshold().magnitude()),
                        Numbers.count(side.b().count()),
                        text(side.b()),
                        text(side.positive())))
            .toList());
  }

  /** How the values of a map are spread over its nodes. */
  public static Table spread(String name, DoubleStream values, int nodes) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    DoubleFunction<String> at =
        share ->
            sorted.length == 0
                ? Estimates.NONE
                : Numbers.significant(sorted[(int) (share * (sorted.length - 1))], 3);
    return new Table(
        "",
        List.of("", "Nodes", "Least", "Median", "Greatest"),
        List.of(
            Table.Row.of(
                name,
                Numbers.count(sorted.length) + " of " + Numbers.count(nodes),
                at.apply(0),
                at.apply(0.5),
                at.apply(1))));
  }

  private static String text(@Nullable Completeness mc) {
    return mc == null
        ? "none passes"
        : Numbers.magnitude(mc.magnitude())
            + " ("
            + Numbers.magnitude(mc.low())
            + " to "
            + Numbers.magnitude(mc.high())
            + ")";
  }

  private static String text(@Nullable BValue b) {
    return b == null ? "too few events" : Numbers.withError(b.b(), b.error());
  }

  /** Says so if the larger events have clearly another b; else empty. */
  @Internal
  public static String bend(HeadlineB all, HeadlineB large) {
    return large.count() >= 50 && Math.abs(large.b() - all.b()) > Math.max(0.1, 3 * large.error())
        ? "The distribution bends, so no one b fits it: from M"
            + Numbers.magnitude(large.minMagnitude())
            + " on, its slope is "
            + large.text()
            + "."
        : "";
  }
}
