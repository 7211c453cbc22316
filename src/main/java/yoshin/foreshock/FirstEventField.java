package yoshin.foreshock;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import yoshin.base.Numbers;
import yoshin.base.Progress;
import yoshin.catalog.Catalog;
import yoshin.cluster.Cluster;
import yoshin.field.FieldLikelihood;
import yoshin.field.Information;
import yoshin.field.Mesh;
import yoshin.field.Site;
import yoshin.field.Smoothed;
import yoshin.field.Smoother;
import yoshin.geo.Plane;

/**
 * The probability that a cluster's first event, or a lone one, is a foreshock, by its place (§8).
 */
public record FirstEventField(
    Plane plane, Mesh mesh, Smoothed fit, double baseRate, double flatAic) {
  private record Outcomes(List<Site> sites, List<Cluster> clusters) implements FieldLikelihood {
    @Override
    public double evaluate(double[] values, double[] gradient) {
      double sum = 0;
      for (int i = 0; i < sites.size(); i++) {
        double p = Precursors.probability(sites.get(i).value(values, 0));
        boolean foreshock = clusters.get(i).isForeshock();
        sum += Math.log(foreshock ? p : 1 - p);
        sites.get(i).spread(foreshock ? p - 1 : p, gradient, 0);
      }
      return sum;
    }

    @Override
    public void inform(double[] values, Information information) {
      for (Site site : sites) {
        double p = Precursors.probability(site.value(values, 0));
        information.add(site, 0, 0, p * (1 - p));
      }
    }
  }

  /** The clusters must be of both kinds. */
  static FirstEventField of(Catalog events, List<Cluster> clusters, Progress progress) {
    Plane plane =
        Plane.amid(events.pick(clusters.stream().mapToInt(Cluster::first).toArray()).bounds());
    double[] x =
        clusters.stream().mapToDouble(one -> plane.x(events.longitude(one.first()))).toArray();
    double[] y =
        clusters.stream().mapToDouble(one -> plane.y(events.latitude(one.first()))).toArray();
    Envelope round = new Envelope();
    IntStream.range(0, x.length).forEach(i -> round.expandToInclude(x[i], y[i]));
    Mesh mesh = Mesh.over(x, y, round);
    Outcomes outcomes =
        new Outcomes(
            IntStream.range(0, x.length).mapToObj(i -> mesh.locate(x[i], y[i])).toList(), clusters);
    double baseRate = (double) clusters.stream().filter(Cluster::isForeshock).count() / x.length;
    double[] flat = new double[mesh.size()];
    Arrays.fill(flat, Precursors.logit(baseRate));
    Smoothed fit =
        new Smoother(mesh, 1, outcomes, progress)
            .search(
                flat,
                new double[] {2},
                abic -> progress.report(-1, "Smoothing by place: ABIC " + Numbers.fixed(abic, 1)));
    return new FirstEventField(
        plane, mesh, fit, baseRate, 2 - 2 * outcomes.evaluate(flat, new double[flat.length]));
  }

  public double probability(double latitude, double longitude) {
    return Precursors.probability(
        mesh.locate(plane.x(longitude), plane.y(latitude)).value(fit.values(), 0));
  }
}
