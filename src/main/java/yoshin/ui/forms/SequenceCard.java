package yoshin.ui.forms;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Event;
import yoshin.catalog.Timeline;
import yoshin.sequence.EventNames;
import yoshin.sequence.Scope;
import yoshin.sequence.Sequence;
import yoshin.sequence.SequenceChoice;
import yoshin.sequence.SequenceSummary;
import yoshin.ui.controls.Controls;
import yoshin.ui.controls.Field;
import yoshin.ui.controls.Form;
import yoshin.ui.controls.Icon;
import yoshin.ui.controls.Words;
import yoshin.ui.session.Lane;
import yoshin.ui.session.OpenCatalog;
import yoshin.ui.session.Session;

/**
 * The sequence that every tab is about: its name, zone, cut-off, Mc and b, and the ways to change
 * them.
 */
@Internal
public final class SequenceCard {
  private static final double LABEL_WIDTH = 76;

  /** What the card says of a sequence, which is worked out in the background. */
  private record Texts(String name, String completeness, String notes) {}

  private final Session session;
  private final Form form = new Form();
  private final Lane describing;
  private final Label name =
      Controls.named("sequence-name", Controls.paragraph("", "sequence-name"));
  private final Label completeness = Controls.named("sequence-b", Controls.paragraph(""));
  private final Label notes = Controls.named("sequence-notes", Controls.paragraph("", "hint"));
  private final Field radius =
      form.field(
          "sequence-radius",
          "",
          "The zone's radius round the mainshock. Leave it empty for the usual zone.");
  private final Field knownUntil =
      form.field(
          "known-until",
          "",
          "The data's cut-off, which is the forecast time too. Nothing later has a say.");
  private final List<Node> details;

  /** The finder opens the search for an event. */
  public SequenceCard(Session session, Runnable finder) {
    this.session = session;
    describing = Lane.newestWins(session.tasks(), "");
    form.getStyleClass().add("sequence-card");
    Button clear =
        Controls.iconButton(
            "no-sequence", Icon.CLOSE, "Go back to the whole selection", session.choosing()::clear);
    form.heading(
        "Sequence", Controls.iconButton("find", Icon.MAGNIFY, "Find an event…", finder), clear);
    form.add(name);
    details =
        List.of(
            clear,
            form.row("Zone (km)", LABEL_WIDTH, radius),
            form.row("Known until", LABEL_WIDTH, knownUntil),
            form.add(completeness));
    form.add(notes);
    form.add(SequenceList.of(session));
    addMarkedEvent();
    form.onEdit(this::apply);
    form.disableProperty().bind(session.currentProperty().isNull());
    session.selectedProperty().subscribe(() -> show());
    show();
  }

  public Form form() {
    return form;
  }

  /** An event's name in the window's language. */
  public static String name(Event event, Timeline timeline) {
    boolean japanese = Words.language().equals(Words.JAPANESE);
    return EventNames.of(event, timeline, place -> Words.of(EventNames.place(place, japanese)));
  }

  private void addMarkedEvent() {
    Label description = form.add(Controls.named("marked-event", Controls.paragraph("", "hint")));
    Button analyse = form.add(Controls.button("analyse", "", session.choosing()::chooseMarked));
    Controls.described(
        analyse,
        "Makes every tab follow this sequence: its mainshock, its zone and its threshold.");
    Button advise =
        form.add(
            Controls.described(
                Controls.button("advise", "Aftershock forecast", session::advise),
                "Shows the advisory of the marked event's sequence, or else of the chosen or the main one."));
    List.of(analyse, advise).forEach(button -> button.setMaxWidth(Double.MAX_VALUE));
    Runnable update =
        () -> {
          Session.Mark mark = session.markProperty().get();
          Optional<Sequence> chosen = session.choosing().sequence();
          boolean news =
              mark != null
                  && chosen
                      .filter(
                          one ->
                              List.of(one.picked().time(), one.mainshock().time())
                                  .contains(mark.event().time()))
                      .isEmpty();
          description.setText(
              Words.of(
                  mark != null
                      ? mark.description()
                      : "Or click an event on the map, the M-T plot or the table."));
          analyse.setText(
              Words.of(mark != null ? "Analyse this sequence" : "Analyse the main sequence"));
          Controls.show(description, mark != null || chosen.isEmpty());
          Controls.show(analyse, news || chosen.isEmpty());
        };
    session.markProperty().subscribe(update);
    session.selectedProperty().subscribe(update);
    update.run();
  }

  private void apply() {
    Double km = radius.number("The zone's radius");
    Instant to = knownUntil.time(session.timeline());
    session
        .current()
        .map(OpenCatalog::scope)
        .ifPresent(
            scope ->
                session
                    .choosing()
                    .take(
                        new Scope(
                            scope.selection().withPeriod(scope.selection().from(), to),
                            requireNonNullElse(scope.sequence(), SequenceChoice.AUTO)
                                .withRadius(km))));
  }

  private void show() {
    Optional<Sequence> chosen = session.choosing().sequence();
    details.forEach(node -> Controls.show(node, chosen.isPresent()));
    if (chosen.isEmpty()) {
      describing.drop();
      show(new Texts(Words.of("None is chosen"), "", ""));
      return;
    }
    Sequence sequence = chosen.get();
    Scope scope = sequence.scope();
    form.fill(
        () -> {
          radius.setNumber(requireNonNull(scope.sequence()).radiusKm());
          knownUntil.setTime(sequence.timeline(), scope.selection().to());
        });
    radius.setPromptText(
        sequence.circle().map(circle -> Numbers.exact(circle.radiusKm())).orElse(""));
    radius.setDisable(sequence.zone().isEmpty());
    knownUntil.setPromptText(sequence.timeline().brief(sequence.knownUntil()));
    describing.submit(progress -> describe(sequence), this::show, session.messages()::fail);
  }

  private static Texts describe(Sequence sequence) {
    return new Texts(
        name(sequence.mainshock(), sequence.timeline()),
        Words.of(SequenceSummary.completeness(sequence) + "\n" + SequenceSummary.b(sequence)),
        Words.of(String.join(" ", SequenceSummary.notes(sequence))));
  }

  private void show(Texts texts) {
    name.setText(texts.name);
    completeness.setText(texts.completeness);
    notes.setText(texts.notes);
    Controls.show(notes, !texts.notes.isEmpty());
  }
}
