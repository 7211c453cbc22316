package yoshin.catalog;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import yoshin.base.Internal;
import yoshin.base.Lazy;
import yoshin.base.Warning;
import yoshin.geo.Box;
import yoshin.geo.PlaceIndex;
import yoshin.geo.Sphere;
import yoshin.lattice.Lattice;
import yoshin.numerics.IndexSort;

/**
 * Events in time order, as immutable columns. An unknown coordinate, depth or magnitude is NaN.
 * Events at the same time come largest first, so the order of a file's rows never matters.
 */
public final class Catalog {
  /** The names of the text columns that Yoshin understands. Others keep their file's names. */
  public static final String ID = "id";

  public static final String MAGNITUDE_TYPE = "magType";
  public static final String EVENT_TYPE = "type";
  public static final String PLACE = "place";

  /** In a catalog merged from several, the name of each event's own. */
  public static final String FILE = "file";

  /**
   * The numbers; {@code rows} says where each event's text is, and survives every subset. {@code
   * written} is the magnitudes before a selection rounded them.
   */
  record Columns(
      long[] micros,
      double[] latitudes,
      double[] longitudes,
      double[] depths,
      double[] magnitudes,
      double[] written,
      int[] rows) {

    Columns withMagnitudes(double[] rounded, double[] asWritten) {
      return new Columns(micros, latitudes, longitudes, depths, rounded, asWritten, rows);
    }

    // Unrounded magnitudes share their array, and to compare its values would slow every subset.
    @SuppressWarnings("ArrayEquals")
    boolean isRounded() {
      return !written.equals(magnitudes);
    }

    Columns pick(int[] indices) {
      long[] times = new long[indices.length];
      int[] pickedRows = new int[indices.length];
      for (int i = 0; i < indices.length; i++) {
        times[i] = micros[indices[i]];
        pickedRows[i] = rows[indices[i]];
      }
      double[] picked = pick(magnitudes, indices);
      return new Columns(
          times,
          pick(latitudes, indices),
          pick(longitudes, indices),
          pick(depths, indices),
          picked,
          isRounded() ? pick(written, indices) : picked,
          pickedRows);
    }

    private static double[] pick(double[] column, int[] indices) {
      double[] picked = new double[indices.length];
      for (int i = 0; i < indices.length; i++) {
        picked[i] = column[indices[i]];
      }
      return picked;
    }
  }

  private final String name;
  private final Timeline timeline;
  private final Rounding rounding;
  private final double slack;
  private final Strays strays;
  private final Columns columns;
  private final Map<String, TextColumn> text;

  /** Kept, so that every selection from this catalog has the same identity. */
  private final Lazy<Columns> withoutStrays = new Lazy<>(this::pickTrusted);

  Catalog(
      String name,
      Timeline timeline,
      Rounding rounding,
      Strays strays,
      Columns columns,
      Map<String, TextColumn> text) {
    this.name = name;
    this.timeline = timeline;
    this.rounding = rounding;
    slack = rounding.lattice().slack();
    this.strays = strays;
    this.columns = columns;
    this.text = text;
  }

  private Catalog with(Rounding other, Columns others) {
    return new Catalog(name, timeline, other, strays, others, text);
  }

  /** A token that stays the same when the catalog is rounded or shown in another zone. */
  public Object identity() {
    return columns.micros;
  }

  public String name() {
    return name;
  }

  public Timeline timeline() {
    return timeline;
  }

  /** Δ, the step of the magnitudes; 0 if they are not rounded. */
  public double binWidth() {
    return lattice().step();
  }

  @Internal
  public Lattice lattice() {
    return rounding.lattice();
  }

  /** What the user should know of how the magnitudes were rounded. */
  @Internal
  public List<Warning> roundingNotes() {
    return rounding.notes();
  }

  double slack() {
    return slack;
  }

  Rounding rounding() {
    return rounding;
  }

  /** "M ≥ m" on this catalog's steps, and no lower than the first that is whole. */
  @Internal
  public Threshold threshold(double least) {
    return new Threshold(Math.max(least, rounding.wholeFrom()), binWidth(), lattice().offset());
  }

  /** Whether an analysis can use an event's magnitude. */
  boolean isMeasured(int i) {
    return magnitude(i) >= rounding.wholeFrom();
  }

  /** The rows that were found stray when the catalog was read, even if they are now left out. */
  @Internal
  public Strays strays() {
    return strays;
  }

