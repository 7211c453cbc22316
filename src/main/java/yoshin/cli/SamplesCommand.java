package yoshin.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import yoshin.analysis.Findings;
import yoshin.analysis.Json;
import yoshin.base.AtomicFile;
import yoshin.base.Progress;
import yoshin.forecast.SampleSequence;
import yoshin.io.CsvWriter;
import yoshin.report.Table;

@Command(description = "Write the simulated sample catalogs.")
final class SamplesCommand extends PrintingCommand {
  @Parameters(paramLabel = "FOLDER", description = "Where to write them.")
  private Path folder = Path.of("");

  @Override
  boolean hasFigure() {
    return false;
  }

  @Override
  Findings compute(Progress progress) {
    AtomicFile.folder(folder);
    List<String> written = new ArrayList<>();
    for (SampleSequence sample : SampleSequence.values()) {
      Path file = folder.resolve(sample.fileName());
      AtomicFile.write(file, out -> CsvWriter.write(sample.simulate(), sample.label(), out));
      written.add(file.toString());
    }
    return new Findings(List.of(), () -> new Json().put("files", written))
        .table("Files", Table.facts("", written.stream().map(Table.Row::of).toList()));
  }
}
