/** Space-time ETAS, HIST-ETAS and Poisson models, with their forecasts and scores. */
@NullMarked
package yoshin.spacetime;

import org.jspecify.annotations.NullMarked;
