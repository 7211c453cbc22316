package yoshin.ui.session;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.ResultStore;
import yoshin.base.Internal;
import yoshin.catalog.Catalog;
import yoshin.catalog.Selection;
import yoshin.forecast.SampleSequence;
import yoshin.io.ReadResult;
import yoshin.project.Source;
import yoshin.project.Work;
import yoshin.sequence.Scope;
import yoshin.sequence.SequenceChoice;

/** A catalog in the window, with its selection, that selection's past, and the panes' settings. */
@Internal
public final class OpenCatalog {
  private static final int MOST_UNDO_STEPS = 200;

  /** What a catalog opens with, so that a user who sets nothing gets sound results. */
  public static final Selection OPENING =
      Selection.ALL.withAutoThreshold().withEarthquakesOnly(true);

  /** Kept like any other choice, so that commands and older projects keep their plain fits. */
  private static final Map<String, Map<String, String>> OPENING_OPTIONS =
      Map.of("Sequence", Map.of("detection", "auto"));

  private ReadResult read;
  private Scope scope = Scope.of(OPENING);
  private Scope opening = scope;
  private final Deque<Scope> earlier = new ArrayDeque<>();
  private final Deque<Scope> undone = new ArrayDeque<>();

  /** Whether a user, a project or a lesson has said which sequence is meant, or that none is. */
  private boolean decided;

  /** The time of the mainshock of the sequence on show. */
  private @Nullable Instant mainshock;

  private final Map<String, Map<String, String>> options = new TreeMap<>();

  private final Set<String> analyses = new LinkedHashSet<>();

  /**
   * The views that had a result when the work was saved or moved, and have yet to show it again.
   */
  private final Set<String> unresumed = new HashSet<>();

  private Scope resumable = Scope.of(Selection.ALL);
  private List<Source> sources = List.of();
  private List<String> readFlags = List.of();
  private @Nullable Integer lessonsFingerprint;

  private final Map<String, String> place = new TreeMap<>();

  OpenCatalog(ReadResult read) {
    this.read = read;
    OPENING_OPTIONS.forEach(this::keepOptions);
  }

  OpenCatalog(Work work) {
    read = work.read();
    scope = work.scope();
    decided = true;
    work.options().forEach(this::keepOptions);
    place.putAll(options(Work.PLACE));
    options.remove(Work.PLACE);
    options.remove(Work.SEQUENCE);
    analyses.addAll(work.analyses());
    resumeAll();
    cameFrom(work.sources(), work.readFlags());
  }

  public Work work() {
    Map<String, Map<String, String>> copy = new TreeMap<>();
    options.forEach((tab, texts) -> copy.put(tab, new TreeMap<>(texts)));
    if (!place.isEmpty()) {
      copy.put(Work.PLACE, new TreeMap<>(place));
    }
    return new Work(
            read,
            sources,
            Stream.concat(
                    readFlags.stream().filter(flag -> !flag.equals(Work.KEEP_STRAYS)),
                    Stream.of(Work.KEEP_STRAYS).filter(flag -> catalog().strays().kept()))
                .toList(),
            selection(),
            copy,
            List.copyOf(analyses),
            results().contents())
        .withSequence(scope.sequence());
  }

  private ResultStore results() {
    return ResultStore.of(catalog());
  }

  /** Changes whenever there is something new to save. */
  public int fingerprint() {
    return Objects.hash(settingsFingerprint(), analyses);
  }

  private int settingsFingerprint() {
    return Objects.hash(
        System.identityHashCode(catalog().identity()),
        catalog().timeline(),
        catalog().strays().kept(),
        scope.equals(opening) ? Scope.of(OPENING) : scope,
        options,
        results().count());
  }

  /** Whether there is more to it than opening its file again would give. */
  public boolean holdsWork() {
    boolean onlyHere =
        sources.isEmpty() && !OpenCatalog.samples().contains(catalog().name() + ".csv");
    return !isUntouchedLesson()
        && (onlyHere
            || !List.of(opening, Scope.of(OPENING), Scope.of(Selection.ALL)).contains(scope)
            || !options.equals(OPENING_OPTIONS)
            || results().count() > 0);
  }

  /** What a lesson has set is not the user's work, but any change to it is. */
  public void markAsLesson() {
    lessonsFingerprint = settingsFingerprint();
  }

