package yoshin.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Days;
import yoshin.numerics.Parameter;
import yoshin.rate.ChangePoint;
import yoshin.rate.Profile;
import yoshin.rate.RateFit;
import yoshin.rate.Residuals;
import yoshin.rate.SecondarySequences;

/** The sentences and tables of the rate models' diagnostics. */
public final class DiagnosticReport {
  private DiagnosticReport() {}

  public static Table residuals(List<Residuals> all) {
    boolean later = all.stream().anyMatch(Residuals::isExtrapolated);
    List<String> headers =
        List.of(
            "Model",
            "KS p, times",
            "KS p, gaps",
            "Later events",
            "Expected",
            "Deviations",
            "Reads as");
    return new Table(
        "Residuals",
        headers.subList(0, later ? 7 : 3),
        all.stream()
            .map(
                one ->
                    Table.Row.of(
                        List.of(
                                one.fit().model().label(),
                                Estimates.probability(one.trend().probability()),
                                Estimates.probability(one.gaps().probability()),
                                Numbers.count(one.laterCount()),
                                Numbers.fixed(one.laterExpected(), 1),
                                Numbers.fixed(one.laterScore(), 1),
                                one.laterScore() < -2
                                    ? "quiescence"
                                    : one.laterScore() > 2 ? "activation" : "as expected")
                            .subList(0, later ? 7 : 3)))
            .toList());
  }

  public static String sentence(ChangePoint change) {
    return change.whole().model().label()
        + "'s best change point is at "
        + change.whole().period().events().timeline().brief(change.time())
        + ". It gains "
        + Numbers.fixed(change.gain(), 1)
        + " in AIC, and the search alone can gain "
        + Numbers.fixed(change.allowance(), 1)
        + ", so it is "
        + (change.isSignificant() ? "" : "not ")
        + "significant (p "
        + (change.probability() == 1
            ? "is large"
            : change.probability() < 1e-4
                ? "< 0.0001"
                : "≈ " + Estimates.probability(change.probability()))
        + ")."
        + (change.isSignificant() ? " " + direction(change) : "");
  }

  private static String direction(ChangePoint change) {
    double score = change.laterScore();
    String came = Numbers.count(change.after().period().targets(), "event");
    String expected = Numbers.count(Math.round(change.expectedAfter()));
    return score < -2
        ? "After it the activity was quieter: "
            + came
            + " came, where the earlier fit expects "
            + expected
            + "."
        : score > 2
            ? "After it the activity was busier: "
                + came
                + " came, where the earlier fit expects "
                + expected
                + "."
            : "The number of events after it was as expected, so it is their pattern that changed.";
  }

  public static Table parts(ChangePoint change) {
    List<Parameter> parameters = change.whole().model().parameters();
    BiFunction<String, RateFit, Table.Row> row =
        (name, fit) ->
            Table.Row.of(
                Stream.of(
                        Stream.of(name, Numbers.count(fit.period().targets())),
                        fit.estimates().stream().map(Estimates::withError),
                        Stream.of(Numbers.fixed(fit.aic(), 1)))
                    .flatMap(Function.identity())
                    .toList());
    return new Table(
        "",
        Stream.of(
                Stream.of("Period", "n"),
                parameters.stream().map(Parameter::label),
                Stream.of("AIC"))
            .flatMap(Function.identity())
            .toList(),
        List.of(
            row.apply("Whole", change.whole()),
            row.apply("Earlier", change.before()),
            row.apply("Later", change.after())));
  }

  public static Table sources(SecondarySequences fit) {
    return new Table(
        "c = "
            + Estimates.withError(fit.estimates().get(0))
            + " day, p = "
            + Estimates.withError(fit.estimates().get(1)),
        List.of("Sequence of the", "K", "AIC with it"),
        IntStream.range(0, fit.sources().size())
            .mapToObj(
                j ->
                    Table.Row.of(
                        fit.sources().get(j).describe(fit.period().events().timeline()),
                        Estimates.withError(fit.estimates().get(j + 2)),
                        Numbers.fixed(fit.aics().get(j), 1)))
            .toList());
  }

  public static Table profiles(RateFit fit, List<Profile> profiles) {
    DoubleFunction<String> end =
        value -> Double.isNaN(value) ? "open" : Numbers.significant(value, 3);
    return new Table(
        fit.model().label() + ": 95% profile-likelihood intervals",
        List.of("Parameter", "Estimate", "From", "To"),
        profiles.stream()
            .map(
                one ->
                    Table.Row.of(
                        one.estimate().parameter().label(),
                        Estimates.withError(one.estimate()),
                        end.apply(one.low()),
                        end.apply(one.high())))
            .toList());
  }

  /** Why a significant change may not be one, after a blank; else empty. */
  @Internal
  public static String doubts(ChangePoint change) {
    if (!change.isSignificant()) {
      return "";
    }
    int best = change.gains().indexOf(change.gain());
    double lag = Days.between(change.whole().period().mainshock().time(), change.time());
    return (best == 0 || best == change.gains().size() - 1
            ? " That is the edge of the search, so the change may lie beyond it, or be one of the catalog."
            : "")
        + (lag >= 0 && lag < 1
            ? " It comes within a day after the mainshock, when a network's recovery can mimic a change."
            : "");
  }

  /** Whether the residuals bear the models out. */
  @Internal
  public static String verdict(List<Residuals> all) {
    return all.stream()
        .map(
            one ->
                Math.min(one.trend().probability(), one.gaps().probability()) < 0.025
                    ? "The residuals reject " + one.fit().model().label() + "."
                    : "The residuals agree with " + one.fit().model().label() + ".")
        .collect(joining(" "));
  }
}
