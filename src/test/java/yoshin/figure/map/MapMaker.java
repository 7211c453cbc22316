package yoshin.figure.map;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import yoshin.figure.earth.Terrain;
import yoshin.geo.Sphere;
import yoshin.geo.Towns;

/** Makes the binary files of maps/ from their sources, as its README says. */
public final class MapMaker {
  private static final Path FOLDER = Path.of("maps");

  private MapMaker() {}

  /** Takes etopo5.cdf, GMT's dump of the shores, cities15000.txt, and the list of smaller towns. */
  public static void main(String[] files) throws IOException {
    ByteBuffer etopo = ByteBuffer.wrap(Files.readAllBytes(Path.of(files[0])));
    relief("relief-fine.bin", etopo, 1);
    relief("relief-coarse.bin", etopo, 4);
    List<Coordinate[]> shores = rings(Files.readAllLines(Path.of(files[1])));
    List<Coordinate[]> borders =
        Basemap.WORLD.get().borders().stream()
            .map(
                border ->
                    border.line().get().points().stream()
                        .map(point -> new Coordinate(point.longitude(), point.latitude()))
                        .toArray(Coordinate[]::new))
            .toList();
    lines("shores-fine.bin", shores, 0);
    lines("shores-medium.bin", shores, 0.005);
    lines("shores-coarse.bin", shores, 0.04);
    lines("borders-medium.bin", borders, 0);
    lines("borders-coarse.bin", borders, 0.04);
    places(Files.readAllLines(Path.of(files[2])), Files.readAllLines(Path.of(files[3])));
  }

  private static void relief(String name, ByteBuffer etopo, int every) throws IOException {
    int columns = 4320 / every;
    int rows = columns / 2 + 1;
    int bands = (rows + Terrain.BAND - 1) / Terrain.BAND;
    ByteBuffer index = ByteBuffer.allocate(4 + 4 * bands).putInt(columns);
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (int band = 0; band < bands; band++) {
      int cells = columns * Math.min(Terrain.BAND, rows - band * Terrain.BAND);
      byte[] bytes = new byte[2 * cells];
      for (int i = 0, last = 0; i < cells; i++) {
        int height =
            (int)
                Math.round(
                    mean(
                            etopo,
                            (band * Terrain.BAND + i / columns) * every,
                            i % columns * every,
                            every / 2)
                        / Terrain.METRES);
        int rise = height - (i % columns == 0 ? 0 : last);
        bytes[i] = (byte) (rise >> 8);
        bytes[cells + i] = (byte) rise;
        last = height;
      }
      index.putInt(index.capacity() + body.size());
      try (OutputStream packed = new DeflaterOutputStream(body)) {
        packed.write(bytes);
      }
    }
    write(name, index, body);
  }

  /** Rows count from the north here, and from the south in the source. */
  private static double mean(ByteBuffer etopo, int row, int column, int reach) {
    return IntStream.rangeClosed(Math.max(0, row - reach), Math.min(2160, row + reach))
        .flatMap(
            r ->
                IntStream.rangeClosed(column - reach, column + reach)
                    .map(c -> (2160 - r) * 4320 + Math.floorMod(c, 4320)))
        .mapToDouble(cell -> etopo.getFloat(52_552 + 4 * cell))
        .average()
        .orElseThrow();
  }

  /** GMT cuts each shore at the edges of its bins, so the pieces are joined end to start. */
  private static List<Coordinate[]> rings(List<String> dump) {
    List<List<Coordinate>> pieces = new ArrayList<>();
    int level = 0;
    for (String line : dump) {
      if (line.startsWith(">")) {
        level = line.charAt(line.length() - 1) - '0';
        pieces.add(new ArrayList<>());
      } else {
        String[] cells = line.split("\t", -1);
        pieces
            .get(pieces.size() - 1)
            .add(new Coordinate(Double.parseDouble(cells[0]), Double.parseDouble(cells[1]), level));
      }
    }
    Function<Coordinate, String> key =
        at -> Math.floorMod(Math.round(at.x * 1e6), 360_000_000L) + " " + Math.round(at.y * 1e6);
    Map<String, Deque<List<Coordinate>>> open = new LinkedHashMap<>();
    List<Coordinate[]> rings = new ArrayList<>();
    for (List<Coordinate> piece : pieces) {
      if (key.apply(piece.get(0)).equals(key.apply(piece.get(piece.size() - 1)))) {
        rings.add(piece.toArray(Coordinate[]::new));
      } else {
        open.computeIfAbsent(key.apply(piece.get(0)), unused -> new ArrayDeque<>()).add(piece);
      }
    }
    open.forEach(
        (start, waiting) -> {
          while (!waiting.isEmpty()) {
            List<Coordinate> ring = waiting.poll();
            for (String end = key.apply(ring.get(ring.size() - 1));
                !end.equals(start);
                end = key.apply(ring.get(ring.size() - 1))) {
              List<Coordinate> next =
                  requireNonNull(requireNonNull(open.get(end), end).poll(), end);
              ring.addAll(next.subList(1, next.size()));
            }
            rings.add(ring.toArray(Coordinate[]::new));
          }
        });
    return rings;
  }

