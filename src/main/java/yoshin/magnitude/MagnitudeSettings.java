package yoshin.magnitude;

import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;

/**
 * The choices of a magnitude analysis.
 *
 * @param mUp the truncated law's upper limit; null for the largest event
 * @param withoutMainshock leaves the largest event out, as is usual for aftershocks
 */
public record MagnitudeSettings(
    @Nullable Double mUp, UtsuFitter.Method utsuMethod, boolean withoutMainshock) {

  public static final MagnitudeSettings DEFAULT =
      new MagnitudeSettings(null, UtsuFitter.Method.LIKELIHOOD, false);

  public MagnitudeSettings {
    BadInputException.require(
        mUp == null || Math.abs(mUp) <= 20, "Mup must lie between -20 and 20.");
  }
}
