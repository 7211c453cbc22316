package yoshin.project;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import yoshin.analysis.ResultStore;
import yoshin.base.AtomicFile;
import yoshin.base.BadInputException;
import yoshin.base.FileErrors;
import yoshin.base.InputFiles;
import yoshin.base.Warning;
import yoshin.catalog.Catalog;
import yoshin.catalog.Selection;
import yoshin.geo.HeightGrid;
import yoshin.geo.MapLines;
import yoshin.io.JsonFiles;
import yoshin.io.ReadResult;

/** A project on disk: one gzipped JSON object, which docs/projects.md describes. */
public final class ProjectFile {
  public static final String EXTENSION = ".yoshin";

  private static final String FORMAT = "yoshin-project";
  private static final int VERSION = 3;

  /** The format and the version come first, so that they can be read alone. */
  record Stored(
      String format,
      int version,
      int current,
      List<StoredWork> catalogs,
      List<StoredLayer> overlays) {}

  record StoredLayer(
      String name,
      List<double[]> lines,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<MapLines.Site> points,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<HeightGrid> relief,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String style,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String source) {
    static StoredLayer of(MapLines layer) {
      return new StoredLayer(
          layer.name(),
          layer.lines(),
          layer.points(),
          layer.relief(),
          layer.style(),
          layer.source());
    }

    MapLines layer() {
      return new MapLines(name, lines, points, relief, style, source);
    }
  }

  record StoredWork(
      StoredCatalog events,
      String format,
      String label,
      List<ReadResult.SkippedRow> skipped,
      List<Warning> warnings,
      List<Source> sources,
      List<String> readFlags,
      String selection,
      Map<String, Map<String, String>> options,
      Map<String, byte[]> files,
      List<String> analyses,
      ResultStore.Contents results,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<ReadResult.Column> columns) {
    static StoredWork of(Work work) {
      ReadResult read = work.read();
      return new StoredWork(
          StoredCatalog.of(read.catalog()),
          read.format(),
          read.label(),
          read.skipped(),
          read.warnings(),
          work.sources(),
          work.readFlags(),
          work.selection().text(read.catalog().timeline()),
          work.options(),
          Attachments.gather(work.options()),
          work.analyses(),
          work.results(),
          read.columns());
    }

    Work work() throws IOException {
      ReadResult read =
          new ReadResult(events.catalog(), format, label, skipped, warnings, columns)
              .withStraysMarked(Instant.now())
              .keepingStrays(readFlags.contains(Work.KEEP_STRAYS));
      Catalog catalog = read.catalog();
      ResultStore.of(catalog).restore(results);
      sources.forEach(Source::guard);
      return new Work(
          read,
          sources,
          readFlags,
          Selection.parse(selection, catalog.timeline()::parse),
          Attachments.unpack(options, files),
          analyses,
          results);
    }
  }

  private ProjectFile() {}

  public static boolean isNamedSo(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  /** Replaces the file whole or not at all. */
  public static void save(Project project, Path file) {
    Stored stored =
        new Stored(
            FORMAT,
            VERSION,
            project.current(),
            project.catalogs().stream().map(StoredWork::of).toList(),
            project.overlays().stream().map(StoredLayer::of).toList());
    AtomicFile.write(
        file,
        InputFiles.Kind.PROJECT,
        out -> {
          GZIPOutputStream packed = new GZIPOutputStream(out, 1 << 16);
          new ObjectMapper()
              .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
              .writeValue(packed, stored);
          packed.finish();
        });
  }

  /** Reads it all, or refuses it. It never writes to the file. */
  public static Project read(Path file) {
    String damaged = file + " is damaged, or is not a Yoshin project.";
    int version = version(InputFiles.note(file, InputFiles.Kind.PROJECT), damaged);
    BadInputException.require(
        version <= VERSION,
        file
            + " was saved by a newer Yoshin (project format "
            + version
            + "); open it with that one.");
    try (InputStream stream = open(file)) {
      Stored stored = JsonFiles.ofAnyVersion().readValue(stream, Stored.class);
      List<Work> catalogs = new ArrayList<>();
      for (StoredWork work : stored.catalogs) {
        catalogs.add(work.work());
      }
      return new Project(
          catalogs,
          Math.max(0, Math.min(stored.current, catalogs.size() - 1)),
          stored.overlays.stream().map(StoredLayer::layer).toList());
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(damaged, e);
    }
  }

  private static InputStream open(Path file) throws IOException {
    InputStream raw = Files.newInputStream(file);
    try {
      return new GZIPInputStream(raw, 1 << 16);
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  private static int version(Path file, String damaged) {
    try (InputStream stream = open(file);
        JsonParser json = new JsonFactory().createParser(stream)) {
      json.nextToken();
      boolean ours =
          "format".equals(json.nextFieldName())
              && FORMAT.equals(json.nextTextValue())
              && "version".equals(json.nextFieldName());
      int version = ours ? json.nextIntValue(0) : 0;
      BadInputException.require(version >= 1, damaged);
      return version;
    } catch (java.nio.file.FileSystemException e) {
      throw FileErrors.reading(file, e);
    } catch (IOException e) {
      throw new BadInputException(damaged, e);
    }
  }
}
