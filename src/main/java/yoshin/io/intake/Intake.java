package yoshin.io.intake;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Days;
import yoshin.catalog.Measure;
import yoshin.catalog.TimeParser;
import yoshin.catalog.Timeline;
import yoshin.io.AmbiguousFileException;
import yoshin.io.ReadOptions;
import yoshin.io.ReadResult;
import yoshin.io.ReadTopic;
import yoshin.io.tables.ZoneRule;

/** Receives one file's events from its format, checks them, and notes what was amiss. */
@Internal
public final class Intake {
  /** Thrown to end the reading once a preview has enough events. */
  public static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final int LONGEST_REASON = 240;

  private final Input input;
  private final ReadOptions options;
  private final Progress progress;
  private final int wanted;
  private final boolean doubled;
  private final CatalogBuilder builder = new CatalogBuilder();
  private final List<ReadResult.SkippedRow> skipped = new ArrayList<>();
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private TimeParser times;
  private ZoneId zone;
  private boolean zoneDefined;
  private boolean elapsed;
  private ReadOptions.DepthUnit depthUnit;
  private String format = "";
  private int rows;
  private int placeholders;
  private boolean garbled;
  private boolean tiny;
  private boolean unitless;
  private final List<ReadResult.Column> columns = new ArrayList<>();

  /**
   * Starts on one file.
   *
   * @param wanted the events after which {@link Enough} is thrown
   */
  public Intake(Input input, ReadOptions options, int wanted, Progress progress) {
    this.input = input;
    this.options = options;
    this.wanted = wanted;
    this.progress = progress;
    doubled = Encodings.isDoubled(input.headText());
    zone = requireNonNullElse(options.zone(), ZoneOffset.UTC);
    times = new TimeParser(zone, options.dateOrder());
    depthUnit = requireNonNullElse(options.depthUnit(), ReadOptions.DepthUnit.KM);
  }

  public ReadOptions options() {
    return options;
  }

  public String file() {
    return input.name();
  }

  /** Names the format, and says what its times without an offset mean. */
  public void begin(String formatId, ZoneRule rule, TimeParser.@Nullable DateOrder order) {
    format = formatId;
    zoneDefined = rule.defined();
    zone = rule.defined() ? rule.zone() : requireNonNullElse(options.zone(), rule.zone());
    times = new TimeParser(zone, order);
  }

  /** The unit that the file itself shows; one that the user states still wins. */
  public void depthsAreIn(ReadOptions.DepthUnit unit) {
    depthUnit = requireNonNullElse(options.depthUnit(), unit);
  }

  /** The file does not say whether its depths are in km or in metres. */
  public void depthsHaveNoUnit() {
    unitless = true;
  }

  /** In a laboratory, −9 is a magnitude and no placeholder. */
  public void magnitudesAreTiny() {
    tiny = true;
  }

  /** Notes what a column of a table became. */
  public void column(String name, String use) {
    columns.add(new ReadResult.Column(file(), name, use));
  }

  /** A guessed layout that fits few of the rows has probably misread those few as well. */
  public void refuseIfMostAreLost() {
    if (builder.size() > 0 && skipped.size() > Math.max(3, builder.size())) {
      throw new AmbiguousFileException(
          ReadTopic.COLUMNS,
          "Only "
              + Numbers.count(builder.size())
              + " of "
              + Numbers.count(builder.size() + skipped.size(), "row")
              + " of "
              + file()
              + " fit its header ("
              + firstSkip().replaceFirst("\\.$", "")
              + "); say which column is which.");
    }
  }

  /**
   * Adds an event that may have several magnitudes, and keeps them all.
   *
   * @param offered the format's own choice first
   */
  public void add(
      long time, double latitude, double longitude, double depth, List<Measure> offered) {
    Optional<Measure> chosen =
        Measure.preferred(offered, options.magnitudeTypes()).or(() -> offered.stream().findFirst());
    add(time, latitude, longitude, depth, chosen.map(Measure::value).orElse(Double.NaN));
    text(Catalog.MAGNITUDE_TYPE, chosen.map(Measure::type).orElse(""));
    if (offered.size() > 1) {
      text(Measure.COLUMN, Measure.text(offered));
    }
  }

  public TimeParser times() {
    return times;
  }

  /** The time of an event that is given in days from an origin. */
  public long afterOrigin(double days) {
    Instant origin = options.origin();
    elapsed = origin == null;
    return Days.micros(Timeline.ofElapsed(days)) + (origin == null ? 0 : Days.micros(origin));
  }

  /**
   * Runs the reading of one record; if that is refused, the record is listed and the rest go on.
   */
  public void record(int line, Runnable reading) {
    if (++rows % 20_000 == 0) {
      progress.checkCancelled();
      progress.report(-1, "Reading " + file() + ": " + Numbers.count(builder.size(), "event"));
    }
    try {
      reading.run();
    } catch (ReadLimits.Exceeded | AmbiguousFileException e) {
      throw e;
    } catch (TimeParser.AmbiguousZone e) {
      throw new AmbiguousFileException(ReadTopic.ZONE, e.getMessage());
    } catch (BadInputException e) {
      skip(line, e.getMessage());
    }
  }

