package yoshin.project;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Analyses;
import yoshin.analysis.Analysis;
import yoshin.analysis.Option;
import yoshin.base.BadInputException;
import yoshin.base.FileErrors;
import yoshin.base.Internal;
import yoshin.base.Lazy;
import yoshin.base.Numbers;
import yoshin.base.Texts;
import yoshin.catalog.Timeline;
import yoshin.sequence.Scope;

/** A lesson as it is written, in every language that it has. docs/lessons.md gives the format. */
@Internal
public final class LessonText {
  private static final long MOST_BYTES = 1_000_000;
  private static final Pattern PART =
      Pattern.compile(
          "((?:title|text|choices|why)(?:-en|-ja)?|sample|catalog|show|select|then-show|then-select|answer)\\s*:(.*)");
  private static final Pattern ANSWER = Pattern.compile("(\\S+?)(?:\\s*(?:±|\\+-)\\s*(\\S+))?");

  /** The parts under one heading, and the line of that. */
  private record Entry(int line, Map<String, String> parts) {
    String plain(String part) {
      return parts.getOrDefault(part, "");
    }

    String worded(String part, String language) {
      return Stream.of(part + "-" + language, part, part + "-en", part + "-ja")
          .map(this::plain)
          .filter(text -> !text.isEmpty())
          .findFirst()
          .orElse("")
          .replace("\\n", "\n");
    }
  }

  private final Path file;
  private final List<Entry> entries;

  private LessonText(Path file, List<Entry> entries) {
    this.file = file;
    this.entries = entries;
  }

  private static final Lazy<List<LessonText>> BUNDLED =
      new Lazy<>(() -> parse(Path.of("lessons.txt"), Texts.lines("lessons")));

  public static List<LessonText> bundled() {
    return BUNDLED.get();
  }

  /** Reads a lecturer's file, and refuses it at its first fault. */
  public static LessonText read(Path file) {
    try {
      BadInputException.require(
          Files.size(file) <= MOST_BYTES, file + " is too large for a lesson.");
      List<LessonText> lessons =
          parse(file, Files.readString(file).replace("\ufeff", "").lines().toList());
      BadInputException.require(
          lessons.size() == 1, file + " must hold one lesson, which starts with a line [lesson].");
      Stream.of("en", "ja").forEach(lessons.get(0)::in);
      return lessons.get(0);
    } catch (CharacterCodingException e) {
      throw new BadInputException(file + " must be saved as UTF-8.", e);
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    }
  }

  private static List<LessonText> parse(Path file, List<String> lines) {
    List<LessonText> lessons = new ArrayList<>();
    Map<String, String> parts = new HashMap<>();
    for (int number = 1; number <= lines.size(); number++) {
      String line = lines.get(number - 1).strip();
      Matcher part = PART.matcher(line);
      if (line.equals("[lesson]")) {
        lessons.add(new LessonText(file, new ArrayList<>()));
      }
      if (line.matches("\\[(lesson|step)]") && !lessons.isEmpty()) {
        parts = new HashMap<>();
        lessons.get(lessons.size() - 1).entries.add(new Entry(number, parts));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        BadInputException.require(
            !lessons.isEmpty()
                && part.matches()
                && parts.put(part.group(1), part.group(2).strip()) == null,
            "Line "
                + number
                + " of "
                + file
                + " is no part of a lesson, or repeats one; the manual's page on lessons lists them.");
      }
    }
    return List.copyOf(lessons);
  }

  /** In "en" or "ja", or in what it has. It reads no file. */
  public Lesson in(String language) {
    Entry head = entries.get(0);
    String own = head.plain("catalog");
    BadInputException.require(
        !head.worded("title", language).isEmpty()
            && own.isEmpty() != head.plain("sample").isEmpty()
            && entries.size() > 1
            && own.indexOf(0) < 0,
        "A lesson needs a title, either a catalog or a sample, and at least one step.");
    return new Lesson(
        head.worded("title", language),
        own + head.plain("sample"),
        entries.stream()
            .skip(1)
            .map(
                entry -> {
                  try {
                    return step(entry, language);
                  } catch (BadInputException e) {
                    throw new BadInputException(
                        "The step at line "
                            + entry.line
                            + " of "
                            + file
                            + " is faulty. "
                            + e.getMessage(),
                        e);
                  }
                })
            .toList(),
        own.isEmpty() ? null : file.resolveSibling(own));
  }

  private static Lesson.Step step(Entry entry, String language) {
    String show = entry.plain("show");
    String select = entry.plain("select");
    BadInputException.require(
        !show.isEmpty() && !entry.worded("text", language).isEmpty(),
        "A step needs a text, and a view to show.");
    Question question = null;
    if (!entry.plain("answer").isEmpty() || !entry.worded("choices", language).isEmpty()) {
      List<String> choices =
          Arrays.stream(entry.worded("choices", language).split("\\|", -1))
              .map(String::strip)
              .filter(choice -> !choice.isEmpty())
              .toList();
      Matcher answer = ANSWER.matcher(entry.plain("answer"));
      BadInputException.require(
          answer.matches()
              && (choices.isEmpty()
                  ? answer.group(1).startsWith("/") || Numbers.isDecimal(answer.group(1))
                  : answer.group().matches("[1-9]")
                      && Integer.parseInt(answer.group()) <= choices.size()),
          "The answer must be a choice's number, or a value with its tolerance, as in 0.9 ± 0.1.");
      question =
          new Question(
              choices,
              answer.group(1),
              answer.group(2) == null ? 0 : Numbers.parse(answer.group(2), "The tolerance"),
              view(
                  entry.worded("why", language),
                  entry.parts.getOrDefault("then-show", show),
                  entry.parts.getOrDefault("then-select", select),
                  null));
    }
    return view(entry.worded("text", language), show, select, question);
  }

  /** Options are NAME=VALUE, and a value runs on to the next name. */
  private static Lesson.Step view(
      String text, String show, String select, @Nullable Question question) {
    String[] words = show.split("\\s+(?=[a-z][a-z-]*=)", -1);
    Analysis<?, ?> analysis = Analyses.named(words[0]);
    Map<String, String> options = new HashMap<>();
    for (int k = 1; k < words.length; k++) {
      String[] pair = words[k].split("=", 2);
      BadInputException.require(
          analysis.options().stream()
              .anyMatch(
                  option -> option.name().equals(pair[0]) && option.kind() != Option.Kind.OUTPUT),
          analysis.command() + " has no option \"" + pair[0] + "\" that a lesson can set.");
      options.put(pair[0], pair[1]);
    }
    // Times are read later, in the catalog's own zone.
    Scope.parse(select.replaceAll("(^|;)\\s*(from|to|sequence) [^;]*", "$1"), Timeline.UTC::parse);
    return new Lesson.Step(text, select, analysis, Map.copyOf(options), question);
  }
}
