package yoshin.analysis.magnitudes;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Values;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Measure;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.MagnitudeFigures;
import yoshin.numerics.OrthogonalLine;

/** One magnitude against another, for the events that have both. */
final class ScalePairs extends Described<List<String>, ScalePairs.Result> {
  record Result(String from, String to, double[] x, double[] y, OrthogonalLine line) {}

  private static final int FEWEST = 4;
  private static final Option X =
      Option.text(
          "x",
          "Across",
          "the commonest",
          "A magnitude's type, its agency as JMA:, or both as ISC:mb.");
  private static final Option Y =
      Option.text("y", "Up", "the next", "The magnitude to set against it.");

  ScalePairs() {
    super(
        "scales",
        "Scales",
        "Plot one magnitude against another, and fit a rule that converts it.",
        Option.heading("Scales"),
        X,
        Y);
  }

  @Override
  public boolean isRegional() {
    return true;
  }

  @Override
  public List<String> settings(Values values) {
    return List.of(values.text(X), values.text(Y));
  }

  @Override
  public Result run(
      SelectedEvents selected, List<String> wanted, Progress progress, Consumer<Result> updates) {
    // The pairs say most over their whole range, and a cut in one magnitude would tilt the line.
    Catalog all =
        (selected.isAutomatic() ? selected.reselect(s -> s.withMinMagnitude(null)) : selected)
            .measured();
    Catalog events = all.filter(i -> !all.text(Measure.COLUMN, i).isEmpty());
    List<String> scales = Measure.scales(events);
    BadInputException.require(
        scales.size() > 1,
        "No selected event has two magnitudes; open a bulletin, or match two agencies' files.");
    String from =
        wanted.get(0).isEmpty()
            ? scales.stream()
                .filter(scale -> !scale.equals(wanted.get(1)))
                .findFirst()
                .orElseThrow()
            : wanted.get(0);
    String to =
        wanted.get(1).isEmpty()
            ? scales.stream().filter(scale -> !scale.equals(from)).findFirst().orElseThrow()
            : wanted.get(1);
    List<List<Measure>> pairs =
        IntStream.range(0, events.size())
            .mapToObj(i -> Measure.of(events, i))
            .map(
                own ->
                    Stream.of(from, to)
                        .flatMap(scale -> Measure.preferred(own, List.of(scale)).stream())
                        .distinct()
                        .toList())
            .filter(pair -> pair.size() == 2)
            .toList();
    BadInputException.require(
        pairs.size() >= FEWEST,
        "Fewer than 4 events have both "
            + from
            + " and "
            + to
            + "; the commonest are "
            + String.join(", ", scales.subList(0, Math.min(8, scales.size())))
            + ".");
    double[] x = pairs.stream().mapToDouble(pair -> pair.get(0).value()).toArray();
    double[] y = pairs.stream().mapToDouble(pair -> pair.get(1).value()).toArray();
    OrthogonalLine line = OrthogonalLine.of(x, y);
    BadInputException.require(
        line.slope() > 0 && Double.isFinite(line.slopeError()),
        "These two magnitudes do not rise together, so no rule converts one to the other.");
    return new Result(from, to, x, y, line);
  }

  @Override
  public List<String> plots() {
    return List.of("scales");
  }

  @Override
  public Findings present(Result result, Values values) {
    OrthogonalLine line = result.line;
    String rule =
        (result.to.matches(".*:") ? "M" : result.to.replaceFirst(".*:", ""))
            + "="
            + Numbers.fixed(line.slope(), 3)
            + "*"
            + result.from
            + (line.intercept() < 0 ? "" : "+")
            + Numbers.fixed(line.intercept(), 3);
    return new Findings(
            List.of(),
            () ->
                new Json()
                    .put("x", result.from)
                    .put("y", result.to)
                    .put("n", result.x.length)
                    .put("slope", line.slope())
                    .put("slopeError", line.slopeError())
                    .put("intercept", line.intercept())
                    .put("interceptError", line.interceptError())
                    .put("scatter", line.scatter())
                    .put("rule", rule))
        .saying(
            "From "
                + Numbers.count(result.x.length, "event")
                + ", the rule is "
                + rule
                + ", with a slope of "
                + Numbers.withError(line.slope(), line.slopeError())
                + " and a scatter of "
                + Numbers.fixed(line.scatter(), 2)
                + ".",
            "It takes the two magnitudes' errors as equal, and holds only over the range shown.")
        .row(
            1,
            Plate.of(
                "scales",
                () -> MagnitudeFigures.scales(result.from, result.x, result.to, result.y, line)));
  }
}
