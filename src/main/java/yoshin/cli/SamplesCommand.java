package yoshin.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import yoshin.base.AtomicFile;
import yoshin.base.FileErrors;
import yoshin.base.Progress;
import yoshin.forecast.SampleSequence;
import yoshin.io.CsvWriter;

@Command(name = "samples", description = "Write the simulated sample catalogs.")
final class SamplesCommand extends ReportingCommand {
  @Parameters(paramLabel = "FOLDER", description = "Where to write them.")
  private Path folder = Path.of("");

  @Override
  Outcome compute(Progress progress) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw FileErrors.writing(folder, e);
    }
    List<String> written = new ArrayList<>();
    for (SampleSequence sample : SampleSequence.values()) {
      Path file = folder.resolve(sample.fileName());
      AtomicFile.write(file, out -> CsvWriter.write(sample.simulate(), sample.label(), out));
      written.add(file.toString());
    }
    return new Outcome(
        () -> new Json().put("files", written),
        () -> List.of(String.join("\n", written)),
        null,
        List.of());
  }
}
