package yoshin.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import yoshin.base.Numbers;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Duplicates;

/** Looks over a catalog just read for things that are valid but probably not what they seem. */
final class CatalogChecks {
  private CatalogChecks() {}

  static ReadResult review(ReadResult read) {
    Catalog catalog = read.catalog();
    List<Warning> warnings = new ArrayList<>(read.warnings());
    zeroSpike(catalog).ifPresent(warnings::add);
    int repeats = Duplicates.in(catalog).cardinality();
    if (repeats > 0) {
      warnings.add(
          new Warning(
              "duplicates",
              "The catalog has "
                  + Numbers.count(repeats, "duplicate event")
                  + ", kept unless you drop duplicates."));
    }
    return new ReadResult(catalog, read.format(), read.skipped(), List.copyOf(warnings));
  }

  private static Optional<Warning> zeroSpike(Catalog catalog) {
    long zeros = catalog.magnitudes().filter(m -> m == 0).count();
    long neighbours = catalog.magnitudes().filter(m -> m != 0 && Math.abs(m) < 0.25).count();
    boolean spike = zeros >= 10 && zeros > neighbours;
    return spike
        ? Optional.of(
            new Warning(
                "magnitude",
                Numbers.count(zeros)
                    + " events have exactly M0.0, which may stand for an unknown magnitude; a least magnitude above 0 leaves them out."))
        : Optional.empty();
  }
}
