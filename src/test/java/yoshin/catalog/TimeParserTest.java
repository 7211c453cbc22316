package yoshin.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import yoshin.base.BadInputException;

/** Expected values are read by java.time from ISO text. */
class TimeParserTest {
  private static Instant parse(String text, TimeParser.DateOrder order) {
    return Days.instant(new TimeParser(ZoneOffset.ofHours(9), order).parse(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2004-10-23T17:56:00.30+09:00|2004-10-23T08:56:00.3Z", "2004-10-23|2004-10-22T15:00:00Z",
            "2004/10/23 17:56|2004-10-23T08:56:00Z",
        "2004-10-23 08:56:00,3 UTC|2004-10-23T08:56:00.3Z", "20041023T085600Z|2004-10-23T08:56:00Z",
            "2004-10-23T03:26-0530|2004-10-23T08:56:00Z",
        "2004年10月23日 17時56分|2004-10-23T08:56:00Z", "23-Oct-2004 5:56:00 PM|2004-10-23T08:56:00Z",
            "October 23, 2004 12:10 am|2004-10-22T15:10:00Z",
        "2004-12-31T23:59:60Z|2005-01-01T00:00:00Z", "2004-12-31T23:60:00Z|2005-01-01T00:00:00Z",
            "1107-02-12T03:00Z|1107-02-12T03:00:00Z",
        "0869-07-13T00:00Z|0869-07-13T00:00:00Z"
      })
  void readsTimesAsPeopleWriteThem(String text, Instant expected) {
    assertThat(parse(text, null)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "2004",
        "2004-13-01",
        "2003-02-29",
        "2004-10-23T25:00",
        "01/02/2004",
        "2004-10-23 17:56 PST",
        "2004-10-23 17:56:00x",
        "56:00.3"
      })
  void refusesWhatItCannotBeSureOf(String text) {
    assertThatThrownBy(() -> parse(text, null)).isInstanceOf(BadInputException.class);
  }

  @Test
  void aStatedOrderSettlesTheDate() {
    assertThat(parse("01/02/2004 09:00", TimeParser.DateOrder.DMY))
        .isEqualTo("2004-02-01T00:00:00Z");
    assertThat(parse("01/02/2004 09:00", TimeParser.DateOrder.MDY))
        .isEqualTo("2004-01-02T00:00:00Z");
  }

  @Property(seed = "1")
  void whatATimelineWritesItReadsBack(
      @ForAll @LongRange(min = -40_000_000_000_000_000L, max = 4_000_000_000_000_000L) long micros,
      @ForAll @IntRange(max = 2) int which) {
    Timeline timeline =
        List.of(
                Timeline.UTC,
                Timeline.in(ZoneId.of("America/Los_Angeles")),
                Timeline.in(Timeline.parseZone("UTC+5:45")))
            .get(which);
    Instant time = Days.instant(micros);
    assertThat(timeline.parse(timeline.exact(time))).isEqualTo(time);
    assertThat(timeline.parse(timeline.iso(time))).isEqualTo(time);
  }
}
