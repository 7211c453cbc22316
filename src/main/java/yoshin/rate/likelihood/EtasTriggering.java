package yoshin.rate.likelihood;

import java.util.Arrays;
import java.util.function.Consumer;
import yoshin.base.Internal;
import yoshin.base.Parallel;
import yoshin.rate.RateParameters;

/**
 * Triggering by every earlier event, in time linear in their number. With the kernel written as an
 * {@link ExponentialSum}, each node's share of the whole past is carried from one event to the next
 * by a single multiplication, whose factors are worked out once for all parameter values.
 */
@Internal
public final class EtasTriggering extends CompleteTriggering {
  private final ExponentialSum nodes;

  /** By event: the nodes' decays since the event before; empty at the first and at a tie. */
  private final double[][] decays;

  public EtasTriggering(double[] times, double[] excesses, double length, double mostC) {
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

  private EtasTriggering(double[] times, double[] excesses, double length, EtasTriggering whole) {
    super(times, excesses, length);
    nodes = whole.nodes;
    decays = whole.decays;
  }

  /**
   * The same for a part of the period, whose events start with the same one. It shares the decays.
   */
  public EtasTriggering part(double[] partTimes, double partLength) {
    return new EtasTriggering(partTimes, excesses, partLength, this);
  }

  @Override
  public int targets() {
    return (int) Arrays.stream(times).filter(time -> time > 0).count();
  }

  @Override
  public void atTargets(double c, double alpha, double p, Consumer<Jet> sink) {
    Past past = new Past(new NodeWeights(nodes, c, p));
    Jet jet = new Jet();
    for (int i = 0; i < times.length; i++) {
      // Events at one instant do not trigger each other: they share the sum of the first.
      if (i > 0 && times[i] > times[i - 1]) {
        past.advance(decays[i]);
        if (times[i] > 0) {
          past.sum(jet);
        }
      }
      if (times[i] > 0) {
        sink.accept(jet);
      }
      past.add(Math.exp(alpha * excesses[i]), excesses[i]);
    }
  }

  /** By node: Σ x<sup>r</sup> e<sup>αx</sup> e<sup>−s(t − ti)</sup> for r = 0, 1, 2. */
  private static final class Past {
    private final NodeWeights weights;
    private final double[][] shares;
    private final double[] added = new double[3];
    private int living;

    Past(NodeWeights weights) {
      this.weights = weights;
      shares = new double[3][weights.size()];
    }

    void add(double weight, double excess) {
      added[0] += weight;
      added[1] += weight * excess;
      added[2] += weight * excess * excess;
    }

    /** Moves on by one gap. */
    void advance(double[] decays) {
      int alive = Math.min(decays.length, weights.size());
      for (int order = 0; order < 3; order++) {
        double[] own = shares[order];
        double fresh = added[order];
        for (int j = 0; j < alive; j++) {
          own[j] = (own[j] + fresh) * decays[j];
        }
        Arrays.fill(own, alive, Math.max(alive, living), 0);
        added[order] = 0;
      }
      living = alive;
    }

    void sum(Jet jet) {
      weights.sum(shares, living, jet);
    }
  }
}
