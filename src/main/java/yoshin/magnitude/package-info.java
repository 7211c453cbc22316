/** Frequency-magnitude laws, b-values, η and completeness. */
@NullMarked
package yoshin.magnitude;

import org.jspecify.annotations.NullMarked;
