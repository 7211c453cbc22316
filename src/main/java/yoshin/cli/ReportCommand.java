package yoshin.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import yoshin.analysis.Analyses;
import yoshin.analysis.Analysis;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.analysis.Option.Kind;
import yoshin.analysis.ResultStore;
import yoshin.analysis.Values;
import yoshin.base.AtomicFile;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.io.intake.Input;
import yoshin.project.Project;
import yoshin.project.ProjectFile;
import yoshin.project.Report;
import yoshin.project.ReportHeading;
import yoshin.project.Section;
import yoshin.project.Source;
import yoshin.project.Work;
import yoshin.sequence.Scope;

@Command(description = "Write a self-contained HTML or PDF report of some analyses.")
final class ReportCommand extends CatalogCommand {
  @Option(
      names = "--output",
      order = 1,
      required = true,
      paramLabel = "FILE",
      description = "The report: .html or .pdf.")
  private Path output = Path.of("");

  @Option(
      names = "--analyses",
      order = 2,
      split = ",",
      paramLabel = "A,B",
      defaultValue = "magnitudes,fit,forecast",
      description = "Commands to include. Default: ${DEFAULT-VALUE}.")
  private List<String> commands = new ArrayList<>();

  @Option(
      names = "--set",
      order = 3,
      paramLabel = "COMMAND.OPTION=VALUE",
      description = "An option of one of them, such as forecast.at=2004-10-25. It may be repeated.")
  private Map<String, String> given = new LinkedHashMap<>();

  @Option(
      names = "--project",
      order = 4,
      paramLabel = "FILE",
      description = "Also save the work as a project.")
  private @Nullable Path projectFile;

  @picocli.CommandLine.Mixin private HeadingOptions headingOptions = new HeadingOptions();

  @Override
  boolean hasFigure() {
    return false;
  }

  @Override
  Findings analyse(Input input, Progress progress) {
    Report.checkName(output);
    ReportHeading heading = headingOptions.heading();
    commands.forEach(Analyses::named);
    AtomicFile.checkFolder(output);
    Optional.ofNullable(projectFile).ifPresent(AtomicFile::checkFolder);
    Scope scope = Scope.of(input.selected());
    Work work =
        new Work(
                input.read(),
                files().stream().map(Source::of).toList(),
                readFlags(),
                scope.sequence() == null ? input.selected().selection() : scope.selection(),
                options(input),
                commands,
                ResultStore.Contents.NONE)
            .withSequence(scope.sequence());
    List<Section> sections = Section.of(work, progress);
    BadInputException.require(
        sections.stream().anyMatch(section -> section.findings() != null),
        sections.isEmpty() ? "Name an analysis." : sections.get(0).refusal());
    Report.save(Map.of(work, sections), overlays(), heading, output, progress);
    if (projectFile != null) {
      ProjectFile.save(new Project(List.of(work.withLatestResults()), 0, overlays()), projectFile);
    }
    return new Findings(
            sections.stream().flatMap(section -> section.warnings().stream()).toList(),
            () ->
                new Json()
                    .put("output", output.toString())
                    .put("analyses", sections.stream().map(Section::json).toList()))
        .saying("Wrote " + output + ".", "");
  }

  /** As in the window, the analyses of one tab share their options. */
  private Map<String, Map<String, String>> options(Input input) {
    Map<String, Map<String, String>> options = new TreeMap<>();
    given.forEach(
        (key, text) -> {
          String[] parts = (key + ".").split("\\.", -1);
          Analysis<?, ?> analysis = Analyses.named(parts[0]);
          var option =
              analysis.options().stream()
                  .filter(
                      own ->
                          own.kind() != Kind.HEADING
                              && own.kind() != Kind.OUTPUT
                              && own.name().equals(parts[1]))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new BadInputException(
                              parts[0]
                                  + " has no option \""
                                  + parts[1]
                                  + "\" that a report can use."));
          Values values =
              new Values(Map.of(option.name(), text), input.times()::parse, own -> "--set " + key);
          values.check(List.of(option));
          String kept =
              switch (option.kind()) {
                case TIME ->
                    Optional.ofNullable(values.time(option))
                        .map(input.selected().timeline()::iso)
                        .orElse("");
                case FLAG -> values.flag(option) ? "yes" : "";
                default -> text;
              };
          options
              .computeIfAbsent(Analyses.groupOf(analysis).title(), tab -> new TreeMap<>())
              .put(analysis.keyOf(option), kept);
        });
    return options;
  }
}
