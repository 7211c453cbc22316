/** Piecewise linear fields on a Delaunay mesh, smoothed by minimum ABIC. */
@NullMarked
package yoshin.field;

import org.jspecify.annotations.NullMarked;
