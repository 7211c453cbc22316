package yoshin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.catalog.Event;
import yoshin.catalog.Limits;
import yoshin.catalog.Measure;
import yoshin.catalog.Selection;
import yoshin.geo.Region;
import yoshin.io.download.Proxies;
import yoshin.io.download.ServiceClient;
import yoshin.testing.Catalogs;
import yoshin.testing.FakeEventService;
import yoshin.testing.Run;

/** Against a loopback server only. Expected values are the events that it was given. */
class DownloaderTest {
  /** An event every day at midnight, so that halving a period of 512 days cuts through events. */
  private static final Catalog DAILY =
      Catalogs.daily(IntStream.range(0, 450).mapToDouble(i -> 3 + i % 20 / 10.0).toArray());

  private static final Selection PERIOD =
      Selection.ALL.withPeriod(Catalogs.day(0), Catalogs.day(512));
  private static final ServiceClient.Patience HASTY =
      new ServiceClient.Patience(Duration.ofSeconds(20), Duration.ofMillis(1), 3);

  private static List<Event> events(Catalog catalog) {
    return IntStream.range(0, catalog.size()).mapToObj(catalog::event).toList();
  }

  private static ReadResult download(FakeEventService server, Selection limits) {
    return new Downloader(new DownloadRequest(server.service(), limits), HASTY, Progress.NONE)
        .download();
  }