  @Internal
  public Catalog withStrays(Strays found) {
    return new Catalog(name, timeline, rounding, found, columns, text);
  }

  @Internal
  public Catalog withoutStrays() {
    return strays.rows().isEmpty() || withoutStrays.get().micros.length == size()
        ? this
        : with(rounding, withoutStrays.get());
  }

  private Columns pickTrusted() {
    BitSet stray = new BitSet();
    strays.rows().stream().filter(strays::leavesOut).forEach(row -> stray.set(row.key()));
    return filter(i -> !stray.get(key(i))).columns;
  }

  public int size() {
    return columns.micros.length;
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  public long micros(int i) {
    return columns.micros[i];
  }

  public Instant time(int i) {
    return Days.instant(micros(i));
  }

  /** The time of the last event, of which there must be one. */
  public Instant lastTime() {
    return time(size() - 1);
  }

  public double latitude(int i) {
    return columns.latitudes[i];
  }

  public double longitude(int i) {
    return columns.longitudes[i];
  }

  public double depth(int i) {
    return columns.depths[i];
  }

  public double magnitude(int i) {
    return columns.magnitudes[i];
  }

  public boolean hasMagnitude(int i) {
    return !Double.isNaN(magnitude(i));
  }

  public boolean hasEpicentre(int i) {
    return !Double.isNaN(latitude(i) + longitude(i));
  }

  public double distanceKm(int a, int b) {
    return Sphere.distanceKm(latitude(a), longitude(a), latitude(b), longitude(b));
  }

  /** These events, less those of another part of the same catalog. */
  public Catalog without(Catalog part) {
    BitSet taken = new BitSet();
    IntStream.range(0, part.size()).forEach(i -> taken.set(part.key(i)));
    return filter(i -> !taken.get(key(i)));
  }

  public Event event(int i) {
    return new Event(time(i), latitude(i), longitude(i), depth(i), magnitude(i));
  }

  public List<String> textColumns() {
    return List.copyOf(text.keySet());
  }

  /** Empty where the event, or the whole catalog, has no such text. */
  public String text(String column, int i) {
    TextColumn values = text.get(column);
    return values == null ? "" : values.get(columns.rows[i]);
  }

  /** A number that names the event in this catalog and in every subset of it. */
  public int key(int i) {
    return columns.rows[i];
  }

  /** The events' times in days after the origin. */
  public double[] daysSince(Instant origin) {
    long zero = Days.micros(origin);
    double[] days = new double[size()];
    Arrays.setAll(days, i -> Days.ofMicros(micros(i) - zero));
    return days;
  }

  /** How many events are strictly earlier, which is the index of the first that is not. */
  public int countBefore(Instant time) {
    long limit = Days.micros(time);
    return IndexSort.countWhile(size(), i -> micros(i) < limit);
  }

  /** How many events are at the time or earlier. */
  public int countUpTo(Instant time) {
    return countBefore(time.plusNanos(1000));
  }

  /** The index of the largest event, the earliest of equals; empty if none has a magnitude. */
  public OptionalInt largest() {
    int best = -1;
    for (int i = 0; i < size(); i++) {
      if (hasMagnitude(i) && (best < 0 || magnitude(i) > magnitude(best))) {
        best = i;
      }
    }
    return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
  }

  /** −1 if the event is not among these. */
  @Internal
  public int indexOf(Event wanted) {
    return IntStream.range(countBefore(wanted.time()), countUpTo(wanted.time()))
        .filter(i -> event(i).equals(wanted))
        .findFirst()
        .orElse(-1);
  }

  /** The known magnitudes, in time order. */
  public DoubleStream magnitudes() {
    return Arrays.stream(columns.magnitudes).filter(magnitude -> !Double.isNaN(magnitude));
  }

  /** The events whose index passes the test. */
  public Catalog filter(IntPredicate keep) {
    int[] kept = new int[size()];
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      if (keep.test(i)) {
        kept[count++] = i;
      }
    }
    return count == size() ? this : pick(Arrays.copyOf(kept, count));
  }

  /** The events at some indices, which must ascend. */
  public Catalog pick(int[] indices) {
    return with(rounding, columns.pick(indices));
  }

  /** A new index of the epicentres, by the events' indices. */
  public PlaceIndex places() {
    return new PlaceIndex(size(), this::latitude, this::longitude);
  }

