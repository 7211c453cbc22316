package yoshin.analysis;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import yoshin.base.AtomicFile;
import yoshin.base.BadInputException;
import yoshin.base.FileErrors;
import yoshin.base.InputFiles;
import yoshin.base.Internal;
import yoshin.catalog.Threshold;
import yoshin.catalog.Timeline;
import yoshin.geo.Region;
import yoshin.io.JsonFiles;
import yoshin.spacetime.SpaceTimeFit;
import yoshin.spacetime.SpaceTimeSetup;

/**
 * Space-time fits, with what they were fitted to, as they are kept in a file.
 *
 * @param region as {@link Region#text} writes it
 */
public record SavedFits(
    String format,
    int version,
    String region,
    boolean landOnly,
    String start,
    String trainTo,
    boolean shaped,
    double minMagnitude,
    double bin,
    List<SpaceTimeFit> fits,
    @JsonSetter(nulls = Nulls.AS_EMPTY) double shapeMagnitude,
    @JsonSetter(nulls = Nulls.AS_EMPTY) double shapeHours) {
  private static final String FORMAT = "yoshin-space-time";
  private static final int VERSION = 2;

  /** Version 1 has no window, and always used the usual one. */
  public SavedFits {
    shapeMagnitude = shapeHours == 0 ? SpaceTimeSetup.SHAPE_MAGNITUDE : shapeMagnitude;
    shapeHours = shapeHours == 0 ? SpaceTimeSetup.SHAPE_HOURS : shapeHours;
  }

  /** With the usual ellipses. */
  public SavedFits(
      String format,
      int version,
      String region,
      boolean landOnly,
      String start,
      String trainTo,
      boolean shaped,
      double minMagnitude,
      double bin,
      List<SpaceTimeFit> fits) {
    this(format, version, region, landOnly, start, trainTo, shaped, minMagnitude, bin, fits, 0, 0);
  }

  @Internal
  public static SavedFits of(
      SpaceTimeSetup settled, Threshold threshold, Collection<SpaceTimeFit> fits) {
    return new SavedFits(
        FORMAT,
        VERSION,
        requireNonNull(settled.region()).text(),
        settled.landOnly(),
        String.valueOf(settled.start()),
        String.valueOf(settled.trainTo()),
        settled.shaped(),
        threshold.magnitude(),
        threshold.binWidth(),
        List.copyOf(fits),
        settled.shapeMagnitude(),
        settled.shapeHours());
  }

  SavedFits with(Collection<SpaceTimeFit> others) {
    return of(setup(), new Threshold(minMagnitude, bin, minMagnitude), others);
  }

  @Internal
  public SpaceTimeSetup setup() {
    return new SpaceTimeSetup(
        Region.parse(region),
        landOnly,
        Timeline.UTC.parse(start),
        Timeline.UTC.parse(trainTo),
        shaped,
        shapeMagnitude,
        shapeHours);
  }

  @Internal
  public void save(Path file) {
    AtomicFile.write(
        file, InputFiles.Kind.FITS, out -> out.write(new ObjectMapper().writeValueAsBytes(this)));
  }

  @Internal
  public static SavedFits read(Path file) {
    String refusal = file + " is not a space-time model that this version of Yoshin reads.";
    try (InputStream stream = Files.newInputStream(InputFiles.note(file, InputFiles.Kind.FITS))) {
      SavedFits saved = JsonFiles.ofAnyVersion().readValue(stream, SavedFits.class);
      BadInputException.require(
          saved != null
              && saved.format.equals(FORMAT)
              && saved.version >= 1
              && saved.version <= VERSION,
          refusal);
      return requireNonNull(saved);
    } catch (JsonProcessingException e) {
      throw new BadInputException(refusal, e);
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    }
  }
}