  public boolean isUntouchedLesson() {
    return Objects.equals(lessonsFingerprint, settingsFingerprint());
  }

  public void cameFrom(List<Source> files, List<String> flags) {
    sources = files;
    readFlags = flags;
  }

  /** Whether a long analysis should start unasked, to show what the project had. True only once. */
  public boolean resumes(String command) {
    return scope.equals(resumable) && unresumed.remove(command);
  }

  void resumeAll() {
    unresumed.addAll(analyses);
    resumable = scope;
  }

  public void noteResult(String command) {
    analyses.add(command);
  }

  public ReadResult read() {
    return read;
  }

  public Catalog catalog() {
    return read.catalog();
  }

  /** Swaps the events for a revised set, and keeps the rest. */
  public void revise(ReadResult revised) {
    if (revised.catalog().size() != catalog().size()) {
      cameFrom(List.of(), List.of());
    }
    read = revised;
  }

  /** Takes what its files or its service now hold. */
  void follow(ReadResult fresh) {
    read = fresh;
  }

  List<Source> sources() {
    return sources;
  }

  List<String> readFlags() {
    return readFlags;
  }

  /** The limits that the user has set, which a chosen sequence narrows. */
  public Selection selection() {
    return scope.selection();
  }

  public Scope scope() {
    return scope;
  }

  boolean isDecided() {
    return decided;
  }

  /** Whether nothing has been selected in it yet. */
  boolean isAsOpened() {
    return !decided && earlier.isEmpty() && undone.isEmpty();
  }

  /** Starts with a sequence chosen. That is not the user's work, and no step to undo. */
  void openWith(SequenceChoice choice) {
    scope = scope.withSequence(choice);
    opening = scope;
    decided = true;
  }

  public void select(Selection next) {
    step(scopeWith(next));
  }

  /**
   * The main sequence stays the chosen one when the user narrows it to a part, whatever leads that
   * part.
   */
  Scope scopeWith(Selection next) {
    SequenceChoice choice = scope.sequence();
    Selection now = scope.selection();
    boolean narrowed =
        !Objects.equals(next.from(), now.from())
            || !next.regions().equals(now.regions())
            || !next.depths().equals(now.depths())
            || !Objects.equals(next.magnitudes().max(), now.magnitudes().max());
    return new Scope(
        next,
        choice != null && choice.event() == null && narrowed
            ? choice.withEvent(mainshock)
            : choice);
  }

  void noteMainshock(@Nullable Instant time) {
    mainshock = time;
  }

  public void select(Scope next) {
    decided = true;
    step(next);
  }

  private void step(Scope next) {
    if (!next.equals(scope)) {
      earlier.push(scope);
      undone.clear();
      scope = next;
      if (earlier.size() > MOST_UNDO_STEPS) {
        earlier.removeLast();
      }
    }
  }

  boolean canUndo() {
    return !earlier.isEmpty();
  }

  boolean canRedo() {
    return !undone.isEmpty();
  }

  void undo() {
    move(earlier, undone);
  }

  void redo() {
    move(undone, earlier);
  }

  private void move(Deque<Scope> from, Deque<Scope> to) {
    if (!from.isEmpty()) {
      to.push(scope);
      scope = from.pop();
    }
  }

  /** The options that have been set in a tab, by name. */
  public Map<String, String> options(String tab) {
    return Map.copyOf(options.getOrDefault(tab, Map.of()));
  }

  public void keepOptions(String tab, Map<String, String> texts) {
    options.computeIfAbsent(tab, unused -> new TreeMap<>()).putAll(texts);
  }

  /** The file names of the catalogs that the program comes with. */
  public static List<String> samples() {
    return Stream.concat(
            Arrays.stream(SampleSequence.values()).map(SampleSequence::fileName),
            Stream.of("usgs-week-2018.csv"))
        .toList();
  }

  void dropBlankOptions(String tab) {
    options.computeIfPresent(
        tab,
        (key, texts) -> {
          texts.values().removeIf(String::isEmpty);
          return texts.isEmpty() ? null : texts;
        });
  }

  /**
   * Where the user is: the view on show, and the marked event. A project keeps these, but they are
   * not work to be saved.
   */
  public Map<String, String> place() {
    return place;
  }
}
