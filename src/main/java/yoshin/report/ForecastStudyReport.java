package yoshin.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.forecast.Counts;
import yoshin.forecast.Forecast;
import yoshin.forecast.ForecastWindow;
import yoshin.forecast.Posterior;
import yoshin.forecast.SimulatorComparison;
import yoshin.forecast.WhatIf;
import yoshin.numerics.CountRange;
import yoshin.numerics.Parameter;

/** The tables that sum up several forecasts. */
public final class ForecastStudyReport {
  /** Odds from fewer trials than this would be noise. */
  private static final double FEWEST_HITS = 5;

  private ForecastStudyReport() {}

  /** M0, and the whole magnitudes above it up to a limit. */
  private static List<Double> wholeMagnitudes(ForecastWindow window, double top) {
    return window.magnitudes().stream()
        .filter(m -> m == window.threshold().magnitude() || (m % 1 == 0 && m <= top))
        .toList();
  }

  /**
   * Chances and ranges over several lengths of time, in the manner of the USGS's aftershock
   * forecasts.
   */
  public static Table outlook(List<Forecast> forecasts) {
    ForecastWindow first = forecasts.get(0).window();
    double mainshock = first.mainshock().magnitude();
    List<Double> magnitudes =
        Stream.concat(
                wholeMagnitudes(first, mainshock - 0.05).stream(),
                Stream.of(first.magnitudes().get(first.levelNear(mainshock))))
            .distinct()
            .toList();
    List<Table.Row> rows = new ArrayList<>();
    for (Forecast forecast : forecasts) {
      Counts counts = forecast.counts();
      for (double magnitude : magnitudes) {
        CountRange range = counts.byMagnitude().get(first.levelNear(magnitude));
        double chance = range.probability();
        rows.add(
            Table.Row.of(
                period(forecast.window().days()),
                Numbers.magnitude(magnitude),
                ForecastReport.chance(forecast.ready().get(0), first.levelNear(magnitude)),
                chance > (counts.trials() > 0 ? FEWEST_HITS / counts.trials() : 0) && chance < 0.5
                    ? "1 in "
                        + Numbers.count(
                            Math.round(
                                new BigDecimal(1 / chance).round(new MathContext(2)).doubleValue()))
                    : "",
                Numbers.count(range.median()),
                Numbers.count(range.low())
                    + "–"
                    + ForecastReport.high(range, counts, forecast.settings().trials())));
      }
    }
    return new Table(
        "From " + first.timeline().brief(first.at()) + " " + first.timeline().name(),
        List.of("Period", "M ≥", "Chance", "Odds", "Likely number", "95% range"),
        rows);
  }

  public static String period(double days) {
    return days == 1
        ? "day"
        : days == 7 ? "week" : days == 30 ? "month" : days == 365 ? "year" : Numbers.days(days);
  }

  public static String sentence(WhatIf whatIf) {
    ForecastWindow window = whatIf.asItIs().window();
    int level = window.levelNear(whatIf.magnitude() - 1);
    Function<Forecast, String> chance =
        forecast -> ForecastReport.chance(forecast.ready().get(0), level);
    return "If an M"
        + Numbers.magnitude(whatIf.magnitude())
        + " happened at "
        + window.timeline().brief(window.at())
        + ", the chance of an M ≥ "
        + Numbers.magnitude(window.magnitudes().get(level))
        + " in the next "
        + Numbers.days(window.days())
        + " would be "
        + chance.apply(whatIf.afterward())
        + ". Without it the chance is "
        + chance.apply(whatIf.asItIs())
        + ", and the long-term count alone gives "
        + Numbers.chance(whatIf.poisson().get(level))
        + ".";
  }

  /** Model 7's answer first, and then the paper's, unless that does not apply. */
  @Internal
  public static String sentence(double magnitude, Forecast model7, @Nullable WhatIf paper) {
    ForecastWindow window = model7.window();
    int level = window.levelNear(magnitude - 1);
    String own =
        "If an M"
            + Numbers.magnitude(magnitude)
            + " happened at "
            + window.timeline().brief(window.at())
            + ", model 7 would put the chance of an M ≥ "
            + Numbers.magnitude(window.magnitudes().get(level))
            + " in the next "
            + Numbers.days(window.days())
            + " at "
            + ForecastReport.chance(model7.ready().get(0), level)
            + ".";
    if (paper == null) {
      return own;
    }
    return own
        + " The paper's method gives "
        + ForecastReport.chance(paper.afterward().ready().get(0), level)
        + " with the event and "
        + ForecastReport.chance(paper.asItIs().ready().get(0), level)
        + " without it, and the long-term count alone gives "
        + Numbers.chance(paper.poisson().get(level))
        + "."
        + (paper.isFarAboveFitted()
            ? " That method was fitted to nothing above M"
                + Numbers.magnitude(paper.asItIs().window().fitting().largest().magnitude())
                + ", so trust model 7 for an event this large."
            : "");
  }

