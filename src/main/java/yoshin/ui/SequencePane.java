package yoshin.ui;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import yoshin.base.Progress;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.SequenceFigures;
import yoshin.figure.chart.Figure;
import yoshin.rate.Background;
import yoshin.rate.RateModel;
import yoshin.rate.SequenceAnalysis;
import yoshin.rate.SequenceSettings;
import yoshin.report.SequenceReport;

/** Omori's law and ETAS, fitted to the selection and drawn over its cumulative count. */
final class SequencePane extends AnalysisPane<SequenceSettings, SequenceAnalysis> {
  private final Map<RateModel, CheckBox> models = new EnumMap<>(RateModel.class);
  private final Field start =
      form.field(
          "target-start",
          "first event",
          "Events up to this time only trigger, and are not fitted. A later start avoids the hours in which small events are missed.");
  private final ComboBox<Optional<Background>> background =
      form.choice(
          "sequence-background",
          List.of(Optional.empty(), Optional.of(Background.FREE), Optional.of(Background.ZERO)),
          option ->
              option
                  .map(chosen -> chosen == Background.FREE ? "fitted in both" : "zero in both")
                  .orElse("fitted in ETAS only"));
  private final FigureView figure;
  private final ResultTable table = new ResultTable("rate-table").dense();
  private final WarningList warnings = new WarningList();

  SequencePane(Session session) {
    super(session, "Sequence", SequenceSettings.class, SequenceSettings.DEFAULT);
    form.heading("Models");
    for (RateModel model : RateModel.values()) {
      CheckBox box = form.check("rate-" + model.name().toLowerCase(Locale.ROOT), model.label());
      box.setGraphic(Swatch.of(SequenceFigures.pen(model)));
      models.put(model, box);
    }
    form.heading("Background rate");
    form.row("μ", 16, background);
    form.heading("Target period");
    form.row("From", 36, start);
    form.add(
        Controls.paragraph(
            "It ends where the selection does. Drag along the figure to select a period.", "hint"));

    figure = new FigureView(session, "sequence");
    TimeDragging.selectsPeriod(session, figure);
    setResults(new VBox(figure, Controls.classed(new VBox(table, warnings), "notes")));
  }

  @Override
  SequenceSettings readSettings() {
    return new SequenceSettings(
        Swatch.ticked(models), start.time(session.timeline()), background.getValue().orElse(null));
  }

  @Override
  void showSettings(SequenceSettings settings) {
    models.forEach((model, box) -> box.setSelected(settings.models().contains(model)));
    start.setTime(session.timeline(), settings.start());
    background.setValue(Optional.ofNullable(settings.background()));
  }

  @Override
  SequenceAnalysis analyse(
      SelectedEvents selected,
      SequenceSettings settings,
      Progress progress,
      Consumer<SequenceAnalysis> updates) {
    return SequenceAnalysis.of(selected, settings, progress);
  }

  @Override
  void showResult(SequenceAnalysis analysis) {
    figure.show(figures(analysis));
    table.show(SequenceReport.fits(analysis), analysis.warnings());
    warnings.show(analysis.warnings());
  }

  @Override
  Supplier<Figure> figures(SequenceAnalysis analysis) {
    return () -> SequenceFigures.fits(analysis);
  }
}
