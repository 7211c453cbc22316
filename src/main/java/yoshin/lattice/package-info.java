/** The steps in which magnitudes are written. */
@NullMarked
package yoshin.lattice;

import org.jspecify.annotations.NullMarked;
