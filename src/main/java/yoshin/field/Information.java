package yoshin.field;

import static java.util.Objects.requireNonNull;

import edu.emory.mathcs.csparsej.tdouble.Dcs_add;
import edu.emory.mathcs.csparsej.tdouble.Dcs_chol;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcsn;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcss;
import edu.emory.mathcs.csparsej.tdouble.Dcs_compress;
import edu.emory.mathcs.csparsej.tdouble.Dcs_dupl;
import edu.emory.mathcs.csparsej.tdouble.Dcs_entry;
import edu.emory.mathcs.csparsej.tdouble.Dcs_schol;
import edu.emory.mathcs.csparsej.tdouble.Dcs_util;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;

/** The sparse information matrix of a {@link FieldLikelihood}, to which the penalty is added. */
public final class Information {
  /** Keeps a variable that the data say nothing of from making the matrix singular. */
  private static final double RIDGE = 1e-9;

  private final int vertices;
  private final int fields;
  private final Dcs entries;
  private final List<Dcs> roughness = new ArrayList<>();
  private @Nullable Dcs data;
  private @Nullable Dcss ordering;

  Information(int vertices, int fields, int size, List<Mesh.Spring> springs) {
    this.vertices = vertices;
    this.fields = fields;
    entries = Dcs_util.cs_spalloc(size, size, 8 * size, true, true);
    for (int i = 0; i < size; i++) {
      Dcs_entry.cs_entry(entries, i, i, i < fields * vertices ? RIDGE : 1e-4);
    }
    for (int offset = 0; offset < fields * vertices; offset += vertices) {
      Dcs one = Dcs_util.cs_spalloc(size, size, 3 * springs.size(), true, true);
      for (Mesh.Spring spring : springs) {
        Dcs_entry.cs_entry(one, offset + spring.a(), offset + spring.a(), spring.weight());
        Dcs_entry.cs_entry(one, offset + spring.b(), offset + spring.b(), spring.weight());
        Dcs_entry.cs_entry(
            one,
            offset + Math.min(spring.a(), spring.b()),
            offset + Math.max(spring.a(), spring.b()),
            -spring.weight());
      }
      roughness.add(compressed(one));
    }
  }

  private static Dcs compressed(Dcs triplets) {
    Dcs matrix = Dcs_compress.cs_compress(triplets);
    Dcs_dupl.cs_dupl(matrix);
    return matrix;
  }

  /**
   * Adds one entry of the information in the variables' values at a site. Variables count the
   * fields first, then the constants; give both (a, b) and (b, a).
   */
  public void add(Site site, int a, int b, double amount) {
    for (int j = 0; j < (a < fields ? site.corners().length : 1); j++) {
      for (int k = 0; k < (b < fields ? site.corners().length : 1); k++) {
        int row = index(site, a, j);
        int column = index(site, b, k);
        if (row <= column) {
          Dcs_entry.cs_entry(
              entries,
              row,
              column,
              amount * (a < fields ? site.weights()[j] : 1) * (b < fields ? site.weights()[k] : 1));
        }
      }
    }
  }

  private int index(Site site, int variable, int corner) {
    return variable < fields
        ? variable * vertices + site.corners()[corner]
        : fields * vertices + variable - fields;
  }

  /** The posterior's precision. Nothing may be added after this. */
  Precision withPenalty(double[] weights) {
    data = data == null ? compressed(entries) : data;
    Dcs sum = data;
    for (int field = 0; field < fields; field++) {
      sum = Dcs_add.cs_add(sum, roughness.get(field), 1, 2 * weights[field]);
    }
    ordering = ordering == null ? Dcs_schol.cs_schol(1, sum) : ordering;
    Dcsn factor = Dcs_chol.cs_chol(sum, ordering);
    BadInputException.require(
        factor != null, "The fit did not converge: the events do not determine a smooth field.");
    return new Precision(requireNonNull(factor).L, ordering.pinv);
  }
}
