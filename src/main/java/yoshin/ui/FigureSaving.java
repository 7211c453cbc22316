package yoshin.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.stage.Window;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.figure.FigureFormat;
import yoshin.figure.chart.Figure;
import yoshin.figure.map.MapFigure;
import yoshin.geo.MapLines;

/** Saves a figure from the window. */
final class FigureSaving {
  private FigureSaving() {}

  static void ask(
      Session session, Window owner, String name, Supplier<Figure> figure, FigureFormat preferred) {
    List<FileSaving.Kind> kinds =
        Stream.concat(Stream.of(preferred), Stream.of(FigureFormat.values()))
            .distinct()
            .map(format -> FileSaving.Kind.of(format.name(), format.extension()))
            .toList();
    List<MapLines> lines = session.overlays().get();
    FileSaving.ask(
        session, owner, name, kinds, writer(() -> MapFigure.withLines(figure.get(), lines)));
  }

  static BiFunction<Path, Progress, List<Warning>> writer(Supplier<Figure> figure) {
    return (file, progress) -> {
      FigureFormat.save(figure.get(), file);
      return List.of();
    };
  }
}
