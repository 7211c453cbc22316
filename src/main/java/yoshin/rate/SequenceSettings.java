package yoshin.rate;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;

/**
 * The choices for comparing rate models on one sequence.
 *
 * @see RateSettings
 */
public record SequenceSettings(
    List<RateModel> models, @Nullable Instant start, @Nullable Background background) {
  public static final SequenceSettings DEFAULT =
      new SequenceSettings(List.of(RateModel.values()), null, null);

  public SequenceSettings {
    models = models.stream().distinct().sorted().toList();
    BadInputException.require(!models.isEmpty(), "Choose Omori, ETAS or both.");
  }
}
