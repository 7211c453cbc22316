package yoshin.ui.panes;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import yoshin.analysis.Analyses;
import yoshin.analysis.Analysis;
import yoshin.analysis.Methods;
import yoshin.analysis.forecast.Advisories;
import yoshin.base.Internal;
import yoshin.figure.chart.Figure;
import yoshin.project.Work;
import yoshin.sequence.Sequence;
import yoshin.ui.controls.Controls;
import yoshin.ui.controls.Words;
import yoshin.ui.session.Session;

/** A tab of several views, one at a time. Each is built when it is first shown. */
@Internal
public final class GroupPane implements WorkPane {
  private final Session session;
  private final Analyses.Group group;
  private final BorderPane content = new BorderPane();
  private final Map<Analysis<?, ?>, WorkPane> views = new HashMap<>();
  private final ToggleGroup toggles = new ToggleGroup();
  private final Label subject = Controls.named("subject", Controls.classed(new Label(), "subject"));
  private Analysis<?, ?> chosen;

  public GroupPane(Session session, Analyses.Group group) {
    this.session = session;
    this.group = group;
    chosen = group.views().get(0);
    session.selectedProperty().subscribe(this::showSubject);
  }

  /** Says which events the view is about. */
  private void showSubject() {
    Optional<Sequence> sequence = session.choosing().sequence();
    subject.setText(
        Words.of(
            !chosen.readsEvents() || session.selected().isEmpty()
                ? ""
                : chosen.isRegional()
                    ? "About the whole region"
                    : sequence
                        .map(one -> "About the " + one.mainshock().describe(one.timeline()))
                        .orElse(
                            chosen instanceof Advisories
                                ? "About the main sequence"
                                : "About the whole selection")));
    subject.pseudoClassStateChanged(
        PseudoClass.getPseudoClass("regional"), chosen.isRegional() && sequence.isPresent());
  }

  private Node switcher() {
    HBox row = Controls.classed(new HBox(), "view-switcher");

    for (Analysis<?, ?> analysis : group.views()) {
      ToggleButton button =
          Controls.described(
              Controls.named(
                  "view-" + analysis.command(), new ToggleButton(Words.of(analysis.title()))),
              analysis.description());
      button.setToggleGroup(toggles);
      button.setSelected(analysis.equals(chosen));
      button.setOnAction(event -> button.setSelected(true));
      // The arrow keys select a button without firing it.
      button
          .selectedProperty()
          .addListener(
              (property, was, selected) -> {
                if (selected && !analysis.equals(chosen)) {
                  setShowing(false);
                  chosen = analysis;
                  setShowing(true);
                }
              });
      button.setMinWidth(Control.USE_PREF_SIZE);
      row.getChildren().add(button);
    }
    row.setAlignment(Pos.CENTER_LEFT);
    row.getChildren().addAll(Controls.spacer(), subject);
    return row;
  }

  /** The pane must be hidden. */
  public Analysis<?, ?> chosen() {
    return chosen;
  }

  public void choose(Analysis<?, ?> analysis) {
    chosen = analysis;
    if (content.getTop() != null) {
      toggles.selectToggle(toggles.getToggles().get(group.views().indexOf(analysis)));
    }
  }

  @Override
  public String command(Work work) {
    return work.command(chosen);
  }

  @Override
  public String manual() {
    return Methods.manual(chosen.command());
  }

  @Override
  public String title() {
    return group.title();
  }

  @Override
  public Node content() {
    return content;
  }

  @Override
  public void setShowing(boolean showing) {
    if (content.getTop() == null && group.views().size() > 1) {
      content.setTop(switcher());
    }
    WorkPane view =
        views.computeIfAbsent(
            chosen, analysis -> new AnalysisPane<>(session, group.title(), analysis));
    content.setCenter(view.content());
    showSubject();
    if (showing) {
      session.viewing().zoomOut();
      session.current().ifPresent(open -> open.place().put(Work.VIEW, chosen.command()));
    }
    view.setShowing(showing);
  }

  @Override
  public Optional<Supplier<Figure>> overview() {
    return Optional.ofNullable(views.get(chosen)).flatMap(WorkPane::overview);
  }
}
