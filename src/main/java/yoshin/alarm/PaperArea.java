package yoshin.alarm;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import yoshin.catalog.Limits;
import yoshin.catalog.Selection;
import yoshin.catalog.Timeline;
import yoshin.geo.Region;

/** The areas of Hirose and Maeda (2017), Fig. 1 and Table 1. */
public enum PaperArea {
  A(
      "Off the east of Hokkaido",
      "1994-10-04 22:22:56",
      4,
      "43.297525,145.535840 44.376068,147.674714 43.245088,148.737108 42.204104,146.570209"),
  B(
      "Off Tokachi",
      "2003-09-26 04:50:07",
      4,
      "42.180190,142.750254 43.283992,144.747288 41.915468,146.080793 40.833874,144.103236"),
  C("Off Iwate", "1994-12-28 21:19:20", 4, "39.66,40.85,142,144.24"),
  D("Off Miyagi", "2011-03-09 11:45:13", 4, "38,38.77,142.78,143.76"),
  E("Off Ibaraki", "2008-05-08 01:45:19", 4, "36,36.42,141.2,142.28"),
  F(
      "Off Tohoku",
      "2011-03-11 14:46:19",
      5,
      "40.932629,141.998709 40.023771,145.906228 34.522258,143.742367 35.366445,140.090640"),
  /** A cluster of repeating earthquakes with no mainshock, whose distribution meanders. */
  G("Deep under Iwate", "", Double.NaN, "39.73,39.78,141.79,141.87");

  private static final Timeline JST = Timeline.in(ZoneOffset.ofHours(9));

  /** The data of the paper's alarm maps. */
  public static final Selection DATA =
      Selection.ALL
          .withPeriod(JST.parse("1990-01-01"), null)
          .withDepths(new Limits(null, 100.0))
          .withMinMagnitude(4.0);

  private final String place;
  private final String mainshock;
  private final double least;
  private final String corners;

  PaperArea(String place, String mainshock, double least, String corners) {
    this.place = place;
    this.mainshock = mainshock;
    this.least = least;
    this.corners = corners;
  }

  public String place() {
    return place;
  }

  public Region region() {
    return Region.parse(corners);
  }

  public Optional<Instant> mainshock() {
    return Optional.of(mainshock).filter(time -> !time.isEmpty()).map(JST::parse);
  }

  /** The events that the paper takes from the area. */
  public Selection selection() {
    return this == G
        ? Selection.ALL
            .withRegion(region())
            .withDepths(new Limits(51.0, 61.0))
            .withPeriod(JST.parse("1998-01-01"), JST.parse("2011-01-01"))
        : DATA.withRegion(region())
            .withMinMagnitude(least)
            .withPeriod(DATA.from(), this == D ? F.mainshock().orElseThrow() : null);
  }
}
