package yoshin.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import yoshin.cli.CommandLineTool;

/** One run of the command line, in this process. */
public record Run(int exit, String out, String err) {
  /** Text is split at blanks; a path or a list element stays one argument. */
  public static Run of(Object... parts) {
    List<String> arguments = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof String text) {
        arguments.addAll(Arrays.asList(text.split(" ", -1)));
      } else if (part instanceof List<?> whole) {
        whole.forEach(argument -> arguments.add(argument.toString()));
      } else {
        arguments.add(part.toString());
      }
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        CommandLineTool.run(
            arguments.toArray(String[]::new),
            out,
            err,
            files -> out.writeBytes(("window " + files).getBytes(StandardCharsets.UTF_8)));
    return new Run(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** The JSON of a run that must have succeeded. */
  public JsonNode json() {
    assertThat(exit).as(err).isZero();
    try {
      JsonNode json =
          new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(out);
      assertThat(json.get("warnings").isArray()).isTrue();
      return json;
    } catch (JsonProcessingException e) {
      throw new AssertionError(out, e);
    }
  }

  /** The one sentence of a run that must have been refused. */
  public String refusal() {
    assertThat(exit).as(out + err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err.lines()).hasSize(1);
    assertThat(err).doesNotContain("Exception", "NaN");
    return err.strip();
  }
}
