package yoshin.analysis;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Incompleteness;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.chart.Figure;
import yoshin.figure.chart.Panels;
import yoshin.report.Table;
import yoshin.sequence.Sequence;

/** A result laid out for a reader. It is filled by one thread, and then only read. */
public final class Findings {
  /** A row or column of plates. */
  public record Strip(double weight, List<Plate> plates) {}

  /** Times through which a slider moves an option. */
  public record Slider(Option option, List<Instant> stops, int position) {}

  private final List<Warning> warnings;
  private final Supplier<Json> json;
  private final List<Strip> strips = new ArrayList<>();
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final Map<Option, BiFunction<Path, Progress, List<Warning>>> outputs =
      new LinkedHashMap<>();
  private final Map<Option, Supplier<Catalog>> catalogs = new LinkedHashMap<>();
  private final Map<
          Option, Function<Function<Plate, Figure>, BiFunction<Path, Progress, List<Warning>>>>
      films = new HashMap<>();
  private final List<Plate> extras = new ArrayList<>();
  private String sentence = "";
  private String caveat = "";
  private boolean inColumns;
  private boolean tabbed;
  private @Nullable Boolean incomplete;
  private @Nullable Slider slider;
  private @Nullable Sequence sequence;

  public Findings(List<Warning> warnings, Supplier<Json> json) {
    this.warnings = List.copyOf(warnings);
    this.json = json;
  }

  /** The result in plain words, and what must go wherever it is quoted. */
  public Findings saying(String newSentence, String newCaveat) {
    sentence = newSentence;
    caveat = newCaveat;
    return this;
  }

  /** Adds a row of plates under the others. Findings have rows or columns, not both. */
  public Findings row(double weight, Plate... plates) {
    strips.add(new Strip(weight, List.of(plates)));
    return this;
  }

  public Findings column(double weight, Plate... plates) {
    inColumns = true;
    return row(weight, plates);
  }

  /** Adds a table under a short name, for its tab and its file. */
  public Findings table(String name, Table table) {
    tables.put(name, table);
    return this;
  }

  /** Its JSON will say whether missed events would change it: so if a warning says so. */
  @Internal
  public Findings judgingCompleteness() {
    return judgingCompleteness(false);
  }

  /** The same, for a result that says so in its own sentence. */
  @Internal
  public Findings judgingCompleteness(boolean missedEventsMatter) {
    incomplete = missedEventsMatter || Incompleteness.among(warnings).isPresent();
    return this;
  }

  /** Its JSON will describe the sequence that the events were selected for, if one was chosen. */
  @Internal
  public Findings about(SelectedEvents selected) {
    sequence = Sequence.chosenIn(selected).orElse(null);
    return this;
  }

  @Internal
  public Optional<Sequence> sequence() {
    return Optional.ofNullable(sequence);
  }

  /** Shows the tables one at a time, with the warnings under the first. */
  @Internal
  public Findings tabbed() {
    tabbed = true;
    return this;
  }

  /** Offers a file; the writer returns what the user should know of it. */
  @Internal
  public Findings output(Option option, BiFunction<Path, Progress, List<Warning>> writer) {
    outputs.put(option, writer);
    return this;
  }

  /** Offers a file that holds figures, which are to look as the user has set them. */
  @Internal
  public Findings film(
      Option option,
      Function<Function<Plate, Figure>, BiFunction<Path, Progress, List<Warning>>> writer) {
    films.put(option, writer);
    return output(option, writer.apply(plate -> plate.figure().get()));
  }

  /** The writer of one of the outputs, given how a plate is to be drawn; null if there is none. */
  @Internal
  public @Nullable BiFunction<Path, Progress, List<Warning>> writer(
      Option option, Function<Plate, Figure> dressed) {
    return films.containsKey(option) ? films.get(option).apply(dressed) : outputs.get(option);
  }

  /** Adds plates that can be asked for by name, and are not laid out. */
  @Internal
  public Findings offering(Plate... more) {
    extras.addAll(List.of(more));
    return this;
  }

