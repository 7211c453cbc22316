package yoshin.analysis.spacetime;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Option;
import yoshin.analysis.ResultStore;
import yoshin.analysis.SavedFits;
import yoshin.analysis.Values;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Incompleteness;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.SelectedEvents;
import yoshin.cluster.Clustering;
import yoshin.figure.map.Land;
import yoshin.geo.Region;
import yoshin.spacetime.Declustering;
import yoshin.spacetime.Intensity;
import yoshin.spacetime.SpaceTimeData;
import yoshin.spacetime.SpaceTimeFit;
import yoshin.spacetime.SpaceTimeKind;
import yoshin.spacetime.SpaceTimeSetup;

/** What the space-time analyses share: the data to fit, or a file of fits. */
@Internal
public record SpaceTimeOptions(SpaceTimeSetup setup, String file) {
  static final String YOUNG = "young";

  static final Option REGION =
      Option.text(
          "region",
          "Region",
          "the selection's",
          "Of the targets: S,N,W,E or a polygon. Selected events outside it only trigger.");
  static final Option LAND =
      Option.flag("land", "Only the land in it", "Takes only the land inside the region.");
  static final Option START =
      Option.time(
          "start", "From", "first event", "The start of the targets; earlier events only trigger.");
  static final Option TRAIN_TO =
      Option.time(
          "train-to", "Train to", "the end", "The end of the fit. Later events are scored.");
  static final Option CIRCLES =
      Option.flag(
          "circles",
          "No ellipses",
          "Keeps every event's aftershocks circular round its epicentre.");
  static final Option SHAPE_MAGNITUDE =
      Option.number(
          "ellipse-mag",
          "Ellipses from M",
          SpaceTimeSetup.SHAPE_MAGNITUDE,
          "The least magnitude of an event that may get its own centre and ellipse.");
  static final Option SHAPE_HOURS =
      Option.number(
          "ellipse-hours",
          "Their hours",
          SpaceTimeSetup.SHAPE_HOURS,
          "The aftershocks of so many hours choose that shape, which applies only afterward.");
  static final Option LOAD =
      Option.text(
              "load",
              "Saved",
              "none",
              "A file of saved models, which then sets the region, the land, the period and the ellipses.")
          .with(Option.Trait.BROWSE);
  static final List<Option.Choice> KINDS =
      Arrays.stream(SpaceTimeKind.values())
          .map(kind -> Option.Choice.of(kind.key(), kind.label()))
          .toList();

  /** The data, and the fits that are known for it. */
  public record Prepared(SpaceTimeData data, Map<SpaceTimeKind, SpaceTimeFit> known) {
    public Intensity fit(SpaceTimeKind kind, Progress progress) {
      return data.fit(kind, known, progress);
    }
  }

  static SpaceTimeOptions of(Values values) {
    return new SpaceTimeOptions(
        new SpaceTimeSetup(
            values.parsed(REGION, Region::parse).orElse(null),
            values.flag(LAND),
            values.time(START),
            values.time(TRAIN_TO),
            !values.flag(CIRCLES),
            values.number(SHAPE_MAGNITUDE),
            values.number(SHAPE_HOURS)),
        values.text(LOAD));
  }

  /** The same, with the training ended at a forecast's time unless it has an end of its own. */
  SpaceTimeOptions knownAt(@Nullable Instant at) {
    return setup.trainTo() != null
        ? this
        : new SpaceTimeOptions(
            new SpaceTimeSetup(
                setup.region(),
                setup.landOnly(),
                setup.start(),
                at,
                setup.shaped(),
                setup.shapeMagnitude(),
                setup.shapeHours()),
            file);
  }

  /** One random family tree of all the selected events, from the kernel model. */
  public static Clustering families(SelectedEvents selected, Progress progress) {
    // From just before the first event, so that it too is a target.
    Prepared prepared =
        new SpaceTimeOptions(
                new SpaceTimeSetup(null, false, selected.start().minusMillis(1), null, false), "")
            .prepare(selected);
    return new Declustering(
            prepared.data(), prepared.fit(SpaceTimeKind.KERNEL, progress), 1, progress)
        .clustering();
  }

  public Prepared prepare(SelectedEvents chosen) {
    if (file.isEmpty()) {
      SpaceTimeData data = new SpaceTimeData(chosen, setup, Land::rings);
      return new Prepared(data, ResultStore.fitsTo(data));
    }
    SavedFits saved = SavedFits.read(Path.of(file));
    SelectedEvents selected =
        chosen.isAutomatic()
            ? chosen
                .reselect(selection -> selection.withMinMagnitude(saved.minMagnitude()))
                .pinned()
            : chosen.asKnownAt(requireNonNull(saved.setup().trainTo()));
    BadInputException.require(
        Magnitudes.scaled(saved.minMagnitude())
            == Magnitudes.scaled(selected.threshold().magnitude()),
        "The saved models are of M ≥ "
            + Numbers.magnitude(saved.minMagnitude())
            + ", so the selection's least magnitude must be the same.");
    BadInputException.require(
        saved.bin() == selected.threshold().binWidth(),
        "The saved models have a magnitude bin of "
            + Numbers.exact(saved.bin())
            + ", so the selection's must be the same.");
    Region region = requireNonNull(saved.setup().region());
    Catalog events = selected.located();
    BadInputException.require(
        IntStream.range(0, events.size())
            .anyMatch(i -> region.contains(events.latitude(i), events.longitude(i))),
        "The saved models are of another region than these events.");
    SpaceTimeData data = new SpaceTimeData(selected, saved.setup(), Land::rings);
    Map<SpaceTimeKind, SpaceTimeFit> known = new EnumMap<>(SpaceTimeKind.class);
    saved.fits().forEach(fit -> known.put(fit.kind(), fit));
    return new Prepared(data, known);
  }

  static List<Warning> warnings(SpaceTimeData data, Stream<SpaceTimeFit> fits) {
    SelectedEvents trained = data.selected().upTo(data.trainTo());
    return Stream.of(
            data.selected().locationWarnings().stream(),
            Incompleteness.ofMagnitudes(trained)
                .or(() -> Incompleteness.ofRate(trained, data.start()))
                .stream(),
            oneSequence(data).stream(),
            data.warnings().stream(),
            fits.flatMap(fit -> fit.warnings().stream()))
        .flatMap(part -> part)
        .toList();
  }

  static Optional<Warning> oneSequence(SpaceTimeData data) {
    SelectedEvents trained = data.selected().upTo(data.trainTo());
    double days = Days.between(data.start(), data.trainTo());
    Event largest = trained.largest();
    return days < 100
            && Days.between(data.start(), largest.time()) < Math.max(7, days / 4)
            && largest.magnitude() > trained.threshold().magnitude() + 2
        ? Optional.of(
            new Warning(
                YOUNG,
                "The training period is one young sequence, so its aftershocks pass for background and a forecast comes out too high; the advisory is made for this."))
        : Optional.empty();
  }
}
