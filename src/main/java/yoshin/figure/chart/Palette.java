package yoshin.figure.chart;

import java.awt.Color;

/** Colours that readers with any colour vision can tell apart (Okabe and Ito's set). */
public final class Palette {
  public static final Color INK = new Color(0x1f2328);
  public static final Color MUTED = new Color(0x6e7781);
  public static final Color FAINT = new Color(0xc4c9cf);
  public static final Color GRID = new Color(0xe9ecef);

  public static final Color ORANGE = new Color(0xe69f00);
  public static final Color SKY = new Color(0x56b4e9);
  public static final Color GREEN = new Color(0x009e73);
  public static final Color BLUE = new Color(0x0072b2);
  public static final Color VERMILION = new Color(0xd55e00);
  public static final Color PURPLE = new Color(0xcc79a7);

  /** Darker than all of the above, so that it stands apart in greyscale too. */
  public static final Color INDIGO = new Color(0x4b2e83);

  private Palette() {}

  public static Color translucent(Color colour, double opacity) {
    return new Color(
        colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
  }
}
