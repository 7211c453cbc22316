package yoshin.analysis.seismicity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Gesture;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Values;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Timeline;
import yoshin.figure.map.MapView;
import yoshin.figure.seismicity.HealthFigures;
import yoshin.report.seismicity.HealthReport;
import yoshin.seismicity.Health;
import yoshin.seismicity.Quarries;
import yoshin.seismicity.ScaleShifts;

/** A catalog's health on one page. It has no settings. */
final class CatalogHealth extends Described<Boolean, Health> {
  CatalogHealth() {
    super(
        "health",
        "Health",
        "Check a catalog for blasts, fixed depths, gaps and shifts of the magnitude scale.");
  }

  @Override
  public boolean isRegional() {
    return true;
  }

  @Override
  public Boolean settings(Values values) {
    return true;
  }

  @Override
  public Health run(
      SelectedEvents selected, Boolean unused, Progress progress, Consumer<Health> updates) {
    return Health.of(selected, progress);
  }

  @Override
  public List<String> plots() {
    return List.of("hours", "quarries", "depths", "magnitude-counts", "reporting", "scale");
  }

  @Override
  public Findings present(Health health, Values values) {
    SelectedEvents selected = health.selected();
    Catalog events = selected.events();
    Findings findings =
        new Findings(List.of(), () -> json(health))
            .saying(HealthReport.sentence(health), HealthReport.caveat(health))
            .tabbed()
            .table("Summary", HealthReport.summary(health));
    Quarries quarries = health.quarries();
    if (quarries != null) {
      findings.column(
          1,
          Plate.map(
                  "quarries",
                  MapView.around(selected),
                  view -> HealthFigures.quarries(selected.located(), quarries, view))
              .weighing(1.7),
          Plate.of("hours", () -> HealthFigures.hours(quarries)));
      if (!quarries.sites().isEmpty()) {
        findings.table("Quarries", HealthReport.quarries(quarries));
      }
    }
    double[] depths =
        IntStream.range(0, events.size())
            .mapToDouble(events::depth)
            .filter(Double::isFinite)
            .toArray();
    List<Plate> plates =
        new ArrayList<>(
            List.of(Plate.of("magnitude-counts", () -> HealthFigures.magnitudes(health))));
    if (depths.length > 0) {
      plates.add(Plate.of("depths", () -> HealthFigures.depths(depths)));
    }
    findings.column(0.75, plates.toArray(Plate[]::new));
    if (health.steps().size() > 1) {
      findings.table("Magnitude step", HealthReport.steps(health));
    }
    if (!health.gaps().isEmpty()) {
      findings.table("Gaps", HealthReport.gaps(health));
    }
    Plate reporting =
        Plate.of("reporting", () -> HealthFigures.reporting(health))
            .with(Gesture.PickPeriod.SELECTING);
    ScaleShifts scale = health.scale();
    if (scale == null) {
      return findings.column(1.25, reporting, Plate.TABLES);
    }
    if (!scale.shifts().isEmpty()) {
      findings.table("Shifts", HealthReport.shifts(health, scale));
    }
    return findings.column(
        1.25,
        reporting,
        Plate.of("scale", () -> HealthFigures.scale(scale, selected.timeline())),
        Plate.TABLES.weighing(0.8));
  }

  private static Json json(Health health) {
    Timeline timeline = health.selected().timeline();
    Quarries quarries = health.quarries();
    ScaleShifts scale = health.scale();
    Function<List<Health.Heap>, List<Json>> heaps =
        all ->
            all.stream()
                .map(heap -> new Json().put("value", heap.value()).put("share", heap.share()))
                .toList();
    return new Json()
        .put("events", health.selected().events().size())
        .put("sound", health.sound().magnitude())
        .put("byHour", quarries == null ? null : Arrays.stream(quarries.byHour()).boxed().toList())
        .put(
            "quarries",
            quarries == null
                ? null
                : quarries.sites().stream()
                    .map(
                        site ->
                            Json.place(site.place())
                                .put("byDay", site.byDay())
                                .put("byNight", site.byNight()))
                    .toList())
        .put(
            "gaps",
            health.gaps().stream()
                .map(
                    gap ->
                        new Json()
                            .put("from", Json.time(timeline, gap.from()))
                            .put("to", Json.time(timeline, gap.to()))
                            .put("expected", gap.expected()))
                .toList())
        .put(
            "shifts",
            scale == null
                ? null
                : scale.shifts().stream()
                    .map(
                        shift ->
                            new Json()
                                .putTime(timeline, shift.time())
                                .put("size", shift.size())
                                .put("ratio", shift.ratio()))
                    .toList())
        .put("bin", health.sound().binWidth())
        .put(
            "steps",
            health.steps().stream()
                .map(
                    period ->
                        new Json()
                            .put("from", Json.time(timeline, period.from()))
                            .put("to", Json.time(timeline, period.to()))
                            .put("step", period.step()))
                .toList())
        .put(
            "strays",
            health.selected().catalog().strays().rows().stream()
                .map(
                    row ->
                        Json.event(row.event(), timeline)
                            .put("fault", Option.Choice.keyOf(row.fault())))
                .toList())
        .put("heapedDepths", heaps.apply(health.depths()))
        .put("heapedMagnitudes", heaps.apply(health.magnitudes()));
  }
}
