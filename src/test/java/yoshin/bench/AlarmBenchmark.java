package yoshin.bench;

import java.util.List;
import yoshin.alarm.EtaMap;
import yoshin.alarm.EtaMapSettings;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.catalog.Days;
import yoshin.catalog.Limits;
import yoshin.catalog.SelectedEvents;
import yoshin.geo.Box;
import yoshin.testing.Catalogs;
import yoshin.ui.WindowBenchmark;

/** The η experiment of Hirose and Maeda at full size, on made-up events. */
final class AlarmBenchmark {
  /** 41 rows of 19 nodes. */
  private static final EtaMapSettings PAPER =
      new EtaMapSettings(
          Box.parse("30,40,133,137.5"),
          0.25,
          100,
          100,
          1.70,
          null,
          0.1,
          new Limits(7.0, 8.5),
          List.of());

  private AlarmBenchmark() {}

  static void run() {
    for (int events : new int[] {100_000, 1_000_000}) {
      SelectedEvents selected = Catalogs.all(Catalogs.uniform(events, 23 * Days.PER_YEAR, 1));
      Stopwatch.time(
          "η at 779 nodes and 230 updates, scored: " + Numbers.count(events, "event"),
          2,
          5,
          run -> EtaMap.of(selected, PAPER, Progress.NONE));
    }
    WindowBenchmark.etaSlider(Catalogs.uniform(100_000, 23 * Days.PER_YEAR, 1), PAPER.box());
  }
}
