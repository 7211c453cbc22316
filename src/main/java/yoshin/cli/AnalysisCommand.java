package yoshin.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import yoshin.analysis.Analysis;
import yoshin.analysis.Change;
import yoshin.analysis.Findings;
import yoshin.analysis.Option;
import yoshin.analysis.Preset;
import yoshin.analysis.Values;
import yoshin.analysis.forecast.Advisories;
import yoshin.analysis.forecast.ForecastSequence;
import yoshin.base.AtomicFile;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.io.OutputFormat;
import yoshin.io.intake.Input;
import yoshin.sequence.Sequence;

/** The command of any {@link Analysis}, with a flag for each of its options. */
class AnalysisCommand<S, R> extends CatalogCommand {
  private static final String PRESET = "preset";

  private final Analysis<S, R> analysis;

  AnalysisCommand(Analysis<S, R> analysis) {
    this.analysis = analysis;
  }

  /** A study of many sequences takes a table of them in place of a catalog. */
  static CommandSpec specOf(Analysis<?, ?> analysis, boolean onTable) {
    CommandSpec spec =
        CommandSpec.forAnnotatedObject(
            onTable
                ? new TableCommand<>(analysis)
                : analysis instanceof Advisories
                    ? new AdvisoryCommand()
                    : analysis.readsEvents()
                        ? new AnalysisCommand<>(analysis)
                        : new CalculatorCommand<>(analysis));
    spec.usageMessage().description(escaped(analysis.description()));
    int order = 0;
    for (Option option : analysis.options()) {
      if (option.kind() != Option.Kind.HEADING) {
        spec.addOption(flagOf(option).order(++order).build());
      }
    }
    if (!analysis.presets().isEmpty()) {
      String keys = analysis.presets().stream().map(Preset::key).collect(joining(", "));
      spec.addOption(
          OptionSpec.builder("--" + PRESET)
              .type(String.class)
              .paramLabel("NAME")
              .order(0)
              .description("Ready-made settings, which other options override: " + keys + ".")
              .build());
    }
    return spec;
  }

  private static OptionSpec.Builder flagOf(Option option) {
    String keys = option.choices().stream().map(Option.Choice::key).collect(joining(", "));
    String usual = option.fallback().isEmpty() ? option.prompt() : option.fallback();
    String help =
        option.help()
            + (keys.isEmpty() || option.is(Option.Trait.SLIDER) || option.is(Option.Trait.PARTS)
                ? ""
                : " (" + keys + ")")
            + (usual.isEmpty() ? "" : " Default: " + usual + ".");
    OptionSpec.Builder flag = OptionSpec.builder("--" + option.name()).description(escaped(help));
    if (option.kind() == Option.Kind.FLAG) {
      return flag.type(boolean.class);
    }
    // Bare, it leaves alone a file that follows it.
    if (option.is(Option.Trait.BARE)) {
      String bare = option.choices().get(1).key();
      flag.arity("0..1")
          .fallbackValue(bare)
          .preprocessor(
              (words, command, argument, info) -> {
                if (!words.isEmpty() && new java.io.File(words.peek()).isFile()) {
                  words.push(bare);
                }
                return false;
              });
    }
    return flag.type(String.class)
        .paramLabel(
            switch (option.kind()) {
              case NUMBER -> "X";
              case WHOLE -> "N";
              case TIME -> "T";
              case CHOICE -> "NAME";
              case SEVERAL -> "A,B";
              case PARAMETERS -> "NAME=X,...";
              case OUTPUT -> "FILE";
              default -> "TEXT";
            });
  }

  /** Picocli takes descriptions as format strings. */
  private static String escaped(String text) {
    return text.replace("%", "%%");
  }

  static Map<String, String> given(CommandSpec spec) {
    Map<String, String> given = new HashMap<>();
    for (OptionSpec flag : spec.commandLine().getParseResult().matchedOptions()) {
      given.put(
          flag.longestName().substring(2),
          flag.stringValues().isEmpty() ? "yes" : flag.stringValues().get(0));
    }
    return given;
  }

  static Values values(Map<String, String> texts, Input input) {
    return new Values(texts, input.times()::parse, option -> "--" + option.name());
  }

  @Override
  Findings analyse(Input input, Progress progress) {
    Map<String, String> given = given(spec());
    Change preset =
        given.containsKey(PRESET)
            ? analysis.changeBy(preset(given.get(PRESET)), input.selected(), values(given, input))
            : Change.NONE;
    Map<String, String> texts = new HashMap<>(preset.values());
    texts.putAll(given);
    Values values = values(texts, input);
    checkOutputs(analysis, values);
    // A preset counts from the mainshock, which an earlier time must then not replace.
    SelectedEvents chosen =
        Sequence.chosenIn(input.selected())
            .filter(unused -> given.containsKey(PRESET))
            .map(sequence -> sequence.pinned().events())
            .orElse(input.selected());
    SelectedEvents selected =
        ForecastSequence.eventsFor(analysis, chosen, values)
            .reselect(typed -> typed.orElse(preset.selection().apply(Selection.ALL)));
    plotted = selected;
    Findings findings = analysis.findings(selected, values, progress);
    inputWarnings.addAll(write(this, analysis, values, findings, input.read()::labelFor, progress));
    return findings;
  }

  static void checkOutputs(Analysis<?, ?> analysis, Values values) {
    Set<Path> named = new HashSet<>();
    for (Path file : outputs(analysis, values).values()) {
      AtomicFile.checkFolder(file);
      BadInputException.require(
          named.add(file.toAbsolutePath().normalize())
              || (Files.exists(file) && !Files.isRegularFile(file)),
          "Two outputs are both named " + file + "; give each its own name.");
    }
  }

  private static Map<Option, Path> outputs(Analysis<?, ?> analysis, Values values) {
    Map<Option, Path> files = new LinkedHashMap<>();
    analysis.options().stream()
        .filter(option -> option.kind() == Option.Kind.OUTPUT)
        .forEach(
            option -> values.parsed(option, Path::of).ifPresent(file -> files.put(option, file)));
    return files;
  }

  /** Writes the files that the options ask for, and returns what the user should know of them. */
  static List<Warning> write(
      PrintingCommand command,
      Analysis<?, ?> analysis,
      Values values,
      Findings findings,
      Function<Catalog, String> label,
      Progress progress) {
    return outputs(analysis, values).entrySet().stream()
        .flatMap(
            asked ->
                write(command, findings, asked.getKey(), asked.getValue(), label, progress)
                    .stream())
        .toList();
  }

  private static List<Warning> write(
      PrintingCommand command,
      Findings findings,
      Option option,
      Path file,
      Function<Catalog, String> label,
      Progress progress) {
    Supplier<Catalog> derived = findings.catalogs().get(option);
    if (derived != null) {
      Catalog catalog = derived.get();
      return OutputFormat.of(file).save(catalog, label.apply(catalog), file);
    }
    var writer = findings.writer(option, command::dressed);
    BadInputException.require(
        writer != null, "These settings give nothing for --" + option.name() + " to write.");
    return requireNonNull(writer).apply(file, progress);
  }

  private Preset preset(String key) {
    return analysis.presets().stream()
        .filter(preset -> preset.key().equalsIgnoreCase(key))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--preset takes "
                        + analysis.presets().stream().map(Preset::key).collect(joining(", "))
                        + ", not \""
                        + key
                        + "\"."));
  }

  @Override
  final List<String> plots() {
    return analysis.plots();
  }
}
