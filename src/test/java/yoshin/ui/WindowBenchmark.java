package yoshin.ui;

import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import yoshin.base.Numbers;
import yoshin.bench.Stopwatch;
import yoshin.catalog.Catalog;
import yoshin.catalog.Days;
import yoshin.catalog.Limits;
import yoshin.catalog.Selection;
import yoshin.figure.map.MapFigure;
import yoshin.geo.Box;
import yoshin.io.ReadResult;
import yoshin.testing.Catalogs;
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
        ui.tab("Magnitudes");
        Stopwatch.time(size + "Magnitudes redrawn after a selection", 60, 30, select);
      }
    }
  }

  /** Frames of the map, with relief, on Japan's real events and on a million made from them. */
  public static void frames() {
    Catalog real = Reference.catalog("japan-1983-1994-all");
    for (Catalog catalog : List.of(real, Catalogs.jittered(real, 1_000_000))) {
      try (Driver ui = new Driver()) {
        ui.act(() -> ui.window.opener().add(new ReadResult(catalog, "", "", List.of(), List.of())));
        ui.act(() -> ui.session().select(unused -> Selection.ALL));
        String size = Numbers.count(catalog.size(), "event") + ": one frame of ";
        Stopwatch.time(
            size + "panning",
            80,
            30,
            run -> ui.act(() -> press(ui, run % 2 == 0 ? KeyCode.LEFT : KeyCode.RIGHT)));
        Stopwatch.time(
            size + "zooming",
            48,
            36,
            run -> ui.act(() -> press(ui, run % 12 < 6 ? KeyCode.PLUS : KeyCode.MINUS)));
        double start = Days.sinceEpoch(catalog.time(0));
        Stopwatch.time(
            size + "zooming the time axes",
            12,
            30,
            run ->
                ui.act(
                    () ->
                        ui.session()
                            .viewing()
                            .zoomProperty()
                            .set(Map.of("time", new Limits(start + run, start + 4000.0 - run)))));
      }
    }
  }

  /** Opens and closes a large catalog fifty times, visiting two tabs each time. */
  public static void heap() {
    try (Driver ui = new Driver()) {
      double least = Double.POSITIVE_INFINITY;
      for (int round = 1; round <= 50; round++) {
        ui.act(
            () -> ui.window.opener().open(List.of(Reference.catalogFile("japan-1983-1994-all"))));
        ui.tab("Magnitudes");
        ui.tab("Explore");
        ui.act(ui.session()::closeCurrent);
        // A collection is sometimes skipped, so single readings can be far too high.
        least =
            round <= 10 || round > 40
                ? Math.min(least, Stopwatch.heap())
                : Double.POSITIVE_INFINITY;
        if (round == 10 || round == 50) {
          Stopwatch.note(
              "Least heap in the ten openings up to number " + round,
              Numbers.fixed(least, 1) + " MB");
        }
      }
    }
  }

  public static void etaSlider(Catalog catalog, Box grid) {
    try (Driver ui = new Driver()) {
      ui.act(() -> ui.window.opener().add(new ReadResult(catalog, "", "", List.of(), List.of())));
      ui.options("η alarms", Map.of("grid", grid.text()));
      ui.tab("η alarms");
      Slider slider = (Slider) ui.find("time-slider");
      Stopwatch.time(
          "One step of the η map's slider, with a node's figures",
          120,
          40,
          run -> ui.act(() -> slider.setValue(60 + run)));
    }
  }

  private static void press(Driver ui, KeyCode key) {
    ui.stage
        .getScene()
        .lookup("#map")
        .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
  }
}
