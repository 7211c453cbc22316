package yoshin.ui;

import java.util.List;
import java.util.function.IntConsumer;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import yoshin.base.Numbers;
import yoshin.bench.Stopwatch;
import yoshin.catalog.Catalog;
import yoshin.figure.map.MapFigure;
import yoshin.testing.Reference;

/** Times the real window, from an action until every figure it affects holds its new picture. */
public final class WindowBenchmark {
  private WindowBenchmark() {}

  public static void run() {
    MapFigure.preload();
    for (String name : List.of("chuetsu-2004", "japan-1983-1994-all")) {
      try (Driver ui = new Driver(Reference.catalogFile(name))) {
        Catalog catalog = ui.selected().catalog();
        String size = Numbers.count(catalog.size(), "event") + ": ";
        IntConsumer select =
            run ->
                ui.act(
                    () ->
                        ui.session()
                            .select(
                                selection ->
                                    selection.withPeriod(
                                        null, catalog.time(catalog.size() - 1 - run))));
        Stopwatch.time(size + "Explore redrawn after a selection", 60, 30, select);
        Stopwatch.time(
            size + "one frame of panning",
            15,
            30,
            run -> ui.act(() -> press(ui, run % 2 == 0 ? KeyCode.LEFT : KeyCode.RIGHT)));
        ui.tab("Magnitudes");
        Stopwatch.time(size + "Magnitudes redrawn after a selection", 60, 30, select);
      }
    }
  }

  private static void press(Driver ui, KeyCode key) {
    ui.stage
        .getScene()
        .lookup("#map")
        .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
  }
}
