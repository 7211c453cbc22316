package yoshin.analysis.forecast;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import yoshin.advisory.Advisory;
import yoshin.advisory.AdvisorySettings;
import yoshin.advisory.Journal;
import yoshin.advisory.TrackRecord;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Preset;
import yoshin.analysis.SharedOptions;
import yoshin.analysis.Values;
import yoshin.base.Internal;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Timeline;
import yoshin.figure.forecast.AdvisoryFigures;
import yoshin.figure.forecast.AdvisoryMap;
import yoshin.forecast.Trials;
import yoshin.geo.Circle;
import yoshin.report.AdvisoryPage;
import yoshin.report.AdvisoryReport;
import yoshin.report.Pages;
import yoshin.sequence.Sequence;

/** The one-page forecast of the marked event's sequence. */
@Internal
public final class Advisories extends Described<Advisories.Settings, Advisories.Result> {
  public static final Option HOURS =
      Option.number(
          "hours", "Hours", "", "The forecast time in hours after the event, in place of At.");
  public static final Option JOURNAL =
      Option.text(
              "journal",
              "Journal",
              "none",
              "A file of issued advisories, which are listed and scored.")
          .with(Option.Trait.BROWSE);
  private static final Option SWARM =
      Option.flag(
          "swarm",
          "Swarm (no mainshock)",
          "Takes the activity for a swarm, whatever model 7 finds.");
  static final Option RADIUS =
      Option.number("radius", "Radius", "auto", "The zone's radius round the mainshock, in km.");
  private static final Option LANGUAGE =
      Option.choice(
              "language",
              "Language",
              List.of(Option.Choice.of("en", "English"), Option.Choice.of("ja", "Japanese")),
              "The language of the saved page.")
          .forDisplay();
  private static final Option PAGE =
      Option.output("output", "Save the page…", "Saves the advisory as one page.", ".pdf", ".html");
  private static final Option USGS =
      Option.output(
          "usgs-json",
          "Save as forecast.json…",
          "Saves the advisory in the layout of the USGS's forecast.json.",
          ".json");

  public static final Advisories VIEW = new Advisories();

  /** The journal's name is empty if there is none. */
  public record Settings(AdvisorySettings advisory, String journal) {}

  /** An advisory, how it and those in the journal have fared, and what to say before it. */
  public record Result(Advisory advisory, List<Journal.Score> scores, String notice) {
    public Result withNotice(String text) {
      return new Result(advisory, scores, text);
    }
  }

  private Advisories() {
    super(
        "advisory",
        "Advisory",
        "Forecast an earthquake's aftershocks for a day, a week, a month and a year, on one page.",
        Option.heading("Advisory"),
        ForecastOptions.EVENT,
        ForecastOptions.AT,
        HOURS,
        RADIUS,
        Option.heading("Model"),
        SWARM,
        ForecastOptions.PRIORS,
        SharedOptions.TRIALS,
        SharedOptions.SEED,
        Option.heading("Page and journal"),
        LANGUAGE,
        JOURNAL,
        PAGE,
        USGS);
  }

  @Override
  public List<Preset> presets() {
    return ForecastOptions.TIMES.stream()
        .map(
            time ->
                new Preset(
                    time.key(),
                    time.label(),
                    time.change().andThen(change -> change.and(HOURS, ""))))
        .toList();
  }

  /** A time that was set in another view displaces the hours. */
  @Override
  public Map<String, String> texts(Map<String, String> kept) {
    return edited(Map.of(HOURS.name(), kept.getOrDefault(HOURS.name(), "")), super.texts(kept));
  }

  /** Of the time and the hours, the one that was typed last holds. */
  @Override
  public Map<String, String> edited(Map<String, String> before, Map<String, String> after) {
    String at = ForecastOptions.AT.name();
    String hours = after.getOrDefault(HOURS.name(), "");
    Map<String, String> texts = new HashMap<>(after);
    if (!hours.isEmpty() && !after.getOrDefault(at, "").isEmpty()) {
      texts.put(hours.equals(before.get(HOURS.name())) ? HOURS.name() : at, "");
    }
    return texts;
  }

  @Override
  public Settings settings(Values values) {
    values.parsed(PAGE, Path::of).ifPresent(Pages::checkName);
    return new Settings(
        new AdvisorySettings(
            values.time(ForecastOptions.EVENT),
            values.time(ForecastOptions.AT),
            values.optionalNumber(HOURS),
            values.optionalNumber(RADIUS),
            values.flag(SWARM),
            values.text(ForecastOptions.PRIORS),
            new Trials(
                values.count(SharedOptions.TRIALS),
                values.whole(SharedOptions.SEED),
                Trials.DEFAULT.cap())),
        values.text(JOURNAL));
  }

  @Override
  public Result run(
      SelectedEvents selected, Settings settings, Progress progress, Consumer<Result> updates) {
    Journal journal =
        settings.journal.isEmpty() ? Journal.EMPTY : Journal.read(Path.of(settings.journal));
    return scored(Advisory.of(selected, settings.advisory, progress), journal, selected.catalog());
  }

