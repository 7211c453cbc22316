package yoshin.ui;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import yoshin.base.Progress;
import yoshin.catalog.SelectedEvents;
import yoshin.figure.MagnitudeFigures;
import yoshin.figure.chart.Figure;
import yoshin.magnitude.LawKind;
import yoshin.magnitude.MagnitudeAnalysis;
import yoshin.magnitude.MagnitudeSettings;
import yoshin.magnitude.UtsuFitter;
import yoshin.report.MagnitudeReport;

/** The frequency-magnitude distribution and the laws fitted to it. */
final class MagnitudesPane extends AnalysisPane<MagnitudeSettings, MagnitudeAnalysis> {
  private final Map<LawKind, CheckBox> laws = new EnumMap<>(LawKind.class);
  private final Field mUp =
      form.field("m-up", "largest event", "The upper limit of the truncated G-R law.");
  private final ComboBox<UtsuFitter.Method> utsuMethod = utsuChoice(form);
  private final CheckBox withoutMainshock;
  private final FigureView figure;
  private final ResultTable fits = new ResultTable("law-table");
  private final ResultTable summary = new ResultTable("magnitude-summary");
  private final ResultTable completeness = new ResultTable("completeness");
  private final WarningList warnings = new WarningList();

  MagnitudesPane(Session session) {
    super(session, "Magnitudes", MagnitudeSettings.class, MagnitudeSettings.DEFAULT);
    form.heading("Laws shown");
    for (LawKind law : LawKind.values()) {
      CheckBox box = form.add(new CheckBox(law.title()));
      box.setGraphic(Swatch.of(MagnitudeFigures.pen(law)));
      box.setSelected(true);
      box.setOnAction(event -> redisplay());
      laws.put(law, box);
    }
    form.heading("Fitting");
    form.row("Mup", mUp);
    form.row("Utsu by", utsuMethod);
    withoutMainshock = form.check("without-mainshock", "Without the mainshock");
    form.add(Controls.paragraph("Drag on the figure to move the least magnitude.", "hint"));

    figure = new FigureView(session, "magnitude-laws");
    ThresholdDragging.install(session, figure);
    ScrollPane side =
        Controls.scrolling(Controls.classed(new VBox(summary, completeness, warnings), "notes"));
    side.setPrefWidth(290);
    setResults(new BorderPane(figure, null, side, Controls.classed(new VBox(fits), "notes"), null));
  }

  static ComboBox<UtsuFitter.Method> utsuChoice(Form form) {
    return Controls.described(
        form.choice(
            "utsu-method",
            List.of(UtsuFitter.Method.values()),
            method -> method.name().toLowerCase(Locale.ROOT)),
        "Maximum likelihood, or matching the mean magnitude and η. The second can put Mup below the largest event.");
  }

  @Override
  MagnitudeSettings readSettings() {
    return new MagnitudeSettings(
        mUp.number("Mup"), utsuMethod.getValue(), withoutMainshock.isSelected());
  }

  @Override
  void showSettings(MagnitudeSettings settings) {
    mUp.setNumber(settings.mUp());
    utsuMethod.setValue(settings.utsuMethod());
    withoutMainshock.setSelected(settings.withoutMainshock());
  }

  @Override
  MagnitudeAnalysis analyse(
      SelectedEvents selected,
      MagnitudeSettings settings,
      Progress progress,
      Consumer<MagnitudeAnalysis> updates) {
    return MagnitudeAnalysis.of(selected, settings);
  }

  @Override
  void showResult(MagnitudeAnalysis analysis) {
    figure.show(figures(analysis));
    fits.show(MagnitudeReport.fits(analysis), analysis.warnings());
    summary.show(MagnitudeReport.summary(analysis), analysis.warnings());
    completeness.show(MagnitudeReport.completeness(analysis), analysis.warnings());
    warnings.show(analysis.warnings());
  }

  @Override
  Supplier<Figure> figures(MagnitudeAnalysis analysis) {
    Set<LawKind> shown = Set.copyOf(Swatch.ticked(laws));
    return () -> MagnitudeFigures.fits(analysis, shown);
  }
}
