package yoshin.rate;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Incompleteness;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Threshold;
import yoshin.catalog.Timeline;
import yoshin.rate.likelihood.CensoredTriggering;
import yoshin.rate.likelihood.EtasTriggering;
import yoshin.rate.likelihood.Exposure;
import yoshin.rate.likelihood.OmoriTriggering;
import yoshin.rate.likelihood.TriggerSum;
import yoshin.sequence.Mainshocks;

/**
 * The events of a rate fit: history up to and at the start, then the targets.
 *
 * @param events all have magnitudes, and none is after the end
 * @param mainshock the origin of Omori's law: the largest of them, or the mainshock of the sequence
 *     that they are part of
 * @param missed null if the catalog is taken as complete
 */
public record TargetPeriod(
    Catalog events,
    Threshold threshold,
    Event mainshock,
    Instant start,
    Instant end,
    List<Warning> warnings,
    @Nullable MissedEvents missed) {
  /** A period that is taken as complete. */
  public TargetPeriod(
      Catalog events,
      Threshold threshold,
      Event mainshock,
      Instant start,
      Instant end,
      List<Warning> warnings) {
    this(events, threshold, mainshock, start, end, warnings, null);
  }

  /** Settles the period from a selection, which ends it at its own end or at its last event. */
  public static TargetPeriod of(SelectedEvents selected, RateSettings settings) {
    Catalog events = selected.measured();
    Timeline timeline = events.timeline();
    Event mainshock = Mainshocks.origin(selected);
    Instant end = selected.end();
    List<Warning> warnings = new ArrayList<>(selected.eventWarnings());

    boolean omori = settings.model() == RateModel.OMORI;
    Instant firstTrigger = omori ? mainshock.time() : events.time(0);
    Instant start =
        requireNonNullElse(
            settings.start(),
            omori
                ? Collections.max(
                    List.of(
                        firstTrigger,
                        requireNonNullElse(selected.selection().from(), firstTrigger)))
                : Mainshocks.fitStart(selected));
    if (omori && events.indexOf(mainshock) < 0) {
      warnings.add(
          Warning.of(
              "Omori's law counts from the "
                  + mainshock.describe(timeline)
                  + ", which lies outside the selection."));
    }
    if (settings.start() != null && !start.isBefore(end)) {
      throw new BadInputException(
          "The target period must start before it ends, at " + timeline.brief(end) + ".");
    }
    Double mu = settings.heldValue(RateParameters.MU);
    if (start.isBefore(firstTrigger) && (omori || (mu != null && mu == 0))) {
      // A start typed to the minute just before the mainshock needs no remark.
      if (Duration.between(start, firstTrigger).toMinutes() >= 1) {
        warnings.add(
            Warning.of(
                settings.model().label()
                    + " is fitted from "
                    + timeline.brief(firstTrigger)
                    + (omori
                        ? ", the mainshock."
                        : ", because without a background rate nothing can cause the first event.")));
      }
      start = firstTrigger;
    }
    double unobserved = Days.between(selected.catalog().lastTime(), end);
    if (unobserved > 0 && isLongSilence(selected.catalog(), unobserved)) {
      warnings.add(
          Warning.of(
              "The catalog ends "
                  + Numbers.days(unobserved)
                  + " before the fitting period does; the fit takes that time as quiet."));
    }
    Optional<Warning> doubt = Incompleteness.ofRate(selected, start);
    boolean allowed =
        settings.detection() == Allowance.YES
            || (settings.detection() == Allowance.AUTO && doubt.isPresent());
    doubt.filter(unused -> !allowed).ifPresent(warnings::add);
    TargetPeriod plain =
        new TargetPeriod(
            events, selected.threshold(), mainshock, start, end, List.copyOf(warnings));
    return allowed && plain.targets() >= RateFitter.FEWEST_TARGETS
        ? plain.allowingFor(MissedEvents.of(plain, selected.coverage().detection()))
        : plain;
  }

  TargetPeriod allowingFor(MissedEvents allowance) {
    return new TargetPeriod(events, threshold, mainshock, start, end, warnings, allowance);
  }

  /** Longer than the catalog's last ten events took. */
  private static boolean isLongSilence(Catalog catalog, double days) {
    return days > Days.between(catalog.time(Math.max(0, catalog.size() - 11)), catalog.lastTime());
  }

  /** The part up to a time, with an event at that time included. */
  TargetPeriod endingAt(Instant time) {
    return new TargetPeriod(
        events.slice(0, events.countUpTo(time)),
        threshold,
        mainshock,
        start,
        time,
        List.of(),
        missed);
  }

  TargetPeriod startingAt(Instant time) {
    return new TargetPeriod(events, threshold, mainshock, time, end, List.of(), missed);
  }

  public double days() {
    return Days.between(start, end);
  }

  /** The index in {@link #events} of the first that comes after the start. */
  public int firstTarget() {
    return events.countUpTo(start);
  }

  public int targets() {
    return missed == null ? events.size() - firstTarget() : fitted().size();
  }

  /** Those of some events that a fit of this period counts: all, or those above Mc(t). */
  public Catalog counted(Catalog some) {
    return missed == null ? some : missed.complete(some);
  }

  /** The targets. */
  Catalog fitted() {
    return counted(events.slice(firstTarget(), events.size()));
  }

  Exposure exposure() {
    return missed == null ? Exposure.full(days()) : missed.exposure(start, end, threshold);
  }

  /** Whether likelihoods over the two periods are of the same data, and so comparable. */
  boolean sameAs(TargetPeriod other) {
    return start.equals(other.start) && end.equals(other.end) && targets() == other.targets();
  }

  /** The largest c that is tried: far beyond the data, the kernel is flat whatever c is. */
  double mostC() {
    return Math.max(10, Days.between(events.time(0), end));
  }

  TriggerSum triggering(RateModel model, double mostC) {
    if (missed != null) {
      return new CensoredTriggering(this, model, mostC);
    }
    double[] times = events.daysSince(start);
    if (model == RateModel.OMORI) {
      double[] targetTimes = Arrays.copyOfRange(times, firstTarget(), times.length);
      return new OmoriTriggering(Days.between(start, mainshock.time()), targetTimes, days());
    }
    return new EtasTriggering(
        times, events.magnitudes().map(threshold::excess).toArray(), days(), mostC);
  }
}
