package yoshin.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import yoshin.advisory.AdvisorySettings;
import yoshin.advisory.Journal;
import yoshin.analysis.forecast.Advisories;
import yoshin.base.Progress;
import yoshin.catalog.Days;
import yoshin.catalog.Selection;
import yoshin.forecast.Trials;
import yoshin.io.CatalogReader;
import yoshin.io.DownloadRequest;
import yoshin.io.Downloader;
import yoshin.io.EventService;
import yoshin.io.OutputFormat;
import yoshin.io.ReadResult;
import yoshin.testing.Catalogs;
import yoshin.testing.FakeEventService;
import yoshin.testing.Run;

class FollowerTest {
  private static final String FIRST =
      "0 6.5 35 135 10; 0.01 4 35 135 10; 0.1 3.1 35 135 10; 0.25 3 35 135 10";

  @TempDir Path folder;
  private Instant now = Instant.now();
  private Advisories.Result latest;

  private Follower.Round look(Follower follower, ReadResult current) {
    Advisories.Settings settings =
        new Advisories.Settings(
            new AdvisorySettings(null, null, null, null, false, "", new Trials(300, 1, 1000)),
            folder.resolve("journal.json").toString());
    return follower.look(
        current,
        (read, at) ->
            latest =
                Advisories.VIEW.issue(Catalogs.all(read.catalog()), settings, at, Progress.NONE),
        Progress.NONE);
  }

  private void write(Path file, String events) throws IOException {
    OutputFormat.CSV.save(Catalogs.of(events), "", file);
    now = now.plusSeconds(3600);
    Files.setLastModifiedTime(file, FileTime.from(now));
  }

  @Test
  void aChangedFileIsReissuedKeptAndScoredAndABrokenOneKeepsTheLast() throws IOException {
    Path file = folder.resolve("live.csv");
    write(file, FIRST);
    Follower follower =
        new Follower(List.of(file), progress -> CatalogReader.read(file), () -> now);
    ReadResult first = look(follower, CatalogReader.read(file)).read();
    Journal.Entry issued = Journal.read(folder.resolve("journal.json")).advisories().get(0);
    assertThat(look(follower, first).at()).isNull();

    write(file, "0 6.5 35 135 10");
    assertThat(look(follower, first).notice()).contains("cut short", "issued 60 minutes ago");
    Files.delete(file);
    now = now.plusSeconds(7200);
    assertThat(look(follower, first).notice()).contains("There is no file", "issued 3 hours ago");

    write(file, FIRST + "; 0.5 3.4 35 135 10; 0.9 3.2 35 135 10; 1 5 45 145 10; 1.5 6.6 35 135 10");
    assertThat(look(follower, first).at()).isEqualTo(Catalogs.day(1.5));
    assertThat(Journal.read(folder.resolve("journal.json")).advisories())
        .hasSize(2)
        .startsWith(issued);
    assertThat(latest.scores())
        .extracting(
            one -> one.count().days(),
            Journal.Score::observed,
            Journal.Score::cameAsLarge,
            Journal.Score::passed)
        .containsExactly(
            tuple(1.0, 0, false, false), tuple(1.0, 2, false, true), tuple(7.0, 3, true, false));
  }

  @Test
  void anOpenDownloadIsUpdatedEveryTenMinutesAndOutlivesAFailure() throws IOException {
    double today = Math.floor(Days.sinceEpoch(now)) - 1;
    String events = today + " 6.5 35 135 10; " + (today + 0.1) + " 4 35 135 10";
    try (FakeEventService server = new FakeEventService("USGS", Catalogs.of(events), 1000)) {
      ReadResult read =
          Downloader.download(
              new DownloadRequest(
                  EventService.parse(server.address()),
                  Selection.ALL.withPeriod(Catalogs.day(today - 1), null)),
              Progress.NONE);
      Follower follower = new Follower(List.of(), progress -> read, () -> now);
      look(follower, read);
      server.troubles.add(400);
      assertThat(look(follower, read).notice()).contains("The last forecast stands");

      server.events = Catalogs.of(events + "; " + (today + 0.2) + " 5 35 135 10");
      assertThat(look(follower, read).at()).isNull();
      now = now.plusSeconds(600);
      Follower.Round round = look(follower, read);

      assertThat(round.read().catalog().size()).isEqualTo(3);
      assertThat(latest.advisory().sequence().knownUntil())
          .isEqualTo(now.truncatedTo(ChronoUnit.SECONDS));
    }
  }

  @Test
  void theCommandFollowsWithoutADisplay() throws IOException {
    Path file = folder.resolve("live.csv");
    write(file, FIRST);
    for (int run = 0; run < 2; run++) {
      Run.of(
              "advisory --json --trials 100 --every 0.01 --looks 3",
              file,
              "--follow",
              folder.resolve("journal.json"),
              "--output",
              folder.resolve("page.html"))
          .json();
    }

    assertThat(Journal.read(folder.resolve("journal.json")).advisories()).hasSize(1);
    assertThat(folder.resolve("page.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Aftershock forecast: M6.5");
  }

  @Test
  void aRowThatCannotBeReadIsNamedWithTheForecast() throws IOException {
    Path file = folder.resolve("live.csv");
    write(file, FIRST);
    Files.writeString(file, "1970-01-01T07:00:00Z,35,135,10,6.9x\n", StandardOpenOption.APPEND);

    assertThat(
            look(
                    new Follower(List.of(file), progress -> CatalogReader.read(file), () -> now),
                    CatalogReader.read(file))
                .notice())
        .contains("leaves out 1 row", "6.9x");
  }
}
