package yoshin.rate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import yoshin.base.BadInputException;
import yoshin.base.Parallel;
import yoshin.base.Progress;
import yoshin.numerics.Estimate;
import yoshin.numerics.IndexSort;
import yoshin.numerics.Line;
import yoshin.numerics.Parameter;

/**
 * How log L falls as one parameter is moved from its estimate and the others are fitted again.
 *
 * @param drops log L less its maximum, at each value
 * @param low where the drop passes 1.92, which bounds the 95% interval; NaN if it never does
 */
public record Profile(
    Estimate estimate,
    boolean logarithmic,
    double[] values,
    double[] drops,
    double low,
    double high) {
  /** Half the 95% point of χ² with one degree of freedom. */
  public static final double DROP_95 = 1.92;

  private static final int STEPS_EACH_WAY = 7;

  /** The profiles of all the free parameters. */
  public static List<Profile> of(RateFit fit, RateSettings settings, Progress progress) {
    List<Estimate> free = fit.free();
    RateFitter whole = new RateFitter(fit.period(), settings);
    return IntStream.range(0, free.size())
        .mapToObj(i -> of(fit, whole, settings, free.get(i), progress.step(i, free.size())))
        .toList();
  }

  private static Profile of(
      RateFit fit, RateFitter whole, RateSettings settings, Estimate estimate, Progress progress) {
    Parameter parameter = estimate.parameter();
    boolean logarithmic =
        estimate.value() > 0
            && (parameter.equals(RateParameters.C) || parameter.equals(fit.model().productivity()));
    double[] values = values(fit, estimate, logarithmic);
    double[] drops = new double[values.length];
    progress.report(0, "Profiling " + parameter.symbol());
    Parallel.forEach(
        values.length,
        i -> {
          try {
            RateFitter held = whole.forPart(fit.period(), settings.holding(parameter, values[i]));
            RateFit found =
                isLarge(fit)
                    ? held.refineRoughly(fit.parameters(), 0.5, progress.silent())
                    : held.fitNear(fit.parameters(), progress.silent());
            drops[i] = found.logLikelihood() - fit.logLikelihood();
          } catch (BadInputException zeroRate) {
            drops[i] = Double.NaN;
          }
        });
    int top =
        IndexSort.countWhile(values.length - 1, i -> values[i] < estimate.value() * (1 - 1e-9));
    return new Profile(
        estimate,
        logarithmic,
        values,
        drops,
        crossing(values, drops, top, -1, logarithmic),
        crossing(values, drops, top, 1, logarithmic));
  }

  /** With very many events a profile is close to a parabola, so a few points show it. */
  private static boolean isLarge(RateFit fit) {
    return fit.period().targets() >= RateFitter.MANY_TARGETS;
  }

  /** Out to 3.5 standard errors or, where there is none, across the usual range. */
  private static double[] values(RateFit fit, Estimate estimate, boolean logarithmic) {
    double value = estimate.value();
    Parameter parameter = estimate.parameter();
    boolean perDay = parameter.equals(RateParameters.MU) || value == 0;
    double usual =
        parameter.equals(RateParameters.ALPHA)
            ? 9
            : logarithmic
                ? 4 * value
                : perDay ? 0.3 * fit.period().targets() / fit.period().exposure().days() : 1;
    double reach = estimate.error() == null ? usual : 3.5 * estimate.error();
    return Arrays.stream(
            isLarge(fit)
                ? new double[] {-0.7, -0.35, 0, 0.35, 0.7}
                : Line.grid(-1, 1, 2 * STEPS_EACH_WAY))
        .map(
            share ->
                logarithmic
                    ? value * Math.exp(share * Math.min(8, reach / value))
                    : value + share * reach)
        .map(trial -> RateParameters.clamp(parameter, trial))
        .distinct()
        .toArray();
  }

  /** The root of the drop is nearly straight, so that is what is interpolated. */
  private static double crossing(
      double[] values, double[] drops, int top, int direction, boolean logarithmic) {
    for (int i = top; i + direction >= 0 && i + direction < values.length; i += direction) {
      int next = i + direction;
      if (drops[next] < -DROP_95) {
        double near = Math.sqrt(Math.max(0, -drops[i]));
        double share = (Math.sqrt(DROP_95) - near) / (Math.sqrt(-drops[next]) - near);
        return logarithmic
            ? values[i] * Math.pow(values[next] / values[i], share)
            : values[i] + share * (values[next] - values[i]);
      }
    }
    return Double.NaN;
  }
}
