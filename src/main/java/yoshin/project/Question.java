package yoshin.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import yoshin.analysis.Analysis;
import yoshin.analysis.Values;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.sequence.Scope;

/**
 * What a lesson asks before it tells.
 *
 * @param choices empty if the answer is a number
 * @param answer the right choice's number from 1; or a number; or a JSON pointer to it in the
 *     result of the reveal
 * @param tolerance how far off a number may be
 * @param reveal what is shown once it is answered; its text is the reason
 */
@Internal
public record Question(List<String> choices, String answer, double tolerance, Lesson.Step reveal) {
  /** Whether an answer was right, and what is. */
  public record Verdict(boolean right, double truth) {}

  /** It may run an analysis. */
  public Verdict check(double given, Catalog catalog, Progress progress) {
    double truth =
        answer.startsWith("/")
            ? result(catalog, progress)
            : Numbers.parse(answer, "The lesson's answer");
    return new Verdict(Math.abs(given - truth) <= tolerance + 1e-9, truth);
  }

  private double result(Catalog catalog, Progress progress) {
    Analysis<?, ?> analysis = reveal.analysis();
    StringWriter json = new StringWriter();
    analysis
        .findings(
            Scope.parse(reveal.selection(), catalog.timeline()::parse).applyTo(catalog),
            Values.inWindow(analysis.texts(reveal.kept()), catalog.timeline()),
            progress)
        .json()
        .writeTo(json);
    try {
      JsonNode value = new ObjectMapper().readTree(json.toString()).at(answer);
      BadInputException.require(
          value.isNumber(),
          "The lesson's answer "
              + answer
              + " is no number in the result of "
              + analysis.command()
              + ".");
      return value.asDouble();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
