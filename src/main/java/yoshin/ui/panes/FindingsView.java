package yoshin.ui.panes;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Change;
import yoshin.analysis.Findings;
import yoshin.analysis.Option;
import yoshin.analysis.Plate;
import yoshin.base.Lazy;
import yoshin.catalog.Catalog;
import yoshin.catalog.Strays;
import yoshin.figure.chart.Figure;
import yoshin.figure.look.Look;
import yoshin.figure.map.MapFigure;
import yoshin.figure.map.MapView;
import yoshin.geo.MapLines;
import yoshin.io.ReadResult;
import yoshin.project.Work;
import yoshin.ui.controls.Controls;
import yoshin.ui.controls.Words;
import yoshin.ui.dialogs.FileChoosing;
import yoshin.ui.dialogs.FileSaving;
import yoshin.ui.figures.PlateView;
import yoshin.ui.session.Session;
import yoshin.ui.session.Viewing;

/**
 * Shows {@link Findings}: the sentence, the figures, the tables, and what can be saved from them.
 */
final class FindingsView extends StackPane {
  private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

  private final Session session;
  private final Consumer<Supplier<Change>> changes;
  private final Label placeholder = Controls.paragraph("", "placeholder-sentence");
  private final Label sentence = Controls.named("sentence", Controls.paragraph("", "sentence"));
  private final Label caveat = Controls.named("caveat", Controls.paragraph("", "hint"));
  private final HBox headline;
  private final IncompletenessBar incompleteness;
  private final BorderPane results = Controls.classed(new BorderPane(), "results");
  private final Map<String, PlateView> plates = new HashMap<>();
  private final TablesView tables;
  private final TimeSlider slider;
  private final HBox actions = new HBox(4);

  /** Findings that are replaced at once should not flicker. */
  private final PauseTransition dimming = new PauseTransition(javafx.util.Duration.millis(120));

  private List<List<String>> arrangement = List.of();
  private List<Option> offered = List.of();
  private @Nullable Findings shown;

  FindingsView(
      Session session,
      List<Option> options,
      Node headlineOptions,
      Consumer<Supplier<Change>> changes) {
    this.session = session;
    this.changes = changes;
    tables = new TablesView(session);
    slider = new TimeSlider(session, changes);
    VBox words = new VBox(2, sentence, caveat);
    HBox.setHgrow(words, Priority.ALWAYS);
    headline = Controls.classed(new HBox(words, headlineOptions), "headline");
    headline.setAlignment(Pos.CENTER_LEFT);
    incompleteness = new IncompletenessBar(session, options, changes);
    results.setTop(new VBox(incompleteness, headline));
    results.setBottom(slider);
    results.setMinSize(0, 0);
    dimming.setOnFinished(event -> results.pseudoClassStateChanged(STALE, true));
    getChildren().addAll(results, placeholder);
  }

  /** Buttons for the files and catalogs on offer, to stand beside the first options. */
  Node actions() {
    return actions;
  }

  /** Shows a sentence in place of findings. */
  void say(String text) {
    shown = null;
    slider.pause();
    results.setVisible(false);
    plates.values().forEach(PlateView::clear);
    actions.setVisible(false);
    placeholder.setText(text);
    placeholder.setVisible(true);
  }

  void dimSoon() {
    dimming.play();
    actions.setDisable(true);
  }

  void undim() {
    dimming.stop();
    actions.setDisable(false);
    results.pseudoClassStateChanged(STALE, false);
  }

  /** Adds a remark to the caveat. */
  void note(String remark) {
    if (shown != null && !remark.isEmpty()) {
      caveat.setText(Words.of(remark + " " + shown.caveat()));
    }
  }

  /** Lays each of another selection's plates over the one of its name. */
  void layOver(Viewing.Named named, Findings second) {
    second
        .plates()
        .forEach(
            plate ->
                Optional.ofNullable(plates.get(plate.name()))
                    .ifPresent(own -> own.view().layOver(named, plate.figure())));
  }

  void layNoneOver() {
    plates.values().forEach(plate -> plate.view().layNoneOver());
  }

  /** All the figures on one page, as they now look. */
  Optional<Supplier<Figure>> overview() {
    Map<String, Supplier<Figure>> figures = new HashMap<>();
    plates.forEach(
        (name, plate) -> plate.view().snapshot().ifPresent(figure -> figures.put(name, figure)));
    return Optional.ofNullable(shown)
        .map(
            findings ->
                () ->
                    findings.overview(
                        plate -> figures.getOrDefault(plate.name(), plate.figure()).get()));
  }

  void pause() {
    slider.pause();
  }

