package yoshin.ui;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.catalog.Days;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.ForecastFigures;
import yoshin.figure.chart.Figure;
import yoshin.forecast.Forecast;
import yoshin.forecast.ForecastModel;
import yoshin.forecast.ForecastSettings;
import yoshin.report.ForecastReport;

/** The forecasts of the chosen models, side by side and against what happened. */
final class ForecastPane extends AnalysisPane<ForecastSettings, Forecast> {
  private final ForecastForm fields;
  private final Label sentence =
      Controls.named("forecast-sentence", Controls.paragraph("", "sentence"));
  private final Label caveat =
      Controls.named("forecast-caveat", Controls.paragraph(ForecastReport.CAVEAT, "hint"));
  private final ComboBox<Optional<ForecastModel>> quotedModel =
      Controls.choice(
          "quoted-model",
          Stream.concat(
                  Stream.of(Optional.<ForecastModel>empty()),
                  Arrays.stream(ForecastModel.values()).map(Optional::of))
              .toList(),
          option -> option.map(model -> "Model " + model.number()).orElse("Soundest"));
  private final ComboBox<Double> quotedMagnitude =
      Controls.choice(
          "quoted-magnitude", List.of(), magnitude -> "M ≥ " + Numbers.magnitude(magnitude));
  private final FigureView probability;
  private final FigureView expected;
  private final FigureView fan;
  private final ResultTable parameters = new ResultTable("parameter-table").dense();
  private final ResultTable numbers = new ResultTable("forecast-table").dense();
  private final WarningList warnings = new WarningList();
  private @Nullable Double chosenMagnitude;

  ForecastPane(Session session) {
    super(session, "Forecast", ForecastSettings.class, ForecastSettings.DEFAULT);
    fields =
        new ForecastForm(
            session,
            form,
            Controls.described(
                Controls.button("run-forecast", "Run", this::rerun),
                "Runs the forecast again, as after cancelling it."));
    probability = new FigureView(session, "probability");
    expected = new FigureView(session, "expected-number");
    fan = new FigureView(session, "fan");
    TimeDragging.install(
        session,
        fan,
        (from, to) ->
            applySettings(
                settings()
                    .withWindow(
                        from,
                        Math.max(
                            1e-4, Double.parseDouble(Numbers.trimmed(Days.between(from, to), 4))))
                    .withFittingPeriod(settings().start(), null)));
    Controls.described(
        quotedModel,
        "The model of the sentence, whose median and range the figures show. The soundest is model 5, if it runs.");
    quotedModel.setOnAction(event -> redisplay());
    quotedMagnitude.setOnAction(
        event -> {
          if (quotedMagnitude.isFocused()) {
            chosenMagnitude = quotedMagnitude.getValue();
            redisplay();
          }
        });
    session.currentProperty().addListener((property, old, open) -> chosenMagnitude = null);

    TabPane tables =
        Controls.classed(
            new TabPane(
                new Tab(
                    "Parameters and warnings",
                    Controls.scrolling(Controls.classed(new VBox(parameters, warnings), "notes"))),
                new Tab(
                    "Numbers", Controls.scrolling(Controls.classed(new VBox(numbers), "notes")))),
            "small-tabs");
    tables.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    SplitPane grid =
        Controls.split(
            Orientation.VERTICAL,
            0.48,
            Controls.split(Orientation.HORIZONTAL, 0.5, probability, expected),
            Controls.split(Orientation.HORIZONTAL, 0.5, fan, tables));
    setResults(new BorderPane(grid, headline(), null, null, null));
  }

  private Node headline() {
    VBox words = new VBox(2, sentence, caveat);
    HBox.setHgrow(words, Priority.ALWAYS);
    VBox choices = new VBox(3, quotedModel, quotedMagnitude);
    for (ComboBox<?> box : List.of(quotedModel, quotedMagnitude)) {
      box.setMinWidth(104);
      box.setPrefWidth(104);
    }
    HBox row = Controls.classed(new HBox(words, choices), "headline");
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  @Override
  ForecastSettings readSettings() {
    return fields.read();
  }

  @Override
  void showSettings(ForecastSettings settings) {
    fields.show(settings);
  }

  @Override
  Forecast analyse(
      SelectedEvents selected,
      ForecastSettings settings,
      Progress progress,
      Consumer<Forecast> updates) {
    return Forecast.of(selected, settings, progress, updates);
  }

  @Override
  void showResult(Forecast forecast) {
    List<Double> magnitudes = forecast.window().magnitudes();
    double magnitude =
        magnitudes.get(
            forecast
                .window()
                .levelNear(requireNonNullElse(chosenMagnitude, forecast.headlineMagnitude())));
    if (!quotedMagnitude.getItems().equals(magnitudes)) {
      quotedMagnitude.getItems().setAll(magnitudes);
    }
    quotedMagnitude.setValue(magnitude);
    ForecastModel quoted = quotedModel.getValue().orElse(null);
    sentence.setText(ForecastReport.sentence(forecast, quoted, magnitude));
    caveat.setText(ForecastReport.CAVEAT);
    ForecastFigures figures = new ForecastFigures(forecast, quoted);
    probability.show(figures::probability);
    expected.show(figures::expectedNumber);
    fan.show(figures::fan);
    parameters.show(ForecastReport.parameters(forecast), forecast.warnings());
    numbers.show(ForecastReport.numbers(forecast), forecast.warnings());
    warnings.show(forecast.warnings());
  }

  /** The finished models are still right, so they are not dimmed. */
  @Override
  void cancelled() {
    result()
        .ifPresent(
            forecast ->
                caveat.setText(ForecastReport.unfinished(forecast) + " " + ForecastReport.CAVEAT));
  }

  @Override
  Supplier<Figure> figures(Forecast forecast) {
    return new ForecastFigures(forecast, quotedModel.getValue().orElse(null))::overview;
  }
}