  @Internal
  public List<Plate> extras() {
    return Collections.unmodifiableList(extras);
  }

  /** Offers a catalog, which the window opens and the command line saves. */
  public Findings catalog(Option option, Supplier<Catalog> catalog) {
    catalogs.put(option, catalog);
    return this;
  }

  @Internal
  public Findings sliding(Option option, List<Instant> stops, int position) {
    slider = new Slider(option, stops, position);
    return this;
  }

  public List<Warning> warnings() {
    return warnings;
  }

  public Json json() {
    Json object = incomplete == null ? json.get() : json.get().put("incomplete", incomplete);
    return sequence == null ? object : object.put("sequence", Json.sequence(sequence));
  }

  /** With the sentence, and the warnings after some about the input. */
  public Json json(List<Warning> earlier) {
    Json object = json();
    if (!sentence().isEmpty()) {
      object.put("sentence", sentence()).put("caveat", caveat);
    }
    return object.put("warnings", warningTexts(earlier));
  }

  /** Each text once, after some about the input. */
  public List<String> warningTexts(List<Warning> earlier) {
    return Stream.concat(earlier.stream(), warnings.stream())
        .map(Warning::text)
        .distinct()
        .toList();
  }

  /** The result in plain words, after any doubt about completeness. */
  public String sentence() {
    return (Incompleteness.among(warnings).map(Warning::text).orElse("") + " " + sentence).strip();
  }

  /** The sentence without that doubt, for a reader who is shown it apart. */
  @Internal
  public String headline() {
    return sentence;
  }

  public String caveat() {
    return caveat;
  }

  public List<Strip> strips() {
    return Collections.unmodifiableList(strips);
  }

  public boolean isInColumns() {
    return inColumns;
  }

  public boolean isTabbed() {
    return tabbed;
  }

  public Map<String, Table> tables() {
    return Collections.unmodifiableMap(tables);
  }

  public Map<Option, BiFunction<Path, Progress, List<Warning>>> outputs() {
    return Collections.unmodifiableMap(outputs);
  }

  public Map<Option, Supplier<Catalog>> catalogs() {
    return Collections.unmodifiableMap(catalogs);
  }

  public Optional<Slider> slider() {
    return Optional.ofNullable(slider);
  }

  /** The figures, without the tables' place. */
  public List<Plate> plates() {
    return strips.stream()
        .flatMap(strip -> strip.plates.stream())
        .filter(plate -> !plate.isTables())
        .toList();
  }

  /** All the figures on one page, placed as in the window. */
  public Figure overview() {
    return overview(plate -> plate.figure().get());
  }

  /** The same, given how a plate is to be drawn. */
  @Internal
  public Figure overview(Function<Plate, Figure> dressed) {
    List<Plate> all = plates();
    BadInputException.require(!all.isEmpty(), "There is no figure to save.");
    if (all.size() == 1) {
      return dressed.apply(all.get(0));
    }
    List<Strip> drawn =
        strips.stream()
            .map(
                strip ->
                    new Strip(
                        strip.weight,
                        strip.plates.stream().filter(plate -> !plate.isTables()).toList()))
            .filter(strip -> !strip.plates.isEmpty())
            .toList();
    double whole = drawn.stream().mapToDouble(Strip::weight).sum();
    List<Panels.Panel> panels = new ArrayList<>();
    double across = 0;
    for (Strip strip : drawn) {
      double breadth = strip.weight / whole;
      double along = 0;
      for (Plate plate : strip.plates) {
        double length = plate.weight() / strip.plates.stream().mapToDouble(Plate::weight).sum();
        Figure figure = dressed.apply(plate);
        panels.add(
            inColumns
                ? new Panels.Panel(figure, across, along, breadth, length)
                : new Panels.Panel(figure, along, across, length, breadth));
        along += length;
      }
      across += breadth;
    }
    return new Panels(
        new java.awt.Dimension(840, inColumns || drawn.size() > 1 ? 600 : 380), panels);
  }
}
