package yoshin.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Analyses;
import yoshin.analysis.Analysis;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.io.CatalogReader;
import yoshin.io.ReadOptions;
import yoshin.project.Lesson;
import yoshin.project.LessonText;
import yoshin.project.Question;
import yoshin.sequence.Scope;
import yoshin.ui.controls.Controls;
import yoshin.ui.controls.Field;
import yoshin.ui.controls.Icon;
import yoshin.ui.controls.Words;
import yoshin.ui.session.OpenCatalog;
import yoshin.ui.session.Session;

/**
 * Leads through a lesson: each step sets the selection and a view, and most ask before they tell.
 */
final class LessonBar extends HBox {
  /** An answer that was checked. */
  private record Reply(double given, Question.Verdict verdict) {}

  private final Session session;
  private final Consumer<Analysis<?, ?>> showView;
  private final Map<Integer, Reply> replies = new HashMap<>();
  private @Nullable LessonText text;
  private int index;

  LessonBar(Session session, Consumer<Analysis<?, ?>> showView) {
    this.session = session;
    this.showView = showView;
    getStyleClass().add("lesson");
    setAlignment(Pos.CENTER_LEFT);
    Controls.show(this, false);
    session.currentProperty().addListener((property, old, now) -> end());
  }

  void open(Path file) {
    session
        .tasks()
        .start("", progress -> LessonText.read(file), this::begin, session.messages()::fail);
  }

  /** The lesson gets a catalog of its own, so the user's work stays as it is. */
  void begin(LessonText wanted) {
    Lesson lesson = wanted.in(Words.language());
    Path file = lesson.file();
    session
        .tasks()
        .start(
            "Reading " + lesson.sample(),
            progress ->
                file == null
                    ? CatalogReader.sample(lesson.sample())
                    : CatalogReader.read(List.of(file), ReadOptions.DEFAULT, progress),
            read -> {
              session.add(read);
              session.catalogs().removeIf(OpenCatalog::isUntouchedLesson);
              text = wanted;
              go(0);
            },
            session.messages()::fail);
  }

  /**
   * Takes up another bar's place and answers, and leaves the view as the student has it. It must
   * come before the sessions change over.
   */
  Runnable takingOver(LessonBar earlier) {
    LessonText kept = earlier.text;
    Map<Integer, Reply> answered = Map.copyOf(earlier.replies);
    return () -> {
      text = kept;
      index = earlier.index;
      replies.putAll(answered);
      layOut();
    };
  }

  private void end() {
    text = null;
    replies.clear();
    layOut();
  }

  private Lesson lesson() {
    return requireNonNull(text).in(Words.language());
  }

  private void go(int to) {
    index = to;
    Lesson.Step step = lesson().steps().get(index);
    Lesson.Step shown =
        replies.containsKey(index) ? requireNonNull(step.question()).reveal() : step;
    layOut();
    try {
      Scope selection = Scope.parse(shown.selection(), session.timeline()::parse);
      session.change(
          open -> {
            open.select(selection);
            open.keepOptions(Analyses.groupOf(shown.analysis()).title(), shown.kept());
            open.markAsLesson();
          });
      showView.accept(shown.analysis());
    } catch (BadInputException e) {
      session.messages().fail(e);
    }
  }

  private void answer(Question question, double given) {
    Catalog catalog = session.current().orElseThrow().catalog();
    LessonText asked = text;
    int step = index;
    session
        .tasks()
        .start(
            "",
            progress -> question.check(given, catalog, progress),
            verdict -> {
              if (Objects.equals(asked, text) && step == index) {
                replies.put(step, new Reply(given, verdict));
                go(step);
              }
            },
            session.messages()::fail);
  }

  private void layOut() {
    Controls.show(this, text != null);
    getChildren().clear();
    if (text == null) {
      return;
    }
    Lesson lesson = lesson();
    Lesson.Step step = lesson.steps().get(index);
    Question question = step.question();
    Reply reply = replies.get(index);
    VBox words =
        new VBox(
            3,
            Controls.classed(
                new Label(lesson.title() + "  " + (index + 1) + " / " + lesson.steps().size()),
                "heading"),
            Controls.named("lesson-text", Controls.paragraph(step.text())));
    if (question != null) {
      words
          .getChildren()
          .add(
              reply == null
                  ? asking(question)
                  : Controls.named(
                      "lesson-verdict",
                      Controls.paragraph(
                          verdict(question, reply) + " " + question.reveal().text(),
                          reply.verdict.right() ? Styles.SUCCESS : Styles.WARNING)));
    }
    HBox.setHgrow(words, Priority.ALWAYS);
    Button back = Controls.button("lesson-back", "Back", () -> go(index - 1));
    back.setDisable(index == 0);
    boolean last = index + 1 == lesson.steps().size();
    boolean waiting = question != null && reply == null;
    Button next =
        Controls.button(
            "lesson-next",
            waiting ? "Skip" : last ? "Finish" : "Next",
            last ? this::end : () -> go(index + 1));
    Stream.of(back, next).forEach(button -> button.setMinWidth(USE_PREF_SIZE));
    getChildren()
        .setAll(
            words,
            back,
            next,
            Controls.iconButton("lesson-close", Icon.CLOSE, "Leave the lesson", this::end));
    if (!waiting) {
      Controls.classed(next, Styles.ACCENT).requestFocus();
    }
  }

  private static String verdict(Question question, Reply reply) {
    double truth = reply.verdict.truth();
    String right =
        question.choices().isEmpty()
            ? Numbers.significant(truth, 3)
            : question.choices().get((int) truth - 1);
    return Words.of(reply.verdict.right() ? "Right:" : "Not quite. The answer is:")
        + " "
        + right
        + (Words.language().equals(Words.JAPANESE) ? "。" : ".");
  }

  private Node asking(Question question) {
    FlowPane row = new FlowPane(6, 4);
    for (int k = 1; k <= question.choices().size(); k++) {
      int choice = k;
      Button button =
          Controls.button(
              "lesson-choice-" + k, question.choices().get(k - 1), () -> answer(question, choice));
      button.setMnemonicParsing(false);
      row.getChildren().add(button);
    }
    if (question.choices().isEmpty()) {
      Field field = Controls.named("lesson-answer", new Field());
      field.setPromptText(Words.of("Your answer"));
      Runnable check =
          () -> {
            try {
              answer(question, Numbers.parse(field.getText().strip(), "Your answer"));
            } catch (BadInputException e) {
              session.messages().fail(e);
            }
          };
      field.setOnAction(event -> check.run());
      row.getChildren().addAll(field, Controls.button("lesson-check", "Check", check));
    }
    return row;
  }
}
