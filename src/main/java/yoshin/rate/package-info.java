/** Omori's law and temporal ETAS, fitted by maximum likelihood. */
@NullMarked
package yoshin.rate;

import org.jspecify.annotations.NullMarked;
