package yoshin.forecast;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import yoshin.base.BadInputException;
import yoshin.magnitude.LawKind;
import yoshin.rate.RateModel;

/** The pairs of a rate model and a magnitude law in Table 1 of Ishigaki (2005), and a seventh. */
public enum ForecastModel {
  OMORI_GR(1, RateModel.OMORI, LawKind.GUTENBERG_RICHTER),
  OMORI_TRUNCATED(2, RateModel.OMORI, LawKind.TRUNCATED),
  OMORI_UTSU(3, RateModel.OMORI, LawKind.UTSU),
  ETAS_GR(4, RateModel.ETAS, LawKind.GUTENBERG_RICHTER),
  ETAS_TRUNCATED(5, RateModel.ETAS, LawKind.TRUNCATED),
  ETAS_UTSU(6, RateModel.ETAS, LawKind.UTSU),
  /** Yoshin's own: ETAS with the uncertainty of its parameters. */
  CALIBRATED(7, RateModel.ETAS, LawKind.TRUNCATED);

  private final int number;
  private final RateModel rate;
  private final LawKind law;

  ForecastModel(int number, RateModel rate, LawKind law) {
    this.number = number;
    this.rate = rate;
    this.law = law;
  }

  public static ForecastModel numbered(int number) {
    for (ForecastModel model : values()) {
      if (model.number == number) {
        return model;
      }
    }
    throw new BadInputException(
        "There is no model " + number + "; choose from 1 to " + values().length + ".");
  }

  public int number() {
    return number;
  }

  public RateModel rate() {
    return rate;
  }

  public LawKind law() {
    return law;
  }

  public boolean isSimulated() {
    return rate == RateModel.ETAS;
  }

  /** "ETAS, truncated G-R". */
  public String description() {
    return this == CALIBRATED ? "ETAS, calibrated" : rate.label() + ", " + law.label();
  }

  /** "model 5" or "models 2, 3 and 5". */
  public static String list(Collection<ForecastModel> models) {
    String numbers =
        models.stream().sorted().map(model -> String.valueOf(model.number)).collect(joining(", "));
    return (models.size() == 1 ? "model " : "models ")
        + numbers.replaceFirst(", (\\d+)$", " and $1");
  }
}