  @ParameterizedTest
  @ValueSource(strings = {"USGS", "ISC", "EMSC", "INGV", "GeoNet"})
  void aPeriodOverTheCapIsSplitAndEachEventKeptOnce(String centre) throws IOException {
    try (FakeEventService server = new FakeEventService(centre, DAILY, 100)) {
      ReadResult read = download(server, PERIOD);
      assertThat(events(read.catalog())).isEqualTo(events(DAILY));
      assertThat(read.warnings()).isEmpty();
      assertThat(server.requests).hasSizeBetween(7, 20);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"USGS", "ISC", "EMSC"})
  void noDataIsASentence(String centre) throws IOException {
    try (FakeEventService server = new FakeEventService(centre, DAILY, 100)) {
      assertThatThrownBy(() -> download(server, PERIOD.withMinMagnitude(8.0)))
          .hasMessage(centre + " has no events within these limits.");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1,1,179,-179", "0,180,50", "-1,179 -1,-179 1,-179 1,179"})
  void aRegionAcross180IsAskedForInTwoParts(String region) throws IOException {
    try (FakeEventService server =
        new FakeEventService(
            "INGV", Catalogs.of("1 4 0 179.9 5; 2 4 0 -179.9 5; 3 4 0 170 5"), 100)) {
      assertThat(
              download(server, PERIOD.withRegion(Region.parse(region)))
                  .catalog()
                  .daysSince(Instant.EPOCH))
          .containsExactly(1, 2);
    }
  }

  @Test
  void passingTroubleIsRetriedButNotForEver() throws IOException {
    try (FakeEventService server = new FakeEventService("INGV", DAILY, 1000)) {
      server.troubles.addAll(List.of(429, 503));
      assertThat(download(server, PERIOD).catalog().size()).isEqualTo(450);
      server.troubles.addAll(List.of(500, 502, 503, 503));
      assertThatThrownBy(() -> download(server, PERIOD))
          .hasMessage("INGV has a server error (503), after 3 tries.");
      assertThat(server.troubles).hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"400,not today", "404,no FDSN event service", "200,did not send a catalog"})
  void aRefusalIsNotRetried(int status, String sentence) throws IOException {
    try (FakeEventService server = new FakeEventService("ISC", DAILY, 1000)) {
      server.troubles.add(status);
      assertThatThrownBy(() -> download(server, PERIOD))
          .isInstanceOf(ServiceException.class)
          .hasMessageContaining(sentence);
      assertThat(server.requests).hasSize(1);
    }
  }

  @Test
  void splittingEnds() throws IOException {
    try (FakeEventService server = new FakeEventService("GeoNet", DAILY, -1)) {
      assertThatThrownBy(() -> download(server, PERIOD)).hasMessageContaining("even one second");
    }
  }

  @Test
  void aSilentServerTimesOutOrIsCancelled() throws IOException {
    try (FakeEventService server = new FakeEventService("ISC", DAILY, 1000)) {
      server.troubles.addAll(List.of(0, 0, 0, 0));
      DownloadRequest request = new DownloadRequest(server.service(), PERIOD);
      assertThatThrownBy(
              () ->
                  new Downloader(
                          request,
                          new ServiceClient.Patience(Duration.ofMillis(200), Duration.ZERO, 2),
                          Progress.NONE)
                      .download())
          .hasMessageContaining("did not answer");
      int before = server.requests.size();
      Progress cancelling =
          new Progress() {
            @Override
            public void report(double fraction, String stage) {}

            @Override
            public boolean isCancelled() {
              return server.requests.size() > before;
            }
          };
      assertThatThrownBy(() -> new Downloader(request, HASTY, cancelling).download())
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void anUpdateFindsEveryChangeEvenUnderNewIds(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("ongoing.csv");
    try (FakeEventService server =
        new FakeEventService(
            "ISC", Catalogs.of("1 4 35 135 5; 9 4 35 135 5; 9.5 2 35 135 5"), 100)) {
      assertThat(
              Run.of(
                      "download --json --from 1970-01-01 --min-mag 3 --circle 35,135,50 --service",
                      server.address(),
                      "--output",
                      file)
                  .json()
                  .get("events")
                  .asInt())
          .isEqualTo(2);
      server.events = Catalogs.of("0.5 3.2 35 135 5; 9 4.4 35 135 5; 10 5 35 135 5; 11 5 45 135 5");
      server.network = "us";
      assertThat(Run.of("download --update", file).err())
          .contains("adds 2 events, revises 1 and removes 1");
      assertThat(CatalogReader.read(file).catalog().magnitudes()).containsExactly(3.2, 4.4, 5.0);
      String updated = Files.readString(file);
      server.troubles.add(403);
      assertThat(Run.of("download --update", file).exit()).isEqualTo(1);
      assertThat(file).hasContent(updated);
    }
  }

  @Test
  void aNamedCaseSuppliesTheLimits(@TempDir Path folder) throws IOException {
    try (FakeEventService server = new FakeEventService("ISC", DAILY, 100)) {
      assertThat(
              Run.of(
                      "download --case kobe --min-mag 4 --service",
                      server.address(),
                      "--output",
                      folder.resolve("a.csv"))
                  .refusal())
          .contains("no events");
      assertThat(server.requests.get(0))
          .containsEntry("starttime", "1995-01-01T00:00:00")
          .containsEntry("minlatitude", "34.3")
          .containsEntry("minmagnitude", "4");
    }
    assertThat(NamedCase.ALL)
        .allMatch(known -> DownloadRequest.parse(known.request().label()).equals(known.request()));
  }

  @Test
  void repliesMayBePacked() throws IOException {
    try (FakeEventService server = new FakeEventService("USGS", DAILY, 1000)) {
      assertThat(download(server, PERIOD).catalog().size()).isEqualTo(450);
      assertThat(server.packed).hasValue(1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {504, 0})
  void aRequestThatTakesTooLongIsSplit(int trouble) throws IOException {
    try (FakeEventService server = new FakeEventService("INGV", DAILY, 1000)) {
      server.troubles.add(trouble);
      ReadResult read =
          new Downloader(
                  new DownloadRequest(server.service(), PERIOD),
                  new ServiceClient.Patience(Duration.ofSeconds(2), Duration.ZERO, 4),
                  Progress.NONE)
              .download();

      assertThat(events(read.catalog())).isEqualTo(events(DAILY));
      assertThat(server.requests.get(1).get("endtime"))
          .isLessThan(server.requests.get(0).get("endtime"));
    }
  }

  @Test
  void theFirstBinIsWhole() throws IOException {
    try (FakeEventService server =
        new FakeEventService(
            "USGS", Catalogs.of("1 2.44 35 135 5; 2 2.46 35 135 5; 3 2.53 35 135 5"), 100)) {
      assertThat(
              download(server, PERIOD.withMinMagnitude(2.5).withBinWidth(0.1))
                  .catalog()
                  .magnitudes())
          .containsExactly(2.5, 2.5);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-40,-30,-180,180", "-35,-30,175,179"})
  void geoNetGivesTheEventsOnTheLimits(String region) throws IOException {
    try (FakeEventService server =
        new FakeEventService(
            "GeoNet", Catalogs.of("0 3 -35 175 5; 1 2.9995 -35 175 5; 2 4 -30 179 5"), 100)) {
      assertThat(
              download(server, PERIOD.withMinMagnitude(3.0).withRegion(Region.parse(region)))
                  .catalog()
                  .magnitudes())
          .containsExactly(3.0, 4.0);
    }
  }

  @ParameterizedTest
  @CsvSource({"JMA:,7.3", "ISC:mb,6.4"})
  void oneAgencysScaleIsUsedAndTheOthersKept(String wanted, double magnitude) throws IOException {
    try (FakeEventService server =
        new FakeEventService("ISC", Catalogs.of("1 7.3 35 135 5"), 100)) {
      server.hasOtherMagnitudes = true;
      Catalog events =
          new Downloader(
                  new DownloadRequest(server.service(), PERIOD, wanted), HASTY, Progress.NONE)
              .download()
              .catalog();

      assertThat(events.magnitudes()).containsExactly(magnitude);
      assertThat(Measure.scales(events)).containsExactlyInAnyOrder("JMA:", "ISC:mb");
    }
  }

  @Test
  void aDownloadIsTrimmedByTheScaleThatWasChosen() throws IOException {
    try (FakeEventService server =
        new FakeEventService("ISC", Catalogs.of("1 2.4 35 135 10; 2 3.5 35 135 10"), 1000)) {
      server.hasOtherMagnitudes = true;
      Function<String, Catalog> download =
          scale ->
              new Downloader(
                      new DownloadRequest(
                          server.service(), PERIOD.withMagnitudes(new Limits(3.0, 5.0)), scale),
                      HASTY,
                      Progress.NONE)
                  .download()
                  .catalog();
      assertThat(download.apply("JMA:").magnitudes()).containsExactly(3.5);
      // The service finds the second event by its JMA magnitude, but its mb is 6.4.
      assertThatThrownBy(() -> download.apply("mb"))
          .hasMessageContaining("no events within these limits");
    }
  }

  /** Only the choice is made; nothing is contacted. */
  @Test
  void theEnvironmentChoosesTheProxy() {
    Proxies proxies =
        new Proxies(Map.of("HTTPS_PROXY", "http://localhost:3128", "NO_PROXY", ".inside.invalid"));

    assertThat(proxies.select(URI.create("https://events.invalid")).get(0).address())
        .isEqualTo(InetSocketAddress.createUnresolved("localhost", 3128));
    assertThat(proxies.select(URI.create("https://events.inside.invalid")))
        .containsExactly(Proxy.NO_PROXY);
    assertThatThrownBy(
            () ->
                new Proxies(Map.of("https_proxy", "http://me:secret@localhost"))
                    .select(URI.create("https://events.invalid")))
        .hasMessageNotContaining("secret");
  }
}
