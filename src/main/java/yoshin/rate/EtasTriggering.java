package yoshin.rate;

import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.commons.math3.special.Gamma;
import yoshin.base.Parallel;

/**
 * Triggering by every earlier event, in time linear in their number. With the kernel written as an
 * {@link ExponentialSum}, each node's share of the whole past is carried from one event to the next
 * by a single multiplication, whose factors are worked out once for all parameter values.
 */
final class EtasTriggering extends Triggering {
  private final ExponentialSum nodes;

  /** By event: the nodes' decays since the event before; empty at the first and at a tie. */
  private final double[][] decays;

  EtasTriggering(double[] times, double[] excesses, double length, double mostC) {
    super(times, excesses, length);
    nodes = new ExponentialSum(RateParameters.LEAST_C, length - Math.min(times[0], 0) + mostC);
    decays = new double[times.length][];
    int block = 4096;
    Parallel.forEach(
        (times.length + block - 1) / block,
        piece -> {
          for (int i = piece * block; i < Math.min(times.length, (piece + 1) * block); i++) {
            decays[i] =
                i == 0 || times[i] == times[i - 1]
                    ? new double[0]
                    : nodes.decays(times[i] - times[i - 1]);
          }
        });
  }

  @Override
  int targets() {
    return (int) Arrays.stream(times).filter(time -> time > 0).count();
  }

  @Override
  void atTargets(double c, double alpha, double p, Consumer<Jet> sink) {
    Past past = new Past(nodes, c, p);
    Jet jet = new Jet();
    for (int i = 0; i < times.length; i++) {
      // Events at one instant do not trigger each other: they share the sum of the first.
      if (i > 0 && times[i] > times[i - 1]) {
        past.advance(decays[i], jet);
      }
      if (times[i] > 0) {
        sink.accept(jet);
      }
      past.add(Math.exp(alpha * excesses[i]), excesses[i]);
    }
  }

  /** By node: Σ x<sup>r</sup> e<sup>αx</sup> e<sup>−s(t − ti)</sup> for r = 0, 1, 2. */
  private static final class Past {
    private final double[] weights;
    private final double[] byC;
    private final double[] byP;
    private final double trigamma;
    private final double[] plain;
    private final double[] once;
    private final double[] twice;
    private int living;
    private double newPlain;
    private double newOnce;
    private double newTwice;

    Past(ExponentialSum nodes, double c, double p) {
      weights = nodes.weights(c, p);
      int size = weights.length;
      // Commons Math's digamma is good to 1e-8 only, which these factors can bear.
      double digamma = Gamma.digamma(p);
      trigamma = Gamma.trigamma(p);
      byC = Arrays.stream(nodes.rates, 0, size).map(rate -> -c * rate).toArray();
      byP = Arrays.stream(nodes.logRates, 0, size).map(log -> log - digamma).toArray();
      plain = new double[size];
      once = new double[size];
      twice = new double[size];
    }

    void add(double weight, double excess) {
      newPlain += weight;
      newOnce += weight * excess;
      newTwice += weight * excess * excess;
    }

    /** Moves on by one gap, and writes the sum there into the jet. */
    void advance(double[] decays, Jet jet) {
      int alive = Math.min(decays.length, weights.length);
      double addPlain = newPlain;
      double addOnce = newOnce;
      double addTwice = newTwice;
      double g = 0;
      double gC = 0;
      double gP = 0;
      double gCc = 0;
      double gCp = 0;
      double gPp = 0;
      double gA = 0;
      double gAc = 0;
      double gAp = 0;
      double gAa = 0;
      for (int j = 0; j < alive; j++) {
        double decay = decays[j];
        double a = (plain[j] + addPlain) * decay;
        double b = (once[j] + addOnce) * decay;
        double d = (twice[j] + addTwice) * decay;
        plain[j] = a;
        once[j] = b;
        twice[j] = d;
        a *= weights[j];
        b *= weights[j];
        double aC = a * byC[j];
        double aP = a * byP[j];
        g += a;
        gC += aC;
        gP += aP;
        gCc += aC * byC[j];
        gCp += aC * byP[j];
        gPp += aP * byP[j];
        gA += b;
        gAc += b * byC[j];
        gAp += b * byP[j];
        gAa += d * weights[j];
      }
      for (int j = alive; j < living; j++) {
        plain[j] = 0;
        once[j] = 0;
        twice[j] = 0;
      }
      living = alive;
      newPlain = 0;
      newOnce = 0;
      newTwice = 0;
      jet.value = g;
      jet.first[Jet.LOG_C] = gC;
      jet.first[Jet.ALPHA] = gA;
      jet.first[Jet.P] = gP;
      jet.second[Jet.LOG_C][Jet.LOG_C] = gCc + gC;
      jet.second[Jet.ALPHA][Jet.LOG_C] = gAc;
      jet.second[Jet.ALPHA][Jet.ALPHA] = gAa;
      jet.second[Jet.P][Jet.LOG_C] = gCp;
      jet.second[Jet.P][Jet.ALPHA] = gAp;
      jet.second[Jet.P][Jet.P] = gPp - trigamma * g;
    }
  }
}
