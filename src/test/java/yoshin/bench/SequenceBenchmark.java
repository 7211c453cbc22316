package yoshin.bench;

import java.util.List;
import java.util.function.IntConsumer;
import yoshin.analysis.Json;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.sequence.Sequence;
import yoshin.sequence.Sequences;
import yoshin.testing.Catalogs;
import yoshin.testing.Reference;

/** Finding a sequence in a large catalog. */
final class SequenceBenchmark {
  private SequenceBenchmark() {}

  static void run() {
    Catalog real = Reference.catalog("japan-1983-1994-all");
    for (Catalog catalog : List.of(real, Catalogs.jittered(real, 1_000_000))) {
      String size = Numbers.count(catalog.size(), "event");
      IntConsumer find = run -> Json.sequence(Sequence.of(catalog));
      Stopwatch.time("The main sequence of " + size + ", first time", 0, 1, find);
      Stopwatch.time("The same, warm", 2, 9, find);
      Stopwatch.time("The list of its sequences", 1, 3, run -> Sequences.listed(catalog));
    }
  }
}
