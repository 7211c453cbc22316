package yoshin.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yoshin.base.Numbers;
import yoshin.catalog.Threshold;
import yoshin.magnitude.BValue;
import yoshin.magnitude.CompletenessMethod;
import yoshin.magnitude.LawFit;
import yoshin.magnitude.LawKind;
import yoshin.magnitude.MagnitudeAnalysis;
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
                "threshold",
                "Events",
                List.of(
                    Numbers.count(analysis.count())
                        + " of "
                        + threshold.describe()
                        + " (bin "
                        + Numbers.exact(threshold.binWidth())
                        + ")")),
            Table.Row.about(
                "eta", "η", List.of(Numbers.fixed(analysis.eta(), 3) + " (2 under G-R)")),
            Table.Row.of("b, binned", text(analysis.binnedB())),
            Table.Row.of("b-positive", text(analysis.positiveB()))));
  }

  public static Table completeness(MagnitudeAnalysis analysis) {
    List<Table.Row> rows = new ArrayList<>();
    for (CompletenessMethod method : CompletenessMethod.values()) {
      Double mc = analysis.completeness().get(method);
      rows.add(
          Table.Row.of("By " + method.label(), mc == null ? "none passes" : Numbers.magnitude(mc)));
    }
    return Table.facts("Completeness, Mc", rows);
  }

  private static String text(@Nullable BValue b) {
    return b == null ? "too few events" : Estimates.withError(b.b(), b.error());
  }
}
