package yoshin.project;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.io.DownloadRequest;
import yoshin.io.Downloader;
import yoshin.io.ReadResult;
import yoshin.report.AdvisoryReport;

/**
 * Watches a catalog's files, or its service if it is an open-ended download, and has an advisory
 * issued whenever there is something new. One thread at a time may use it.
 */
@Internal
public final class Follower {
  private static final Duration BETWEEN_DOWNLOADS = Duration.ofMinutes(10);

  /** A quiet day is news too. */
  private static final Duration LONGEST_SILENCE = Duration.ofDays(1);

  /** A file whose last event is older than this, when it is written, replays the past. */
  private static final double LIVE_DAYS = 30;

  /** Agencies delete a few events; a file that loses more is being rewritten. */
  private static final double LEAST_KEPT = 0.9;

  /**
   * What one look found.
   *
   * @param at the time of the forecast that it issued; null if it issued none
   * @param notice why the update failed, and how old the last forecast is; or what an issue had to
   *     leave out; else empty
   */
  public record Round(ReadResult read, @Nullable Instant at, String notice) {}

  private final List<Path> files;
  private final Function<Progress, ReadResult> reader;
  private final Supplier<Instant> clock;
  private List<Instant> stamps = List.of();
  private @Nullable ReadResult last;
  private Instant lastAt = Instant.EPOCH;
  private Instant issued = Instant.EPOCH;
  private Instant downloaded = Instant.EPOCH;

  /** The reader reads the files again. */
  public Follower(
      List<Path> files, Function<Progress, ReadResult> reader, Supplier<Instant> clock) {
    this.files = files;
    this.reader = reader;
    this.clock = clock;
  }

  /** Whether a catalog can be brought up to the present from its service. */
  public static boolean isLiveDownload(ReadResult read) {
    return DownloadRequest.isLabel(read.label())
        && DownloadRequest.parse(read.label()).selection().to() == null;
  }

  /**
   * Looks once. The first look always issues, and throws if it cannot.
   *
   * @param current the catalog as the caller has it
   * @param issue makes and keeps the advisory of a catalog at a time
   */
  public Round look(ReadResult current, BiConsumer<ReadResult, Instant> issue, Progress progress) {
    Instant now = clock.get();
    List<Instant> written =
        files.stream().map(file -> Instant.ofEpochMilli(file.toFile().lastModified())).toList();
    try {
      if (last == null || !written.equals(stamps)) {
        ReadResult read =
            files.isEmpty() || (last == null && isLiveDownload(current))
                ? current
                : whole(reader.apply(progress), current);
        Round round = issue(read, knownUpTo(read.catalog().withoutStrays(), written, now), issue);
        stamps = written;
        return round;
      }
      if (isLiveDownload(current) && !now.isBefore(downloaded.plus(BETWEEN_DOWNLOADS))) {
        downloaded = now;
        ReadResult read = Downloader.update(current, progress);
        if (!isSame(read.catalog(), last.catalog())
            || !now.isBefore(lastAt.plus(LONGEST_SILENCE))) {
          return issue(read, now.truncatedTo(ChronoUnit.SECONDS), issue);
        }
      } else if (!current.equals(last)) {
        return issue(
            current,
            Collections.max(List.of(lastAt, current.catalog().withoutStrays().lastTime())),
            issue);
      }
      return new Round(current, null, "");
    } catch (BadInputException e) {
      if (last == null) {
        throw e;
      }
      return new Round(
          current,
          null,
          "The update failed. "
              + e.getMessage()
              + "\nThe last forecast stands, and was issued "
              + AdvisoryReport.duration(Days.between(issued, now))
              + " ago.");
    }
  }

  private Round issue(ReadResult read, Instant at, BiConsumer<ReadResult, Instant> issue) {
    issue.accept(read, at);
    last = read;
    lastAt = at;
    issued = clock.get();
    return new Round(
        read,
        at,
        read.skipped().isEmpty()
            ? ""
            : "This forecast leaves out "
                + Numbers.count(read.skipped().size(), "row")
                + " that could not be read.\n"
                + read.skipped().get(read.skipped().size() - 1).describe());
  }

  private static ReadResult whole(ReadResult read, ReadResult before) {
    BadInputException.require(
        read.catalog().size() >= LEAST_KEPT * before.catalog().size(),
        "The file has "
            + Numbers.count(read.catalog().size(), "event")
            + " where it had "
            + Numbers.count(before.catalog().size())
            + ", so it may be cut short.");
    return read;
  }

  private static Instant knownUpTo(Catalog catalog, List<Instant> written, Instant now) {
    Instant latest =
        written.stream()
            .max(Comparator.naturalOrder())
            .filter(time -> !time.isAfter(now))
            .orElse(catalog.lastTime());
    double quiet = Days.between(catalog.lastTime(), latest);
    return quiet > 0 && quiet < LIVE_DAYS && !catalog.timeline().elapsed()
        ? latest
        : catalog.lastTime();
  }

  private static boolean isSame(Catalog one, Catalog other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size()).allMatch(i -> one.event(i).equals(other.event(i)));
  }
}
