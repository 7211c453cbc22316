/**
 * What follows from a magnitude alone. It needs no catalog, so even the detection model uses it.
 */
@NullMarked
package yoshin.sequence.scaling;

import org.jspecify.annotations.NullMarked;
