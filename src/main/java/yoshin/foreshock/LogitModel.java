package yoshin.foreshock;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import yoshin.catalog.Catalog;

/**
 * p = 1 / (1 + e<sup>f</sup>), with f a polynomial in τ, ρ and γ averaged over a cluster's pairs.
 *
 * @param baseRate the share of foreshock clusters among those that it was fitted to
 */
public record LogitModel(Form form, double[] coefficients, double baseRate) {
  /**
   * The paper's Table 2, SLC 1926-93, with two corrections: its columns b, c and d belong to γ, ρ
   * and τ, and the mean is over the n(n − 1)/2 pairs.
   */
  static final LogitModel PRESET =
      new LogitModel(
          new Form(3, false),
          new double[] {
            8.01826,
            -0.364279,
            0.327791,
            -0.0430189,
            -1.49019,
            2.80523,
            -2.18982,
            -33.2455,
            62.7744,
            -37.6632
          },
          125.0 / 1916);

  /** Table 1's share of foreshocks among first events. */
  static final double PRESET_FIRST_RATE = 467.0 / 12_728;

  /** The terms of the polynomial. With interactions, they are all up to that total degree. */
  public record Form(int degree, boolean interactions) {
    /** Each term's powers of τ, ρ and γ; the constant comes first. */
    List<int[]> powers() {
      List<int[]> powers = new ArrayList<>();
      for (int gamma = 0; gamma <= degree; gamma++) {
        for (int rho = 0; rho + gamma <= degree; rho++) {
          for (int tau = 0; tau + rho + gamma <= degree; tau++) {
            if (interactions || tau * rho + rho * gamma + gamma * tau == 0) {
              powers.add(new int[] {tau, rho, gamma});
            }
          }
        }
      }
      return powers;
    }

    /** "τ²ρ", for each term. */
    public List<String> names() {
      return powers().stream()
          .map(
              term ->
                  IntStream.range(0, 3)
                      .filter(k -> term[k] > 0)
                      .mapToObj(k -> "τργ".charAt(k) + List.of("", "²", "³", "⁴").get(term[k] - 1))
                      .collect(joining()))
          .map(name -> name.isEmpty() ? "1" : name)
          .toList();
    }

    double[] meanTerms(List<Pair> pairs) {
      List<double[]> units = pairs.stream().map(Pair::unit).toList();
      return powers().stream()
          .mapToDouble(
              term ->
                  units.stream()
                          .mapToDouble(
                              u ->
                                  Math.pow(u[0], term[0])
                                      * Math.pow(u[1], term[1])
                                      * Math.pow(u[2], term[2]))
                          .sum()
                      / units.size())
          .toArray();
    }

    public String describe() {
      return "degree " + degree + (interactions ? " with interactions" : "");
    }
  }

  public double probability(List<Pair> pairs) {
    return Precursors.probability(
        MathArrays.linearCombination(coefficients, form.meanTerms(pairs)));
  }

  /** The probability after a cluster's second event, its third, and so on. */
  double[] probabilities(Catalog events, int[] members) {
    return IntStream.rangeClosed(2, members.length)
        .mapToDouble(n -> probability(Pair.among(events, members, n)))
        .toArray();
  }
}