  /** Adds an event, or throws the reason why it cannot be one. */
  public void add(long time, double latitude, double longitude, double depth, double magnitude) {
    check("latitude", latitude, -90, 90);
    check("longitude", longitude, -360, 360);
    BadInputException.require(Math.abs(time) < 315e15, "The time is more than 10,000 years away.");
    boolean noMagnitude =
        (magnitude <= (tiny ? -12 : -9) || magnitude >= 9.99) && isPlaceholder(magnitude);
    boolean noDepth = depth <= -999 && isPlaceholder(depth);
    if (!noMagnitude) {
      check("magnitude", magnitude, tiny ? -12 : -10, 10);
    }
    check("depth", depth, -7_000_000, 7_000_000);
    if (builder.size() == wanted) {
      throw new Enough();
    }
    if (builder.size() == input.limits().events()) {
      throw new ReadLimits.Exceeded(
          file(), "has more than " + Numbers.count(builder.size(), "event"));
    }
    placeholders += noMagnitude || noDepth ? 1 : 0;
    builder.add(
        time,
        latitude,
        longitude,
        noDepth ? Double.NaN : depthUnit.toKm(depth),
        noMagnitude ? Double.NaN : magnitude);
  }

  static boolean isPlaceholder(double value) {
    return Numbers.exact(value).matches("-?9[9.]*");
  }

  private static void check(String what, double value, int low, int high) {
    if (value < low || value > high) {
      throw new BadInputException(
          "The "
              + what
              + " "
              + Numbers.exact(value)
              + " is not between "
              + low
              + " and "
              + high
              + ".");
    }
  }

  /** Gives the event just added a text, once for each column. */
  public void text(String column, String value) {
    garbled = garbled || value.indexOf('\uFFFD') >= 0;
    builder.text(column, doubled ? Encodings.undouble(value) : value);
  }

  public void skip(int line, String reason) {
    String brief =
        reason.length() <= LONGEST_REASON
            ? reason
            : reason.substring(0, LONGEST_REASON / 2)
                + "…"
                + reason.substring(reason.length() - LONGEST_REASON / 2);
    skipped.add(new ReadResult.SkippedRow(file(), line, brief.replaceAll("\\p{Cntrl}", " ")));
    if (skipped.size() > input.limits().skippedRows()) {
      throw new ReadLimits.Exceeded(
          file(),
          "has more than "
              + Numbers.count(input.limits().skippedRows())
              + " unreadable rows ("
              + firstSkip().replaceFirst("\\.$", "")
              + ")");
    }
  }

  private String firstSkip() {
    return "line " + skipped.get(0).line() + ": " + skipped.get(0).reason();
  }

  public void warn(String text) {
    warnings.add(Warning.of(text));
  }

  /** Notes a choice that the user could make otherwise. */
  public void warn(ReadTopic topic, String text) {
    warnings.add(new Warning(topic.key(), text));
  }

  /** The file's events, of which there may be none. */
  public ReadResult finish() {
    if (builder.size() == 0 && !skipped.isEmpty()) {
      throw new BadInputException("No row of " + file() + " can be read; " + firstSkip());
    }
    if (!skipped.isEmpty()) {
      skipped.sort(Comparator.comparingInt(ReadResult.SkippedRow::line));
      warn(
          "Skipped "
              + Numbers.count(skipped.size(), "row")
              + " of "
              + file()
              + ", the first at "
              + firstSkip());
    }
    if (placeholders > 0) {
      warn(
          "In "
              + Numbers.count(placeholders, "row")
              + " of "
              + file()
              + ", a magnitude or depth such as -999 is taken as unknown.");
    }
    warnOfZone();
    warnOfEncoding();
    ZoneId shown =
        options.zone() != null
            ? options.zone()
            : times.usedZone() ? zone : times.commonOffset().orElse(ZoneOffset.UTC);
    Catalog catalog =
        builder.build(
            file().replaceFirst("(?<=.)\\.[^.]*$", ""),
            elapsed ? Timeline.ELAPSED : Timeline.in(shown));
    catalog =
        DepthChecks.mend(catalog, options.depthUnit() == null && unitless, file(), warnings::add);
    if (options.depthUnit() == null) {
      CatalogChecks.depths(catalog, file()).ifPresent(warnings::add);
    }
    String first = input.head().isEmpty() ? "" : input.head().get(0);
    return new ReadResult(
        catalog,
        format,
        first.startsWith("# ") ? first.substring(2) : "",
        skipped,
        List.copyOf(warnings),
        columns);
  }

  private void warnOfZone() {
    String name = Timeline.in(zone).name();
    if (times.usedZone() && !zoneDefined && options.zone() == null) {
      warn(
          ReadTopic.ZONE,
          file()
              + " does not state its time zone, so its times are read as "
              + name
              + (zone.equals(ZoneOffset.UTC) ? "." : ", as is usual for its kind."));
    } else if (times.usedZone()
        && options.zone() != null
        && !options.zone().normalized().equals(zone.normalized())) {
      warn(
          "The times in "
              + file()
              + " are in "
              + name
              + " by its format, so the stated zone does not move them.");
    }
  }

  private void warnOfEncoding() {
    if (input.encoding().guessed()) {
      warn(
          ReadTopic.ENCODING,
          file()
              + " is not UTF-8; its text is read as "
              + input.encoding().charset().name()
              + ", which is a guess that affects no number.");
    } else if (garbled) {
      warn(
          ReadTopic.ENCODING,
          "Some text in "
              + file()
              + " is not valid "
              + input.encoding().charset().name()
              + "; no number is affected.");
    }
  }
}
