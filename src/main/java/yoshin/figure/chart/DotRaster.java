package yoshin.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stamps anti-aliased discs straight into pixels, a hundred times faster than filling shapes. */
final class DotRaster {
  static final double OUTLINE_WIDTH = 0.5;
  static final double OUTLINE_OPACITY = 0.6;

  /** A smaller disc would be all outline. */
  static final double LEAST_OUTLINED = 1.5;

  private static final int RADIUS_STEPS = 4;
  private static final int INK = Palette.INK.getRGB();

  /** The pixels that a disc touches: offsets in the image, coverage and outline, of 256. */
  private record Stamp(int reach, int[] columns, int[] rows, int[] fill, int[] outline) {}

  private final double scale;
  private final double left;
  private final double top;
  private final int width;
  private final int height;
  private final BufferedImage image;
  private final int[] pixels;
  private final @Nullable Stamp[] stamps = new Stamp[4096];

  /** An image over the area, aligned with the device's pixels and finer by the given factor. */
  DotRaster(AffineTransform device, PlotArea area, double finer) {
    scale = Math.abs(device.getScaleX()) * finer;
    left =
        (Math.floor(area.left() * scale + device.getTranslateX() * finer)
                - device.getTranslateX() * finer)
            / scale;
    top =
        (Math.floor(area.top() * scale + device.getTranslateY() * finer)
                - device.getTranslateY() * finer)
            / scale;
    width = (int) Math.max(1, area.width() * scale + 2);
    height = (int) Math.max(1, area.height() * scale + 2);
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  void stamp(double x, double y, float radius, int argb, boolean outlined) {
    double column = (x - left) * scale;
    double row = (y - top) * scale;
    double margin = radius * scale + 2;
    if (!(column > -margin && column < width + margin && row > -margin && row < height + margin)) {
      return;
    }
    int steps = Math.min(stamps.length - 1, (int) (radius * scale * RADIUS_STEPS + 0.5));
    Stamp stamp = stamps[steps];
    if (stamp == null) {
      stamp = cut((double) steps / RADIUS_STEPS);
      stamps[steps] = stamp;
    }
    press(
        stamp,
        (int) Math.floor(column),
        (int) Math.floor(row),
        argb,
        outlined && radius >= LEAST_OUTLINED);
  }

  private void press(Stamp stamp, int column, int row, int argb, boolean outlined) {
    int reach = stamp.reach;
    boolean whole =
        column >= reach && column < width - reach && row >= reach && row < height - reach;
    int opacity = (argb >>> 24) + 1;
    for (int k = 0; k < stamp.fill.length; k++) {
      int c = column + stamp.columns[k];
      int r = row + stamp.rows[k];
      if (whole || (c >= 0 && c < width && r >= 0 && r < height)) {
        int pixel = over(pixels[r * width + c], argb, (stamp.fill[k] * opacity) >> 8);
        pixels[r * width + c] =
            outlined && stamp.outline[k] > 0 ? over(pixel, INK, stamp.outline[k]) : pixel;
      }
    }
  }

  /** Blends two channels at a time. */
  private static int over(int below, int rgb, int share) {
    int above = rgb | 0xff000000;
    int rest = 256 - share;
    int redBlue = ((above & 0xff00ff) * share + (below & 0xff00ff) * rest) >>> 8;
    int alphaGreen = ((above >>> 8) & 0xff00ff) * share + ((below >>> 8) & 0xff00ff) * rest;
    return (redBlue & 0xff00ff) | (alphaGreen & 0xff00ff00);
  }

  private Stamp cut(double radius) {
    double half = OUTLINE_WIDTH * scale / 2;
    int reach = (int) Math.ceil(radius + half + 0.5);
    int side = 2 * reach + 1;
    IntToDoubleFunction distance =
        i -> Math.hypot(i % side - reach, Math.floorDiv(i, side) - reach);
    boolean small = radius < LEAST_OUTLINED * scale - 0.2;
    int[] touched =
        IntStream.range(0, side * side)
            .filter(i -> cover(radius + (small ? 0 : half), distance.applyAsDouble(i)) > 0.03)
            .toArray();
    return new Stamp(
        reach,
        Arrays.stream(touched).map(i -> i % side - reach).toArray(),
        Arrays.stream(touched).map(i -> i / side - reach).toArray(),
        Arrays.stream(touched)
            .map(i -> (int) (256 * cover(radius, distance.applyAsDouble(i))))
            .toArray(),
        Arrays.stream(touched)
            .mapToDouble(distance)
            .mapToInt(
                d ->
                    (int)
                        (256
                            * OUTLINE_OPACITY
                            * (cover(radius + half, d) - cover(radius - half, d))))
            .toArray());
  }

  private static double cover(double radius, double distance) {
    return Math.max(0, Math.min(1, radius + 0.5 - distance));
  }

  void drawOn(Graphics2D graphics) {
    Graphics2D placed = (Graphics2D) graphics.create();
    placed.translate(left, top);
    placed.scale(1 / scale, 1 / scale);
    placed.drawImage(image, 0, 0, null);
    placed.dispose();
  }
}