  private static void lines(String name, List<Coordinate[]> all, double tolerance)
      throws IOException {
    List<LineString> kept = new ArrayList<>();
    for (Coordinate[] points : all) {
      IntStream.range(1, points.length)
          .forEach(i -> points[i].x = Sphere.near(points[i].x, points[i - 1].x));
      LineString line = new GeometryFactory().createLineString(points);
      // Small lakes, whose level is above 1, would only speckle the land.
      double leastArea = (points[0].z > 1 ? 200 : 6) * tolerance * tolerance;
      LineString simple =
          tolerance == 0 ? line : (LineString) DouglasPeuckerSimplifier.simplify(line, tolerance);
      if (!line.isClosed() || (simple.getNumPoints() > 3 && Area.ofRing(points) >= leastArea)) {
        kept.add(simple);
      }
    }
    ByteBuffer index = ByteBuffer.allocate(4 + 12 * kept.size()).putInt(kept.size());
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (LineString line : kept) {
      index.putInt(body.size());
      number(body, line.getNumPoints());
      int[] last = new int[2];
      for (Coordinate point : line.getCoordinates()) {
        for (int axis = 0; axis < 2; axis++) {
          int next = (int) Math.round(point.getOrdinate(axis) * LineStore.POINT_STEPS);
          number(body, next - last[axis]);
          last[axis] = next;
        }
      }
    }
    for (LineString line : kept) {
      Envelope box = line.getEnvelopeInternal();
      // Antarctica's ring stops short of the pole that it covers.
      DoubleStream.of(
              Math.floor((box.getWidth() > 359 ? -90 : box.getMinY()) * LineStore.BOUND_STEPS),
              Math.ceil(box.getMaxY() * LineStore.BOUND_STEPS),
              Math.floor(box.getMinX() * LineStore.BOUND_STEPS),
              Math.ceil(box.getMaxX() * LineStore.BOUND_STEPS))
          .forEach(bound -> index.putShort((short) bound));
    }
    write(name, index, body);
  }

  private static void number(ByteArrayOutputStream out, int value) {
    int rest = (value << 1) ^ (value >> 31);
    for (; rest > 0x7f; rest >>>= 7) {
      out.write(0x80 | (rest & 0x7f));
    }
    out.write(rest);
  }

  private static void places(List<String> cities, List<String> towns) throws IOException {
    Map<String, String> japanese = new HashMap<>();
    for (String line : cities) {
      String[] cells = line.split("\t", -1);
      List<String> patterns =
          cells[8].equals("JP")
              ? List.of(
                  "[\\p{IsHan}\\p{IsHiragana}ヶケノ]*\\p{IsHan}[\\p{IsHan}\\p{IsHiragana}ヶケノ]*市",
                  "\\p{IsHan}{2,}")
              : List.of("[\\p{IsKatakana}ー・]+");
      patterns.stream()
          .flatMap(
              pattern ->
                  Arrays.stream(cells[3].split(",", -1))
                      .filter(name -> name.matches(pattern))
                      // The alternates hold simplified Chinese too, which Japanese encodings lack.
                      .filter(java.nio.charset.Charset.forName("Shift_JIS").newEncoder()::canEncode)
                      .sorted(Comparator.comparingInt(String::length)))
          .findFirst()
          .ifPresent(name -> japanese.put(cells[0], name.replaceFirst("市$", "")));
    }
    // A seat of government with no count of its people is taken for a small town.
    List<String[]> all =
        towns.stream()
            .map(line -> line.split("\t", -1))
            .filter(cells -> !cells[4].matches("PPL[XHQW]"))
            .sorted(
                Comparator.comparingLong(
                    cells ->
                        cells[5].equals("0") && cells[4].matches("PPLA2?")
                            ? -5000
                            : -Long.parseLong(cells[5])))
            .toList();
    ByteBuffer index = ByteBuffer.allocate(4 + 12 * all.size()).putInt(all.size());
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (String[] cells : all) {
      index
          .putInt((int) Math.round(Double.parseDouble(cells[2]) * Towns.STEPS))
          .putInt((int) Math.round(Double.parseDouble(cells[3]) * Towns.STEPS))
          .putInt(body.size());
      body.write(
          (cells[1].replaceFirst("-(shi|machi|chō|cho)$", "")
                  + "\t"
                  + japanese.getOrDefault(cells[0], ""))
              .getBytes(StandardCharsets.UTF_8));
    }
    write("places.bin", index, body);
  }

  private static void write(String name, ByteBuffer index, ByteArrayOutputStream body)
      throws IOException {
    try (OutputStream out = Files.newOutputStream(FOLDER.resolve(name))) {
      out.write(index.array(), index.arrayOffset(), index.capacity());
      body.writeTo(out);
    }
  }
}
