/** Earthquakes grouped into clusters, by windows, links or nearest neighbours. */
@NullMarked
package yoshin.cluster;

import org.jspecify.annotations.NullMarked;
