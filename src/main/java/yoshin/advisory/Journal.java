package yoshin.advisory;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import yoshin.base.BadInputException;
import yoshin.base.FileErrors;
import yoshin.base.InputFiles;
import yoshin.base.Internal;
import yoshin.base.StrictJson;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Selection;
import yoshin.catalog.Timeline;
import yoshin.forecast.trials.Projection;
import yoshin.numerics.CountRange;
import yoshin.sequence.Mainshocks;
import yoshin.sequence.Sequence;

/** The advisories that have been issued, as a file holds them. An entry is never changed. */
@Internal
public record Journal(String format, int version, List<Entry> advisories) {
  private static final String FORMAT = "yoshin-advisories";
  private static final int VERSION = 1;
  public static final Journal EMPTY = new Journal(FORMAT, VERSION, List.of());

  /** What was said of one "M ≥ m" over one period. */
  public record Statement(
      double days, double magnitude, double probability, long low, long median, long high) {}

  /**
   * One advisory.
   *
   * @param at its forecast time, in ISO 8601 like the mainshock's
   * @param zone the text of the selection whose events it forecast
   * @param counted the magnitude whose count is scored
   */
  public record Entry(
      String at,
      String mainshockTime,
      double mainshock,
      String zone,
      double counted,
      List<Statement> statements) {
    public Entry {
      Stream.of(at, mainshockTime).forEach(Instant::parse);
      statements = List.copyOf(statements);
    }

    public static Entry of(Advisory advisory) {
      Sequence sequence = advisory.sequence();
      List<Statement> statements = new ArrayList<>();
      for (Projection period : advisory.periods()) {
        for (double magnitude : period.magnitudes()) {
          CountRange range = period.at(magnitude);
          statements.add(
              new Statement(
                  period.days(),
                  magnitude,
                  range.probability(),
                  range.low(),
                  range.median(),
                  range.high()));
        }
      }
      return new Entry(
          sequence.knownUntil().toString(),
          sequence.mainshock().time().toString(),
          sequence.mainshock().magnitude(),
          sequence.limits().text(Timeline.UTC),
          advisory.counted(),
          statements);
    }

    private Optional<Statement> statement(double days, double magnitude) {
      return statements.stream()
          .filter(one -> one.days == days && one.magnitude == magnitude)
          .findFirst();
    }
  }

  /**
   * One period of one advisory, with what came.
   *
   * @param passed false while the period runs, when the counts are those so far
   */
  public record Score(
      Instant at,
      Statement count,
      int observed,
      Statement asLarge,
      boolean cameAsLarge,
      boolean passed) {
    public boolean isCovered() {
      return observed >= count.low && observed <= count.high;
    }
  }

  public Journal {
    BadInputException.require(
        format.equals(FORMAT) && version == VERSION, "This is not a journal of advisories.");
    advisories = List.copyOf(advisories);
  }

  /** A file that does not exist yet is an empty journal. */
  public static Journal read(Path file) {
    try (InputStream stream =
        Files.newInputStream(InputFiles.note(file, InputFiles.Kind.JOURNAL))) {
      return StrictJson.read(stream, Journal.class);
    } catch (java.nio.file.NoSuchFileException e) {
      return EMPTY;
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          file + " is not a journal of advisories that this version of Yoshin reads.", e);
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    }
  }

  public void save(Path file) {
    StrictJson.save(this, InputFiles.Kind.JOURNAL, file);
  }

  /** The same forecast is kept once. */
  public Journal with(Entry entry) {
    return advisories.contains(entry)
        ? this
        : new Journal(
            format, version, Stream.concat(advisories.stream(), Stream.of(entry)).toList());
  }

  /**
   * Scores those whose mainshock is in a catalog, newest first: each period that has passed, and
   * the next.
   *
   * @param known the time up to which the catalog holds the events
   */
  public List<Score> scores(Catalog catalog, Instant known) {
    Map<String, Catalog> zones = new HashMap<>();
    List<Score> scores = new ArrayList<>();
    for (Entry entry : advisories) {
      Catalog events =
          zones.computeIfAbsent(
              entry.zone,
              text -> Selection.parse(text, Timeline.UTC::parse).applyTo(catalog).events());
      if (Mainshocks.near(catalog, Instant.parse(entry.mainshockTime)).isPresent()) {
        scores.addAll(scores(entry, events, known));
      }
    }
    scores.sort(Comparator.comparing(Score::at).reversed());
    return List.copyOf(scores);
  }

  private static List<Score> scores(Entry entry, Catalog events, Instant known) {
    Instant at = Instant.parse(entry.at);
    List<Score> scores = new ArrayList<>();
    for (double days : Advisory.PERIODS) {
      Instant end = Days.after(at, days);
      Catalog came = events.slice(events.countUpTo(at), events.countUpTo(end));
      entry
          .statement(days, entry.counted)
          .ifPresent(
              count ->
                  entry
                      .statement(days, entry.mainshock)
                      .ifPresent(
                          asLarge ->
                              scores.add(
                                  new Score(
                                      at,
                                      count,
                                      (int)
                                          came.magnitudes()
                                              .filter(one -> Magnitudes.atLeast(one, entry.counted))
                                              .count(),
                                      asLarge,
                                      came.magnitudes()
                                          .anyMatch(
                                              one -> Magnitudes.atLeast(one, entry.mainshock)),
                                      !end.isAfter(known)))));
      if (end.isAfter(known)) {
        break;
      }
    }
    return scores;
  }
}
