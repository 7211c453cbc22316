package yoshin.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.numerics.Parameter;
import yoshin.rate.RateFit;
import yoshin.rate.RateParameters;
import yoshin.rate.SequenceAnalysis;
import yoshin.rate.TargetPeriod;

/** The table of fitted rate models. */
public final class SequenceReport {
  private SequenceReport() {}

  /** "268 events of M ≥ 3.0 from … to …". */
  private static String period(SequenceAnalysis analysis) {
    TargetPeriod period = analysis.widestPeriod();
    return Numbers.count(period.targets(), "event")
        + " of "
        + period.threshold().describe()
        + (period.missed() == null ? "" : " above Mc")
        + ", "
        + period.events().timeline().describe(period.start(), period.end());
  }

  /** How missed events were dealt with; empty for a plain fit. */
  @Internal
  public static String sentence(TargetPeriod period) {
    return period.missed() == null
        ? ""
        : "This allows for missed events: it fits the "
            + Numbers.count(period.targets())
            + " of "
            + Numbers.count(period.events().size() - period.firstTarget(), "event")
            + " that lie above Mc(t).";
  }

  public static Table fits(SequenceAnalysis analysis) {
    List<String> headers =
        new ArrayList<>(
            List.of(
                "Model",
                "n",
                RateParameters.MU.label(),
                "K or k",
                RateParameters.C.label(),
                "α",
                "p",
                "log L",
                "AIC"));
    boolean withB = analysis.fits().stream().anyMatch(fit -> fit.b().isPresent());
    if (withB) {
      headers.add(headers.indexOf("log L"), "b of this fit");
    }
    Optional<RateFit> best = analysis.best();
    best.ifPresent(unused -> headers.add("ΔAIC"));
    List<Table.Row> rows = new ArrayList<>();
    for (RateFit fit : analysis.fits()) {
      List<Table.Cell> cells = new ArrayList<>();
      cells.add(Table.Cell.of(fit.model().label()));
      cells.add(cell(fit, Numbers.count(fit.period().targets()), "n"));
      for (Parameter parameter :
          List.of(
              RateParameters.MU,
              fit.model().productivity(),
              RateParameters.C,
              RateParameters.ALPHA,
              RateParameters.P)) {
        cells.add(
            cell(
                fit,
                fit.estimate(parameter).map(Estimates::withError).orElse(Estimates.NONE),
                parameter.key()));
      }
      if (withB) {
        cells.add(Table.Cell.of(fit.b().map(Estimates::withError).orElse(Estimates.NONE)));
      }
      cells.add(cell(fit, Numbers.fixed(fit.logLikelihood(), 2), "logLikelihood"));
      cells.add(new Table.Cell(Numbers.fixed(fit.aic(), 2), "aic"));
      best.ifPresent(lowest -> cells.add(Table.Cell.of(Estimates.aicGap(fit, lowest))));
      rows.add(new Table.Row(cells, best.filter(fit::equals).isPresent()));
    }
    return new Table(period(analysis), headers, rows);
  }

  private static Table.Cell cell(RateFit fit, String text, String key) {
    return new Table.Cell(
        text, fit.warnings().stream().anyMatch(warning -> warning.about().equals(key)) ? key : "");
  }
}
