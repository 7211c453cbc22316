package yoshin.sequence;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Timeline;

/** What a reader should know of how a sequence was chosen, in sentences. */
@Internal
public final class SequenceSummary {
  private SequenceSummary() {}

  /** One line, to stand above a command's result. */
  public static String line(Sequence sequence) {
    Timeline timeline = sequence.timeline();
    return Stream.of(
            Stream.of(
                "The sequence is that of "
                    + sequence.name()
                    + ", known until "
                    + timeline.brief(sequence.knownUntil())
                    + (timeline.elapsed() ? "" : " " + timeline.name())
                    + "."),
            zone(sequence).stream(),
            notes(sequence).stream(),
            Stream.of(completeness(sequence), b(sequence)))
        .flatMap(part -> part)
        .collect(joining(" "));
  }

  /** What is unusual about it; often nothing. */
  public static List<String> notes(Sequence sequence) {
    List<String> sentences = new ArrayList<>(choices(sequence));
    if (!sequence.onset().equals(sequence.mainshock().time())) {
      sentences.add(
          "The sequence began on "
              + sequence.timeline().brief(sequence.onset())
              + ", before the mainshock.");
    }
    if (sequence.scope().selection().to() == null && sequence.endsBeforeCatalog()) {
      sentences.add(
          "The sequence is taken to end on "
              + sequence.timeline().date(sequence.knownUntil())
              + ", though the catalog goes on.");
    }
    return sentences;
  }

  /** Why the mainshock may not be the event that the reader had in mind. */
  public static List<String> choices(Sequence sequence) {
    Timeline timeline = sequence.timeline();
    List<String> sentences = new ArrayList<>();
    sequence
        .named()
        .filter(named -> !named.equals(sequence.mainshock()))
        .ifPresent(
            named ->
                sentences.add(
                    named.equals(sequence.picked())
                        ? "The "
                            + named.describe(timeline)
                            + " that you chose belongs to this larger event's sequence."
                        : "The "
                            + named.describe(timeline)
                            + " that you chose had not happened yet."));
    sequence.rivals().stream()
        .filter(rival -> !rival.equals(sequence.picked()))
        .forEach(rival -> sentences.add(rival(sequence, rival)));
    return sentences;
  }

  private static String rival(Sequence sequence, Event rival) {
    Event mainshock = sequence.mainshock();
    String name = rival.describe(sequence.timeline());
    if (sequence
        .zone()
        .filter(zone -> !zone.contains(rival.latitude(), rival.longitude()))
        .isPresent()) {
      return "The "
          + name
          + rival.epicentre().map(place -> ", " + EventNames.place(place, false) + ",").orElse("")
          + " lies outside this zone, and has a sequence of its own.";
    }
    return rival.magnitude() > mainshock.magnitude()
        ? "The " + name + " in the same zone was larger, but is older."
        : Days.between(mainshock.time(), rival.time()) > Mainshocks.LINK_DAYS
            ? "The " + name + " in the same zone is more recent."
            : "The " + name + " in the same zone was nearly as large.";
  }

  public static Optional<String> zone(Sequence sequence) {
    int more = sequence.zone().map(zone -> zone.parts().size() - 1).orElse(0);
    return sequence
        .circle()
        .map(
            circle ->
                more == 0
                    ? "Its zone reaches "
                        + Numbers.trimmed(circle.radiusKm(), 1)
                        + " km from the epicentre."
                    : "Its zone reaches "
                        + Numbers.trimmed(circle.radiusKm(), 1)
                        + " km from the epicentre, and is widened around "
                        + Numbers.count(more, "large event")
                        + ".");
  }

  public static String completeness(Sequence sequence) {
    return "Mc is usually M"
        + Numbers.magnitude(sequence.usualMc())
        + ", and M ≥ "
        + Numbers.magnitude(sequence.soundThreshold())
        + " is sound for b.";
  }

  public static String b(Sequence sequence) {
    return sequence
        .b()
        .map(b -> "The b-value is " + b.text() + ".")
        .orElse("There are too few events for a b-value.");
  }
}
