package yoshin.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import yoshin.base.BadInputException;
import yoshin.base.FileErrors;
import yoshin.base.InputFiles;
import yoshin.geo.MapLines;
import yoshin.io.intake.Input;
import yoshin.io.intake.ReadLimits;
import yoshin.io.layers.GeoTiff;
import yoshin.io.layers.JsonLayer;
import yoshin.io.layers.KmlLayer;
import yoshin.io.layers.Shapefile;
import yoshin.io.layers.Shapes;
import yoshin.io.layers.TextLayer;

/** Reads a layer for the maps, recognising its format by its content. */
public final class LineFiles {
  private static final long LARGEST = 200_000_000;

  private LineFiles() {}

  public static MapLines read(Path file) {
    String name = String.valueOf(file.getFileName());
    String source = InputFiles.note(file, InputFiles.Kind.OTHER_INPUT).toAbsolutePath().toString();
    try {
      Input input = new Input(name, () -> Files.newInputStream(file), null, ReadLimits.STANDARD);
      if (input.startsWith('I', 'I') || input.startsWith('M', 'M', 0)) {
        return new MapLines(
            name, List.of(), List.of(), List.of(GeoTiff.read(file, name)), "", source);
      }
      BadInputException.require(
          Files.size(file) <= LARGEST,
          name + " is larger than the 200 MB allowed for a file of lines.");
      BadInputException.require(
          !input.startsWith('P', 'K', 3, 4),
          name + " is a zip or KMZ archive; unpack it, and add the file inside.");
      Shapes shapes = new Shapes(name);
      String head = input.headText().stripLeading();
      if (input.startsWith(0, 0, 0x27, 0x0a)) {
        Shapefile.read(file, shapes);
      } else if (head.startsWith("{")) {
        JsonLayer.read(input, shapes);
      } else if (head.startsWith("<")) {
        KmlLayer.read(input, shapes);
      } else {
        BadInputException.require(
            head.indexOf(0) < 0,
            name + " is not a shapefile (.shp), GeoJSON, TopoJSON, KML, GeoTIFF or text.");
        TextLayer.read(input, shapes);
      }
      return shapes.layer(source);
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    }
  }
}
