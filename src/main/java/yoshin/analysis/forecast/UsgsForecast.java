package yoshin.analysis.forecast;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import yoshin.advisory.Advisory;
import yoshin.analysis.Json;
import yoshin.base.AtomicFile;
import yoshin.base.BadInputException;
import yoshin.base.Release;
import yoshin.catalog.Days;
import yoshin.forecast.trials.Projection;
import yoshin.geo.Circle;
import yoshin.numerics.CountDistribution;
import yoshin.numerics.CountTally;
import yoshin.sequence.Sequence;

/** An advisory in the layout of the USGS's forecast.json. */
final class UsgsForecast {
  private static final List<String> LABELS = List.of("1 Day", "1 Week", "1 Month", "1 Year");
  private static final List<Double> FRACTILES =
      IntStream.rangeClosed(2, 198).mapToObj(step -> step / 200.0).toList();
  private static final List<Integer> BARS = List.of(0, 1, 2, 5, 10, 20, 50, 100, 200, 500);

  private UsgsForecast() {}

  static void save(Advisory advisory, Instant created, Path file) {
    BadInputException.require(
        !advisory.sequence().timeline().elapsed(),
        "The USGS's format needs dates, and this catalog has only elapsed days.");
    AtomicFile.write(
        file,
        out -> {
          Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
          json(advisory, created).writeTo(text);
          text.flush();
        });
  }

  private static Json json(Advisory advisory, Instant created) {
    Sequence sequence = advisory.sequence();
    Json parameters =
        Json.values(advisory.posterior().estimates())
            .put("magMain", sequence.mainshock().magnitude())
            .put("Mcat", sequence.threshold().magnitude());
    Circle circle = sequence.circle().orElse(null);
    if (circle != null) {
      parameters
          .put("regionType", "circle")
          .put("regionCenterLat", circle.centre().latitude())
          .put("regionCenterLon", circle.centre().longitude())
          .put("regionRadius", circle.radiusKm());
    }
    return new Json()
        .put("creationTime", created.toEpochMilli())
        .put(
            "expireTime",
            Days.after(sequence.knownUntil(), Collections.max(Advisory.PERIODS)).toEpochMilli())
        .put("advisoryTimeFrame", label(advisory.headline()))
        .put("template", advisory.isSwarm() ? "Swarm" : "Mainshock")
        .put("injectableText", "A statistical estimate, not an official warning.")
        .put(
            "observations",
            Advisory.STANDARD_MAGNITUDES.stream()
                .map(
                    magnitude ->
                        new Json()
                            .put("magnitude", magnitude)
                            .put("count", sequence.aftershocks(magnitude).size()))
                .toList())
        .put(
            "model",
            new Json()
                .put("name", "Yoshin model 7 (Bayesian ETAS)")
                .put("reference", Release.name())
                .put("parameters", parameters))
        .put("fractileProbabilities", FRACTILES)
        .put("barLabels", BARS)
        .put("forecast", advisory.periods().stream().map(period -> json(advisory, period)).toList())
        .put("nextForecastTime", -1);
  }

  private static String label(Projection period) {
    return LABELS.get(Advisory.PERIODS.indexOf(period.days()));
  }

  private static Json json(Advisory advisory, Projection period) {
    Sequence sequence = advisory.sequence();
    Json json =
        new Json()
            .put("timeStart", sequence.knownUntil().toEpochMilli())
            .put("timeEnd", Days.after(sequence.knownUntil(), period.days()).toEpochMilli())
            .put("label", label(period))
            .put(
                "bins",
                Advisory.STANDARD_MAGNITUDES.stream()
                    .map(
                        magnitude ->
                            bin(period, magnitude)
                                .put("p95minimum", period.at(magnitude).low())
                                .put("p95maximum", period.at(magnitude).high())
                                .put("median", period.at(magnitude).median()))
                    .toList());
    // The USGS's own reader needs this even for a swarm, where it is about the largest event.
    return json.put("aboveMainshockMag", bin(period, sequence.mainshock().magnitude()));
  }

  /** A bar holds the counts from its label up to the next. */
  private static Json bin(Projection period, double magnitude) {
    CountTally tally = period.tallyAt(magnitude);
    CountDistribution counts = tally.distribution();
    return new Json()
        .put("magnitude", magnitude)
        .put("probability", period.at(magnitude).probability())
        .put("fractileValues", FRACTILES.stream().map(tally::quantile).toList())
        .put(
            "barPercentages",
            IntStream.range(0, BARS.size())
                .mapToObj(
                    bar ->
                        Math.round(
                            100
                                * ((bar + 1 < BARS.size()
                                        ? counts.atMost(BARS.get(bar + 1) - 1L)
                                        : 1)
                                    - counts.atMost(BARS.get(bar) - 1L))))
                .toList());
  }
}
