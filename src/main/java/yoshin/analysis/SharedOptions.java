package yoshin.analysis;

import yoshin.magnitude.CompletenessMethod;
import yoshin.magnitude.UtsuFitter;

/** Options that the views of more than one kind take. */
final class SharedOptions {
  static final Option GRID =
      Option.text(
          "grid", "Box", "auto", "The box of the nodes, as S,N,W,E. Events outside it count too.");
  static final Option MC_METHOD =
      Option.choice(
          "mc-method",
          "Mc by",
          Option.Choice.of(CompletenessMethod.class, CompletenessMethod::label),
          "How completeness is estimated.");
  static final Option UTSU =
      Option.choice(
          "utsu",
          "Utsu by",
          Option.Choice.of(UtsuFitter.Method.class, Option.Choice::keyOf),
          "How to estimate Utsu's law: maximum likelihood, or matching the mean magnitude and η.");

  private SharedOptions() {}
}
