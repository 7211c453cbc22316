package yoshin.ui.forms;

import static java.util.stream.Collectors.joining;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Limits;
import yoshin.catalog.SelectedEvents;
import yoshin.catalog.Selection;
import yoshin.catalog.Timeline;
import yoshin.geo.Region;
import yoshin.sequence.Scope;
import yoshin.sequence.Sequence;
import yoshin.ui.controls.Controls;
import yoshin.ui.controls.Field;
import yoshin.ui.controls.Form;
import yoshin.ui.controls.Icon;
import yoshin.ui.controls.WarningList;
import yoshin.ui.controls.Words;
import yoshin.ui.session.Session;

/** The selection as fields to type in, with the count that it leaves. */
@Internal
public final class SelectionForm {
  private static final double NARROW_LABEL = 44;
  private static final String TIME_HELP =
      "As 2004-10-23 or 2004-10-23 17:56, in the time zone below. You can also drag along a time axis.";

  private final Session session;
  private final Form form = new Form();
  private final Field from = form.field("from", "first event", TIME_HELP);
  private final Field to = form.field("to", "last event", TIME_HELP);
  private final Field zone =
      form.field(
          "zone",
          "UTC",
          "The time zone in which times are shown and typed: UTC, +09:00, Asia/Tokyo. Events do not move.");
  private final Field minMagnitude =
      form.field(
          "min-mag",
          "min",
          "The least magnitude, M0, or auto. You can also drag on the frequency-magnitude plot.");
  private final Field maxMagnitude = form.field("max-mag", "max", "The greatest magnitude.");
  private final Field minDepth = form.field("min-depth", "min", "The least depth.");
  private final Field maxDepth = form.field("max-depth", "max", "The greatest depth.");
  private final Field region =
      form.field(
          "region",
          "everywhere",
          "S,N,W,E for a box; LAT,LON,KM for a circle; LAT,LON LAT,LON … for a polygon. You can also draw on the map.");
  private final Field bin =
      form.field(
          "bin",
          "",
          "Rounds the magnitudes to this step; 0 takes them as unrounded. Empty uses the step found in the catalog.");
  private final CheckBox earthquakesOnly;
  private final Label count = Controls.named("selected-count", Controls.paragraph("", "count"));
  private final WarningList warnings = new WarningList();
  private final ThresholdNote note;
  private final RangeSliders sliders;

  public SelectionForm(Session session) {
    this.session = session;
    Button undo = Controls.iconButton("undo", Icon.UNDO, "Undo", session::undo);
    undo.disableProperty().bind(session.canUndo().not());
    Button redo = Controls.iconButton("redo", Icon.REDO, "Redo", session::redo);
    redo.disableProperty().bind(session.canRedo().not());
    form.heading(
        "Selection",
        undo,
        redo,
        Controls.iconButton(
            "name-selection",
            Icon.BOOKMARK_PLUS_OUTLINE,
            "Name this selection…",
            () -> NamedSelections.askName(session, form.getScene().getWindow())),
        Controls.iconButton(
            "select-all",
            Icon.FILTER_REMOVE_OUTLINE,
            "Select everything",
            () -> session.change(open -> open.select(Scope.of(Selection.ALL)))));
    form.add(count);
    form.add(new NamedSelections(session));
    sliders = new RangeSliders(session);

    form.row("From", NARROW_LABEL, from);
    form.row("To", NARROW_LABEL, to);
    form.add(sliders.period());
    form.row("Time zone", zone);
    form.row("Region", NARROW_LABEL, region);
    form.row("Magnitude", minMagnitude, maxMagnitude);
    form.add(sliders.magnitudes());
    note = form.add(new ThresholdNote(session));
    form.row("Depth (km)", minDepth, maxDepth);
    form.add(sliders.depths());
    form.row("Bin", bin);
    earthquakesOnly = form.add(form.checkBox("earthquakes-only", "Earthquakes only"));
    Controls.described(
        earthquakesOnly,
        "Leaves out blasts and other events that the catalog types as not earthquakes.");
    form.add(warnings);
    form.onEdit(this::apply);
    form.disableProperty().bind(session.currentProperty().isNull());
    session.selectedProperty().subscribe(this::show);
  }

  public Form form() {
    return form;
  }

  private void apply() {
    Timeline timeline = session.timeline();
    ZoneId shownZone =
        timeline.elapsed() || zone.isBlank() ? ZoneOffset.UTC : Timeline.parseZone(zone.getText());
    Selection typed =
        new Selection(
                from.time(timeline),
                to.time(timeline),
                new Limits(null, maxMagnitude.number("The greatest magnitude")),
                new Limits(
                    minDepth.number("The least depth"), maxDepth.number("The greatest depth")),
                Region.parseAll(region.getText()),
                bin.number("The bin"),
                earthquakesOnly.isSelected())
            .withMinMagnitudeText(minMagnitude.getText(), "The least magnitude");
    session.change(
        open -> {
          open.revise(open.read().with(open.catalog().shownIn(shownZone)));
          open.select(typed);
        });
  }

  private void show(@Nullable SelectedEvents selected) {
    Selection selection = selected == null ? Selection.ALL : Scope.of(selected).selection();
    boolean ofSequence = selected != null && Sequence.chosenIn(selected).isPresent();
    from.setPromptText(Words.of(ofSequence ? "the onset" : "first event"));
    region.setPromptText(Words.of(ofSequence ? "the whole zone" : "everywhere"));
    Timeline timeline = session.timeline();
    form.fill(
        () -> {
          from.setTime(timeline, selection.from());
          to.setTime(timeline, selection.to());
          zone.show(timeline.name());
          zone.setDisable(timeline.elapsed());
          if (selection.autoThreshold()) {
            minMagnitude.show(Selection.AUTO);
          } else {
            minMagnitude.setNumber(selection.magnitudes().min());
          }
          maxMagnitude.setNumber(selection.magnitudes().max());
          minDepth.setNumber(selection.depths().min());
          maxDepth.setNumber(selection.depths().max());
          region.show(
              selection.regions().stream().map(yoshin.geo.Region::text).collect(joining("; ")));
          bin.setNumber(selection.binWidth());
          earthquakesOnly.setSelected(selection.earthquakesOnly());
        });
    bin.setPromptText(
        selected == null
            ? ""
            : Words.of(Numbers.exact(selected.catalog().binWidth()) + " (detected)"));
    count.setText(
        Words.of(
            selected == null
                ? ""
                : Numbers.count(selected.events().size())
                    + " of "
                    + Numbers.count(selected.catalog().size(), "event")));
    note.show(selected);
    Optional.ofNullable(selected).ifPresent(sliders::show);
    warnings.show(selected == null ? List.of() : selected.warnings());
  }
}
