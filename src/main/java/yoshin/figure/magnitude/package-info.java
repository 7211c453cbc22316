/** The figures that compare the frequency-magnitude laws. */
@NullMarked
package yoshin.figure.magnitude;

import org.jspecify.annotations.NullMarked;
