package yoshin.io;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import yoshin.base.BadInputException;
import yoshin.base.FileErrors;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Limits;
import yoshin.catalog.Selection;
import yoshin.catalog.Timeline;
import yoshin.io.download.Changes;
import yoshin.io.download.Query;
import yoshin.io.download.ServiceClient;
import yoshin.io.intake.CatalogChecks;
import yoshin.io.intake.ReadLimits;
import yoshin.io.intake.Scales;

/**
 * Downloads a catalog from an FDSN event service.
 *
 * <p>Paging is not portable, so a period with too many events is halved; events on the seams, which
 * both halves hold, are kept once.
 */
public final class Downloader {
  private static final int MOST_REQUESTS = 1000;
  private static final Duration SHORTEST_PERIOD = Duration.ofSeconds(2);

  private final DownloadRequest request;
  private final ServiceClient client;
  private final Query query;
  private final Progress progress;
  private final List<ReadResult> parts = new ArrayList<>();
  private int requests;
  private int events;
  private double done;

  Downloader(DownloadRequest request, ServiceClient.Patience patience, Progress progress) {
    this.request = request;
    query = new Query(request.service(), request.selection());
    this.progress = progress;
    client = new ServiceClient(request.service(), patience, progress);
  }

  /** The catalog, labelled so that it can be updated. It has at least one event. */
  public static ReadResult download(DownloadRequest request, Progress progress) {
    return new Downloader(request, ServiceClient.Patience.STANDARD, progress).download();
  }

  /** A downloaded catalog as the service has it now, with a warning that says what changed. */
  public static ReadResult update(ReadResult earlier, Progress progress) {
    return new Downloader(
            DownloadRequest.parse(earlier.label()), ServiceClient.Patience.STANDARD, progress)
        .update(earlier);
  }

  ReadResult download() {
    fetchFrom(requireNonNull(request.selection().from()));
    ReadResult result = assemble(request.service().name() + " download", Timeline.UTC);
    BadInputException.require(
        !result.catalog().isEmpty(),
        request.service().name() + " has no events within these limits.");
    return result;
  }

  ReadResult update(ReadResult earlier) {
    Catalog old = earlier.catalog();
    fetchFrom(requireNonNull(request.selection().from()));
    ReadResult now = assemble(old.name(), old.timeline());
    if (2 * now.catalog().size() < old.size()) {
      throw new ServiceException(
          request.service().name()
              + " now has "
              + Numbers.count(now.catalog().size(), "event")
              + " where it had "
              + Numbers.count(old.size())
              + ", so nothing is changed; download it anew if that is right.");
    }
    return now.withWarnings(
        Stream.concat(
                Stream.of(Warning.of(Changes.between(old, now.catalog()).sentence())),
                now.warnings().stream())
            .toList());
  }

  private void fetchFrom(Instant from) {
    Instant to =
        requireNonNullElse(request.selection().to(), Instant.now())
            .plusSeconds(1)
            .truncatedTo(ChronoUnit.SECONDS);
    BadInputException.require(
        from.isBefore(to), "The period of a download cannot start in the future.");
    List<String> areas = query.parts();
    try {
      Path body = Files.createTempFile("yoshin", null);
      try {
        for (String area : areas) {
          fetch(from.truncatedTo(ChronoUnit.SECONDS), to, area, 1.0 / areas.size(), body);
        }
      } finally {
        Files.deleteIfExists(body);
      }
    } catch (IOException e) {
      throw FileErrors.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  private void fetch(Instant from, Instant to, String rest, double share, Path body)
      throws IOException {
    String name = request.service().name();
    if (++requests > MOST_REQUESTS) {
      throw new ServiceException(
          name
              + " would need more than "
              + Numbers.count(MOST_REQUESTS)
              + " requests; ask for less.");
    }
    progress.report(
        done == 0 ? -1 : done, "Downloading from " + name + ": " + Numbers.count(events, "event"));
    ServiceClient.Reply reply = client.query(query.period(from, to) + rest, body);
    ReadResult part = reply == ServiceClient.Reply.EVENTS ? read(body) : null;
    boolean divisible = Duration.between(from, to).compareTo(SHORTEST_PERIOD) >= 0;
    // Some services cut a reply short without saying so, and always at a round number.
    int rows = part == null ? 0 : part.catalog().size() + part.skipped().size();
    if (divisible && (reply == ServiceClient.Reply.TOO_MANY || (rows > 0 && rows % 100 == 0))) {
      Instant middle = from.plusSeconds(Duration.between(from, to).toSeconds() / 2);
      fetch(from, middle, rest, share / 2, body);
      fetch(middle, to, rest, share / 2, body);
      return;
    }
    if (reply == ServiceClient.Reply.TOO_MANY) {
      throw new ServiceException(name + " says that even one second holds too many events.");
    }
    Optional.ofNullable(part).ifPresent(parts::add);
    events += rows;
    done += share;
  }

  private ReadResult read(Path body) {
    try {
      return CatalogReader.read(
          body, "its reply", ReadOptions.DEFAULT, ReadLimits.STANDARD, progress);
    } catch (BadInputException e) {
      throw new ServiceException(
          request.service().name() + " did not send a catalog: " + e.getMessage());
    }
  }

  private ReadResult assemble(String name, Timeline timeline) {
    Selection asked = request.selection();
    Selection limits =
        query.isWidened() ? asked : asked.withMagnitudes(Limits.NONE).withDepths(Limits.NONE);
    CatalogBuilder builder = new CatalogBuilder();
    Set<Object> seen = new HashSet<>();
    for (Catalog part :
        parts.stream().map(read -> limits.applyTo(read.catalog().verbatim()).events()).toList()) {
      for (int i = 0; i < part.size(); i++) {
        String id = part.text(Catalog.ID, i);
        if (seen.add(id.isEmpty() ? part.event(i) : id)) {
          builder.add(part, i);
        }
      }
    }
    ReadResult whole =
        new ReadResult(
            builder.build(name, timeline),
            "fdsn",
            request.label(),
            parts.stream().flatMap(part -> part.skipped().stream()).toList(),
            parts.stream().flatMap(part -> part.warnings().stream()).distinct().toList());
    ReadResult scaled =
        !request.magnitudeTypes().isEmpty()
            ? Scales.apply(
                whole,
                ReadOptions.parse(Map.of(ReadTopic.MAGNITUDE_TYPES, request.magnitudeTypes())))
            : query.isBulletin() ? Scales.unified(whole) : whole;
    // The service judged each event by its own choice of magnitude, which may not be the user's.
    Limits sizes =
        request.magnitudeTypes().isEmpty() && !query.isBulletin()
            ? Limits.NONE
            : asked.magnitudes();
    Catalog events =
        asked.binWidth() == null ? scaled.catalog() : scaled.catalog().binned(asked.binWidth());
    return CatalogChecks.review(
        scaled.with(events.filter(i -> sizes.contains(events.magnitude(i)))));
  }
}
