package yoshin.bench;

import java.util.concurrent.CancellationException;
import yoshin.base.Progress;
import yoshin.catalog.SelectedEvents;
import yoshin.forecast.Forecast;
import yoshin.forecast.ForecastModel;
import yoshin.forecast.ForecastSettings;
import yoshin.forecast.Trials;
import yoshin.testing.Reference;

/** Fits and forecasts. */
final class ForecastBenchmark {
  private ForecastBenchmark() {}

  static void run() {
    SelectedEvents chuetsu = Reference.chuetsu();
    Stopwatch.measure(
        "Chuetsu, all models asked: 1-3, 5 and 6 complete, cold",
        0,
        1,
        run -> untilModel4(chuetsu));
    Stopwatch.measure("The same, warm", 2, 9, run -> untilModel4(chuetsu));
    Stopwatch.time(
        "Chuetsu, all seven models, 10,000 trials",
        0,
        3,
        run -> Forecast.of(chuetsu, ForecastSettings.DEFAULT, Progress.NONE));
  }

  private static long untilModel4(SelectedEvents events) {
    long start = System.nanoTime();
    try {
      Forecast.of(
          events,
          ForecastSettings.DEFAULT,
          Progress.NONE,
          snapshot -> {
            if (snapshot.model(ForecastModel.ETAS_UTSU).orElseThrow().counts().trials()
                == Trials.DEFAULT.count()) {
              throw new CancellationException();
            }
          });
      throw new IllegalStateException("model 6 never finished");
    } catch (CancellationException expected) {
      return System.nanoTime() - start;
    }
  }
}
