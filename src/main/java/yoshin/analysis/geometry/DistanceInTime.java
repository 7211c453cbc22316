package yoshin.analysis.geometry;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.awt.Color;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Change;
import yoshin.analysis.Described;
import yoshin.analysis.Findings;
import yoshin.analysis.Gesture;
import yoshin.analysis.Json;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.Values;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.cluster.Migration;
import yoshin.figure.CatalogFigures;
import yoshin.figure.EventColouring;
import yoshin.figure.GridFigures;
import yoshin.figure.SectionFigures;
import yoshin.figure.chart.Symbol;
import yoshin.figure.geometry.MigrationFigures;
import yoshin.figure.map.MapLayer;
import yoshin.figure.map.MapView;
import yoshin.geo.GeoPoint;
import yoshin.geo.Swath;
import yoshin.magnitude.CrossSection;
import yoshin.sequence.Mainshocks;

/** Distance against time, along a line or from a point. */
final class DistanceInTime extends Described<DistanceInTime.Settings, DistanceInTime.Result> {
  record Settings(
      boolean fromPoint,
      CrossSection.Settings line,
      @Nullable Instant origin,
      @Nullable Double diffusivity) {}

  /** It has a swath or a migration, and not both. */
  record Result(
      SelectedEvents selected,
      Catalog events,
      double[] km,
      @Nullable Swath swath,
      @Nullable Migration migration,
      double spreading) {}

  /** Below this rank correlation, a front describes nothing. */
  private static final double LEAST_SPREADING = 0.2;

  private static final Option KIND =
      Option.choice(
          "distance",
          "Distance",
          List.of(
              Option.Choice.of("line", "Along a line"), Option.Choice.of("point", "From an event")),
          "How each event's distance is measured.");
  private static final Option LINE =
      Option.text(
          "line",
          "Line",
          "along the events",
          "The line's two ends, as \"LAT,LON LAT,LON\". In the window, draw it on the map.");
  private static final Option HALF_WIDTH =
      Option.number("half-width", "± km", "auto", "Events this far from the line are shown.");
  private static final Option ORIGIN =
      Option.time(
              "event",
              "Origin",
              "the first event",
              "The time of the event that distances are measured from. In the window, mark it.")
          .with(Option.Trait.MARKED);
  private static final Option DIFFUSIVITY =
      Option.number(
          "diffusivity",
          "D (m²/s)",
          "fitted",
          "The diffusivity of the front; by default the one that holds 90% of the events.");

  DistanceInTime() {
    super(
        "migration",
        "Migration",
        "Plot distance against time, along a line or from an event with a diffusion front.",
        Option.heading("Migration"),
        KIND,
        DIFFUSIVITY,
        HALF_WIDTH,
        LINE,
        ORIGIN);
  }

  @Override
  public Settings settings(Values values) {
    return new Settings(
        values.choice(KIND).equals("point"),
        new CrossSection.Settings(
            values.parsed(LINE, GeoPoint::parseAll).orElse(List.of()),
            values.optionalNumber(HALF_WIDTH)),
        values.time(ORIGIN),
        values.optionalNumber(DIFFUSIVITY));
  }

  @Override
  public Result run(
      SelectedEvents selected, Settings settings, Progress progress, Consumer<Result> updates) {
    Catalog all = selected.located();
    if (settings.fromPoint) {
      Migration migration =
          Migration.from(
              settings.origin == null
                  ? all.event(0)
                  : Mainshocks.eventAt(selected.catalog(), settings.origin),
              all,
              settings.diffusivity);
      return new Result(
          selected, migration.events(), migration.km(), null, migration, migration.spreading());
    }
    List<GeoPoint> ends =
        settings.line.ends().isEmpty() ? CrossSection.longestExtent(all) : settings.line.ends();
    Swath swath =
        new Swath(
            ends.get(0),
            ends.get(1),
            requireNonNullElse(
                settings.line.halfWidthKm(),
                Numbers.roundStep(ends.get(0).distanceKm(ends.get(1)) / 15 + 0.01)));
    Catalog inside = all.filter(i -> !Double.isNaN(swath.along(all.latitude(i), all.longitude(i))));
    BadInputException.require(!inside.isEmpty(), "No selected event lies near that line.");
    return new Result(
        selected,
        inside,
        IntStream.range(0, inside.size())
            .mapToDouble(i -> swath.along(inside.latitude(i), inside.longitude(i)))
            .toArray(),
        swath,
        null,
        Double.NaN);
  }

  @Override
  public List<String> plots() {
    return List.of("migration-map", "migration");
  }

  @Override
  public Findings present(Result result, Values values) {
    Catalog events = result.events;
    Migration migration = result.migration;
    Swath swath = result.swath;
    Findings findings =
        new Findings(
            result.selected.locationWarnings(),
            () ->
                new Json()
                    .put("line", swath == null ? "" : swath.from().text() + " " + swath.to().text())
                    .put("diffusivity", migration == null ? Double.NaN : migration.diffusivity())
                    .put("held", migration == null ? Double.NaN : migration.held())
                    .put("correlation", result.spreading)
                    .put(
                        "events",
                        IntStream.range(0, events.size())
                            .mapToObj(
                                i ->
                                    Json.event(events.event(i), events.timeline())
                                        .put("distance", result.km[i]))
                            .toList()));
    if (swath != null) {
      findings.saying(
          "The line is "
              + Numbers.significant(swath.lengthKm(), 3)
              + " km long, and has "
              + Numbers.count(events.size(), "event")
              + " within "
              + Numbers.exact(swath.halfWidthKm())
              + " km.",
          "");
    } else if (migration != null && !Double.isNaN(migration.diffusivity() + result.spreading)) {
      findings.saying(
          (result.spreading < LEAST_SPREADING
                  ? "The events do not spread from the origin, so the front means little. "
                  : "")
              + "A front with D = "
              + Numbers.significant(migration.diffusivity(), 2)
              + " m²/s holds "
              + Math.round(100 * migration.held())
              + "% of the events, and the rank correlation of distance with time is "
              + Numbers.fixed(result.spreading, 2)
              + ".",
          "A front that fits does not show that fluid drives the events; location errors, and the choice of origin, can change D severalfold.");
    }
    Plate map =
        Plate.map(
            "migration-map",
            MapView.around(result.selected),
            view ->
                swath != null
                    ? SectionFigures.map(result.selected, swath, view, EventColouring.TIME)
                    : new CatalogFigures(result.selected, EventColouring.TIME)
                        .map(view, EnumSet.complementOf(EnumSet.of(MapLayer.STARS)))
                        .with(
                            GridFigures.symbols(
                                List.of(requireNonNull(migration).origin()),
                                new Symbol(Symbol.Form.STAR, Color.WHITE, true, 13))));
    return findings.row(
        1,
        map.with(
                new Gesture.DrawLine(
                    "Line",
                    (from, to) ->
                        Change.setting(LINE, from.text() + " " + to.text()).and(KIND, "line")))
            .weighing(0.45),
        Plate.of(
                "migration",
                () ->
                    swath != null
                        ? MigrationFigures.along(events, result.km, swath)
                        : MigrationFigures.from(requireNonNull(migration)))
            .weighing(0.55));
  }
}
