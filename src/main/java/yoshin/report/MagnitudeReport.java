package yoshin.report;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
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

/** The tables of a magnitude analysis. */
public final class MagnitudeReport {
  private MagnitudeReport() {}

  public static Table fits(MagnitudeAnalysis analysis) {
    List<Table.Row> rows = new ArrayList<>();
    LawFit best = analysis.best();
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
                  Table.Cell.of(scored ? Estimates.aicGap(fit, best) : Estimates.NONE)),
              fit.equals(best)));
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
    Threshold threshold = analysis.threshold();
    return Table.facts(
        "Distribution",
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
            ? List.of("From", "To", "b, binned", "b-positive", "Mc (95% range)")
            : List.of("M ≥", "Events", "b, binned", "b-positive"),
        trend.points().stream()
            .map(
                point ->
                    windows
                        ? Table.Row.of(
                            place.apply(point.from()),
                            place.apply(point.to()),
                            text(point.binned()),
                            text(point.positive()),
                            text(point.completeness()))
                        : Table.Row.of(
                            place.apply(point.at()),
                            Numbers.count(point.count()),
                            text(point.binned()),
                            text(point.positive())))
            .toList());
  }

  public static String sentence(BValueComparison test) {
    return "The b-values "
        + Numbers.fixed(test.first().b().b(), 2)
        + " and "
        + Numbers.fixed(test.second().b().b(), 2)
        + (test.differs() ? " differ significantly" : " do not differ significantly")
        + " (ΔAIC "
        + Numbers.fixed(test.deltaAic(), 1)
        + ", Utsu's P "
        + (test.probability() < 1e-6 ? "< 1e-6" : "= " + Numbers.significant(test.probability(), 2))
        + ").";
  }

  public static Table sides(BValueComparison test) {
    BiFunction<String, BValueComparison.Side, Table.Row> row =
        (name, side) ->
            Table.Row.of(
                name,
                Numbers.magnitude(side.threshold().magnitude()),
                Numbers.count(side.b().count()),
                text(side.b()));
    return new Table(
        "",
        List.of("Set", "M ≥", "Events", "b, binned"),
        List.of(row.apply("Selection", test.first()), row.apply("Second", test.second())));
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
    return b == null ? "too few events" : Estimates.withError(b.b(), b.error());
  }
}
