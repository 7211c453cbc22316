/** Optimisation, special functions and random numbers, with no seismology in them. */
@NullMarked
package yoshin.numerics;

import org.jspecify.annotations.NullMarked;
