package yoshin.io;

import static java.util.stream.Collectors.joining;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import yoshin.base.AtomicFile;
import yoshin.base.Numbers;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Threshold;
import yoshin.geo.NodeGrid;
import yoshin.geo.Sphere;

/** CSEP's gridded forecast: ten columns without a header, with magnitude varying fastest. */
public final class CsepGrid {
  private static final double BIN = 0.1;

  /** The last bin is open above, and starts at 8.95 as pyCSEP's does. */
  private static final double LAST_BIN = 9.0;

  /** The expected number in a cell of a magnitude or more. */
  public interface Expected {
    double atLeast(int cell, double magnitude);
  }

  private CsepGrid() {}

  /**
   * Writes some cells. The last bin takes every larger magnitude too.
   *
   * @param depths the top and the bottom, in km
   */
  public static void save(
      NodeGrid grid,
      int[] cells,
      Threshold threshold,
      double[] depths,
      Expected expected,
      Path file) {
    int bins = 1 + (int) Math.max(0, Math.round((LAST_BIN - threshold.magnitude()) / BIN));
    double half = grid.spacing() / 2;
    AtomicFile.write(
        file,
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          for (int cell : cells) {
            double west = Sphere.wrap(grid.longitude(cell) - half);
            String place =
                DoubleStream.of(
                        west,
                        west + grid.spacing(),
                        grid.latitude(cell) - half,
                        grid.latitude(cell) + half,
                        depths[0],
                        depths[1])
                    .mapToObj(edge -> Numbers.trimmed(edge, 6))
                    .collect(joining("\t"));
            for (int bin = 0; bin < bins; bin++) {
              double least = Magnitudes.add(threshold.magnitude(), bin * BIN);
              double count =
                  expected.atLeast(cell, least)
                      - (bin + 1 < bins ? expected.atLeast(cell, Magnitudes.add(least, BIN)) : 0);
              double edge = threshold.edge() + bin * BIN;
              text.write(
                  place
                      + "\t"
                      + Numbers.trimmed(edge, 4)
                      + "\t"
                      + Numbers.trimmed(edge + BIN, 4)
                      + "\t"
                      + (float) count
                      + "\t1\n");
            }
          }
          text.flush();
        });
  }
}
