package yoshin.io.tables;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import yoshin.io.intake.Input;
import yoshin.io.intake.ReadLimits;

class TableFormatTest {
  @Test
  void aFileThatCannotFitInMemoryIsRefusedBeforeItIsRead() throws IOException {
    byte[] rows =
        "2020-01-01T00:00Z,35,135,10,3\n".repeat(100_000).getBytes(StandardCharsets.UTF_8);
    Input input =
        new Input("a.csv", () -> new ByteArrayInputStream(rows), null, ReadLimits.STANDARD);
    TableFormat.checkMemory(input, 20 << 20);
    assertThatThrownBy(() -> TableFormat.checkMemory(input, 5 << 20))
        .hasMessageContainingAll("0.10 million rows", "5 MB", "JAVA_TOOL_OPTIONS");
  }
}