  /** Model 7's chances after a supposed event, beside the paper's if there are any. */
  @Internal
  public static Table chances(Forecast model7, @Nullable WhatIf paper) {
    ForecastWindow window = model7.window();
    Table others = paper == null ? null : chances(paper);
    List<Table.Row> rows = new ArrayList<>();
    for (int level = 0; level < window.magnitudes().size(); level += 5) {
      CountRange range = model7.counts().byMagnitude().get(level);
      List<String> cells =
          new ArrayList<>(
              List.of(
                  Numbers.magnitude(window.magnitudes().get(level)),
                  ForecastReport.chance(model7.ready().get(0), level),
                  Numbers.count(range.low()) + "–" + Numbers.count(range.high())));
      if (others != null && rows.size() == others.rows().size()) {
        break;
      }
      if (others != null) {
        others.rows().get(rows.size()).cells().stream()
            .skip(1)
            .map(Table.Cell::text)
            .forEach(cells::add);
      }
      rows.add(Table.Row.of(cells));
    }
    return new Table(
        "Chance in " + Numbers.days(window.days()),
        Stream.concat(
                Stream.of("M ≥", "Model 7, after it", "Its 95% range"),
                others == null ? Stream.empty() : others.headers().stream().skip(1))
            .toList(),
        rows);
  }

  public static Table chances(WhatIf whatIf) {
    ForecastWindow window = whatIf.asItIs().window();
    List<Table.Row> rows = new ArrayList<>();
    for (int level = 0; level < window.magnitudes().size(); level += 5) {
      CountRange after = whatIf.afterward().counts().byMagnitude().get(level);
      rows.add(
          Table.Row.of(
              Numbers.magnitude(window.magnitudes().get(level)),
              Numbers.chance(whatIf.poisson().get(level)),
              ForecastReport.chance(whatIf.asItIs().ready().get(0), level),
              ForecastReport.chance(whatIf.afterward().ready().get(0), level),
              Numbers.count(after.low())
                  + "–"
                  + ForecastReport.high(
                      after, whatIf.afterward().counts(), whatIf.afterward().settings().trials())));
    }
    return new Table(
        "Chance in " + Numbers.days(window.days()),
        List.of(
            "M ≥",
            "Poisson",
            "ETAS as it is",
            "After the M" + Numbers.magnitude(whatIf.magnitude()),
            "95% range then"),
        rows);
  }

  public static Table simulators(SimulatorComparison comparison) {
    ForecastWindow window = comparison.exact().window();
    List<Table.Row> rows = new ArrayList<>();
    for (double magnitude : wholeMagnitudes(window, window.mainshock().magnitude())) {
      Function<Counts, Stream<String>> cells =
          counts -> {
            CountRange range = counts.byMagnitude().get(window.levelNear(magnitude));
            return Stream.of(
                Numbers.chance(range.probability()),
                Numbers.significant(range.mean(), 3),
                Numbers.count(range.median()));
          };
      rows.add(
          Table.Row.of(
              Stream.of(
                      Stream.of(Numbers.magnitude(magnitude)),
                      cells.apply(comparison.exact().counts()),
                      cells.apply(comparison.stepped()))
                  .flatMap(Function.identity())
                  .toList()));
    }
    return new Table(
        Numbers.count(comparison.stepped().trials(), "trial") + " each",
        List.of("M ≥", "Exact: chance", "mean", "median", "Fixed step: chance", "mean", "median"),
        rows);
  }

  public static Table posterior(Posterior posterior) {
    List<Table.Row> rows = new ArrayList<>();
    for (Parameter parameter : posterior.parameters()) {
      double[] values = posterior.sorted(parameter);
      rows.add(
          Table.Row.of(
              parameter.label(),
              Numbers.significant(values[values.length / 2], 3),
              Numbers.significant(values[values.length / 40], 3),
              Numbers.significant(values[values.length - 1 - values.length / 40], 3)));
    }
    return new Table(
        "Model 7's posterior from " + Numbers.count(posterior.fitted(), "event"),
        List.of("", "Median", "2.5%", "97.5%"),
        rows);
  }
}
