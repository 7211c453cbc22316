package yoshin.ui.catalogs;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Strays;
import yoshin.io.AmbiguousFileException;
import yoshin.io.CatalogReader;
import yoshin.io.Downloader;
import yoshin.io.FilePreview;
import yoshin.io.OutputFormat;
import yoshin.io.ReadOptions;
import yoshin.io.ReadResult;
import yoshin.io.ReadTopic;
import yoshin.project.ProjectFile;
import yoshin.project.Source;
import yoshin.report.CatalogReport;
import yoshin.ui.dialogs.FileChoosing;
import yoshin.ui.dialogs.FileSaving;
import yoshin.ui.session.Messages;
import yoshin.ui.session.OpenCatalog;
import yoshin.ui.session.Session;

/**
 * Brings catalogs into the session, and out of it, in the background. A failure changes nothing.
 */
@Internal
public final class CatalogOpener {
  private static final int MOST_WARNINGS_SHOWN = 2;

  /** A first try at some files: their catalog, or null if the user has to settle something. */
  private record Attempt(
      FilePreview preview, Map<ReadTopic, String> remembered, @Nullable ReadResult read) {}

  private final Session session;
  private final Window owner;
  private final Projects projects;

  public CatalogOpener(Session session, Window owner, Projects projects) {
    this.projects = projects;
    this.session = session;
    this.owner = owner;
  }

  /**
   * Asks for files, and opens them.
   *
   * @param withPreview shows the import preview even if nothing is in doubt
   */
  public void choose(boolean withPreview) {
    List<Path> files = FileChoosing.several(owner, "Open catalog (several files are merged)");
    if (!files.isEmpty()) {
      open(files, withPreview);
    }
  }

  public void open(List<Path> files) {
    open(files, false);
  }

  private void open(List<Path> files, boolean withPreview) {
    if (ProjectFile.isNamedSo(files.get(0))) {
      projects.open(files.get(0));
      return;
    }
    run(
        "Reading " + files.get(0).getFileName(),
        progress -> attempt(files, withPreview, progress),
        attempt -> {
          if (attempt.read == null) {
            new ImportDialog(
                    session,
                    owner,
                    files.get(0),
                    attempt.preview,
                    attempt.remembered,
                    (choices, remember) ->
                        openWith(files, choices, remember ? attempt.preview.kind() : ""))
                .open();
          } else {
            announce(
                addFrom(attempt.read, files, attempt.remembered),
                attempt.remembered.isEmpty()
                    ? List.of()
                    : List.of(rememberedNotice(attempt.remembered)),
                files);
          }
        });
  }

  private static String rememberedNotice(Map<ReadTopic, String> choices) {
    return "Read as you chose for files like it: "
        + choices.entrySet().stream()
            .map(choice -> choice.getKey().key() + " " + choice.getValue())
            .collect(joining("; "))
        + ".";
  }

  private static Attempt attempt(List<Path> files, boolean withPreview, Progress progress) {
    FilePreview plain = CatalogReader.preview(files.get(0), ReadOptions.DEFAULT);
    Optional<ReadResult> unaided =
        withPreview ? Optional.empty() : tryReading(files, ReadOptions.DEFAULT, progress);
    // What was chosen for one file must never override what another states.
    if (unaided.isPresent()
        && unaided.get().warnings().stream()
            .noneMatch(
                warning ->
                    ReadTopic.of(warning).filter(topic -> topic != ReadTopic.MATCH).isPresent())) {
      return new Attempt(plain, Map.of(), unaided.get());
    }
    Map<ReadTopic, String> remembered = ImportChoices.recall(plain.kind());
    if (remembered.isEmpty()) {
      return new Attempt(plain, remembered, null);
    }
    ReadOptions options = ReadOptions.parse(remembered);
    return new Attempt(
        CatalogReader.preview(files.get(0), options),
        remembered,
        withPreview ? null : tryReading(files, options, progress).orElse(null));
  }

  private static Optional<ReadResult> tryReading(
      List<Path> files, ReadOptions options, Progress progress) {
    try {
      return Optional.of(CatalogReader.read(files, options, progress));
    } catch (AmbiguousFileException e) {
      return Optional.empty();
    }
  }

  private void openWith(List<Path> files, Map<ReadTopic, String> choices, String rememberFor) {
    run(
        "Reading " + files.get(0).getFileName(),
        progress -> {
          ReadResult read = CatalogReader.read(files, ReadOptions.parse(choices), progress);
          if (!rememberFor.isEmpty()) {
            ImportChoices.remember(rememberFor, choices);
          }
          return read;
        },
        read -> announce(addFrom(read, files, choices), List.of(), List.of()));
  }

  private OpenCatalog addFrom(ReadResult read, List<Path> files, Map<ReadTopic, String> choices) {
    OpenCatalog open = session.add(read);
    List<String> flags = Source.flags(choices);
    run(
        "",
        progress -> files.stream().map(Source::of).toList(),
        sources -> open.cameFrom(sources, flags));
    projects.noteRecent(files);
    return open;
  }

