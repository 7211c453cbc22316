package yoshin.cli;

import picocli.CommandLine.Option;
import yoshin.forecast.Trials;

/** The options that make {@link Trials}. */
final class TrialOptions {
  @Option(
      names = "--trials",
      order = 50,
      paramLabel = "N",
      description = "Simulated trials. Default: ${DEFAULT-VALUE}.")
  private int count = Trials.DEFAULT.count();

  @Option(
      names = "--seed",
      order = 51,
      paramLabel = "N",
      description = "Seed of the random numbers. Default: ${DEFAULT-VALUE}.")
  private long seed = Trials.DEFAULT.seed();

  @Option(
      names = "--cap",
      order = 52,
      paramLabel = "N",
      description = "Events at which an exploding trial is stopped. Default: ${DEFAULT-VALUE}.")
  private int cap = Trials.DEFAULT.cap();

  Trials trials() {
    return new Trials(count, seed, cap);
  }
}
