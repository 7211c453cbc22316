package yoshin.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.io.CatalogReader;

/** Reads made-up files of a million rows and more from the temporary folder. */
final class ReadingBenchmark {
  private ReadingBenchmark() {}

  static void run() {
    measure(
        "CSV, 5 columns",
        1_000_000,
        "time,latitude,longitude,depth,mag\n",
        (i, random) -> numbers(i, random) + "\n");
    measure(
        "ComCat CSV, 22 columns",
        1_000_000,
        "time,latitude,longitude,depth,mag,magType,nst,gap,dmin,rms,net,id,updated,place,type,horizontalError,depthError,magError,magNst,status,locationSource,magSource\n",
        (i, random) ->
            numbers(i, random)
                + ",ml,"
                + random.nextInt(90)
                + ","
                + random.nextInt(300)
                + ",0."
                + random.nextInt(9000)
                + ",0."
                + random.nextInt(99)
                + ",ci,ci"
                + (30_000_000 + i)
                + ","
                + time(i + 777)
                + ",\""
                + random.nextInt(40)
                + "km N of Town "
                + random.nextInt(200)
                + ", CA\",earthquake,0."
                + random.nextInt(99)
                + ",1."
                + random.nextInt(99)
                + ",0."
                + random.nextInt(400)
                + ","
                + random.nextInt(50)
                + ",reviewed,ci,ci\n");
    DateTimeFormatter jma =
        DateTimeFormatter.ofPattern("uuuuMMddHHmmssSS", Locale.ROOT).withZone(ZoneOffset.UTC);
    measure(
        "JMA records",
        1_000_000,
        "",
        (i, random) ->
            "J"
                + jma.format(time(i))
                + " 005 "
                + (30 + random.nextInt(9))
                + (1000 + random.nextInt(4999))
                + " 013 "
                + (130 + random.nextInt(9))
                + (1000 + random.nextInt(4999))
                + " 016 "
                + (1000 + random.nextInt(8999))
                + "062"
                + (10 + random.nextInt(30))
                + "v   511   7271SOUTHERN KUMAMOTO PREF    8A\n");
    measure(
        "CSV, 5 columns",
        10_000_000,
        "time,latitude,longitude,depth,mag\n",
        (i, random) -> numbers(i, random) + "\n");
  }

  private static Instant time(int row) {
    return Instant.ofEpochMilli(600_000_000_000L + row * 91_230L);
  }

  private static String numbers(int row, Random random) {
    return time(row)
        + ","
        + (300_000 + random.nextInt(99_999)) / 1e4
        + ","
        + (1_300_000 + random.nextInt(99_999)) / 1e4
        + ","
        + random.nextInt(5000) / 100.0
        + ","
        + (10 + random.nextInt(30)) / 10.0;
  }

  private static void measure(
      String what, int rows, String header, BiFunction<Integer, Random, String> row) {
    try {
      Path file = Files.createTempFile("yoshin-benchmark", null);
      try {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
          out.write(header);
          for (int i = 0; i < rows; i++) {
            out.write(row.apply(i, random));
          }
        }
        String name = what + ", " + Numbers.count(rows, "row");
        Stopwatch.time(
            name,
            rows > 1_000_000 ? 1 : 3,
            rows > 1_000_000 ? 3 : 5,
            run -> CatalogReader.read(file));
        double before = Stopwatch.heap();
        Catalog catalog = CatalogReader.read(file).catalog();
        Stopwatch.note(
            "  held",
            Numbers.fixed(Stopwatch.heap() - before, 0)
                + " MB for "
                + Numbers.count(catalog.size(), "event"));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
