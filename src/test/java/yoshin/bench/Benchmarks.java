package yoshin.bench;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import yoshin.base.Parallel;
import yoshin.ui.WindowBenchmark;

/**
 * Measures speed and memory, and prints a table. Run by {@code mvn test-compile exec:exec}; the
 * arguments pick groups by name.
 */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] wanted) {
    Map<String, Runnable> groups = new LinkedHashMap<>();
    groups.put("reading", ReadingBenchmark::run);
    groups.put("sequence", SequenceBenchmark::run);
    groups.put("forecast", ForecastBenchmark::run);
    groups.put("etas", EtasBenchmark::run);
    groups.put("detection", DetectionBenchmark::run);
    groups.put("detection-validation", DetectionBenchmark::validate);
    groups.put("eta", AlarmBenchmark::run);
    groups.put("clusters", ClusterBenchmark::run);
    groups.put("space-time", SpaceTimeBenchmark::run);
    groups.put("space-time-validation", SpaceTimeValidation::run);
    groups.put("heap", WindowBenchmark::heap);
    groups.put("window", WindowBenchmark::run);
    groups.put("frames", WindowBenchmark::frames);
    System.out.println("Java " + Runtime.version() + ", " + Parallel.cores() + " cores");
    try {
      groups.forEach(
          (name, group) -> {
            if (wanted.length == 0 || Arrays.asList(wanted).contains(name)) {
              System.out.println("\n" + name);
              group.run();
            }
          });
    } catch (RuntimeException | Error e) {
      // The window's threads would keep the process alive.
      System.err.println("The benchmark failed: " + e);
      System.exit(1);
    }
    System.exit(0);
  }
}
