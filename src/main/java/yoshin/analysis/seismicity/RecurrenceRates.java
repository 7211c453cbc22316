package yoshin.analysis.seismicity;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.SharedOptions;
import yoshin.analysis.Values;
import yoshin.base.Progress;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.seismicity.RecurrenceFigures;
import yoshin.report.seismicity.RecurrenceReport;
import yoshin.seismicity.Eras;
import yoshin.seismicity.Recurrence;

/** Annual rates and return periods. */
final class RecurrenceRates extends Described<Recurrence.Settings, Recurrence> {
  private static final Option ERAS =
      Option.text(
          "eras",
          "Eras",
          "found automatically",
          "Each era's start and the magnitude from which it is complete, as in 1926=6,1961=5.");
  private static final Option MOST =
      Option.number(
          "greatest", "Greatest M", "no limit", "The law has no event above this magnitude.");

  RecurrenceRates() {
    super(
        "recurrence",
        "Recurrence",
        "Estimate annual rates and return periods, where completeness may differ by era.",
        Option.heading("Recurrence"),
        ERAS,
        MOST,
        SeismicityOptions.DECLUSTER,
        Option.heading("Reasenberg"),
        SharedOptions.REASENBERG);
  }

  @Override
  public boolean isRegional() {
    return true;
  }

  @Override
  public Recurrence.Settings settings(Values values) {
    return new Recurrence.Settings(
        SeismicityOptions.declusterer(values),
        values.parsed(ERAS, text -> Eras.parse(text, values::time)).orElse(null),
        values.optionalNumber(MOST));
  }

  @Override
  public Recurrence run(
      SelectedEvents selected,
      Recurrence.Settings settings,
      Progress progress,
      Consumer<Recurrence> updates) {
    return Recurrence.of(selected, settings, progress);
  }

  @Override
  public List<String> plots() {
    return List.of("annual-rates", "eras");
  }

  @Override
  public Findings present(Recurrence recurrence, Values values) {
    Eras eras = recurrence.eras();
    return new Findings(
            recurrence.warnings(),
            () ->
                new Json()
                    .put("events", recurrence.b().count())
                    .putB("b", recurrence.b())
                    .put(
                        "eras",
                        IntStream.range(0, eras.starts().size())
                            .mapToObj(
                                k ->
                                    new Json()
                                        .put(
                                            "from",
                                            Json.time(
                                                recurrence.events().timeline(),
                                                eras.starts().get(k)))
                                        .put("magnitude", eras.magnitudes().get(k)))
                            .toList())
                    .put(
                        "magnitudes",
                        recurrence.levels().stream()
                            .map(
                                level ->
                                    new Json()
                                        .put("magnitude", level.magnitude())
                                        .put("events", level.count())
                                        .put("observed", level.observed())
                                        .put("rate", level.rate())
                                        .put("low", level.limit(-1))
                                        .put("high", level.limit(1))
                                        .put("returnPeriod", 1 / level.rate()))
                            .toList()))
        .saying(RecurrenceReport.sentence(recurrence), RecurrenceReport.CAVEAT)
        .row(
            0.58,
            Plate.of("annual-rates", () -> RecurrenceFigures.rates(recurrence)),
            Plate.of("eras", () -> RecurrenceFigures.eras(recurrence)))
        .row(0.42, Plate.TABLES)
        .tabbed()
        .table("Rates", RecurrenceReport.rates(recurrence))
        .table("Eras", RecurrenceReport.eras(recurrence));
  }
}