  /**
   * Forecasts from all the events up to a time, whatever times the settings have, and adds that to
   * their journal.
   */
  public Result issue(SelectedEvents selected, Settings settings, Instant at, Progress progress) {
    Path file = Path.of(settings.journal);
    Journal earlier = Journal.read(file);
    Advisory advisory =
        Advisory.of(selected, settings.advisory.withTimes(settings.advisory.event(), at), progress);
    Journal journal = earlier.with(Journal.Entry.of(advisory));
    journal.save(file);
    return scored(advisory, journal, selected.catalog());
  }

  /** The advisory itself is scored too, if the catalog goes on past it. */
  private static Result scored(Advisory advisory, Journal journal, Catalog catalog) {
    Instant at = advisory.sequence().knownUntil();
    boolean past = !catalog.lastTime().isBefore(Days.after(at, Advisory.PERIODS.get(0)));
    return new Result(
        advisory,
        (past ? journal.with(Journal.Entry.of(advisory)) : journal)
            .scores(catalog, Collections.max(List.of(at, catalog.lastTime()))),
        "");
  }

  @Override
  public List<String> plots() {
    return List.of("fan", "map");
  }

  @Override
  public Findings present(Result result, Values values) {
    Advisory advisory = result.advisory;
    Sequence sequence = advisory.sequence();
    AdvisoryMap map = sequence.zone().isEmpty() ? null : new AdvisoryMap(sequence);
    Plate fan = Plate.of("fan", () -> AdvisoryFigures.fan(advisory));
    Findings findings =
        new Findings(advisory.warnings(), () -> json(result))
            .judgingCompleteness()
            .saying(
                Stream.of(
                        result.notice,
                        AdvisoryReport.sentence(advisory),
                        sequence.catalog().strays().notice(sequence.catalog().timeline()))
                    .filter(text -> !text.isEmpty())
                    .collect(joining(" ")),
                AdvisoryReport.account(advisory) + "\n" + AdvisoryReport.trust(advisory))
            .table("Chances", AdvisoryReport.chances(advisory))
            .table("Numbers", AdvisoryReport.numbers(advisory))
            .column(0.6, Plate.TABLES)
            .column(
                0.4,
                map == null
                    ? new Plate[] {fan}
                    : new Plate[] {Plate.map("map", map.home(), map::at), fan})
            .output(
                PAGE,
                (file, progress) -> {
                  AdvisoryPage.save(advisory, values.choice(LANGUAGE), result.notice, file);
                  return List.of();
                })
            .output(
                USGS,
                (file, progress) -> {
                  UsgsForecast.save(advisory, Instant.now(), file);
                  return List.of();
                });
    return result.scores.isEmpty()
        ? findings
        : findings.table("Scores", AdvisoryReport.scores(result.scores, sequence.timeline()));
  }

  private static Json json(Result result) {
    Advisory advisory = result.advisory;
    Sequence sequence = advisory.sequence();
    Timeline timeline = sequence.timeline();
    TrackRecord record = advisory.record();
    return new Json()
        .put("at", Json.time(timeline, sequence.knownUntil()))
        .put("event", Json.event(sequence.picked(), timeline))
        .put("mainshock", Json.event(sequence.mainshock(), timeline))
        .put("radius", sequence.circle().map(Circle::radiusKm).orElse(null))
        .putThreshold(sequence.threshold())
        .put("swarm", advisory.isSwarm())
        .put("parameters", Json.values(advisory.posterior().estimates()))
        .put(
            "soFar",
            advisory.magnitudes().stream()
                .map(
                    magnitude ->
                        new Json()
                            .put("magnitude", magnitude)
                            .put("count", sequence.aftershocks(magnitude).size()))
                .toList())
        .put(
            "periods",
            advisory.periods().stream()
                .map(
                    period ->
                        new Json()
                            .put("days", period.days())
                            .put(
                                "asLarge",
                                period.at(sequence.mainshock().magnitude()).probability())
                            .put("magnitudes", Json.counts(period.magnitudes(), period.counts())))
                .toList())
        .put(
            "trackRecord",
            record == null
                ? null
                : new Json()
                    .put("sequences", record.sequences())
                    .put("coverage3Days", record.shortCoverage())
                    .put("coverage30Days", record.longCoverage())
                    .put("expectedAsLarge", record.expectedAsLarge())
                    .put("asLarge", record.asLarge()))
        .put(
            "scores",
            result.scores.stream()
                .map(
                    one ->
                        new Json()
                            .put("at", Json.time(timeline, one.at()))
                            .put("days", one.count().days())
                            .put("magnitude", one.count().magnitude())
                            .put("low", one.count().low())
                            .put("high", one.count().high())
                            .put("observed", one.observed())
                            .put("passed", one.passed())
                            .put("inRange", one.passed() ? one.isCovered() : null)
                            .put("asLarge", one.asLarge().probability())
                            .put("cameAsLarge", one.cameAsLarge()))
                .toList());
  }
}