  void show(Findings findings) {
    shown = findings;
    placeholder.setVisible(false);
    results.setVisible(true);
    actions.setVisible(true);
    Controls.show(headline, !findings.headline().isEmpty());
    sentence.setText(Words.of(findings.headline()));
    caveat.setText(Words.of(findings.caveat()));
    Controls.show(caveat, !findings.caveat().isEmpty());
    findings
        .plates()
        .forEach(
            plate ->
                plates
                    .computeIfAbsent(plate.name(), unused -> new PlateView(session, plate, changes))
                    .show(plate));
    arrange(findings);
    incompleteness.show(findings.warnings());
    tables.show(findings);
    slider.show(findings.slider());
    offer(findings);
  }

  /** Keeps the dividers where the user has put them, as long as the same plates are shown. */
  private void arrange(Findings findings) {
    List<List<String>> names =
        findings.strips().stream()
            .map(strip -> strip.plates().stream().map(Plate::name).toList())
            .toList();
    if (!names.equals(arrangement)) {
      arrangement = names;
      Orientation outer = findings.isInColumns() ? Orientation.HORIZONTAL : Orientation.VERTICAL;
      Orientation inner = findings.isInColumns() ? Orientation.VERTICAL : Orientation.HORIZONTAL;
      Function<Plate, Node> node =
          plate -> plate.isTables() ? tables : requireNonNull(plates.get(plate.name())).node();
      results.setCenter(
          split(
              outer,
              findings.strips(),
              Findings.Strip::weight,
              strip -> split(inner, strip.plates(), Plate::weight, node)));
    }
  }

  private static <T> Node split(
      Orientation orientation, List<T> parts, ToDoubleFunction<T> weight, Function<T, Node> node) {
    SplitPane pane = new SplitPane(parts.stream().map(node).toArray(Node[]::new));
    pane.setOrientation(orientation);
    double whole = parts.stream().mapToDouble(weight).sum();
    pane.setDividerPositions(
        IntStream.range(1, parts.size())
            .mapToDouble(i -> parts.stream().limit(i).mapToDouble(weight).sum() / whole)
            .toArray());
    return pane;
  }

  private void offer(Findings findings) {
    List<Option> options =
        Stream.concat(findings.catalogs().keySet().stream(), findings.outputs().keySet().stream())
            .toList();
    if (!options.equals(offered)) {
      offered = options;
      actions.getChildren().clear();
      for (Option option : options) {
        Button button =
            Controls.described(
                Controls.button(option.name(), option.label(), () -> take(option)), option.help());

        actions.getChildren().add(button);
      }
    }
  }

  private void take(Option option) {
    Findings findings = requireNonNull(shown);
    Supplier<Catalog> derived = findings.catalogs().get(option);
    if (derived != null) {
      ReadResult source = session.current().orElseThrow().read();
      session
          .tasks()
          .start(
              "",
              progress -> derived.get().asWritten().withStrays(Strays.NONE),
              catalog ->
                  session.add(
                      new ReadResult(
                          catalog,
                          source.format(),
                          source.labelFor(catalog),
                          List.of(),
                          List.of())),
              session.messages()::fail);
    } else {
      List<FileChoosing.Kind> kinds =
          option.choices().stream()
              .map(choice -> FileChoosing.Kind.of(choice.label(), choice.key()))
              .toList();
      Work work = session.current().orElseThrow().work();
      List<MapLines> layers = session.overlays().get();
      Map<String, MapView> places = new HashMap<>();
      plates.forEach(
          (name, plate) ->
              plate
                  .view()
                  .area()
                  .filter(area -> area.xAxis().isGeographic())
                  .ifPresent(area -> places.put(name, MapView.shownIn(area))));
      Lazy<Function<Plate, Figure>> dressing = new Lazy<>(() -> work.dressing(layers, Look.PLAIN));
      FileSaving.ask(
          session,
          getScene().getWindow(),
          option.name(),
          kinds,
          requireNonNull(
              findings.writer(
                  option,
                  plate ->
                      dressing
                          .get()
                          .apply(
                              Optional.ofNullable(places.get(plate.name()))
                                  .filter(place -> isCloser(place, plate.home()))
                                  .map(
                                      place ->
                                          Plate.of(
                                              plate.name(),
                                              () ->
                                                  ((MapFigure) plate.figure().get())
                                                      .withView(place)))
                                  .orElse(plate)))));
    }
  }

  /** Whether the user has zoomed in; a view that only fills the window suits no other frame. */
  private static boolean isCloser(MapView place, @Nullable MapView home) {
    return home == null
        || place.latitudeSpan() < 0.98 * home.latitudeSpan()
        || place.longitudeSpan() < 0.98 * home.longitudeSpan();
  }
}
