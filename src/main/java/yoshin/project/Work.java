package yoshin.project;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import yoshin.analysis.Analyses;
import yoshin.analysis.Analysis;
import yoshin.analysis.Option;
import yoshin.analysis.ResultStore;
import yoshin.catalog.Selection;
import yoshin.io.ReadResult;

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
    List<String> words = opening(analysis.command(), analysis.readsEvents());
    Map<String, String> texts = texts(analysis);
    for (Option option : analysis.options()) {
      String text = texts.getOrDefault(option.name(), "");
      if (!text.isEmpty() && !text.equals(option.fallback())) {
        words.add("--" + option.name() + (option.kind() == Option.Kind.FLAG ? "" : "=" + text));
      }
    }
    return quoted(words);
  }

  /** The command that sums up the selection. */
  public String infoCommand() {
    return quoted(opening("info", true));
  }

  private List<String> opening(String command, boolean withEvents) {
    List<String> words = new ArrayList<>(List.of("yoshin", command));
    if (withEvents) {
      words.addAll(
          sources.isEmpty()
              ? List.of(read.catalog().name() + ".csv")
              : sources.stream().map(Source::path).toList());
      words.addAll(readFlags);
      selection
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
}
