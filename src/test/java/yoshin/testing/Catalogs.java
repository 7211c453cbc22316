package yoshin.testing;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.CatalogBuilder;
import yoshin.catalog.Days;
import yoshin.catalog.Magnitudes;
import yoshin.catalog.Measure;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.catalog.Threshold;
import yoshin.catalog.Timeline;
import yoshin.forecast.GivenParameters;
import yoshin.forecast.Simulation;
import yoshin.forecast.SimulationSettings;
import yoshin.forecast.Trials;

/** Small catalogs for tests. Day 0 is 1970-01-01. */
public final class Catalogs {
  private Catalogs() {}

  /** Events as "day magnitude [latitude longitude [depth]]", joined by ";". A "-" is unknown. */
  public static Catalog of(String events) {
    CatalogBuilder builder = new CatalogBuilder();
    for (String event : events.split(";", -1)) {
      double[] v =
          Arrays.stream((event.strip() + " - - -").split(" +", -1))
              .mapToDouble(text -> text.equals("-") ? Double.NaN : Double.parseDouble(text))
              .toArray();
      builder.add(Days.micros(day(v[0])), v[2], v[3], v[4], v[1]);
    }
    return builder.build("test", Timeline.UTC);
  }

  /** One event a day, with these magnitudes. */
  public static Catalog daily(double... magnitudes) {
    CatalogBuilder builder = new CatalogBuilder();
    for (int i = 0; i < magnitudes.length; i++) {
      builder.add(Days.micros(day(i)), 35, 135, 10, magnitudes[i]);
    }
    return builder.build("test", Timeline.UTC);
  }

  /** A Poisson process of one event a day, with b = 1 from M3.0, over 30-40°N and 130-140°E. */
  public static Catalog poisson(int events, long seed) {
    return uniform(events, events, seed);
  }

  /** The same over any number of days. */
  public static Catalog uniform(int events, double days, long seed) {
    Random random = new Random(seed);
    CatalogBuilder builder = new CatalogBuilder();
    for (int i = 0; i < events; i++) {
      double magnitude = Magnitudes.round(2.95 - Math.log10(1 - random.nextDouble()), 0.1);
      builder.add(
          Days.micros(day(days * random.nextDouble())),
          30 + 10 * random.nextDouble(),
          130 + 10 * random.nextDouble(),
          10,
          magnitude);
    }
    return builder.build("poisson", Timeline.UTC);
  }

  /** One simulated ETAS trial above M3.0, after a mainshock if one is given. */
  public static Catalog etas(String parameters, Double mainshock, double days, long seed) {
    return Simulation.of(
            simulation(parameters, mainshock, days, new Trials(1, seed, 2_000_000)), Progress.NONE)
        .firstTrial();
  }

  public static SimulationSettings simulation(
      String parameters, Double mainshock, double days, Trials trials) {
    return new SimulationSettings(
        GivenParameters.parse(parameters),
        null,
        new Threshold(3, 0),
        Instant.EPOCH,
        days,
        mainshock == null ? List.of() : List.of(SimulationSettings.Seed.mainshock(mainshock)),
        null,
        trials);
  }

  /** So many copies of a catalog's events, each moved by some minutes and kilometres. */
  public static Catalog jittered(Catalog real, int events) {
    Random random = new Random(1);
    CatalogBuilder copies = new CatalogBuilder();
    IntStream.range(0, events)
        .map(k -> k % real.size())
        .forEach(
            i ->
                copies.add(
                    real.micros(i) + random.nextInt(1_000_000_000),
                    real.latitude(i) + 0.03 * random.nextGaussian(),
                    real.longitude(i) + 0.03 * random.nextGaussian(),
                    real.depth(i),
                    real.magnitude(i)));
    return copies.build("made up", Timeline.UTC);
  }

  public static Instant day(double day) {
    return Days.after(Instant.EPOCH, day);
  }

  public static SelectedEvents all(Catalog catalog) {
    return Selection.ALL.applyTo(catalog);
  }

  /** Everything that a catalog holds, for comparing two. */
  public static List<String> dump(Catalog catalog) {
    return IntStream.range(0, catalog.size())
        .mapToObj(
            i ->
                catalog.event(i)
                    + catalog.textColumns().stream()
                        .filter(column -> !catalog.text(column, i).isEmpty())
                        .sorted()
                        .map(column -> " " + column + "=" + catalog.text(column, i))
                        .collect(joining()))
        .toList();
  }

  public static String texts(List<Warning> warnings) {
    return warnings.stream().map(Warning::text).collect(joining("\n"));
  }

  /** Events whose Mw is 0.85 ML + 0.6, with an error of 0.15 in each magnitude. */
  public static Catalog twoScales(int events, long seed) {
    Random random = new Random(seed);
    CatalogBuilder builder = new CatalogBuilder();
    for (int i = 0; i < events; i++) {
      double size = 3 - 1.5 * Math.log10(1 - random.nextDouble());
      double local = Magnitudes.round(size + 0.15 * random.nextGaussian(), 0.01);
      double moment = Magnitudes.round(0.85 * size + 0.6 + 0.15 * random.nextGaussian(), 0.01);
      builder.add(Days.micros(day(i)), 35, 135, 10, local);
      builder.text(Catalog.MAGNITUDE_TYPE, "ML");
      builder.text(Measure.COLUMN, local + " ML; " + moment + " Mw");
    }
    return builder.build("simulated-scales", Timeline.UTC);
  }
}
