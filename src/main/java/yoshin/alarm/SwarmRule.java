package yoshin.alarm;

import static java.util.stream.Collectors.joining;

import java.util.stream.DoubleStream;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;

/**
 * Maeda and Hirose's rule: the Nf-th event of M ≥ Mf0 within Tf days in a cell of D° raises an
 * alarm there, for Ta days, of a mainshock of M ≥ Mm0.
 */
public record SwarmRule(
    double leastMagnitude,
    double cellDegrees,
    double withinDays,
    int count,
    double alarmDays,
    double targetMagnitude) {
  public static final SwarmRule JAPAN_TRENCH = new SwarmRule(5, 0.5, 10, 3, 4, 6);
  public static final SwarmRule IZU = new SwarmRule(3, 0.2, 3, 3, 5, 5);
  public static final SwarmRule NAGANO = new SwarmRule(2, 0.1, 1, 5, 5, 5);

  public SwarmRule {
    BadInputException.require(
        cellDegrees >= 0.01 && cellDegrees <= 30, "The rule's cell D must be from 0.01° to 30°.");
    BadInputException.require(
        withinDays > 0 && alarmDays > 0 && Math.max(withinDays, alarmDays) <= 36_500,
        "The rule's times Tf and Ta must be above 0 and at most 36,500 days.");
    BadInputException.require(count >= 1, "The rule's count Nf must be 1 or more.");
  }

  public static SwarmRule parse(String text) {
    double[] v = Numbers.parseList(text, "Mf0,D,Tf,Nf,Ta,Mm0", "A rule");
    BadInputException.require(v[3] % 1 == 0, "The rule's count Nf must be a whole number.");
    return new SwarmRule(v[0], v[1], v[2], (int) v[3], v[4], v[5]);
  }

  public String text() {
    return DoubleStream.of(
            leastMagnitude, cellDegrees, withinDays, count, alarmDays, targetMagnitude)
        .mapToObj(Numbers::exact)
        .collect(joining(","));
  }
}
