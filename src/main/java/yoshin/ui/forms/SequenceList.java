package yoshin.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.control.Control;
import org.controlsfx.control.SearchableComboBox;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.sequence.Sequences;
import yoshin.ui.controls.Controls;
import yoshin.ui.controls.Words;
import yoshin.ui.session.Lane;
import yoshin.ui.session.Session;

/**
 * The catalog's sequences, the largest first, in a list that can be searched. Picking one selects
 * it.
 */
@Internal
public final class SequenceList {
  private record Entry(Session.@Nullable Mark mainshock, String label) {}

  private SequenceList() {}

  public static Control of(Session session) {
    SearchableComboBox<Entry> box = Controls.named("sequences", new SearchableComboBox<>());
    // It rests on its prompt, since the selection can change in many other ways.
    Entry prompt = new Entry(null, Words.of("Pick a sequence"));
    box.setConverter(Controls.converter(Entry::label));
    box.setMaxWidth(Double.MAX_VALUE);
    box.setPrefWidth(20);
    Lane listing = Lane.newestWins(session.tasks(), "");
    session
        .currentProperty()
        .subscribe(
            open -> {
              listing.drop();
              box.setItems(FXCollections.observableArrayList(List.of(prompt)));
              box.setValue(prompt);
              if (open != null) {
                Catalog events = open.catalog().withoutStrays();
                listing.submit(
                    progress ->
                        Sequences.listed(events).stream()
                            .map(found -> entry(events, found))
                            .toList(),
                    entries -> {
                      // A new list, since the skin may still be watching an earlier one.
                      box.setItems(
                          FXCollections.observableArrayList(
                              Stream.concat(Stream.of(prompt), entries.stream()).toList()));
                      box.setValue(prompt);
                    },
                    session.messages()::fail);
              }
            });
    // The value follows the arrow keys too, so it counts only once the list has closed.
    box.showingProperty()
        .addListener(
            (property, was, showing) -> {
              if (!showing) {
                Platform.runLater(
                    () -> {
                      Optional<Session.Mark> picked =
                          Optional.ofNullable(box.getValue()).map(Entry::mainshock);
                      box.setValue(prompt);
                      picked.ifPresent(
                          mainshock -> {
                            session.markProperty().set(mainshock);
                            session.choosing().chooseMarked();
                          });
                    });
              }
            });
    return Controls.described(
        box,
        "The catalog's sequences, the largest first, with their numbers of aftershocks. Type to search.");
  }

  private static Entry entry(Catalog events, Sequences.Listed found) {
    int i = found.mainshock();
    return new Entry(
        Session.Mark.of(events, i),
        SequenceCard.name(events.event(i), events.timeline())
            + "  ("
            + Numbers.count(found.aftershocks())
            + ")");
  }
}
