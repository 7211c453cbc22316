package yoshin.project;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Analyses;
import yoshin.analysis.Analysis;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.analysis.ResultStore;
import yoshin.base.Internal;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.figure.chart.Figure;
import yoshin.figure.look.Dress;
import yoshin.figure.look.Look;
import yoshin.geo.MapLines;
import yoshin.io.ReadResult;
import yoshin.sequence.Scope;
import yoshin.sequence.SequenceChoice;

/**
 * One catalog of a project, with all that has been done to it.
 *
 * @param readFlags the command-line options that its files were read with
 * @param options by tab, the options that have been set
 * @param analyses the commands of the views that have given a result, in that order
 */
public record Work(
    ReadResult read,
    List<Source> sources,
    List<String> readFlags,
    Selection selection,
    Map<String, Map<String, String>> options,
    List<String> analyses,
    ResultStore.Contents results) {
  /**
   * Beside the tabs' options are kept the figures' looks, the named selections, and where the user
   * was.
   */
  @Internal public static final String LOOKS = "Figures";

  @Internal public static final String SELECTIONS = "Selections";
  @Internal public static final String SEQUENCE = "Chosen sequence";
  @Internal public static final String PLACE = "Window";
  @Internal public static final String MARK = "mark";
  @Internal public static final String VIEW = "view";

  private static final String CHOICE = "choice";

  /** The same with one of its sequences chosen, or with none. */
  public Work withSequence(@Nullable SequenceChoice choice) {
    Map<String, Map<String, String>> changed = new TreeMap<>(options);
    changed.remove(SEQUENCE);
    if (choice != null) {
      changed.put(
          SEQUENCE,
          Map.of(CHOICE, new Scope(Selection.ALL, choice).text(read.catalog().timeline())));
    }
    return new Work(read, sources, readFlags, selection, changed, analyses, results);
  }

  /** The selection, with the sequence that is chosen in it. */
  @Internal
  public Scope scope() {
    return Scope.parse(
            options.getOrDefault(SEQUENCE, Map.of()).getOrDefault(CHOICE, ""),
            read.catalog().timeline()::parse)
        .with(selection);
  }

  public Work withAnalyses(List<String> commands) {
    return new Work(read, sources, readFlags, selection, options, commands, results);
  }

  /** With the costly results that its catalog has now. */
  public Work withLatestResults() {
    return new Work(
        read,
        sources,
        readFlags,
        selection,
        options,
        analyses,
        ResultStore.of(read.catalog()).contents());
  }

  /** An analysis's options by name, as its view has them. */
  public Map<String, String> texts(Analysis<?, ?> analysis) {
    return analysis.texts(options.getOrDefault(Analyses.groupOf(analysis).title(), Map.of()));
  }

  /** The command that gives what an analysis's view shows, quoted for a POSIX shell. */
  public String command(Analysis<?, ?> analysis) {
    List<String> words =
        opening(
            analysis.command(),
            analysis.readsEvents(),
            analysis.isRegional() ? Scope.of(selection) : withThreshold(scope()));
    Map<String, String> texts = texts(analysis);
    for (Option option : analysis.options()) {
      String text = texts.getOrDefault(option.name(), "");
      if (!text.isEmpty() && !text.equals(option.fallback())) {
        words.add("--" + option.name() + (option.kind() == Option.Kind.FLAG ? "" : "=" + text));
      }
    }
    return quoted(words);
  }

  /** A command gives a sequence its sound threshold, so "every event" must be said. */
  private Scope withThreshold(Scope scope) {
    return scope.sequence() == null
            || selection.autoThreshold()
            || selection.magnitudes().min() != null
        ? scope
        : scope.with(selection.withMinMagnitude(read.catalog().magnitudes().min().orElse(0)));
  }

  /** The command that sums up the selection. */
  public String infoCommand() {
    return quoted(opening("info", true, scope()));
  }

  /** The flag that says that the user has kept the stray rows. */
  @Internal public static final String KEEP_STRAYS = "--" + ReadResult.STRAYS;

  private List<String> opening(String command, boolean withEvents, Scope scope) {
    List<String> words = new ArrayList<>(List.of("yoshin", command));
    if (withEvents) {
      words.addAll(
          sources.isEmpty()
              ? List.of(read.catalog().name() + ".csv")
              : sources.stream().map(Source::path).toList());
      words.addAll(readFlags);
      scope
          .limits(read.catalog().timeline())
          .forEach(
              limit ->
                  words.add(
                      "--"
                          + limit.getKey()
                          + (limit.getValue().isEmpty() ? "" : "=" + limit.getValue())));
    }
    return words;
  }

  private static String quoted(List<String> words) {
    return words.stream()
        .map(word -> word.matches("[\\w./:,=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(joining(" "));
  }

  /** The look that a figure has been given. */
  @Internal
  public Look look(String figure) {
    return Look.of(figure, options.getOrDefault(LOOKS, Map.of()));
  }

  /** The time of the marked event. */
  @Internal
  public Optional<Instant> marked() {
    return Optional.ofNullable(options.getOrDefault(PLACE, Map.of()).get(MARK)).map(Instant::parse);
  }

  /** How to draw the plates of its findings as the window does, but for some settings. */
  @Internal
  public Function<Plate, Figure> dressing(List<MapLines> layers, Look given) {
    SelectedEvents selected = scope().applyTo(read.catalog());
    return plate ->
        new Dress(
                look(plate.name()).with(given),
                layers,
                selected,
                marked().orElse(null),
                Map.of(),
                null)
            .on(plate.figure().get());
  }
}