  public void openSample(String fileName) {
    run("Reading " + fileName, progress -> CatalogReader.sample(fileName), this::add);
  }

  public void download() {
    new DownloadDialog(
            owner,
            session.regionOnMap(),
            (request, name) ->
                run(
                    "Downloading from " + request.service().name(),
                    progress -> Downloader.download(request, progress),
                    read -> add(read.with(read.catalog().named(name)))))
        .open();
  }

  public void update() {
    session.current().ifPresent(open -> revise(open, "Updating", Downloader::update));
  }

  /** Merges all the open catalogs into a new one. */
  public void mergeAll() {
    List<ReadResult> parts = session.catalogs().stream().map(OpenCatalog::read).toList();
    run("Merging", progress -> CatalogReader.merge(parts), this::add);
  }

  public void export() {
    session
        .selected()
        .ifPresent(
            selected ->
                FileSaving.ask(
                    session,
                    owner,
                    "selection",
                    Arrays.stream(OutputFormat.values())
                        .map(format -> new FileChoosing.Kind(format.label(), format.extensions()))
                        .toList(),
                    exporter(session.current().orElseThrow().read(), selected.events())));
  }

  public static BiFunction<Path, Progress, List<Warning>> exporter(
      ReadResult read, Catalog events) {
    return (file, progress) -> OutputFormat.of(file).save(events, read.labelFor(events), file);
  }

  private <T> void run(String title, Function<Progress, T> work, Consumer<T> done) {
    session.tasks().start(title, work, done, session.messages()::fail);
  }

  public void add(ReadResult read) {
    announce(session.add(read), List.of(), List.of());
  }

  private void revise(
      OpenCatalog open, String title, BiFunction<ReadResult, Progress, ReadResult> revision) {
    ReadResult before = open.read();
    run(
        title,
        progress -> revision.apply(before, progress),
        revised -> {
          session.markProperty().set(null);
          session.change(unused -> open.revise(revised));
          announce(open, List.of(), List.of());
          if (revised.catalog().strays().kept() != before.catalog().strays().kept()) {
            return;
          }
          session
              .messages()
              .status(
                  revised.catalog().name()
                      + " had "
                      + Numbers.count(before.catalog().size(), "event")
                      + " and now has "
                      + Numbers.count(revised.catalog().size())
                      + ".");
        });
  }

  private void announce(OpenCatalog open, List<String> notices, List<Path> reopenable) {
    ReadResult read = open.read();
    session
        .messages()
        .status(
            "Opened "
                + read.catalog().name()
                + ": "
                + Numbers.count(read.catalog().size(), "event")
                + ".");
    List<String> texts =
        Stream.concat(
                notices.stream(), read.warnings().stream().map(warning -> worded(warning, open)))
            .toList();
    if (texts.isEmpty()) {
      session.messages().dismiss();
      return;
    }
    List<Messages.Action> actions = new ArrayList<>();
    if (!notices.isEmpty()) {
      actions.add(new Messages.Action("Change…", () -> open(reopenable, true)));
    }
    if (read.warnings().stream()
        .anyMatch(warning -> warning.about().equals(ReadResult.DUPLICATES))) {
      actions.add(
          new Messages.Action(
              "Drop duplicates",
              () ->
                  revise(
                      open,
                      "Dropping duplicates",
                      (before, progress) -> before.withoutDuplicates())));
    }
    if (read.warnings().stream()
        .anyMatch(warning -> warning.about().equals(ReadTopic.MATCH.key()))) {
      actions.add(
          new Messages.Action(
              "Match them",
              () ->
                  revise(
                      open,
                      "Matching",
                      (before, progress) -> CatalogReader.merge(List.of(before), true))));
    }
    Strays strays = read.catalog().strays();
    if (strays.rows().stream().anyMatch(row -> row.fault() != Strays.Fault.FUTURE)) {
      actions.add(
          new Messages.Action(
              strays.kept() ? "Leave out stray rows" : "Keep stray rows",
              () ->
                  revise(
                      open,
                      "Selecting",
                      (before, progress) -> before.keepingStrays(!strays.kept()))));
    }
    actions.add(new Messages.Action("Details", this::showDetails));
    String more =
        texts.size() > MOST_WARNINGS_SHOWN
            ? " Details has " + (texts.size() - MOST_WARNINGS_SHOWN) + " more."
            : "";
    session
        .messages()
        .warn(texts.stream().limit(MOST_WARNINGS_SHOWN).collect(joining(" ")) + more, actions);
  }

  private static String worded(Warning warning, OpenCatalog open) {
    return warning.about().equals(ReadResult.NOT_EARTHQUAKES) && open.selection().earthquakesOnly()
        ? "Blasts and other events typed as not earthquakes are left out."
        : warning.text();
  }

  public void showDetails() {
    session
        .current()
        .map(OpenCatalog::read)
        .ifPresent(
            read ->
                run(
                    "",
                    progress -> CatalogReport.summary(read, read.catalog()),
                    summary -> DetailsDialog.open(owner, summary, read)));
  }
}