  /** The box round the epicentres, of which there must be one. */
  public Box bounds() {
    Catalog located = filter(this::hasEpicentre);
    return Box.around(located.columns.latitudes, located.columns.longitudes);
  }

  /** The events from one index up to, but without, another. */
  public Catalog slice(int from, int to) {
    return pick(IntStream.range(from, Math.min(to, size())).toArray());
  }

  /** The same events with their magnitudes rounded to the width; 0 declares them unrounded. */
  public Catalog binned(double width) {
    boolean known = rounding.source() != Rounding.Source.FILE && width == binWidth();
    Rounding declared =
        known
            ? new Rounding(
                lattice(), Rounding.Source.DECLARED, rounding.wholeFrom(), rounding.notes())
            : Rounding.of(Lattice.of(width), Rounding.Source.DECLARED);
    double[] rounded = roundedTo(declared.lattice());
    return with(declared, columns.withMagnitudes(rounded, known ? columns.written : rounded));
  }

  private double[] roundedTo(Lattice lattice) {
    if (rounding.source() == Rounding.Source.FILE && lattice.equals(lattice())) {
      return columns.written;
    }
    double[] rounded = new double[size()];
    Arrays.setAll(rounded, i -> lattice.round(columns.written[i]));
    return Arrays.equals(rounded, columns.written) ? columns.written : rounded;
  }

  /**
   * The catalog that a selection works on. It has no stray rows, and its magnitudes are rounded to
   * the selection's bin, or else to the steps that the selected events show.
   */
  @Internal
  public Catalog preparedFor(Selection selection) {
    Catalog trusted = withoutStrays();
    Double declared = selection.binWidth();
    if (declared != null || rounding.source() == Rounding.Source.DECLARED) {
      return declared == null ? trusted : trusted.binned(declared);
    }
    return trusted.roundedBy(
        Rounding.shownBy(
            trusted.with(
                rounding,
                trusted.columns.withMagnitudes(trusted.columns.written, trusted.columns.written)),
            selection));
  }

  /** The same events, rounded as another catalog is. */
  @Internal
  public Catalog roundedLike(Catalog other) {
    return roundedBy(other.rounding);
  }

  private Catalog roundedBy(Rounding other) {
    return with(other, columns.withMagnitudes(roundedTo(other.lattice()), columns.written));
  }

  /** Whether the two have the same steps, from the same magnitude on. */
  @Internal
  public boolean isRoundedLike(Catalog other) {
    return lattice().equals(other.lattice()) && rounding.wholeFrom() == other.rounding.wholeFrom();
  }

  /** The same events with the magnitudes of their file, unless the user set a bin. */
  @Internal
  public Catalog asWritten() {
    return rounding.source() != Rounding.Source.SELECTED_EVENTS && !columns.isRounded()
        ? this
        : with(
            Rounding.of(
                Lattice.of(Magnitudes.detectBinWidth(columns.written)), Rounding.Source.FILE),
            columns.withMagnitudes(columns.written, columns.written));
  }

  /** The catalog for listing or copying: a selection rounds nothing and takes stray rows too. */
  @Internal
  public Catalog verbatim() {
    return new Catalog(
        name,
        timeline,
        Rounding.of(lattice(), Rounding.Source.DECLARED),
        Strays.NONE,
        columns,
        text);
  }

  /** The same events with heights above some magnitude, which keep the bin width. */
  Catalog withMagnitudes(double[] heights) {
    return with(
        Rounding.of(Lattice.of(binWidth()), Rounding.Source.DECLARED),
        columns.withMagnitudes(heights, heights));
  }

  /** The same events with each depth changed. */
  @Internal
  public Catalog withDepths(DoubleUnaryOperator change) {
    Columns c = columns;
    return with(
        rounding,
        new Columns(
            c.micros,
            c.latitudes,
            c.longitudes,
            Arrays.stream(c.depths).map(change).toArray(),
            c.magnitudes,
            c.written,
            c.rows));
  }

  public Catalog named(String newName) {
    return new Catalog(newName, timeline, rounding, strays, columns, text);
  }

  /** The same instants, shown on another clock. */
  public Catalog shownIn(ZoneId zone) {
    return timeline.elapsed()
        ? this
        : new Catalog(name, Timeline.in(zone), rounding, strays, columns, text);
  }
}
