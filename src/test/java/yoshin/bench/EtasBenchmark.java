package yoshin.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.forecast.Forecast;
import yoshin.forecast.ForecastModel;
import yoshin.forecast.ForecastSettings;
import yoshin.forecast.Simulation;
import yoshin.forecast.Trials;
import yoshin.rate.RateFit;
import yoshin.rate.RateModel;
import yoshin.rate.RateSettings;
import yoshin.testing.Catalogs;
import yoshin.testing.Reference;
import yoshin.testing.Run;

/** The ETAS fit, the simulator and model 7. */
final class EtasBenchmark {
  private static final RateSettings ETAS = RateSettings.of(RateModel.ETAS);

  private EtasBenchmark() {}

  static void run() {
    SelectedEvents japan =
        Reference.select("japan-1926-2007-m4.5", 4.5, "1926-01-01", "2008-01-01");
    Stopwatch.time(
        "ETAS fit of 13,724 events", 5, 9, run -> RateFit.of(japan, ETAS, Progress.NONE));
    Stopwatch.time("The whole fit command on them, in a new process", 1, 5, run -> fitCommand());

    for (String command : List.of("change-point", "profiles", "rolling")) {
      Stopwatch.time(
          command + " on 141,205 events, with reading",
          0,
          1,
          run ->
              Run.of(command, "--json", Reference.file("catalogs/japan-1983-1994-all.csv")).json());
    }

    String m7 = "k=0.02,c=0.01,alpha=1.5,p=1.1,b=1,mUp=8";
    double heap = Stopwatch.heap();
    Simulation[] kept = new Simulation[1];
    Stopwatch.time(
        "100,000 years after an M7.0: 19.5 million events, all cores",
        2,
        5,
        run ->
            kept[0] =
                Simulation.of(
                    Catalogs.simulation(m7, 7.0, 365, new Trials(100_000, 1, 100_000)),
                    Progress.NONE));
    Stopwatch.note("Memory held by the result", String.format("%.1f MB", Stopwatch.heap() - heap));

    SelectedEvents chuetsu = Reference.select("chuetsu-2004", 3, "2004-10-23T17:56", "2005-01-22");
    Stopwatch.time(
        "Chuetsu, Omori and ETAS refitted to a new end",
        20,
        40,
        run -> {
          SelectedEvents part =
              chuetsu.reselect(
                  all -> all.withPeriod(all.from(), Days.after(chuetsu.start(), 2.0 + 2 * run)));
          Stream.of(RateModel.values())
              .forEach(model -> RateFit.of(part, RateSettings.of(model), Progress.NONE));
        });
    ForecastSettings seven =
        ForecastSettings.DEFAULT.withModels(List.of(ForecastModel.numbered(7)));
    Stopwatch.time(
        "Chuetsu, model 7 at 10,000 trials",
        1,
        5,
        run -> Forecast.of(Reference.chuetsu(), seven, Progress.NONE));

    SelectedEvents million =
        Catalogs.all(
            Catalogs.etas("mu=5,k=0.02,c=0.01,alpha=1.2,p=1.15,b=1,mUp=8", null, 125_000, 1));
    ManagementFactory.getMemoryPoolMXBeans().forEach(MemoryPoolMXBean::resetPeakUsage);
    Stopwatch.time(
        "ETAS fit of " + Numbers.count(million.events().size()) + " simulated events",
        0,
        1,
        run -> RateFit.of(million, ETAS, Progress.NONE));
    Stopwatch.note(
        "Peak of long-lived memory",
        ManagementFactory.getMemoryPoolMXBeans().stream()
                    .filter(pool -> pool.getName().matches(".*(Old|Tenured).*"))
                    .mapToLong(pool -> pool.getPeakUsage().getUsed())
                    .sum()
                / 1_000_000
            + " MB");
  }

  private static void fitCommand() {
    try {
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-cp",
                  System.getProperty("java.class.path"),
                  "yoshin.Main",
                  "fit",
                  Reference.catalogFile("japan-1926-2007-m4.5").toString(),
                  "--model",
                  "etas",
                  "--json")
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (process.waitFor() != 0) {
        throw new IllegalStateException("the fit command failed");
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
