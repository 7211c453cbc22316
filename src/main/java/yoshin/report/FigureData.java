package yoshin.report;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yoshin.base.AtomicFile;
import yoshin.catalog.Days;
import yoshin.figure.chart.Dots;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Layer;
import yoshin.figure.chart.Pictures;
import yoshin.figure.chart.PlotArea;
import yoshin.figure.chart.Retouch;
import yoshin.figure.chart.Series;
import yoshin.io.CsvWriter;

/** The numbers that a figure plots. */
public final class FigureData {
  private static final List<String> HEADER =
      List.of("panel", "series", "xLabel", "yLabel", "x", "y", "z");

  private FigureData() {}

  /** Saves every plotted point as a row of CSV, with its panel and series. */
  public static void save(Figure figure, Path file) {
    List<Stream<List<String>>> panels = new ArrayList<>();
    Retouch listening =
        new Retouch() {
          @Override
          public void drawn(List<Layer> layers, PlotArea area) {
            panels.add(rows(String.valueOf(panels.size() + 1), layers, area));
          }
        };
    Figure heard =
        (graphics, area) -> {
          graphics.setRenderingHint(Retouch.KEY, listening);
          return figure.draw(graphics, area);
        };
    Pictures.render(heard, figure.naturalSize().width, figure.naturalSize().height, 0.25);
    AtomicFile.write(
        file,
        out ->
            CsvWriter.write(
                "", Stream.concat(Stream.of(HEADER), panels.stream().flatMap(rows -> rows)), out));
  }

  private static Stream<List<String>> rows(String panel, List<Layer> layers, PlotArea area) {
    List<Series> all =
        layers.stream()
            .flatMap(
                layer ->
                    layer instanceof Series own
                        ? Stream.of(own)
                        : layer instanceof Dots dots
                            ? Stream.of(Series.of(dots.x(), dots.y(), dots))
                            : Stream.empty())
            .toList();
    return IntStream.range(0, all.size())
        .boxed()
        .flatMap(
            k ->
                rows(
                    panel,
                    all.get(k).name().isEmpty() ? String.valueOf(k + 1) : all.get(k).name(),
                    all.get(k),
                    area));
  }

  private static Stream<List<String>> rows(String panel, String name, Series one, PlotArea area) {
    DoubleFunction<String> across =
        x ->
            area.xAxis()
                .calendar()
                .map(timeline -> timeline.iso(Days.after(Instant.EPOCH, x)))
                .orElseGet(() -> CsvWriter.number(x));
    boolean flat = one.z().length == 0;
    return IntStream.range(0, one.x().length)
        .filter(i -> Double.isFinite(one.x()[i] + one.y()[i] + (flat ? 0 : one.z()[i])))
        .mapToObj(
            i ->
                List.of(
                    panel,
                    name,
                    area.xAxis().quantity(),
                    area.yAxis().quantity(),
                    across.apply(one.x()[i]),
                    CsvWriter.number(one.y()[i]),
                    flat ? "" : CsvWriter.number(one.z()[i])));
  }
}
